package cuttree;

/**
 * A position among the minimum cuts of a cactus. Moving takes constant time, and each cut costs only what is asked
 * of it.
 *
 * <pre>{@code
 * try (CutCursor cuts = cactus.cuts()) {
 *   while (cuts.next()) System.out.println(Arrays.toString(cuts.vertices()));
 * }
 * }</pre>
 */
public final class CutCursor implements AutoCloseable {
  final Handle handle;
  private final int vertexCount;

  CutCursor(Cactus cactus) {
    vertexCount = cactus.vertexCount();
    handle = new Handle("cursor", iterator -> Native.iterator_create(cactus, iterator), Native::iterator_free);
  }

  /** Moves to the next cut; false when none is left. */
  public synchronized boolean next() {
    return Results.ofFlag(hasCut -> Native.iterator_next(this, hasCut));
  }

  /** For each vertex, whether it is on the smaller side of the current cut. */
  public synchronized boolean[] side() {
    boolean[] side = new boolean[vertexCount];
    Native.iterator_side(this, side, side.length);
    return side;
  }

  /** The vertices on the smaller side of the current cut, in no set order. */
  public synchronized int[] vertices() {
    int[] vertices = new int[Results.ofLength(count -> Native.iterator_vertices(this, null, 0, count))];
    Native.iterator_vertices(this, vertices, vertices.length, new long[1]);
    return vertices;
  }

  /** The edges of the cactus's graph that cross the current cut, each with its source on the smaller side. */
  public synchronized Edges crossingEdges(Graph graph) {
    Edges.Query query = (sources, targets, units, capacity,
        count) -> Native.iterator_crossing_edges(this, graph, sources, targets, units, capacity, count);
    return Edges.from(query, graph.scale());
  }

  @Override
  public String toString() {
    return "CutCursor[" + Text.vertices(vertexCount) + "]";
  }

  /** Frees the native memory, once the calls that are running have returned. Closing again does nothing. */
  @Override
  public void close() {
    handle.close();
  }
}
