package cuttree;

import static java.util.stream.Collectors.toUnmodifiableList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** An undirected graph with labels and exact weights. It never changes. */
public final class Graph implements AutoCloseable {
  final Handle handle;

  private Graph(Consumer<long[]> call) {
    handle = new Handle("graph", call, Native::graph_free);
  }

  static Graph make(Consumer<long[]> call) {
    Graph graph = new Graph(call);
    for (Note note : graph.notes()) {
      if (note.isWarning())
        Library.warn(note.text());
    }
    return graph;
  }

  /** Starts a graph whose edge i joins {@code sources[i]} and {@code targets[i]}. */
  public static GraphBuilder builder(int vertexCount, int[] sources, int[] targets) {
    return new GraphBuilder(vertexCount, sources, targets);
  }

  /** Reads a graph file, whose format is told by its content. */
  public static Graph read(Path path) throws IOException {
    return read(path, Options.defaults());
  }

  /** As {@link #read(Path)}, with options. */
  public static Graph read(Path path, Options options) throws IOException {
    return Failures.reading(() -> make(graph -> Native.graph_read(path, options, graph)));
  }

  /** Reads the text of a graph file. */
  public static Graph parse(String text) {
    return parse(text, Options.defaults());
  }

  /** As {@link #parse(String)}, with options. */
  public static Graph parse(String text, Options options) {
    return parse(Text.encoded(text), options);
  }

  /** Reads the bytes of a graph file, such as a resource or all of standard input. */
  public static Graph parse(byte[] file, Options options) {
    return make(graph -> Native.graph_from_text(file, file.length, options, graph));
  }

  /** Makes a benchmark graph from a recipe such as {@code ba:10000:5}: see {@link Library#recipes}. */
  public static Graph generate(String recipe) {
    return generate(recipe, Options.defaults());
  }

  /** As {@link #generate(String)}, with options such as the seed. */
  public static Graph generate(String recipe, Options options) {
    return make(graph -> Native.graph_generate(recipe, options, graph));
  }

  /** Replaces a file with the graph as an edge list, whole or not at all. A name like x.gml draws a warning. */
  public void write(Path path) throws IOException {
    write(path, Options.defaults());
  }

  /** As {@link #write(Path)}, with options. */
  public void write(Path path, Options options) throws IOException {
    Failures.writing(() -> Native.graph_write(this, path, options));
    Library.warnOfName(path, "edgelist", "");
  }

  /** The number of vertices. */
  public int vertexCount() {
    return Results.ofInt(count -> Native.graph_vertex_count(this, count));
  }

  /** The number of edges: distinct pairs, without self loops. */
  public long edgeCount() {
    return Results.ofLong(count -> Native.graph_edge_count(this, count));
  }

  /** The scale of the weights, which is 0 when all are whole. */
  public int scale() {
    return Results.ofInt(scale -> Native.graph_scale(this, scale));
  }

  /** A bound on how far rounding moved the value of any cut; 0 if no weight was rounded. */
  public double roundingError() {
    return Results.ofDouble(bound -> Native.graph_rounding_error(this, bound));
  }

  /** The edges, sorted, each with its smaller end as source. */
  public Edges edges() {
    Edges edges = new Edges(Results.length(edgeCount()), scale());
    Native.graph_edges(this, edges.sources(), edges.targets(), edges.units(), edges.count());
    return edges;
  }

  /** The label of a vertex. */
  public String label(int vertex) {
    return Results.ofText(label -> Native.graph_label(this, vertex, label));
  }

  /** The label of each vertex. */
  public String[] labels() {
    return Text.labels(vertexCount(), this::label);
  }

  /** The vertex with a label. An unknown label is a wrong argument. */
  public int vertex(String label) {
    return Results.ofInt(vertex -> Native.graph_find_vertex(this, label, vertex));
  }

  /** What was decided while making the graph. */
  public List<Note> notes() {
    int count = Results.ofInt(result -> Native.graph_note_count(this, result));
    return IntStream.range(0, count).mapToObj(this::note).collect(toUnmodifiableList());
  }

  private Note note(int index) {
    int[] isWarning = new int[1];
    String text = Results.ofText(result -> Native.graph_note(this, index, result, isWarning));
    return new Note(text, isWarning[0] != 0);
  }

  /** What the reader found and decided, by name. */
  public Statistics statistics() {
    return Statistics.from(stats -> Native.graph_stats(this, stats));
  }

  /** The edges that cross a cut, those of weight 0 too, each with its source on the side marked true. */
  public Edges crossingEdges(boolean[] side) {
    Edges.Query query = (sources, targets, units, capacity,
        count) -> Native.graph_crossing_edges(this, side, side.length, sources, targets, units, capacity, count);
    return Edges.from(query, scale());
  }

  /** A minimum cut between two vertices, by one flow and without a tree. The side of {@code u} is marked. */
  public Cut cut(int u, int v) {
    return cut(u, v, Options.defaults());
  }

  /** As {@link #cut(int, int)}, with options. */
  public Cut cut(int u, int v, Options options) {
    long[] value = new long[1];
    boolean[] side = new boolean[vertexCount()];
    Statistics statistics =
        Statistics.from(stats -> Native.graph_cut(this, u, v, options, value, side, side.length, stats));
    return new Cut(new Weight(value[0], scale()), side, statistics);
  }

  /** One global minimum cut, with its smaller side marked. Needs two vertices. */
  public Cut minCut() {
    return minCut(Options.defaults());
  }

  /** As {@link #minCut()}, with options. */
  public Cut minCut(Options options) {
    long[] value = new long[1];
    boolean[] side = new boolean[vertexCount()];
    Statistics statistics =
        Statistics.from(stats -> Native.graph_min_cut(this, options, value, side, side.length, stats));
    return new Cut(new Weight(value[0], scale()), side, statistics);
  }

  /** As {@link CutTree#components}, straight from the graph, with no flow larger than k. */
  public Partition components(Weight k) {
    return components(k, Options.defaults());
  }

  /** As {@link #components(Weight)}, with options. */
  public Partition components(Weight k, Options options) {
    int[] parts = new int[vertexCount()];
    int[] count = new int[1];
    Native.graph_components(this, k.units(), k.scale(), options, parts, parts.length, count);
    return new Partition(parts, count[0]);
  }

  /**
   * Cut clustering (Flake, Tarjan and Tsioutsiouliklis, "Graph clustering and minimum cut trees"). A larger alpha
   * gives smaller clusters, which are numbered in order of their first vertex.
   */
  public Partition clusters(Weight alpha) {
    return clusters(alpha, Options.defaults());
  }

  /** As {@link #clusters(Weight)}, with options. */
  public Partition clusters(Weight alpha, Options options) {
    int[] parts = new int[vertexCount()];
    int[] count = new int[1];
    Native.graph_clusters(this, alpha.units(), alpha.scale(), options, parts, parts.length, count);
    return new Partition(parts, count[0]);
  }

  @Override
  public String toString() {
    return handle.describe(
        "Graph", () -> Text.vertices(vertexCount()) + ", " + Text.counted(edgeCount(), "edge", "edges"));
  }

  /** Frees the native memory, once the calls that are running have returned. Closing again does nothing. */
  @Override
  public void close() {
    handle.close();
  }
}
