package cuttree;

import static cuttree.Samples.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

final class SerializationTest {
  private static byte[] store(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
      output.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static Object load(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  // The samples hold the tree and the cactus of Samples.triangles(). Add one for each new format, and replace none.
  private static byte[] sample(String name) throws IOException {
    return Files.readAllBytes(Path.of(System.getProperty("cuttree.samples"), name));
  }

  @Test
  void treesAndCactiKeepTheirNumbers() throws Exception {
    for (int seed = 0; seed < 20; seed++) {
      try (Graph graph = new SmallGraph(seed, (1L << 53) + 1).toGraph(); CutTree tree = CutTree.build(graph);
           Cactus cactus = Cactus.build(graph); CutTree treeCopy = (CutTree) load(store(tree));
           Cactus cactusCopy = (Cactus) load(store(cactus))) {
        assertArrayEquals(tree.labels(), treeCopy.labels());
        assertArrayEquals(tree.parents(), treeCopy.parents());
        assertArrayEquals(tree.units(), treeCopy.units());
        assertArrayEquals(cactus.labels(), cactusCopy.labels());
        assertArrayEquals(cactus.nodes().parts(), cactusCopy.nodes().parts());
        assertArrayEquals(cactus.cycles(), cactusCopy.cycles());
        assertEquals(cactus.value(), cactusCopy.value());
      }
    }
  }

  @Test
  void theSmallestTreesSurvive() throws Exception {
    for (int[] parents : new int[][] {{}, {-1}}) {
      try (CutTree tree = CutTree.fromArrays(parents, new long[parents.length], 3);
           CutTree copy = (CutTree) load(store(tree))) {
        assertArrayEquals(parents, copy.parents());
        assertEquals(3, copy.scale());
      }
    }
  }

  @Test
  void whatVersionOneStoredStillOpens() throws Exception {
    try (Graph graph = Samples.triangles(); CutTree tree = (CutTree) load(sample("tree-1.ser"));
         Cactus cactus = (Cactus) load(sample("cactus-1.ser"))) {
      assertArrayEquals(Samples.LABELS, tree.labels());
      assertEquals(Optional.empty(), tree.findFlaw(graph));
      assertArrayEquals(new long[] {40, 5}, tree.values(new int[] {0, 0}, new int[] {1, 5}));
      assertArrayEquals(Samples.LABELS, cactus.labels());
      assertEquals(Weight.of(0.5), cactus.value());
      assertArrayEquals(new int[][] {{0, 1, 2}, {3, 4, 5}}, cactus.nodes().members());
    }
  }

  @Test
  void damagedDataIsRefused() throws IOException {
    for (String name : List.of("tree-1.ser", "cactus-1.ser")) {
      String bytes = new String(sample(name), StandardCharsets.ISO_8859_1);
      byte[] damaged = bytes.replace("0.5", "0.x").getBytes(StandardCharsets.ISO_8859_1);
      assertFails(InvalidObjectException.class, "the stored", () -> load(damaged));
    }
  }
}
