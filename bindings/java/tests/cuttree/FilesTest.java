package cuttree;

import static cuttree.Samples.assertFails;
import static cuttree.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class FilesTest {
  @TempDir Path folder;

  @Test
  void tablesAndListsFollowTheRulesOfFiles() throws IOException {
    Options options = Options.defaults();
    Path edges = Files.writeString(folder.resolve("edges"), "a b 1.5\nb c 2\nc a 4\n");
    Path list = Files.writeString(folder.resolve("list"), "vertex;weight\nc;0,5\na;2\n");
    try (Graph graph = Graph.read(edges); CutTree tree = CutTree.readOrBuild(edges, options)) {
      assertEquals(Weight.of(3.5), tree.value(0, 1));
      tree.write(edges);
      try (CutTree loaded = CutTree.readOrBuild(edges, options)) {
        assertArrayEquals(tree.parents(), loaded.parents());
      }
      VertexList weights = VertexList.read(list, VertexList.Kind.WEIGHTS, graph, options);
      assertArrayEquals(new int[] {2, 0}, weights.vertices());
      assertArrayEquals(new long[] {5, 20}, weights.values());
      assertEquals(1, weights.scale());
      assertEquals("[note: took line 1 as a header]", weights.notes().toString());
      assertArrayEquals(new long[] {0, 1}, VertexList.read(list, VertexList.Kind.GROUPS, tree, options).values());
    }
    String[][] cells = {{"L0", "L1"}, {"a", "b"}, {"b", "c"}, {"1", "2"}};
    EdgeColumns columns = EdgeColumns.choose(new String[] {"name", "bus0", "bus1", "cap"}, cells, options);
    assertArrayEquals(new int[] {1, 2, 3}, new int[] {columns.source(), columns.target(), columns.weight().orElse(0)});
    assertEquals("\"'=1\"", Library.labelToText("=1", CutTree.Format.CSV));
  }

  @Test
  void namesAndLabelsKeepTheirEmoji() throws IOException {
    Path file = folder.resolve("🌳 100%25 #" + (File.separatorChar == '/' ? "?" : "") + ".txt");
    Library.writeText(file, "🌳 b 1.5\nb c 2\n");
    assertEquals("🌳 b 1.5\nb c 2\n", Files.readString(file));
    try (Graph graph = Graph.read(file); CutTree tree = CutTree.build(graph); Cactus cactus = Cactus.build(graph)) {
      graph.write(file);
      try (Graph loaded = Graph.read(file)) {
        assertEquals(Weight.of(1.5), loaded.cut(loaded.vertex("🌳"), loaded.vertex("c")).value());
      }
      tree.write(file);
      try (CutTree loaded = CutTree.read(file); CutTree parsed = CutTree.parse(Files.readString(file))) {
        assertEquals(Weight.of(1.5), loaded.value(loaded.vertex("🌳"), loaded.vertex("c")));
        assertArrayEquals(tree.labels(), parsed.labels());
      }
      cactus.write(file);
      try (Cactus loaded = Cactus.read(file); Cactus parsed = Cactus.parse(Files.readString(file))) {
        assertTrue(loaded.separates(loaded.vertex("🌳"), loaded.vertex("c")));
        assertArrayEquals(cactus.labels(), parsed.labels());
      }
    }
  }

  @Test
  void everyFormatGoesToFilesAndToText() throws IOException {
    Path file = folder.resolve("output");
    Set<String> texts = new TreeSet<>();
    try (Graph graph = Samples.triangles(); CutTree tree = CutTree.build(graph); Cactus cactus = Cactus.build(graph)) {
      for (CutTree.Format format : CutTree.Format.values()) {
        tree.write(file, format);
        assertEquals(tree.toText(format), Files.readString(file));
        assertTrue(texts.add(tree.toText(format)));
      }
      for (Cactus.Format format : Cactus.Format.values()) {
        cactus.write(file, format);
        assertEquals(cactus.toText(format), Files.readString(file));
        assertTrue(texts.add(cactus.toText(format)));
      }
      assertTrue(texts.add(tree.toText(CutTree.Format.DOT, Options.defaults().with("draw_limit", 2))));
    }
  }

  @Test
  void aNameThatAsksForAnotherFormatDrawsAWarning() throws IOException {
    Path svg = folder.resolve("x.svg");
    try (Graph graph = Samples.triangles(); CutTree tree = CutTree.build(graph); Cactus cactus = Cactus.build(graph)) {
      assertEquals(List.of("wrote the format \"tree\" to \"" + svg
                       + "\", whose name asks for \"svg\"; choose with write(path, CutTree.Format)"),
          Samples.warningsOf(() -> tree.write(svg)));
      assertEquals(tree.toText(CutTree.Format.TREE), Files.readString(svg));
      assertEquals(1, Samples.warningsOf(() -> tree.write(folder.resolve("x.CSV"))).size());
      assertEquals(1, Samples.warningsOf(() -> cactus.write(folder.resolve("x.dot"))).size());
      assertEquals(1, Samples.warningsOf(() -> graph.write(folder.resolve("x.graphml"))).size());
      assertEquals(List.of(), Samples.warningsOf(() -> {
        tree.write(folder.resolve("x.tree"));
        tree.write(svg, CutTree.Format.TREE);
        cactus.write(folder.resolve("x.json"));
        graph.write(folder.resolve("x.txt"));
      }));
    }
  }

  @Test
  void platformsHaveTheNamesOfTheJarsFolders() {
    assertEquals("macos-aarch64", NativeLibrary.platform("Mac OS X", "aarch64", false));
    assertEquals("macos-aarch64", NativeLibrary.platform("Darwin", "arm64", false));
    assertEquals("macos-x86_64", NativeLibrary.platform("Mac OS X", "x86_64", false));
    assertEquals("windows-x86_64", NativeLibrary.platform("Windows Server 2022", "amd64", false));
    assertEquals("linux-x86_64", NativeLibrary.platform("Linux", "amd64", false));
    assertEquals("linux-musl-x86_64", NativeLibrary.platform("Linux", "amd64", true));
  }

  @Test
  void failuresNameTheFileOrTheLine() throws IOException {
    Path missing = folder.resolve("🌵").resolve("missing");
    assertFails(IOException.class, "🌵", () -> Graph.read(missing));
    assertFails(IOException.class, "🌵", () -> CutTree.read(missing));
    assertFails(IOException.class, "🌵", () -> Cactus.read(missing));
    assertFails(IOException.class, "🌵", () -> Library.writeText(missing, ""));
    assertFails(IOException.class, "🌵", () -> Library.checkOutput(missing));
    try (Graph graph = Samples.triangles(); CutTree tree = CutTree.build(graph); Cactus cactus = Cactus.build(graph)) {
      assertFails(IOException.class, "🌵", () -> graph.write(missing));
      assertFails(IOException.class, "🌵", () -> tree.write(missing));
      assertFails(IOException.class, "🌵", () -> cactus.write(missing));
    }
    CutTreeException negative = assertFails(CutTreeException.class, "2", () -> Graph.parse("a b 1\nb c -1\n"));
    assertEquals(CutTreeException.Kind.PARSE, negative.kind());
  }

  @Test
  void filesInsideArchivesAreReadAsBytes() throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(
             URI.create("jar:" + folder.resolve("a.zip").toUri()), Map.of("create", "true"))) {
      Path file = Files.write(archive.getPath("graph.txt"), "ä b 3\n".getBytes(StandardCharsets.UTF_16));
      assertRefused("pass its bytes", () -> Graph.read(file));
      try (Graph graph = Graph.parse(Files.readAllBytes(file), Options.defaults())) {
        assertEquals("ä", graph.label(0));
      }
    }
  }
}
