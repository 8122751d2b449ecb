package cuttree;

import static java.util.stream.Collectors.toUnmodifiableList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** What belongs to the library as a whole. */
public final class Library {
  private Library() {}

  /** The version of the native library, such as "1.0.0". */
  public static String version() {
    return Native.version();
  }

  /** Every option that {@link Options} can set. */
  public static List<OptionInfo> options() {
    return IntStream.range(0, Native.option_count())
        .mapToObj(OptionInfo::new)
        .filter(option -> !option.group().equals("caller"))
        .collect(toUnmodifiableList());
  }

  /** The recipes of {@link Graph#generate(String)}. */
  public static List<String> recipes() {
    return Native.graph_recipes().lines().collect(toUnmodifiableList());
  }

  /** The format that the extension of a file's name asks for, such as "csv" or "svg"; empty if it asks for none. */
  public static String formatOfPath(Path path) {
    return Results.ofText(format -> Native.format_of_path(path, format));
  }

  /** A label as a cell or string of the format {@code TREE}, {@code CSV} or {@code JSON}. */
  public static String labelToText(String label, CutTree.Format format) {
    return Results.ofText(text -> Native.label_to_text(label, Text.nameOf(format), text));
  }

  /** Throws what a writer would if it could not make or replace the file, and changes nothing. */
  public static void checkOutput(Path path) throws IOException {
    Failures.writing(() -> Native.output_check(path));
  }

  /** Replaces a file with UTF-8 text, whole or not at all, as all writers here do. */
  public static void writeText(Path path, String text) throws IOException {
    byte[] bytes = Text.encoded(text);
    Failures.writing(() -> Native.text_write(bytes, bytes.length, path));
  }

  static void warn(String text) {
    System.getLogger("cuttree").log(System.Logger.Level.WARNING, text);
  }

  // A name never changes what is written, since programs count on reading the default format back.
  static void warnOfName(Path path, String written, String advice) {
    String asked = formatOfPath(path);
    if (!asked.isEmpty() && !asked.equals(written))
      warn("wrote the format \"" + written + "\" to \"" + path + "\", whose name asks for \"" + asked + "\"" + advice);
  }
}
