import cuttree.CutTree;
import cuttree.Edges;
import cuttree.Graph;
import cuttree.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * ./dev bench java [RECIPE [RECIPE_FOR_JGRAPHT [THREADS]]]: Java beside the same calls from C, and beside JGraphT.
 * Our trees must equal one that is verified, and JGraphT's must have its sum of weights.
 */
public final class Benchmark {
  private static final int ROUNDS = 15;

  private final String recipe;
  private final Options options;
  private final int vertexCount;
  private final int scale;
  private final Edges edges;
  private final int[] parents;
  private final long[] units;

  private Benchmark(String recipe, int threads) {
    this.recipe = recipe;
    options = Options.defaults().withThreads(threads);
    try (Graph graph = Graph.generate(recipe); CutTree tree = CutTree.build(graph)) {
      tree.findFlaw(graph).ifPresent(flaw -> { throw new AssertionError(flaw); });
      parents = tree.parents();
      units = tree.units();
      vertexCount = graph.vertexCount();
      scale = graph.scale();
      edges = graph.edges();
    }
    System.out.printf("%s: %d vertices, %d edges, threads=%d%n", recipe, vertexCount, edges.count(), threads);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Locale.setDefault(Locale.ROOT);
    int threads = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 1;
    new Benchmark(arguments.length > 1 ? arguments[1] : "ba:200000:5", threads).besideC(arguments[0]);
    new Benchmark(arguments.length > 2 ? arguments[2] : "ba:1000:5", threads).besideJGraphT();
  }

  private void check(int[] otherParents, long[] otherUnits) {
    if (!Arrays.equals(parents, otherParents) || !Arrays.equals(units, otherUnits))
      throw new AssertionError("a tree differs from the verified one");
  }

  // From the arrays of the edges to the arrays of the tree.
  private double timeJava() {
    long start = System.nanoTime();
    try (Graph graph = Graph.builder(vertexCount, edges.sources(), edges.targets())
                           .weights(edges.units(), scale)
                           .options(options)
                           .build();
         CutTree tree = CutTree.build(graph, options)) {
      int[] foundParents = tree.parents();
      long[] foundUnits = tree.units();
      double seconds = (System.nanoTime() - start) * 1e-9;
      check(foundParents, foundUnits);
      return seconds;
    }
  }

  private double timeC(String runner, Path graph, Path answer) throws IOException, InterruptedException {
    String threads = "threads=" + options.get("threads");
    Process process = new ProcessBuilder(runner, "arrays", graph.toString(), answer.toString(), threads).start();
    String figures = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0)
      throw new IOException(runner + " failed");
    try (CutTree tree = CutTree.read(answer)) {
      check(tree.parents(), tree.units());
    }
    return Double.parseDouble(figures.split("\nms ")[1].split("\n")[0]) / 1000;
  }

  // The two take turns, so that a busy machine slows both.
  private void besideC(String runner) throws IOException, InterruptedException {
    Path file = Files.createTempFile("graph", null);
    Path answer = Files.createTempFile("tree", null);
    double inC = Double.MAX_VALUE;
    double inJava = Double.MAX_VALUE;
    try (Graph graph = Graph.generate(recipe)) {
      graph.write(file);
      for (int round = 0; round < ROUNDS; round++) {
        inC = Math.min(inC, timeC(runner, file, answer));
        inJava = Math.min(inJava, timeJava());
      }
    } finally {
      Files.delete(file);
      Files.delete(answer);
    }
    System.out.printf("  C %.3f s, Java %.3f s: %+.1f%% (best of %d)%n", inC, inJava, 100 * (inJava / inC - 1), ROUNDS);
  }

  // JGraphT's time leaves out the making of its graph. It runs once, for long enough to be compiled.
  private void besideJGraphT() {
    double ours = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) ours = Math.min(ours, timeJava());

    SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int vertex = 0; vertex < vertexCount; vertex++) graph.addVertex(vertex);
    for (int edge = 0; edge < edges.count(); edge++) {
      graph.setEdgeWeight(graph.addEdge(edges.sources()[edge], edges.targets()[edge]), edges.units()[edge]);
    }
    long start = System.nanoTime();
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> tree = new GusfieldGomoryHuCutTree<>(graph).getGomoryHuTree();
    double theirs = (System.nanoTime() - start) * 1e-9;
    if (Math.round(tree.edgeSet().stream().mapToDouble(tree::getEdgeWeight).sum()) != Arrays.stream(units).sum())
      throw new AssertionError("the tree of JGraphT has another weight");
    System.out.printf("  JGraphT %.3f s, Java %.4f s: %.0f times as fast%n", theirs, ours, theirs / ours);
  }
}
