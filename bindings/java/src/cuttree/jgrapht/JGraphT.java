package cuttree.jgrapht;

import cuttree.Cactus;
import cuttree.CutTree;
import cuttree.Edges;
import cuttree.Graph;
import cuttree.Options;
import cuttree.Weight;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Copies graphs from and to JGraphT. A weight that goes there becomes the nearest double. */
public final class JGraphT {
  private JGraphT() {}

  /**
   * Copies an undirected graph. Parallel edges add up, and self loops are dropped. Weights are read as by {@link
   * cuttree.GraphBuilder#weights(double[])}. A directed graph is a wrong argument: wrap it in {@code
   * AsUndirectedGraph}, and the two directions of a pair add up.
   */
  public static <V, E> ImportedGraph<V, E> from(org.jgrapht.Graph<V, E> graph) {
    return from(graph, Options.defaults());
  }

  /** As {@link #from(org.jgrapht.Graph)}, with options such as {@code duplicates} and {@code negative_weights}. */
  public static <V, E> ImportedGraph<V, E> from(org.jgrapht.Graph<V, E> graph, Options options) {
    return new ImportedGraph<>(graph, options);
  }

  /** The graph, with its labels as vertices. */
  public static SimpleWeightedGraph<String, DefaultWeightedEdge> of(Graph graph) {
    return withEdges(List.of(graph.labels()), graph.edges());
  }

  /** The tree, with its labels as vertices. For JGraphT's own vertices, see {@link ImportedGraph#toJGraphT}. */
  public static SimpleWeightedGraph<String, DefaultWeightedEdge> of(CutTree tree) {
    return treeOn(List.of(tree.labels()), tree);
  }

  /**
   * The cactus, on the numbers of its {@linkplain Cactus#nodes nodes}. A tree edge weighs the cactus's value, and an
   * edge of a cycle half of it.
   */
  public static SimpleWeightedGraph<Integer, DefaultWeightedEdge> of(Cactus cactus) {
    List<Integer> nodes = IntStream.range(0, cactus.nodeCount()).boxed().collect(Collectors.toList());
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> result = withEdges(nodes, cactus.treeEdges());
    double half = cactus.value().toDouble() / 2;
    for (int[] cycle : cactus.cycles()) {
      for (int at = 0; at < cycle.length; at++) Graphs.addEdge(result, cycle[at], cycle[(at + 1) % cycle.length], half);
    }
    return result;
  }

  static <V> SimpleWeightedGraph<V, DefaultWeightedEdge> treeOn(List<V> vertices, CutTree tree) {
    SimpleWeightedGraph<V, DefaultWeightedEdge> result = withoutEdges(vertices);
    int[] parents = tree.parents();
    long[] units = tree.units();
    int scale = tree.scale();
    for (int v = 0; v < parents.length; v++) {
      if (parents[v] >= 0)
        Graphs.addEdge(result, vertices.get(v), vertices.get(parents[v]), Weight.ofUnits(units[v], scale).toDouble());
    }
    return result;
  }

  private static <V> SimpleWeightedGraph<V, DefaultWeightedEdge> withEdges(List<V> vertices, Edges edges) {
    SimpleWeightedGraph<V, DefaultWeightedEdge> result = withoutEdges(vertices);
    for (int edge = 0; edge < edges.count(); edge++) {
      V source = vertices.get(edges.sources()[edge]);
      Graphs.addEdge(result, source, vertices.get(edges.targets()[edge]), edges.weight(edge).toDouble());
    }
    return result;
  }

  private static <V> SimpleWeightedGraph<V, DefaultWeightedEdge> withoutEdges(List<V> vertices) {
    SimpleWeightedGraph<V, DefaultWeightedEdge> result = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    vertices.forEach(result::addVertex);
    return result;
  }
}
