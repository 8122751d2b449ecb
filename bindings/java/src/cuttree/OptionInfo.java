package cuttree;

import java.util.List;

/** The description of one option. */
public final class OptionInfo {
  private final int index;

  OptionInfo(int index) {
    this.index = index;
  }

  /** The name that {@link Options#with(String, String)} takes. */
  public String name() {
    return field("name");
  }

  /** One of {@code flag}, {@code integer}, {@code real}, {@code choice} and {@code text}. */
  public String type() {
    return field("type");
  }

  /** The value that holds until another is set. */
  public String defaultValue() {
    return field("default");
  }

  /** The values of a choice; none for other types. */
  public List<String> choices() {
    String joined = field("choices");
    return joined.isEmpty() ? List.of() : List.of(joined.split("\\|"));
  }

  /** What the option does, in a line. */
  public String help() {
    return field("help");
  }

  /** Where it applies: {@code common}, {@code read}, {@code tree}, {@code cut}, {@code cactus} or {@code write}. */
  public String group() {
    return field("group");
  }

  private String field(String field) {
    return Results.ofText(text -> Native.option_describe(index, field, text));
  }

  @Override
  public String toString() {
    return name() + ": " + help();
  }
}
