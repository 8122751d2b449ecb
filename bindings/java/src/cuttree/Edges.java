package cuttree;

/** Weighted edges as parallel arrays. The arrays are not copied on the way out. */
public final class Edges {
  /** A C function that gives the count alone when its buffers are null. */
  interface Query {
    void call(int[] sources, int[] targets, long[] units, long capacity, long[] count);
  }

  private final int[] sources;
  private final int[] targets;
  private final long[] units;
  private final int scale;

  Edges(int count, int scale) {
    sources = new int[count];
    targets = new int[count];
    units = new long[count];
    this.scale = scale;
  }

  static Edges from(Query query, int scale) {
    Edges edges = new Edges(Results.ofLength(count -> query.call(null, null, null, 0, count)), scale);
    query.call(edges.sources, edges.targets, edges.units, edges.count(), new long[1]);
    return edges;
  }

  /** The number of edges. */
  public int count() {
    return sources.length;
  }

  /** The first end of each edge. */
  public int[] sources() {
    return sources;
  }

  /** The second end of each edge. */
  public int[] targets() {
    return targets;
  }

  /** The weight of each edge, in units. */
  public long[] units() {
    return units;
  }

  /** The weight of one edge. */
  public Weight weight(int edge) {
    return new Weight(units[edge], scale);
  }

  @Override
  public String toString() {
    return "Edges[count=" + count() + ", ["
        + Text.listed(count(), edge -> sources[edge] + "-" + targets[edge] + ": " + weight(edge)) + "]]";
  }
}
