package cuttree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A seeded random graph, small enough to try every cut. A set of vertices is a bit mask. */
final class SmallGraph {
  final int vertexCount;
  final long[][] weights;

  /** Few distinct weights give many ties. The unit lets a test reach past 2^53. */
  SmallGraph(long seed, long unit) {
    Random random = new Random(seed * 7919);
    vertexCount = 2 + random.nextInt(8);
    weights = new long[vertexCount][vertexCount];
    for (int u = 0; u < vertexCount; u++) {
      for (int v = 0; v < u; v++) {
        if (v == u - 1 || random.nextInt(4) == 0)
          weights[u][v] = weights[v][u] = (1 + random.nextInt(2)) * unit;
      }
    }
  }

  Graph toGraph() {
    int n = vertexCount;
    int[] pairs = IntStream.range(0, n * n).filter(i -> i / n < i % n && weights[i / n][i % n] > 0).toArray();
    return Graph
        .builder(n, IntStream.of(pairs).map(i -> i / n).toArray(), IntStream.of(pairs).map(i -> i % n).toArray())
        .weights(IntStream.of(pairs).mapToLong(i -> weights[i / n][i % n]).toArray())
        .build();
  }

  static boolean has(int set, int vertex) {
    return (set >> vertex & 1) == 1;
  }

  static int setOf(boolean[] side) {
    return setOf(IntStream.range(0, side.length).filter(vertex -> side[vertex]).toArray());
  }

  static int setOf(int[] vertices) {
    return IntStream.of(vertices).map(vertex -> 1 << vertex).sum();
  }

  /** One name for both sides of a cut. */
  int sideOfFirst(int set) {
    return has(set, 0) ? set : (1 << vertexCount) - 1 - set;
  }

  long weightOf(int set) {
    long sum = 0;
    for (int u = 0; u < vertexCount; u++) {
      for (int v = 0; v < vertexCount; v++) sum += has(set, u) && !has(set, v) ? weights[u][v] : 0;
    }
    return sum;
  }

  long lightest(IntPredicate allowed) {
    return IntStream.range(1, (1 << vertexCount) - 1).filter(allowed).mapToLong(this::weightOf).min().orElseThrow();
  }

  long value(int u, int v) {
    return lightest(set -> has(set, u) && !has(set, v));
  }

  SortedSet<Integer> minimumCuts() {
    long least = lightest(set -> true);
    SortedSet<Integer> cuts = new TreeSet<>();
    for (int set = 1; set < (1 << vertexCount) - 1; set += 2) {
      if (weightOf(set) == least)
        cuts.add(set);
    }
    return cuts;
  }

  void assertCut(long value, Cut cut) {
    assertEquals(value, cut.value().units());
    assertEquals(value, weightOf(setOf(cut.side())));
    assertEquals(setOf(cut.side()), setOf(cut.vertices()));
  }

  void assertCrossingEdges(int set, Edges edges) {
    long sum = 0;
    for (int edge = 0; edge < edges.count(); edge++) {
      int source = edges.sources()[edge];
      int target = edges.targets()[edge];
      assertEquals(1 << source, set & (1 << source | 1 << target));
      assertEquals(weights[source][target], edges.weight(edge).units());
      sum += edges.units()[edge];
    }
    assertEquals(weightOf(set), sum);
  }
}
