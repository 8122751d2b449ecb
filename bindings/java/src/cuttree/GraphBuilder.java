package cuttree;

import java.math.BigDecimal;
import java.util.Objects;

/** Makes a graph from arrays, which are read when {@link #build} is called. It starts at {@link Graph#builder}. */
public final class GraphBuilder {
  private final int vertexCount;
  private final int[] sources;
  private final int[] targets;
  private long[] units;
  private int scale;
  private double[] doubles;
  private String[] labels;
  private Options options = Options.defaults();

  GraphBuilder(int vertexCount, int[] sources, int[] targets) {
    if (vertexCount < 0)
      throw new IllegalArgumentException("vertexCount is negative: " + vertexCount);
    Failures.checkLength("targets", targets.length, sources.length);
    this.vertexCount = vertexCount;
    this.sources = sources;
    this.targets = targets;
  }

  /** Gives each edge a whole weight. Without weights, each edge weighs 1. */
  public GraphBuilder weights(long[] weights) {
    return weights(weights, 0);
  }

  /** Gives edge i the weight {@code units[i]} / 10<sup>{@code scale}</sup>. */
  public GraphBuilder weights(long[] units, int scale) {
    Failures.checkLength("weights", units.length, sources.length);
    this.units = units;
    this.scale = scale;
    doubles = null;
    return this;
  }

  /**
   * Gives each edge the shortest decimal form of a double, so that 0.1 + 0.2 is 0.3. Where no scale holds them all
   * they are rounded, with a note or a warning: see {@link Graph#roundingError}.
   */
  public GraphBuilder weights(double[] weights) {
    Failures.checkLength("weights", weights.length, sources.length);
    doubles = weights;
    units = null;
    return this;
  }

  /** Gives each edge an exact weight, at once. Weights that no common scale holds are refused, and never rounded. */
  public GraphBuilder weights(BigDecimal[] weights) {
    int finest = 0;
    for (BigDecimal weight : weights) finest = Math.max(finest, weight.stripTrailingZeros().scale());
    long[] scaled = new long[weights.length];
    for (int edge = 0; edge < weights.length; edge++) {
      try {
        scaled[edge] = weights[edge].scaleByPowerOfTen(finest).longValueExact();
      } catch (ArithmeticException overflow) {
        String problem = "the weight " + weights[edge] + " of edge " + edge + " passes 64 bits at scale " + finest;
        throw new CutTreeException(CutTreeException.Kind.LIMIT, problem);
      }
    }
    return weights(scaled, finest);
  }

  /** Gives each vertex a distinct label. Without labels, each has its number. */
  public GraphBuilder labels(String... labels) {
    Failures.checkLength("labels", labels.length, vertexCount);
    this.labels = labels;
    return this;
  }

  /** Sets the options, of which {@code mirrors} and {@code duplicates} settle repeated pairs. */
  public GraphBuilder options(Options options) {
    this.options = Objects.requireNonNull(options, "options");
    return this;
  }

  /** Makes the graph. Self loops are dropped. */
  public Graph build() {
    return Graph.make(graph -> {
      if (doubles != null) {
        Native.graph_from_double(vertexCount, sources.length, sources, targets, doubles, labels, options, graph);
      } else {
        Native.graph_from_int64(vertexCount, sources.length, sources, targets, units, scale, labels, options, graph);
      }
    });
  }
}
