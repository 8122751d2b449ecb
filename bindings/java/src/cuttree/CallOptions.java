package cuttree;

/** The C options of one call. The JNI layer reads {@code address} and calls {@code shouldStop}. */
final class CallOptions implements AutoCloseable {
  final long address;
  private final ProgressListener listener;

  CallOptions(Options options) {
    listener = options.listener;
    address = Results.ofLong(Native::options_create);
    try {
      Native.options_set(address, "wording", "java");
      options.values.forEach((name, value) -> Native.options_set(address, name, value));
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  boolean shouldStop(long done, long total) {
    listener.report(done, total);
    return Thread.currentThread().isInterrupted();
  }

  @Override
  public void close() {
    Native.options_free(address);
  }
}
