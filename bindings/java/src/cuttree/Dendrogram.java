package cuttree;

/**
 * The n - 1 merges that join all vertices, by falling connectivity. Merge i makes cluster n + i, and the clusters
 * below n are the vertices. The arrays are not copied on the way out.
 */
public final class Dendrogram {
  private final int[] lefts;
  private final int[] rights;
  private final long[] units;
  private final int scale;

  Dendrogram(int count, int scale) {
    lefts = new int[count];
    rights = new int[count];
    units = new long[count];
    this.scale = scale;
  }

  /** The number of merges. */
  public int count() {
    return units.length;
  }

  /** The first cluster that each merge joins. */
  public int[] lefts() {
    return lefts;
  }

  /** The second cluster that each merge joins. */
  public int[] rights() {
    return rights;
  }

  /** The minimum cut value between the clusters of each merge, in units. */
  public long[] units() {
    return units;
  }

  /** The minimum cut value between the clusters of one merge. */
  public Weight value(int merge) {
    return new Weight(units[merge], scale);
  }

  @Override
  public String toString() {
    return "Dendrogram[count=" + count() + ", ["
        + Text.listed(count(), merge -> lefts[merge] + "+" + rights[merge] + ": " + value(merge)) + "]]";
  }
}
