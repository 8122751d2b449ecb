package cuttree;

import static cuttree.Samples.assertFails;
import static cuttree.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class CutTreeTest {
  @Test
  void everyStrategyGivesMinimumCuts() {
    for (Options.Strategy strategy : Options.Strategy.values()) {
      for (int seed = 0; seed < 20; seed++) {
        SmallGraph small = new SmallGraph(seed, seed % 2 == 0 ? 1 : (1L << 53) + 1);
        Options options = Options.defaults().withStrategy(strategy).withThreads(1 + seed % 3);
        try (Graph graph = small.toGraph(); CutTree tree = CutTree.build(graph, options)) {
          assertEveryPair(small, tree);
          assertEquals(Optional.empty(), tree.findFlaw(graph));
        }
      }
    }
  }

  private static void assertEveryPair(SmallGraph small, CutTree tree) {
    long[][] matrix = tree.matrix(IntStream.range(0, small.vertexCount).toArray());
    SortedMap<Weight, Long> distribution = new TreeMap<>();
    for (int u = 0; u < small.vertexCount; u++) {
      for (int v = 0; v < u; v++) {
        long value = small.value(u, v);
        Cut cut = tree.cut(u, v);
        small.assertCut(value, cut);
        assertTrue(cut.contains(u) && !cut.contains(v));
        assertEquals(Weight.of(value), tree.value(u, v));
        assertArrayEquals(new long[] {value, value}, tree.values(new int[] {u, v}, new int[] {v, u}));
        assertEquals(value, matrix[u][v]);
        distribution.merge(Weight.of(value), 1L, Long::sum);
      }
    }
    assertEquals(distribution, tree.distribution());
  }

  @Test
  void findsTheLightestOddCut() {
    for (int seed = 0; seed < 40; seed++) {
      SmallGraph small = new SmallGraph(seed, 1);
      try (Graph graph = small.toGraph(); CutTree tree = CutTree.build(graph)) {
        small.assertCut(small.value(0, 1), tree.oddCut(new int[] {0, 1}));
        if (small.vertexCount % 2 == 0)
          small.assertCut(small.lightest(set -> Integer.bitCount(set) % 2 == 1), tree.oddCut());
      }
    }
  }

  @Test
  void groupsVertices() {
    try (Graph graph = Samples.triangles(); CutTree tree = CutTree.build(graph)) {
      assertArrayEquals(new int[] {0, 0, 0, 1, 1, 1}, tree.components(Weight.of(4)).parts());
      KCut halves = tree.kCut(graph, 2);
      assertEquals(0.5, halves.value().toDouble());
      assertArrayEquals(new int[][] {{0, 1, 2}, {3, 4, 5}}, halves.partition().members());
      Dendrogram merges = tree.dendrogram();
      assertArrayEquals(new long[] {40, 40, 40, 40, 5}, merges.units());
      assertEquals(Weight.of(0.5), merges.value(4));
      int[] merged = IntStream.concat(IntStream.of(merges.lefts()), IntStream.of(merges.rights())).sorted().toArray();
      assertArrayEquals(IntStream.range(0, 10).toArray(), merged);
    }
  }

  @Test
  void comesBackFromItsArrays() {
    try (Graph graph = Samples.triangles(); CutTree tree = CutTree.build(graph);
         CutTree copy = CutTree.fromArrays(tree.parents(), tree.units(), tree.scale(), tree.labels(), false);
         CutTree values = CutTree.fromArrays(tree.parents(), tree.units(), tree.scale(), null, true)) {
      assertEquals(tree.toText(CutTree.Format.TREE), copy.toText(CutTree.Format.TREE));
      assertTrue(tree.statistics().number("build_seconds") >= 0);
      assertTrue(tree.statistics().toJson().contains("\"arc_scans\""));
      assertEquals(Map.of(), copy.statistics().asMap());
      assertRefused("speed", () -> tree.statistics().number("speed"));
      assertFalse(copy.isFlowEquivalent());
      assertTrue(values.isFlowEquivalent());
      assertEquals(
          CutTreeException.Kind.UNSUPPORTED, assertThrows(CutTreeException.class, () -> values.cut(0, 1)).kind());
    }
  }

  @Test
  void isAlignedAndVerifiedByLabel() {
    int[] parents = {-1, 0, 1};
    String[] labels = {"c", "b", "🌳"};
    try (Graph graph = Graph.parse("🌳 b 1\nb c 2\n");
         CutTree right = CutTree.fromArrays(parents, new long[] {0, 2, 1}, 0, labels, false);
         CutTree wrong = CutTree.fromArrays(parents, new long[] {0, 2, 7}, 0, labels, false);
         CutTree aligned = right.alignedTo(graph)) {
      assertArrayEquals(graph.labels(), aligned.labels());
      assertEquals(Weight.of(1), aligned.value(aligned.vertex("🌳"), aligned.vertex("c")));
      assertEquals(Optional.empty(), right.findFlaw(graph));
      assertTrue(wrong.findFlaw(graph).orElseThrow().contains("🌳"));
    }
  }

  @Test
  void refusesBadArguments() {
    assertRefused("units has 1", () -> CutTree.fromArrays(new int[] {-1, 0}, new long[1], 0));
    assertRefused(
        "labels has 1", () -> CutTree.fromArrays(new int[] {-1, 0}, new long[2], 0, new String[] {"a"}, false));
    assertRefused("no tree", () -> CutTree.fromArrays(new int[] {1, 0}, new long[2], 0));
    assertThrows(NullPointerException.class, () -> CutTree.build(null));
    try (Graph graph = Samples.triangles(); CutTree tree = CutTree.build(graph)) {
      assertThrows(NullPointerException.class, () -> CutTree.build(graph, null));
      assertRefused("vertex 6", () -> tree.value(0, 6));
      assertRefused("distinct", () -> tree.cut(1, 1));
      assertRefused("vs has 1", () -> tree.values(new int[2], new int[1]));
      assertFails(CutTreeException.class, "too many for a Java array", () -> tree.matrix(new int[50000]));
    }
  }
}
