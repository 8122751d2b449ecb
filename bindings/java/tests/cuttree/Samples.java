package cuttree;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;

/** What several test classes share. */
final class Samples {
  static final String TREE_LABEL = "🌳 oak";
  static final String[] LABELS = {"a", TREE_LABEL, "Zürich", "tab\there", "e", "f"};

  private Samples() {}

  /** Two triangles with edges of weight 2, whose vertices 2 and 3 are joined with weight 0.5. */
  static Graph triangles() {
    return Graph.builder(6, new int[] {0, 1, 0, 2, 3, 4, 3}, new int[] {1, 2, 2, 3, 4, 5, 5})
        .weights(new double[] {2, 2, 2, 0.5, 2, 2, 2})
        .labels(LABELS)
        .build();
  }

  /** What a call sends to the logger, all of which must be warnings. */
  static List<String> warningsOf(Executable call) {
    List<LogRecord> logged = new ArrayList<>();
    Logger logger = Logger.getLogger("cuttree");
    logger.setFilter(record -> !logged.add(record));
    try {
      assertDoesNotThrow(call);
    } finally {
      logger.setFilter(null);
    }
    assertTrue(logged.stream().allMatch(record -> record.getLevel() == Level.WARNING));
    return logged.stream().map(LogRecord::getMessage).collect(Collectors.toList());
  }

  static <T extends Throwable> T assertFails(Class<T> type, String words, Executable call) {
    T failure = assertThrows(type, call);
    assertTrue(failure.getMessage().contains(words), failure.getMessage());
    return failure;
  }

  static void assertRefused(String words, Executable call) {
    assertFails(IllegalArgumentException.class, words, call);
  }
}
