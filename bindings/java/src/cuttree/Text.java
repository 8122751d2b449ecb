package cuttree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Text and paths as the C interface takes them. */
final class Text {
  private static final int LISTED = 8;

  private Text() {}

  static String decoded(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  /** UTF-8. Half a surrogate pair is refused, since Java would turn it into a question mark. */
  static byte[] encoded(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (!Character.isSurrogate(text.charAt(index)))
        continue;
      if (Character.isBmpCodePoint(text.codePointAt(index))) {
        throw new IllegalArgumentException("the text has half a surrogate pair at index " + index);
      }
      index++;
    }
    return text.getBytes(UTF_8);
  }

  static byte[] terminated(String text) {
    int zero = text.indexOf('\0');
    if (zero >= 0)
      throw new IllegalArgumentException("the text has a zero character at index " + zero);
    byte[] bytes = encoded(text);
    return Arrays.copyOf(bytes, bytes.length + 1);
  }

  /** On Windows, UTF-8. Elsewhere the bytes that the system knows the file by, which only its URI shows. */
  static byte[] terminated(Path path) {
    if (path.getFileSystem() != FileSystems.getDefault()) {
      throw new IllegalArgumentException(path.toUri() + " is not on the default file system; pass its bytes instead");
    }
    if (File.separatorChar == '\\')
      return terminated(path.toAbsolutePath().toString());
    String escaped = path.toUri().getRawPath();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int index = 0; index < escaped.length(); index++) {
      if (escaped.charAt(index) == '%') {
        bytes.write(Integer.parseInt(escaped, index + 1, index + 3, 16));
        index += 2;
      } else {
        bytes.write(escaped.charAt(index));
      }
    }
    bytes.write(0);
    return bytes.toByteArray();
  }

  /** All labels, with a zero after each; null for none. */
  static byte[] joined(String[] labels) {
    if (labels == null)
      return null;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int vertex = 0; vertex < labels.length; vertex++) {
      try {
        bytes.writeBytes(terminated(Objects.requireNonNull(labels[vertex], "a label is null")));
      } catch (IllegalArgumentException cause) {
        throw new IllegalArgumentException("the label of vertex " + vertex + ": " + cause.getMessage(), cause);
      }
    }
    return bytes.toByteArray();
  }

  static String[] labels(int vertexCount, IntFunction<String> label) {
    String[] labels = new String[vertexCount];
    Arrays.setAll(labels, label);
    return labels;
  }

  static String counted(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  static String vertices(int count) {
    return counted(count, "vertex", "vertices");
  }

  /** The first few of some items, and a mark if there are more. */
  static String listed(int count, IntFunction<Object> item) {
    StringJoiner text = new StringJoiner(", ");
    for (int index = 0; index < Math.min(count, LISTED); index++) text.add(item.apply(index).toString());
    return (count > LISTED ? text.add("...") : text).toString();
  }

  /** The name that the C interface has for a constant. */
  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
