import cuttree.Cut;
import cuttree.CutTree;
import cuttree.Graph;
import java.io.IOException;
import java.nio.file.Path;

/** BuildTree GRAPH TREE: reads a graph file, builds its cut tree and writes the tree file. */
public final class BuildTree {
  private BuildTree() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      System.err.println("usage: java -cp cuttree.jar BuildTree.java GRAPH TREE");
      System.exit(2);
    }
    try (Graph graph = Graph.read(Path.of(arguments[0])); CutTree tree = CutTree.build(graph)) {
      tree.write(Path.of(arguments[1]));
      if (tree.vertexCount() < 2)
        return;
      Cut cut = tree.cut(0, 1);
      System.out.printf("the minimum cut between %s and %s weighs %s%n", tree.label(0), tree.label(1), cut.value());
      System.out.println("edges that cross it: " + graph.crossingEdges(cut.side()).count());
    }
  }
}
