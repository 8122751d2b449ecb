package cuttree;

import static cuttree.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

final class CactusTest {
  @Test
  void listsEveryMinimumCutOnce() {
    for (int seed = 0; seed < 60; seed++) {
      SmallGraph small = new SmallGraph(seed, 1L << 40);
      SortedSet<Integer> expected = small.minimumCuts();
      try (Graph graph = small.toGraph(); Cactus cactus = Cactus.build(graph); CutCursor cuts = cactus.cuts()) {
        SortedSet<Integer> found = new TreeSet<>();
        while (cuts.next()) {
          int set = SmallGraph.setOf(cuts.side());
          assertEquals(set, SmallGraph.setOf(cuts.vertices()));
          assertTrue(found.add(small.sideOfFirst(set)));
          small.assertCrossingEdges(set, cuts.crossingEdges(graph));
        }
        assertEquals(expected, found);
        assertEquals(BigInteger.valueOf(expected.size()), cactus.cutCount());
        assertEquals(expected.stream().anyMatch(set -> !SmallGraph.has(set, 1)), cactus.separates(0, 1));
        small.assertCut(small.lightest(set -> true), cactus.balancedCut());
        int balance = expected.stream()
                          .mapToInt(set -> Math.min(Integer.bitCount(set), small.vertexCount - Integer.bitCount(set)))
                          .max()
                          .orElseThrow();
        assertEquals(balance, cactus.balancedCut().vertices().length);
      }
    }
  }

  @Test
  void showsItsShape() {
    try (Graph graph = Graph.parse("a b 1\nb c 1\nc d 1\nd a 1\nd 🌳 2\n"); Cactus cactus = Cactus.build(graph)) {
      int[] nodes = cactus.nodes().parts();
      assertEquals(5, cactus.nodeCount());
      assertEquals(Weight.of(2), cactus.value());
      assertArrayEquals(graph.labels(), cactus.labels());
      assertTrue(cactus.statistics().hasNumber("build_seconds"));

      Edges bridge = cactus.treeEdges();
      assertArrayEquals(new long[] {2}, bridge.units());
      assertEquals(Set.of(nodes[3], nodes[cactus.vertex("🌳")]), Set.of(bridge.sources()[0], bridge.targets()[0]));
      assertEquals(1, cactus.cycles().length);
      assertEquals(SmallGraph.setOf(Arrays.copyOf(nodes, 4)), SmallGraph.setOf(cactus.cycles()[0]));

      assertArrayEquals(new int[] {4}, cactus.balancedCut(new long[] {1, 1, 1, 2, 4}).vertices());
      assertRefused("vertexWeights has 2", () -> cactus.balancedCut(new long[2]));
      assertArrayEquals(new int[] {3, 4}, cactus.conductanceCut().vertices());
      assertEquals(2.0 / 6, cactus.conductance());
    }
  }

  @Test
  void countsPastSixtyFourBits() {
    try (Graph graph = Graph.builder(100, new int[0], new int[0]).build(); Cactus cactus = Cactus.build(graph)) {
      assertEquals(BigInteger.TWO.pow(99).subtract(BigInteger.ONE), cactus.cutCount());
    }
  }
}
