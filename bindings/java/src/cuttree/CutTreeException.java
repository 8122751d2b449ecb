package cuttree;

/** A failure for which Java has no exception of its own. The message names the cause and the place. */
public final class CutTreeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong. Later versions may add kinds. */
  public enum Kind {
    /** The input is malformed or ambiguous. */
    PARSE,
    /** A documented limit was passed, such as the sum of the weights. */
    LIMIT,
    /** The object cannot answer this, or a file is from a later version. */
    UNSUPPORTED,
    /** A fault in the library. */
    INTERNAL
  }

  /** What went wrong. */
  private final Kind kind;

  CutTreeException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** What went wrong. */
  public Kind kind() {
    return kind;
  }
}
