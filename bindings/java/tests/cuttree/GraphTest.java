package cuttree;

import static cuttree.Samples.assertFails;
import static cuttree.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class GraphTest {
  private static GraphBuilder path() {
    return Graph.builder(3, new int[] {0, 1}, new int[] {1, 2});
  }

  @Test
  void givesBackItsEdgesAndLabels() {
    try (Graph graph = Samples.triangles()) {
      assertEquals(6, graph.vertexCount());
      assertEquals(7, graph.edgeCount());
      assertEquals(1, graph.scale());
      assertEquals(0, graph.roundingError());
      assertArrayEquals(new int[] {0, 0, 1, 2, 3, 3, 4}, graph.edges().sources());
      assertArrayEquals(new int[] {1, 2, 2, 3, 4, 5, 5}, graph.edges().targets());
      assertArrayEquals(new long[] {20, 20, 20, 5, 20, 20, 20}, graph.edges().units());
      assertArrayEquals(Samples.LABELS, graph.labels());
      assertEquals(1, graph.vertex(Samples.TREE_LABEL));
      assertEquals(7, graph.statistics().number("edges"));
      assertRefused("🌲", () -> graph.vertex("🌲"));
    }
  }

  @Test
  void takesEveryKindOfWeightExactly() {
    BigDecimal[] decimals = {new BigDecimal("1E+2"), new BigDecimal("0.1250")};
    try (Graph unweighted = path().build(); Graph units = path().weights(new long[] {5, (1L << 53) + 1}, 2).build();
         Graph doubles = path().weights(new double[] {0.1, 0.25}).build();
         Graph exact = path().weights(decimals).build()) {
      assertArrayEquals(new long[] {1, 1}, unweighted.edges().units());
      assertEquals("2", unweighted.label(2));
      assertEquals(new BigDecimal("90071992547409.93"), units.edges().weight(1).toBigDecimal());
      assertArrayEquals(new long[] {10, 25}, doubles.edges().units());
      assertArrayEquals(new long[] {100000, 125}, exact.edges().units());
    }
    BigDecimal[] apart = {new BigDecimal("1E+15"), new BigDecimal("1E-15")};
    assertEquals(
        CutTreeException.Kind.LIMIT, assertFails(CutTreeException.class, "edge 0", () -> path().weights(apart)).kind());
  }

  @Test
  void worksWithoutVertices() {
    try (Graph graph = Graph.builder(0, new int[0], new int[0]).labels().build(); CutTree tree = CutTree.build(graph)) {
      assertEquals(0, graph.edges().count());
      assertEquals(0, tree.parents().length);
      assertEquals(0, tree.dendrogram().count());
      assertEquals(0, tree.matrix().length);
      assertEquals(Map.of(), tree.distribution());
    }
  }

  @Test
  void logsWarningsAndKeepsNotes() {
    GraphBuilder repeated = Graph.builder(2, new int[] {0, 0}, new int[] {1, 1}).weights(new double[] {0.1, 0.2});
    List<String> logged = Samples.warningsOf(() -> {
      try (Graph summed = repeated.build();
           Graph heaviest = repeated.options(Options.defaults().withDuplicates(Options.Duplicates.MAX)).build();
           Graph rounded = path().weights(new double[] {1e12 / 3, 1.0 / 3000}).build()) {
        assertEquals(Weight.parse("0.3"), summed.edges().weight(0));
        assertTrue(summed.notes().get(0).isWarning());
        assertEquals(Weight.parse("0.2"), heaviest.edges().weight(0));
        assertFalse(heaviest.notes().get(0).isWarning());
        assertTrue(rounded.roundingError() > 0);
      }
    });
    assertEquals(2, logged.size());
    assertTrue(logged.get(0).contains("Options.with(\"duplicates\", "), logged.get(0));
    assertTrue(logged.get(1).contains("round"));
  }

  @Test
  void messagesNameWhatJavaSets() {
    String advice = "Options.with(\"negative_weights\", \"absolute\"|\"drop\")";
    Samples.assertFails(CutTreeException.class, advice, () -> Graph.parse("a b 1\nb c -1\n"));
    assertRefused(advice, () -> path().weights(new double[] {1, -1}).build());
    assertRefused("vertexCount is negative", () -> Graph.builder(-1, new int[0], new int[0]));
    assertFalse(assertThrows(IllegalArgumentException.class, () -> Options.defaults().with("header", "maybe"))
                    .getMessage()
                    .contains("--"));
    assertTrue(Library.options().stream().noneMatch(option -> option.name().equals("wording")));
  }

  @Test
  void refusesBadArrays() {
    assertRefused("targets has 1 elements and needs 2", () -> Graph.builder(3, new int[2], new int[1]));
    assertRefused("weights has 1", () -> path().weights(new long[1]));
    assertRefused("weights has 3", () -> path().weights(new double[3]));
    assertRefused("weights has 0", () -> path().weights(new BigDecimal[0]));
    assertRefused("labels has 2", () -> path().labels("a", "b"));
    assertRefused("edge 1", () -> path().weights(new double[] {1, Double.NaN}).build());
    assertRefused("vertex 7", () -> Graph.builder(2, new int[] {0}, new int[] {7}).build());
    assertRefused("vertex 1: the text has a zero", () -> path().labels("a", "b\0c", "d").build());
    assertRefused("vertex 2: the text has half a surrogate", () -> path().labels("a", "b", "🌳".substring(1)).build());
    assertThrows(NullPointerException.class, () -> path().labels("a", null, "c").build());
    CutTreeException overflow =
        assertThrows(CutTreeException.class, () -> path().weights(new long[] {Long.MAX_VALUE, Long.MAX_VALUE}).build());
    assertEquals(CutTreeException.Kind.LIMIT, overflow.kind());
  }

  @Test
  void generatesBySeed() {
    assertTrue(Library.recipes().stream().anyMatch(recipe -> recipe.startsWith("ba:")));
    try (Graph first = Graph.generate("ba:50:3"); Graph again = Graph.generate("ba:50:3");
         Graph other = Graph.generate("ba:50:3", Options.defaults().withSeed(2))) {
      assertEquals(50, first.vertexCount());
      assertArrayEquals(first.edges().targets(), again.edges().targets());
      assertFalse(Arrays.equals(first.edges().targets(), other.edges().targets()));
    }
  }

  @Test
  void findsSingleCuts() {
    for (int seed = 0; seed < 40; seed++) {
      SmallGraph small = new SmallGraph(seed, 1L << 40);
      try (Graph graph = small.toGraph()) {
        Cut cut = graph.cut(1, 0);
        small.assertCut(small.value(1, 0), cut);
        assertTrue(cut.contains(1) && !cut.contains(0));
        assertTrue(cut.statistics().hasNumber("build_seconds"));
        small.assertCrossingEdges(SmallGraph.setOf(cut.side()), graph.crossingEdges(cut.side()));
        small.assertCut(small.lightest(set -> true), graph.minCut());
        assertRefused("side has 1", () -> graph.crossingEdges(new boolean[1]));
        assertRefused("vertex 99", () -> cut.contains(99));
      }
    }
  }

  @Test
  void findsComponentsAndClusters() {
    int[][] triangles = {{0, 1, 2}, {3, 4, 5}};
    try (Graph graph = Samples.triangles()) {
      assertEquals(1, graph.components(Weight.of(0.5)).count());
      assertArrayEquals(triangles, graph.components(Weight.parse("0.51")).members());
      assertArrayEquals(triangles, graph.clusters(Weight.of(0.5)).members());
      assertEquals(6, graph.clusters(Weight.of(100)).count());
    }
  }
}
