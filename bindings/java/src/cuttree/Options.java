package cuttree;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Settings by name, and a progress listener. Options never change: each {@code with} method checks its value and
 * returns new options. {@link Library#options} lists the names.
 */
public final class Options {
  private static final Options DEFAULTS = new Options(Map.of(), (done, total) -> {});

  /** The algorithm that builds a cut tree. */
  public enum Strategy {
    /** The default: its tree depends only on the graph and the seed. */
    AUTO("auto"),
    /** Gusfield's algorithm, which runs every flow on the whole graph. */
    GUSFIELD("gus"),
    /** Gomory and Hu's algorithm, which contracts the graph. */
    GOMORY_HU("gh"),
    /** Contracts the graph only where that makes it much smaller. */
    HYBRID("hybrid"),
    /** Splits the graph at its cut nodes first. */
    CUT_NODES("cn");

    private final String choice;

    Strategy(String choice) {
      this.choice = choice;
    }
  }

  /** How the repeats of a pair of vertices combine into one edge. */
  public enum Duplicates {
    /** They add up, with a warning. */
    AUTO,
    /** They add up. */
    SUM,
    /** The heaviest counts. */
    MAX,
    /** The lightest counts. */
    MIN,
    /** The first counts. */
    FIRST
  }

  final Map<String, String> values;
  final ProgressListener listener;

  private Options(Map<String, String> values, ProgressListener listener) {
    this.values = values;
    this.listener = listener;
  }

  /** The default of every option, and no listener. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Sets an option of any type from text. A failure lists the choices. */
  public Options with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(name, value);
    Options options = new Options(changed, listener);
    new CallOptions(options).close(); // The library refuses a bad name or value now, and not in some later call.
    return options;
  }

  /** Sets an option from an integer. */
  public Options with(String name, long value) {
    return with(name, Long.toString(value));
  }

  /** Sets an option from a real number. */
  public Options with(String name, double value) {
    if (!Double.isFinite(value))
      return with(name, Double.toString(value));
    return with(name, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }

  /** Sets a flag. */
  public Options with(String name, boolean value) {
    return with(name, Boolean.toString(value));
  }

  /** Sets the option {@code strategy}. */
  public Options withStrategy(Strategy strategy) {
    return with("strategy", strategy.choice);
  }

  /** Sets the option {@code duplicates}. */
  public Options withDuplicates(Duplicates duplicates) {
    return with("duplicates", Text.nameOf(duplicates));
  }

  /** Sets the option {@code threads}; 0 takes the cores that the process may use, or one for a small graph. */
  public Options withThreads(int threads) {
    return with("threads", threads);
  }

  /** Sets the option {@code seed}. */
  public Options withSeed(long seed) {
    return with("seed", seed);
  }

  /** Sets the listener of each call that gets these options. */
  public Options withProgress(ProgressListener listener) {
    return new Options(values, Objects.requireNonNull(listener, "listener"));
  }

  /** Any option as text. */
  public String get(String name) {
    return Results.ofText(value -> Native.options_get(this, name, value));
  }

  /** An integer option, or a flag as 0 or 1. */
  public long getLong(String name) {
    return Results.ofLong(value -> Native.options_get_int64(this, name, value));
  }

  /** An integer or real option. */
  public double getDouble(String name) {
    return Results.ofDouble(value -> Native.options_get_double(this, name, value));
  }

  @Override
  public String toString() {
    return "Options" + values;
  }
}
