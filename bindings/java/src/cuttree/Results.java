package cuttree;

import java.util.function.Consumer;

/** Runs a native call that puts its result in an array of one element, and returns that result. */
final class Results {
  private Results() {}

  static int ofInt(Consumer<int[]> call) {
    int[] result = new int[1];
    call.accept(result);
    return result[0];
  }

  static boolean ofFlag(Consumer<int[]> call) {
    return ofInt(call) != 0;
  }

  static long ofLong(Consumer<long[]> call) {
    long[] result = new long[1];
    call.accept(result);
    return result[0];
  }

  /** The length of an array that a second call will fill. */
  static int ofLength(Consumer<long[]> call) {
    return length(ofLong(call));
  }

  static double ofDouble(Consumer<double[]> call) {
    double[] result = new double[1];
    call.accept(result);
    return result[0];
  }

  static byte[] ofBytes(Consumer<byte[][]> call) {
    byte[][] result = new byte[1][];
    call.accept(result);
    return result[0];
  }

  static String ofText(Consumer<byte[][]> call) {
    return Text.decoded(ofBytes(call));
  }

  static int length(long count) {
    if (count > Integer.MAX_VALUE) {
      throw new CutTreeException(CutTreeException.Kind.LIMIT, count + " elements are too many for a Java array");
    }
    return (int) count;
  }
}
