package cuttree;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The columns of a table of edges that hold the ends and the weights, counted from 0. */
public final class EdgeColumns {
  private final Statistics statistics;

  private EdgeColumns(Statistics statistics) {
    this.statistics = statistics;
  }

  /** Chooses as for a file, by the names and by each column's first cells, of which 1,000 are enough. */
  public static EdgeColumns choose(String[] names, String[][] columns, Options options) {
    Failures.checkLength("columns", columns.length, names.length);
    int rowCount = columns.length == 0 ? 0 : columns[0].length;
    for (String[] column : columns) Failures.checkLength("a column", column.length, rowCount);
    String[] cells = Arrays.stream(columns).flatMap(Arrays::stream).toArray(String[] ::new);
    return new EdgeColumns(
        Statistics.from(stats -> Native.table_columns(names.length, rowCount, names, cells, options, stats)));
  }

  private int column(String name) {
    return (int) statistics.number(name) - 1;
  }

  /** The column of the first ends. */
  public int source() {
    return column("source_column");
  }

  /** The column of the second ends. */
  public int target() {
    return column("target_column");
  }

  /** The column of the weights, if there is one. */
  public OptionalInt weight() {
    int weight = column("weight_column");
    return weight < 0 ? OptionalInt.empty() : OptionalInt.of(weight);
  }

  /** What was decided, where the names were not the usual ones. */
  public List<Note> notes() {
    return Note.of(statistics);
  }

  @Override
  public String toString() {
    return "ends in the columns " + source() + " and " + target();
  }
}
