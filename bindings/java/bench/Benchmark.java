import cuttree.CutTree;
import cuttree.Edges;
import cuttree.Graph;
import cuttree.Options;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * ./dev bench java [RECIPE [RECIPE_FOR_JGRAPHT [THREADS]]]: Java beside the same calls from C, and beside JGraphT.
 * The weights of every cut tree of a graph have the same sum, which checks the results against each other.
 */
public final class Benchmark {
  private static final int ROUNDS = 15;

  private final String recipe;
  private final Options options;
  private final int vertexCount;
  private final int scale;
  private final Edges edges;
  private long weightSum;

  private Benchmark(String recipe, int threads) {
    this.recipe = recipe;
    options = Options.defaults().withThreads(threads);
    try (Graph graph = Graph.generate(recipe)) {
      vertexCount = graph.vertexCount();
      scale = graph.scale();
      edges = graph.edges();
    }
    System.out.printf("%s: %d vertices, %d edges, threads=%d%n", recipe, vertexCount, edges.count(), threads);
  }

  public static void main(String[] arguments) throws IOException {
    Locale.setDefault(Locale.ROOT);
    int threads = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 1;
    new Benchmark(arguments.length > 1 ? arguments[1] : "ba:200000:5", threads).besideC(arguments[0]);
    new Benchmark(arguments.length > 2 ? arguments[2] : "ba:1000:5", threads).besideJGraphT();
  }

  // From the arrays of the edges to the arrays of the tree.
  private double timeJava() {
    long start = System.nanoTime();
    try (Graph graph = Graph.builder(vertexCount, edges.sources(), edges.targets())
                           .weights(edges.units(), scale)
                           .options(options)
                           .build();
         CutTree tree = CutTree.build(graph, options)) {
      tree.parents();
      weightSum = Arrays.stream(tree.units()).sum();
    }
    return (System.nanoTime() - start) * 1e-9;
  }

  // The two take turns, so that a busy machine slows both.
  private void besideC(String program) throws IOException {
    Process process = new ProcessBuilder(program, recipe, options.get("threads"))
                          .redirectError(ProcessBuilder.Redirect.INHERIT)
                          .start();
    double inC = Double.MAX_VALUE;
    double inJava = Double.MAX_VALUE;
    try (OutputStream requests = process.getOutputStream();
         BufferedReader answers =
             new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      for (int round = 0; round < ROUNDS; round++) {
        requests.write('\n');
        requests.flush();
        String answer = answers.readLine();
        if (answer == null)
          throw new IOException(program + " failed");
        inC = Math.min(inC, Double.parseDouble(answer.split(" ")[0]));
        inJava = Math.min(inJava, timeJava());
        checkSum("C", Long.parseLong(answer.split(" ")[1]));
      }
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
    checkSum("JGraphT", Math.round(tree.edgeSet().stream().mapToDouble(tree::getEdgeWeight).sum()));
    System.out.printf("  JGraphT %.3f s, Java %.4f s: %.0f times as fast%n", theirs, ours, theirs / ours);
  }

  private void checkSum(String other, long sum) {
    if (sum != weightSum)
      throw new AssertionError("the tree of " + other + " weighs " + sum + ", and ours " + weightSum);
  }
}
