package cuttree;

/** A split of the vertices into parts, which are numbered from 0. */
public final class Partition {
  private final int[] parts;
  private final int count;

  Partition(int[] parts, int count) {
    this.parts = parts;
    this.count = count;
  }

  /** The number of parts. */
  public int count() {
    return count;
  }

  /** The part of each vertex. */
  public int[] parts() {
    return parts.clone();
  }

  /** The vertices of each part, rising. */
  public int[][] members() {
    int[] sizes = new int[count];
    for (int part : parts) sizes[part]++;
    int[][] members = new int[count][];
    for (int part = 0; part < count; part++) members[part] = new int[sizes[part]];
    for (int vertex = parts.length - 1; vertex >= 0; vertex--) members[parts[vertex]][--sizes[parts[vertex]]] = vertex;
    return members;
  }

  @Override
  public String toString() {
    int[][] members = members();
    return "Partition[count=" + count + ", sizes=[" + Text.listed(count, part -> members[part].length) + "]]";
  }
}
