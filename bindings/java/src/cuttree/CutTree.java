package cuttree;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A minimum cut for every pair of vertices. It never changes. It is serialized as its versioned tree file, so
 * every later release reads it; the statistics are left out.
 *
 * @serial exclude
 */
public final class CutTree implements AutoCloseable, Iterable<Cut>, Serializable {
  private static final long serialVersionUID = 1;

  /** The formats that a tree is written in. */
  public enum Format {
    /** The tree file, which loads again. */
    TREE,
    /** Comma-separated edges. */
    CSV,
    /** JSON. */
    JSON,
    /** GraphML. */
    GRAPHML,
    /** Graphviz's language. */
    DOT,
    /** Newick. */
    NEWICK
  }

  final transient Handle handle;

  private CutTree(Consumer<long[]> call) {
    handle = new Handle("tree", call, Native::tree_free);
  }

  /** Builds the cut tree of a graph. */
  public static CutTree build(Graph graph) {
    return build(graph, Options.defaults());
  }

  /** As {@link #build(Graph)}, with options. Builds may run side by side. */
  public static CutTree build(Graph graph, Options options) {
    return new CutTree(tree -> Native.tree_build(graph, options, tree));
  }

  /** Makes a tree from what {@link #parents}, {@link #units} and {@link #scale} give, labelled by its numbers. */
  public static CutTree fromArrays(int[] parents, long[] units, int scale) {
    return fromArrays(parents, units, scale, null, false);
  }

  /** As {@link #fromArrays(int[], long[], int)}, with labels or null, and whether the tree holds values only. */
  public static CutTree fromArrays(int[] parents, long[] units, int scale, String[] labels, boolean flowEquivalent) {
    Failures.checkLength("units", units.length, parents.length);
    if (labels != null)
      Failures.checkLength("labels", labels.length, parents.length);
    int flag = flowEquivalent ? 1 : 0;
    return new CutTree(tree -> Native.tree_from_arrays(parents.length, parents, units, scale, labels, flag, tree));
  }

  /** Loads the tree that a file holds, or else reads it as a graph and builds the tree of that. */
  public static CutTree readOrBuild(Path path, Options options) throws IOException {
    long[] graphAddress = new long[1];
    long treeAddress =
        Failures.reading(() -> Results.ofLong(tree -> Native.tree_or_graph_read(path, options, tree, graphAddress)));
    if (treeAddress != 0)
      return new CutTree(tree -> tree[0] = treeAddress);
    try (Graph graph = Graph.make(made -> made[0] = graphAddress[0])) {
      return build(graph, options);
    }
  }

  /** Loads a tree file. To use it with a graph whose vertices have other numbers, see {@link #alignedTo}. */
  public static CutTree read(Path path) throws IOException {
    return read(path, Options.defaults());
  }

  /** As {@link #read(Path)}, with options. */
  public static CutTree read(Path path, Options options) throws IOException {
    return Failures.reading(() -> new CutTree(tree -> Native.tree_read(path, options, tree)));
  }

  /** Loads the text of a tree file. */
  public static CutTree parse(String text) {
    return parse(Text.encoded(text), Options.defaults());
  }

  /** Loads the bytes of a tree file. */
  public static CutTree parse(byte[] file, Options options) {
    return new CutTree(tree -> Native.tree_from_text(file, file.length, options, tree));
  }

  /**
   * Replaces a file with the tree file, whole or not at all. A name that asks for another format, such as x.dot, draws
   * a warning: pass the format to {@link #write(Path, Format)}.
   */
  public void write(Path path) throws IOException {
    write(path, Format.TREE);
    Library.warnOfName(path, "tree", "; choose with write(path, CutTree.Format)");
  }

  /** As {@link #write(Path)}, in any format. */
  public void write(Path path, Format format) throws IOException {
    write(path, format, Options.defaults());
  }

  /** As {@link #write(Path)}, in any format and with options. */
  public void write(Path path, Format format, Options options) throws IOException {
    Failures.writing(() -> Native.tree_write(this, path, Text.nameOf(format), options));
  }

  /** The text that {@link #write(Path, Format)} would write. */
  public String toText(Format format) {
    return toText(format, Options.defaults());
  }

  /** As {@link #toText(Format)}, with options. */
  public String toText(Format format, Options options) {
    return Results.ofText(text -> Native.tree_to_text(this, Text.nameOf(format), options, text));
  }

  /** A new tree that is this one with the vertex numbers and the scale of a graph, matched by label. */
  public CutTree alignedTo(Graph graph) {
    return new CutTree(aligned -> Native.tree_align(this, graph, aligned));
  }

  /** The number of vertices. */
  public int vertexCount() {
    return Results.ofInt(count -> Native.tree_vertex_count(this, count));
  }

  /** The scale of the weights, which is 0 when all are whole. */
  public int scale() {
    return Results.ofInt(scale -> Native.tree_scale(this, scale));
  }

  /** Whether the tree holds values only, and so refuses questions about cuts. */
  public boolean isFlowEquivalent() {
    return Results.ofFlag(flag -> Native.tree_is_flow_equivalent(this, flag));
  }

  /** The label of a vertex. */
  public String label(int vertex) {
    return Results.ofText(label -> Native.tree_label(this, vertex, label));
  }

  /** The label of each vertex. */
  public String[] labels() {
    return Text.labels(vertexCount(), this::label);
  }

  /** The vertex with a label. An unknown label is a wrong argument. */
  public int vertex(String label) {
    return Results.ofInt(vertex -> Native.tree_find_vertex(this, label, vertex));
  }

  /** The figures of the build; none for a loaded tree. */
  public Statistics statistics() {
    return Statistics.from(stats -> Native.tree_stats(this, stats));
  }

  /** The parent of each vertex; the root has -1. */
  public int[] parents() {
    int[] parents = new int[vertexCount()];
    Native.tree_arrays(this, parents, null, parents.length);
    return parents;
  }

  /** The weight of the edge from each vertex to its parent, in units; the root has 0. */
  public long[] units() {
    long[] units = new long[vertexCount()];
    Native.tree_arrays(this, null, units, units.length);
    return units;
  }

  /** The minimum cut value of two distinct vertices. */
  public Weight value(int u, int v) {
    return new Weight(Results.ofLong(value -> Native.tree_value(this, u, v, value)), scale());
  }

  /** The minimum cut value of each pair {@code us[i]}, {@code vs[i]}, in units. */
  public long[] values(int[] us, int[] vs) {
    Failures.checkLength("vs", vs.length, us.length);
    long[] values = new long[us.length];
    Native.tree_values(this, values.length, us, vs, values);
    return values;
  }

  /** A minimum cut between two vertices, with the side of {@code u} marked. */
  public Cut cut(int u, int v) {
    boolean[] side = new boolean[vertexCount()];
    long units = Results.ofLong(value -> Native.tree_cut(this, u, v, value, side, side.length));
    return new Cut(new Weight(units, scale()), side, Statistics.NONE);
  }

  /**
   * The n - 1 cuts that the tree's edges make, among which every pair has a minimum cut. Each vertex but the root gives
   * the cut between itself and its parent, in order and with its own side marked. A cut costs O(n) when it is reached.
   */
  public Stream<Cut> stream() {
    int[] parents = parents();
    return IntStream.range(0, parents.length).filter(v -> parents[v] >= 0).mapToObj(v -> cut(v, parents[v]));
  }

  /** The cuts of {@link #stream}. */
  @Override
  public Iterator<Cut> iterator() {
    return stream().iterator();
  }

  /** Why this is not a cut tree of the graph, or nothing if it is one. Vertices are matched by label. */
  public Optional<String> findFlaw(Graph graph) {
    return findFlaw(graph, Options.defaults());
  }

  /** As {@link #findFlaw(Graph)}, with options. */
  public Optional<String> findFlaw(Graph graph, Options options) {
    boolean isCutTree = Results.ofFlag(flag -> Native.tree_verify(this, graph, options, flag));
    return isCutTree ? Optional.empty() : Optional.of(Native.last_error());
  }

  /**
   * The k-edge-connected components: the classes of vertices whose minimum cuts are at least k, numbered in order of
   * their first vertex.
   */
  public Partition components(Weight k) {
    int[] parts = new int[vertexCount()];
    int[] count = new int[1];
    Native.tree_components(this, k.units(), k.scale(), parts, parts.length, count);
    return new Partition(parts, count[0]);
  }

  /** The connectivity dendrogram. */
  public Dendrogram dendrogram() {
    Dendrogram merges = new Dendrogram(Math.max(vertexCount() - 1, 0), scale());
    Native.tree_dendrogram(this, merges.lefts(), merges.rights(), merges.units(), merges.count());
    return merges;
  }

  /** The distinct minimum cut values, and how many pairs have each. */
  public SortedMap<Weight, Long> distribution() {
    long[] values = new long[Results.ofLength(count -> Native.tree_distribution(this, null, null, 0, count))];
    long[] pairCounts = new long[values.length];
    Native.tree_distribution(this, values, pairCounts, values.length, new long[1]);
    int scale = scale();
    SortedMap<Weight, Long> distribution = new TreeMap<>();
    for (int i = 0; i < values.length; i++) distribution.put(new Weight(values[i], scale), pairCounts[i]);
    return distribution;
  }

  /** The symmetric matrix of values among chosen vertices, in units, with 0 where a vertex meets itself. */
  public long[][] matrix(int... vertices) {
    int size = vertices.length;
    long[] values = new long[Results.length((long) size * size)];
    Native.tree_matrix(this, size, vertices, values, values.length);
    long[][] rows = new long[size][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * size, (row + 1) * size));
    return rows;
  }

  /**
   * Splits the graph into k parts, cutting at most 2 - 2/k times the least possible weight (Saran and Vazirani,
   * "Finding k cuts within twice the optimal").
   */
  public KCut kCut(Graph graph, int k) {
    int[] parts = new int[graph.vertexCount()];
    long units = Results.ofLong(value -> Native.tree_k_cut(this, graph, k, value, parts, parts.length));
    return new KCut(new Weight(units, graph.scale()), new Partition(parts, k));
  }

  /**
   * The lightest cut with an odd number of terminals on each side (Padberg and Rao, "Odd minimum cut-sets and
   * b-matchings"). The terminals are distinct and even in number, and the smaller side is marked.
   */
  public Cut oddCut(int[] terminals) {
    return oddCut(terminals.length, terminals);
  }

  /** As {@link #oddCut(int[])}, with every vertex as a terminal. */
  public Cut oddCut() {
    return oddCut(0, null);
  }

  private Cut oddCut(int count, int[] terminals) {
    boolean[] side = new boolean[vertexCount()];
    long units = Results.ofLong(value -> Native.tree_odd_cut(this, count, terminals, value, side, side.length));
    return new Cut(new Weight(units, scale()), side, Statistics.NONE);
  }

  @Override
  public String toString() {
    return handle.describe(
        "CutTree", () -> Text.vertices(vertexCount()) + (isFlowEquivalent() ? ", flow-equivalent" : ""));
  }

  /** Frees the native memory, once the calls that are running have returned. Closing again does nothing. */
  @Override
  public void close() {
    handle.close();
  }

  private Object writeReplace() {
    return new StoredTree(this);
  }

  private void readObject(ObjectInputStream stream) throws InvalidObjectException {
    throw new InvalidObjectException("a tree is stored as a StoredTree");
  }
}
