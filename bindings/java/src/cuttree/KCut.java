package cuttree;

/** A split of a graph into k parts, with the weight of the edges between them. */
public final class KCut {
  private final Weight value;
  private final Partition partition;

  KCut(Weight value, Partition partition) {
    this.value = value;
    this.partition = partition;
  }

  /** The weight of the edges whose ends lie in different parts. */
  public Weight value() {
    return value;
  }

  /** The parts, by the graph's vertex numbers. */
  public Partition partition() {
    return partition;
  }

  @Override
  public String toString() {
    return "KCut[value=" + value + ", " + partition + "]";
  }
}
