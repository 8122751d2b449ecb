package cuttree;

/** Told of a call's progress, on the calling thread only, at least every 100 ms. */
@FunctionalInterface
public interface ProgressListener {
  /** Reports progress; {@code total} is 0 when it is unknown. An exception stops the call and comes out of it. */
  void report(long done, long total);
}
