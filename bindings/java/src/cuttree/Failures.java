package cuttree;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The exception for each status of the C interface. The JNI layer calls the methods that take a message. */
final class Failures {
  private Failures() {}

  static RuntimeException argument(byte[] message) {
    return new IllegalArgumentException(Text.decoded(message));
  }

  static RuntimeException parse(byte[] message) {
    return new CutTreeException(CutTreeException.Kind.PARSE, Text.decoded(message));
  }

  static RuntimeException io(byte[] message) {
    return new FileFailure(Text.decoded(message));
  }

  static RuntimeException limit(byte[] message) {
    return new CutTreeException(CutTreeException.Kind.LIMIT, Text.decoded(message));
  }

  static RuntimeException cancelled(byte[] message) {
    return new CancellationException("the thread was interrupted: " + Text.decoded(message));
  }

  static RuntimeException unsupported(byte[] message) {
    return new CutTreeException(CutTreeException.Kind.UNSUPPORTED, Text.decoded(message));
  }

  static RuntimeException internal(byte[] message) {
    return new CutTreeException(CutTreeException.Kind.INTERNAL, Text.decoded(message));
  }

  static <T> T reading(Supplier<T> call) throws IOException {
    try {
      return call.get();
    } catch (FileFailure failure) {
      throw new IOException(failure.getMessage());
    }
  }

  static void writing(Runnable call) throws IOException {
    reading(() -> {
      call.run();
      return null;
    });
  }

  static InvalidObjectException unreadable(String kind, RuntimeException cause) {
    InvalidObjectException failure = new InvalidObjectException("the stored " + kind + ": " + cause.getMessage());
    failure.initCause(cause);
    return failure;
  }

  /** The C interface trusts the lengths of the arrays that go in. */
  static void checkLength(String name, int length, int needed) {
    if (length != needed)
      throw new IllegalArgumentException(name + " has " + length + " elements and needs " + needed);
  }

  // Carries an IOException through the generated methods, which declare none.
  private static final class FileFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    FileFailure(String message) {
      super(message);
    }
  }
}
