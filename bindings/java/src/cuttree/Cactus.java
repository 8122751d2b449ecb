package cuttree;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All global minimum cuts of a graph. Each vertex lies in one node, and a node may be empty. A minimum cut is one tree
 * edge, or two edges of one cycle. For a disconnected graph the value is 0 and the nodes are its components.
 *
 * <p>A cactus never changes. It is serialized as its versioned JSON file, so every later release reads it; the
 * statistics are left out.
 *
 * @serial exclude
 */
public final class Cactus implements AutoCloseable, Iterable<Cut>, Serializable {
  private static final long serialVersionUID = 1;

  /** The formats that a cactus is written in. */
  public enum Format {
    /** The cactus file, which loads again. */
    JSON,
    /** A few lines for people. */
    SUMMARY,
    /** GraphML. */
    GRAPHML,
    /** Graphviz's language. */
    DOT
  }

  final transient Handle handle;

  private Cactus(Consumer<long[]> call) {
    handle = new Handle("cactus", call, Native::cactus_free);
  }

  /** Finds all global minimum cuts. Needs two vertices. */
  public static Cactus build(Graph graph) {
    return build(graph, Options.defaults());
  }

  /** As {@link #build(Graph)}, with options. Builds may run side by side. */
  public static Cactus build(Graph graph, Options options) {
    return new Cactus(cactus -> Native.cactus_build(graph, options, cactus));
  }

  /** Loads a cactus that was written as JSON. */
  public static Cactus read(Path path) throws IOException {
    return read(path, Options.defaults());
  }

  /** As {@link #read(Path)}, with options. */
  public static Cactus read(Path path, Options options) throws IOException {
    return Failures.reading(() -> new Cactus(cactus -> Native.cactus_read(path, options, cactus)));
  }

  /** Loads the text of a cactus file. */
  public static Cactus parse(String text) {
    return parse(Text.encoded(text), Options.defaults());
  }

  /** Loads the bytes of a cactus file. */
  public static Cactus parse(byte[] file, Options options) {
    return new Cactus(cactus -> Native.cactus_from_text(file, file.length, options, cactus));
  }

  /**
   * Replaces a file with the cactus as JSON, whole or not at all. A name that asks for another format, such as x.dot,
   * draws a warning: pass the format to {@link #write(Path, Format)}.
   */
  public void write(Path path) throws IOException {
    write(path, Format.JSON);
    Library.warnOfName(path, "json", "; choose with write(path, Cactus.Format)");
  }

  /** As {@link #write(Path)}, in any format. */
  public void write(Path path, Format format) throws IOException {
    write(path, format, Options.defaults());
  }

  /** As {@link #write(Path)}, in any format and with options. */
  public void write(Path path, Format format, Options options) throws IOException {
    Failures.writing(() -> Native.cactus_write(this, path, Text.nameOf(format), options));
  }

  /** The text that {@link #write(Path, Format)} would write. */
  public String toText(Format format) {
    return toText(format, Options.defaults());
  }

  /** As {@link #toText(Format)}, with options. */
  public String toText(Format format, Options options) {
    return Results.ofText(text -> Native.cactus_to_text(this, Text.nameOf(format), options, text));
  }

  /** The number of vertices of the graph. */
  public int vertexCount() {
    return Results.ofInt(count -> Native.cactus_vertex_count(this, count));
  }

  /** The scale of the value. */
  public int scale() {
    return Results.ofInt(scale -> Native.cactus_scale(this, scale));
  }

  /** The label of a vertex. */
  public String label(int vertex) {
    return Results.ofText(label -> Native.cactus_label(this, vertex, label));
  }

  /** The label of each vertex. */
  public String[] labels() {
    return Text.labels(vertexCount(), this::label);
  }

  /** The vertex with a label. An unknown label is a wrong argument. */
  public int vertex(String label) {
    return Results.ofInt(vertex -> Native.cactus_find_vertex(this, label, vertex));
  }

  /** The figures of the build; none for a loaded cactus. */
  public Statistics statistics() {
    return Statistics.from(stats -> Native.cactus_stats(this, stats));
  }

  /** The value of a global minimum cut. */
  public Weight value() {
    return new Weight(Results.ofLong(value -> Native.cactus_value(this, value)), scale());
  }

  /** The number of distinct minimum cuts. With c components it is 2<sup>c-1</sup> - 1. */
  public BigInteger cutCount() {
    int[] isExact = new int[1];
    long count = Results.ofLong(result -> Native.cactus_cut_count(this, result, isExact));
    if (isExact[0] != 0)
      return BigInteger.valueOf(count);
    return BigInteger.ONE.shiftLeft(nodeCount() - 1).subtract(BigInteger.ONE);
  }

  /** The number of nodes, empty ones included. */
  public int nodeCount() {
    return Results.ofInt(count -> Native.cactus_node_count(this, count));
  }

  /** The nodes, as parts that may be empty. */
  public Partition nodes() {
    int[] nodes = new int[vertexCount()];
    Native.cactus_vertex_nodes(this, nodes, nodes.length);
    return new Partition(nodes, nodeCount());
  }

  /** The edges between nodes that lie on no cycle. Each weighs {@link #value}. */
  public Edges treeEdges() {
    Edges.Query query =
        (sources, targets, units, capacity, count) -> Native.cactus_tree_edges(this, sources, targets, capacity, count);
    Edges edges = Edges.from(query, scale());
    Arrays.fill(edges.units(), value().units());
    return edges;
  }

  /** The nodes of each cycle, in their order around it. */
  public int[][] cycles() {
    int[][] cycles = new int[Results.ofInt(count -> Native.cactus_cycle_count(this, count))][];
    Arrays.setAll(cycles, this::cycle);
    return cycles;
  }

  private int[] cycle(int cycle) {
    int[] nodes = new int[Results.ofLength(count -> Native.cactus_cycle(this, cycle, null, 0, count))];
    Native.cactus_cycle(this, cycle, nodes, nodes.length, new long[1]);
    return nodes;
  }

  /** Whether some global minimum cut separates two vertices. */
  public boolean separates(int u, int v) {
    return Results.ofFlag(separated -> Native.cactus_separates(this, u, v, separated));
  }

  /** The minimum cut whose smaller side, the marked one, has the most vertices. */
  public Cut balancedCut() {
    return balancedCut(null, new boolean[vertexCount()]);
  }

  /** The minimum cut whose lighter side, the marked one, is heaviest by a non-negative weight for each vertex. */
  public Cut balancedCut(long[] vertexWeights) {
    Failures.checkLength("vertexWeights", vertexWeights.length, vertexCount());
    return balancedCut(vertexWeights, new boolean[vertexWeights.length]);
  }

  private Cut balancedCut(long[] vertexWeights, boolean[] side) {
    Native.cactus_balanced_cut(this, vertexWeights, side, side.length);
    return new Cut(value(), side, Statistics.NONE);
  }

  /** The minimum cut of lowest conductance, with its smaller side marked. */
  public Cut conductanceCut() {
    boolean[] side = new boolean[vertexCount()];
    Native.cactus_conductance_cut(this, new double[1], side, side.length);
    return new Cut(value(), side, Statistics.NONE);
  }

  /** The conductance of {@link #conductanceCut}: its value over the smaller of its sides' sums of weighted degrees. */
  public double conductance() {
    boolean[] side = new boolean[vertexCount()];
    return Results.ofDouble(conductance -> Native.cactus_conductance_cut(this, conductance, side, side.length));
  }

  /** A cursor that stands before the first minimum cut and visits each once. */
  public CutCursor cuts() {
    return new CutCursor(this);
  }

  /**
   * Each minimum cut once, with its smaller side marked. There may be very many, so a cut is made only when it is
   * reached, in O(n); {@link #cuts} is quicker. Closing a stream that is left unfinished frees its native memory early.
   */
  public Stream<Cut> stream() {
    Weight value = value();
    CutCursor cursor = cuts();
    UnaryOperator<Cut> next = before -> {
      if (cursor.next())
        return new Cut(value, cursor.side(), Statistics.NONE);
      cursor.close();
      return null;
    };
    return Stream.iterate(next.apply(null), Objects::nonNull, next).onClose(cursor::close);
  }

  /** The cuts of {@link #stream}. */
  @Override
  public Iterator<Cut> iterator() {
    return stream().iterator();
  }

  @Override
  public String toString() {
    return handle.describe(
        "Cactus", () -> "value=" + value() + ", " + countOfCuts() + ", " + Text.vertices(vertexCount()));
  }

  // Many components give a count of thousands of digits.
  private String countOfCuts() {
    BigInteger count = cutCount();
    return count.bitLength() < Long.SIZE ? Text.counted(count.longValue(), "cut", "cuts")
                                         : "2^" + count.bitLength() + " - 1 cuts";
  }

  /** Frees the native memory, once the calls that are running have returned. Closing again does nothing. */
  @Override
  public void close() {
    handle.close();
  }

  private Object writeReplace() {
    return new StoredCactus(this);
  }

  private void readObject(ObjectInputStream stream) throws InvalidObjectException {
    throw new InvalidObjectException("a cactus is stored as a StoredCactus");
  }
}
