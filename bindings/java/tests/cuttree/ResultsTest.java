package cuttree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Results as Java's loops, streams and strings see them. */
final class ResultsTest {
  @Test
  void aCactusGivesEachMinimumCutOnceAndAgain() {
    for (int seed = 0; seed < 40; seed++) {
      SmallGraph small = new SmallGraph(seed, 3);
      try (Graph graph = small.toGraph(); Cactus cactus = Cactus.build(graph)) {
        SortedSet<Integer> found = new TreeSet<>();
        for (Cut cut : cactus) {
          small.assertCut(small.lightest(set -> true), cut);
          assertTrue(2 * cut.vertices().length <= small.vertexCount);
          assertTrue(found.add(small.sideOfFirst(SmallGraph.setOf(cut.side()))));
        }
        assertEquals(small.minimumCuts(), found);
        assertEquals(found,
            cactus.stream()
                .parallel()
                .map(cut -> small.sideOfFirst(SmallGraph.setOf(cut.side())))
                .collect(Collectors.toSet()));
      }
    }
  }

  @Test
  void aTreeGivesTheMinimumCutOfEachEdge() {
    for (int seed = 0; seed < 40; seed++) {
      SmallGraph small = new SmallGraph(seed, 3);
      try (Graph graph = small.toGraph(); CutTree tree = CutTree.build(graph)) {
        Iterator<Cut> cuts = tree.iterator();
        int[] parents = tree.parents();
        for (int vertex = 0; vertex < parents.length; vertex++) {
          if (parents[vertex] < 0)
            continue;
          Cut cut = cuts.next();
          small.assertCut(small.value(vertex, parents[vertex]), cut);
          assertTrue(cut.contains(vertex) && !cut.contains(parents[vertex]));
        }
        assertThrows(NoSuchElementException.class, cuts::next);
      }
    }
  }

  @Test
  void streamsOfCactiAreLazyAndOutliveThem() {
    Stream<Cut> cuts;
    try (Graph graph = Graph.builder(100, new int[0], new int[0]).build(); Cactus cactus = Cactus.build(graph)) {
      assertEquals("Cactus[value=0, 2^99 - 1 cuts, 100 vertices]", cactus.toString());
      assertEquals(5, cactus.stream().limit(5).count());
      cuts = cactus.stream();
    }
    Iterator<Cut> iterator = cuts.iterator();
    assertEquals(List.of(0L, 0L), List.of(iterator.next().value().units(), iterator.next().value().units()));
    cuts.close();
    assertThrows(IllegalStateException.class, iterator::next);
    try (Graph graph = Samples.triangles(); Cactus cactus = Cactus.build(graph)) {
      Iterator<Cut> only = cactus.iterator();
      only.next();
      assertFalse(only.hasNext() || only.hasNext());
    }
  }

  @Test
  void resultsDescribeThemselves() {
    List<Object> closed;
    try (Graph graph = Samples.triangles(); CutTree tree = CutTree.build(graph); Cactus cactus = Cactus.build(graph)) {
      assertEquals("Graph[6 vertices, 7 edges]", graph.toString());
      assertEquals("CutTree[6 vertices]", tree.toString());
      assertEquals("Cactus[value=0.5, 1 cut, 6 vertices]", cactus.toString());
      assertEquals("Edges[count=1, [2-3: 0.5]]", graph.crossingEdges(tree.cut(0, 5).side()).toString());
      assertEquals("KCut[value=0.5, Partition[count=2, sizes=[3, 3]]]", tree.kCut(graph, 2).toString());
      closed = List.of(graph, tree, cactus);
    }
    assertEquals("[Graph[closed], CutTree[closed], Cactus[closed]]", closed.toString());
    try (Graph graph = Graph.parse("a b 2\nb c 1\n"); CutTree tree = CutTree.build(graph);
         Graph ring = Graph.generate("cycle:9")) {
      assertTrue(tree.dendrogram().toString().matches("Dendrogram\\[count=2, \\[[01]\\+[01]: 2, [23]\\+[23]: 1]]"));
      assertEquals("Partition[count=9, sizes=[1, 1, 1, 1, 1, 1, 1, 1, ...]]", ring.components(Weight.of(3)).toString());
    }
  }
}
