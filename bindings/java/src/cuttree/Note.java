package cuttree;

/** Something that was decided while making a graph, such as how repeated pairs were combined. */
public final class Note {
  private final String text;
  private final boolean warning;

  Note(String text, boolean warning) {
    this.text = text;
    this.warning = warning;
  }

  /** What was decided. */
  public String text() {
    return text;
  }

  /** Whether it deserves a look. Warnings also go to the {@link System.Logger} named {@code cuttree}. */
  public boolean isWarning() {
    return warning;
  }

  @Override
  public String toString() {
    return (warning ? "warning: " : "note: ") + text;
  }
}
