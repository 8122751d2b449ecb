package cuttree;

import static cuttree.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cuttree.jgrapht.ImportedGraph;
import cuttree.jgrapht.JGraphT;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;

final class JGraphTTest {
  private static <V> org.jgrapht.Graph<V, DefaultWeightedEdge> empty() {
    return new WeightedPseudograph<>(DefaultWeightedEdge.class);
  }

  private static int setOf(Set<Integer> vertices) {
    return vertices.stream().mapToInt(vertex -> 1 << vertex).sum();
  }

  @Test
  void cutsAndTreesComeBackOnTheOriginalsVertices() {
    for (int seed = 0; seed < 30; seed++) {
      SmallGraph small = new SmallGraph(seed, 2);
      org.jgrapht.Graph<Integer, DefaultWeightedEdge> original = empty();
      // Each edge comes as two halves that mirror each other, and the vertices come in another order.
      for (int u = small.vertexCount - 1; u >= 0; u--) {
        for (int v = 0; v < small.vertexCount; v++) {
          if (small.weights[u][v] > 0)
            Graphs.addEdgeWithVertices(original, u, v, small.weights[u][v] / 2.0);
        }
      }
      try (ImportedGraph<Integer, DefaultWeightedEdge> imported = JGraphT.from(original);
           CutTree tree = CutTree.build(imported.graph())) {
        assertTrue(imported.graph().notes().stream().noneMatch(Note::isWarning));
        Cut cut = tree.cut(imported.number(0), imported.number(1));
        assertTrue(imported.side(cut).contains(0) && !imported.side(cut).contains(1));
        assertEquals(small.value(0, 1), small.weightOf(setOf(imported.side(cut))));
        assertEquals(
            small.value(0, 1), imported.crossingEdges(cut).stream().mapToDouble(original::getEdgeWeight).sum());

        org.jgrapht.Graph<Integer, DefaultWeightedEdge> back = imported.toJGraphT(tree);
        assertEquals(small.vertexCount - 1, back.edgeSet().size());
        for (DefaultWeightedEdge edge : back.edgeSet()) {
          int source = back.getEdgeSource(edge);
          Set<Integer> side =
              new ConnectivityInspector<>(new MaskSubgraph<>(back, v -> false, edge::equals)).connectedSetOf(source);
          assertEquals(small.value(source, back.getEdgeTarget(edge)), back.getEdgeWeight(edge));
          assertEquals(small.weightOf(setOf(side)), back.getEdgeWeight(edge));
        }
      }
    }
  }

  @Test
  void keepsLoneVerticesAndThoseThatPrintAlike() {
    org.jgrapht.Graph<Object, DefaultWeightedEdge> original = empty();
    Graphs.addEdgeWithVertices(original, 1, "1", 0.1);
    Graphs.addEdgeWithVertices(original, 1, "1", 0.2);
    Graphs.addEdgeWithVertices(original, 1, 1, 9);
    original.addVertex("lone");
    try (ImportedGraph<Object, DefaultWeightedEdge> imported = JGraphT.from(original);
         Graph other = Samples.triangles()) {
      original.removeVertex("1");
      assertEquals(List.of(1, "1", "lone"), imported.vertices());
      assertEquals(Weight.parse("0.3"), imported.graph().cut(0, 1).value());
      assertEquals(
          List.of(Set.of(1, "1"), Set.of("lone")), imported.parts(imported.graph().components(Weight.of(0.3))));
      assertRefused("no vertex 2", () -> imported.number(2));
      assertRefused("the cut has 6 vertices", () -> imported.side(other.minCut()));
    }
  }

  @Test
  void refusesDirectionsAndNegativeWeights() {
    org.jgrapht.Graph<String, DefaultEdge> directed = new SimpleDirectedGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(directed, "a", "b");
    directed.addEdge("b", "a");
    assertRefused("AsUndirectedGraph", () -> JGraphT.from(directed));
    try (ImportedGraph<String, DefaultEdge> imported = JGraphT.from(new AsUndirectedGraph<>(directed))) {
      assertArrayEquals(new String[] {"a", "b"}, imported.graph().labels());
      assertEquals(Weight.of(2), imported.graph().minCut().value());
    }
    org.jgrapht.Graph<String, DefaultWeightedEdge> negative = empty();
    Graphs.addEdgeWithVertices(negative, "a", "b", -3);
    assertRefused("negative_weights", () -> JGraphT.from(negative));
    try (ImportedGraph<String, ?> imported =
             JGraphT.from(negative, Options.defaults().with("negative_weights", "absolute"))) {
      assertEquals(Weight.of(3), imported.graph().minCut().value());
    }
  }

  @Test
  void graphsTreesAndCactiGoOut() {
    try (Graph graph = Graph.parse("a b 1.5\nb c 1.5\nc d 1.5\nd a 1.5\nd e 3\n"); CutTree tree = CutTree.build(graph);
         Cactus cactus = Cactus.build(graph); ImportedGraph<String, ?> again = JGraphT.from(JGraphT.of(graph))) {
      assertArrayEquals(graph.labels(), again.graph().labels());
      assertEquals(graph.edges().toString(), again.graph().edges().toString());
      org.jgrapht.Graph<String, DefaultWeightedEdge> edges = JGraphT.of(tree);
      assertEquals(3, edges.getEdgeWeight(edges.getEdge("d", "e")));
      // This graph is its own cactus.
      try (ImportedGraph<Integer, ?> shape = JGraphT.from(JGraphT.of(cactus))) {
        assertEquals(graph.edges().toString(), shape.graph().edges().toString());
      }
    }
  }
}
