package cuttree;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The rows of a file that lists vertices by their labels, with or without a header. */
public final class VertexList {
  /** What follows the label in each row. */
  public enum Kind {
    /** Nothing; each value is 0. */
    VERTICES,
    /** Another label, whose vertex is the value. */
    PAIRS,
    /** A decimal, whose units are the value. */
    WEIGHTS,
    /** Any text; the value numbers these in order of appearance. */
    GROUPS
  }

  private final int[] vertices;
  private final long[] values;
  private final Statistics statistics;

  private VertexList(Consumer<long[]> call) {
    long list = Results.ofLong(call);
    try {
      int length = Results.ofLength(count -> Native.list_rows(list, null, null, 0, count));
      vertices = new int[length];
      values = new long[length];
      Native.list_rows(list, vertices, values, length, new long[1]);
      statistics = Statistics.from(stats -> Native.list_stats(list, stats));
    } finally {
      Native.list_free(list);
    }
  }

  /** Reads a file with labels of a graph. */
  public static VertexList read(Path path, Kind kind, Graph graph, Options options) throws IOException {
    return Failures.reading(
        () -> new VertexList(list -> Native.graph_read_list(graph, path, Text.nameOf(kind), options, list)));
  }

  /** Reads a file with labels of a tree. */
  public static VertexList read(Path path, Kind kind, CutTree tree, Options options) throws IOException {
    return Failures.reading(
        () -> new VertexList(list -> Native.tree_read_list(tree, path, Text.nameOf(kind), options, list)));
  }

  /** The vertex of each row. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** The value of each row, as its {@link Kind} says. */
  public long[] values() {
    return values.clone();
  }

  /** The scale of the weights. */
  public int scale() {
    return (int) statistics.number("scale");
  }

  /** What was decided while reading. */
  public List<Note> notes() {
    return Note.of(statistics);
  }

  @Override
  public String toString() {
    return "a list of " + vertices.length + " rows";
  }
}
