package cuttree;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Named figures about a reading or a computation, such as {@code build_seconds} and {@code arc_scans}. */
public final class Statistics {
  static final Statistics NONE = new Statistics("{}");

  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private final String json;

  private Statistics(String json) {
    this.json = json;
  }

  /** Copies and frees the C statistics that a call makes. */
  static Statistics from(Consumer<long[]> call) {
    long stats = Results.ofLong(call);
    try {
      Statistics copy = new Statistics(Results.ofText(json -> Native.stats_to_json(stats, json)));
      int count = Results.ofInt(result -> Native.stats_count(stats, result));
      for (int index = 0; index < count; index++) copy.add(stats, index);
      return copy;
    } finally {
      Native.stats_free(stats);
    }
  }

  private void add(long stats, int index) {
    int[] isNumber = new int[1];
    String name = Results.ofText(result -> Native.stats_entry(stats, index, result, isNumber));
    texts.put(name, Results.ofText(value -> Native.stats_get(stats, name, value)));
    if (isNumber[0] != 0)
      numbers.put(name, Results.ofDouble(value -> Native.stats_get_double(stats, name, value)));
  }

  /** Every entry as text, in the library's order. */
  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(texts);
  }

  /** Whether there is a numeric entry of this name. */
  public boolean hasNumber(String name) {
    return numbers.containsKey(name);
  }

  /** A numeric entry. */
  public double number(String name) {
    if (!hasNumber(name))
      throw new IllegalArgumentException("no number is named " + name + " among " + texts.keySet());
    return numbers.get(name);
  }

  /** All entries as one JSON object. */
  public String toJson() {
    return json;
  }

  @Override
  public String toString() {
    return texts.toString();
  }
}
