package cuttree;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Owns a C handle, which is freed once this is closed or collected and the last call that uses it has returned. */
final class Handle {
  private static final Cleaner CLEANER = Cleaner.create();

  private final String kind;
  private final Lease shared;
  private final Cleaner.Cleanable cleanable;

  Handle(String kind, Consumer<long[]> make, LongConsumer free) {
    this.kind = kind;
    shared = new Lease(Results.ofLong(make), free);
    cleanable = CLEANER.register(this, shared::endOwnership);
  }

  /** Keeps the C handle alive until the result is closed. */
  Lease lease() {
    try {
      if (!shared.begin())
        throw new IllegalStateException("the " + kind + " is closed");
      return shared;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  void close() {
    cleanable.clean();
  }

  /** For {@code toString}, which a debugger or a logger may call at any time. */
  String describe(String type, Supplier<String> details) {
    try {
      return type + "[" + details.get() + "]";
    } catch (IllegalStateException closed) {
      return type + "[closed]";
    }
  }

  /** One object stands for all leases of a handle, so that a query allocates none. */
  static final class Lease implements AutoCloseable {
    private static final long OWNER = 1;
    private static final long CALL = 2;

    final long address;
    private final LongConsumer free;
    // OWNER until the handle is closed, plus CALL for each running call.
    private final AtomicLong holders = new AtomicLong(OWNER);

    private Lease(long address, LongConsumer free) {
      this.address = address;
      this.free = free;
    }

    private boolean begin() {
      long before;
      do {
        before = holders.get();
        if ((before & OWNER) == 0)
          return false;
      } while (!holders.compareAndSet(before, before + CALL));
      return true;
    }

    private void endOwnership() {
      leave(OWNER);
    }

    @Override
    public void close() {
      leave(CALL);
    }

    private void leave(long holder) {
      if (holders.addAndGet(-holder) == 0)
        free.accept(address);
    }
  }
}
