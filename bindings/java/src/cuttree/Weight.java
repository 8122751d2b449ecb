package cuttree;

import java.math.BigDecimal;

/** An exact non-negative decimal: {@code units} / 10<sup>{@code scale}</sup>. Equal numbers are equal at any scale. */
public final class Weight implements Comparable<Weight> {
  private final long units;
  private final int scale;

  Weight(long units, int scale) {
    this.units = units;
    this.scale = scale;
  }

  /** A whole weight. */
  public static Weight of(long value) {
    return ofUnits(value, 0);
  }

  /** The shortest decimal that reads back as this double: 0.1 is one unit at scale 1. */
  public static Weight of(double value) {
    int[] scale = new int[1];
    long units = Results.ofLong(result -> Native.weight_from_double(value, result, scale));
    return new Weight(units, scale[0]);
  }

  /** The same number, at the least scale that holds it. */
  public static Weight of(BigDecimal value) {
    return parse(value.toString());
  }

  /** The weight {@code units} / 10<sup>{@code scale}</sup>, as for an element of an array of weights. */
  public static Weight ofUnits(long units, int scale) {
    if (units < 0)
      throw new IllegalArgumentException("the weight of " + units + " units is negative");
    Native.weight_to_text(units, scale, new byte[1][]); // The library refuses a scale that it cannot hold.
    return new Weight(units, scale);
  }

  /** Reads a decimal exactly, at the least scale that holds it. */
  public static Weight parse(String text) {
    int[] scale = new int[1];
    long units = Results.ofLong(result -> Native.weight_from_text(Text.terminated(text), result, scale));
    return new Weight(units, scale[0]);
  }

  /** The number of units. At scale 0, as in a graph of whole weights, it is the weight itself. */
  public long units() {
    return units;
  }

  /** The number of decimal places of one unit. */
  public int scale() {
    return scale;
  }

  /** The exact number. */
  public BigDecimal toBigDecimal() {
    return BigDecimal.valueOf(units, scale);
  }

  /** The nearest double. */
  public double toDouble() {
    return Native.weight_to_double(units, scale);
  }

  @Override
  public int compareTo(Weight other) {
    return scale == other.scale ? Long.compare(units, other.units) : toBigDecimal().compareTo(other.toBigDecimal());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Weight && compareTo((Weight) other) == 0;
  }

  @Override
  public int hashCode() {
    return toBigDecimal().stripTrailingZeros().hashCode();
  }

  /** A plain decimal, without exponent or trailing zeros. */
  @Override
  public String toString() {
    return Results.ofText(text -> Native.weight_to_text(units, scale, text));
  }
}
