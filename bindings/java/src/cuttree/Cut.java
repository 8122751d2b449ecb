package cuttree;

import java.util.stream.IntStream;

/** A split of the vertices in two, with the weight of the edges between them. */
public final class Cut {
  private final Weight value;
  private final boolean[] side;
  private final Statistics statistics;

  Cut(Weight value, boolean[] side, Statistics statistics) {
    this.value = value;
    this.side = side;
    this.statistics = statistics;
  }

  /** The weight of the edges that cross the cut. */
  public Weight value() {
    return value;
  }

  /** For each vertex, whether it is on the marked side. The method that gave the cut says which side that is. */
  public boolean[] side() {
    return side.clone();
  }

  /** Whether a vertex is on the marked side. */
  public boolean contains(int vertex) {
    if (vertex < 0 || vertex >= side.length) {
      throw new IllegalArgumentException(
          "vertex " + vertex + " is out of range: there are " + side.length + " vertices");
    }
    return side[vertex];
  }

  /** The vertices on the marked side, rising. */
  public int[] vertices() {
    return IntStream.range(0, side.length).filter(vertex -> side[vertex]).toArray();
  }

  /** The figures of the computation; none for a cut that was read off a tree or a cactus. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return "Cut[value=" + value + ", " + vertices().length + " of " + side.length + " vertices]";
  }
}
