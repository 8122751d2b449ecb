package cuttree.jgrapht;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import cuttree.Cut;
import cuttree.CutTree;
import cuttree.Graph;
import cuttree.GraphBuilder;
import cuttree.Options;
import cuttree.Partition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A copy of a JGraphT graph, which turns results back into its vertices and edges. It starts at {@link JGraphT#from}.
 * Later changes to the original do not reach it.
 *
 * <p>Vertices are numbered in the order of {@code vertexSet()}. Their labels are their {@code toString()} if those all
 * differ, and else their numbers.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class ImportedGraph<V, E> implements AutoCloseable {
  private final List<V> vertices;
  private final List<E> edges;
  private final Map<V, Integer> numbers = new HashMap<>();
  private final int[] sources;
  private final int[] targets;
  private final Graph graph;

  ImportedGraph(org.jgrapht.Graph<V, E> original, Options options) {
    if (!original.getType().isUndirected())
      throw new IllegalArgumentException(
          "the graph is directed; new AsUndirectedGraph<>(graph) adds up both directions");
    vertices = List.copyOf(original.vertexSet());
    edges = List.copyOf(original.edgeSet());
    for (V vertex : vertices) numbers.put(vertex, numbers.size());
    sources = edges.stream().map(original::getEdgeSource).mapToInt(this::number).toArray();
    targets = edges.stream().map(original::getEdgeTarget).mapToInt(this::number).toArray();

    // In JGraphT each edge counts, also where it mirrors or repeats another.
    Options counting = options.with("mirrors", "separate");
    if (options.get("duplicates").equals("auto"))
      counting = counting.withDuplicates(Options.Duplicates.SUM);
    GraphBuilder builder = Graph.builder(vertices.size(), sources, targets).options(counting);
    String[] labels = vertices.stream().map(String::valueOf).distinct().toArray(String[] ::new);
    if (labels.length == vertices.size())
      builder.labels(labels);
    graph = builder.weights(edges.stream().mapToDouble(original::getEdgeWeight).toArray()).build();
  }

  /** The copy, which is closed with this. */
  public Graph graph() {
    return graph;
  }

  /** The vertex of each number. */
  public List<V> vertices() {
    return vertices;
  }

  /** The number of a vertex. An unknown vertex is a wrong argument. */
  public int number(V vertex) {
    Integer number = numbers.get(vertex);
    if (number == null)
      throw new IllegalArgumentException("the graph has no vertex " + vertex);
    return number;
  }

  /** The vertices on the marked side of a cut. */
  public Set<V> side(Cut cut) {
    checkSize("cut", cut.side().length);
    return verticesAt(cut.vertices());
  }

  /** The original's edges that cross a cut, each of several parallel ones too. */
  public Set<E> crossingEdges(Cut cut) {
    checkSize("cut", cut.side().length);
    return IntStream.range(0, edges.size())
        .filter(edge -> cut.contains(sources[edge]) != cut.contains(targets[edge]))
        .mapToObj(edges::get)
        .collect(toCollection(LinkedHashSet::new));
  }

  /** The vertices of each part. */
  public List<Set<V>> parts(Partition partition) {
    checkSize("partition", partition.parts().length);
    return Arrays.stream(partition.members()).map(this::verticesAt).collect(toList());
  }

  /** A tree of this graph, on the original's vertices. They are matched by label, so a loaded tree serves too. */
  public SimpleWeightedGraph<V, DefaultWeightedEdge> toJGraphT(CutTree tree) {
    try (CutTree aligned = tree.alignedTo(graph)) {
      return JGraphT.treeOn(vertices, aligned);
    }
  }

  private Set<V> verticesAt(int[] chosen) {
    return IntStream.of(chosen).mapToObj(vertices::get).collect(toCollection(LinkedHashSet::new));
  }

  private void checkSize(String result, int size) {
    if (size != vertices.size())
      throw new IllegalArgumentException(
          "the " + result + " has " + size + " vertices and the graph has " + vertices.size());
  }

  @Override
  public String toString() {
    return "Imported" + graph;
  }

  /** Closes {@link #graph}. */
  @Override
  public void close() {
    graph.close();
  }
}
