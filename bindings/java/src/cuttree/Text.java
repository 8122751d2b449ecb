package cuttree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;

/** Text and paths as the C interface takes them. */
final class Text {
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

  /** The bytes that the system knows the file by, in any locale. Only its URI shows them. */
  static byte[] terminated(Path path) {
    if (path.getFileSystem() != FileSystems.getDefault()) {
      throw new IllegalArgumentException(path.toUri() + " is not on the default file system; pass its bytes instead");
    }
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

  /** The name that the C interface has for a constant. */
  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
