package cuttree;

import static java.util.stream.Collectors.toUnmodifiableList;

import java.util.List;
import java.util.stream.Stream;

/** Something that was decided while making a graph, such as how repeated pairs were combined. */
public final class Note {
  private final String text;
  private final boolean warning;

  Note(String text, boolean warning) {
    this.text = text;
    this.warning = warning;
  }

  /** From the statistics of a table or a list. */
  static List<Note> of(Statistics statistics) {
    return Stream.of(false, true)
        .flatMap(warns -> statistics.asMap().get(warns ? "warnings" : "notes").lines().map(t -> new Note(t, warns)))
        .collect(toUnmodifiableList());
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
