/* bench_questions [FILE or RECIPE]...: what it costs to verify, ask, save and load a tree, beside building it. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "support/clock.h"
#include "support/trees.h"

enum { PAIR_COUNT = 1000000 };

static double lap(void) {
  static double last = 0;
  const double before = last;
  last = clock_seconds();
  return last - before;
}

static void time_values(const cuttree_tree* tree, int32_t n) {
  static int32_t us[PAIR_COUNT];
  static int32_t vs[PAIR_COUNT];
  static int64_t values[PAIR_COUNT];
  uint64_t random = 1;
  for (int i = 0; i < PAIR_COUNT; ++i) {
    us[i] = (int32_t)random_below(&random, n);
    vs[i] = (int32_t)((us[i] + 1 + random_below(&random, n - 1)) % n);
    values[i] = 0;
  }
  lap();
  assert_ok(cuttree_tree_value(tree, 0, 1, values));
  printf(" %9.4f", lap());
  assert_ok(cuttree_tree_values(tree, PAIR_COUNT, us, vs, values));
  printf(" %9.1f", lap() * 1e9 / PAIR_COUNT);
}

static int time_graph(const char* name, const cuttree_options* options) {
  cuttree_graph* graph = NULL;
  int32_t n = 0;
  const cuttree_status status =
      access(name, F_OK) == 0 ? cuttree_graph_read(name, NULL, &graph) : cuttree_graph_generate(name, NULL, &graph);
  if (status != CUTTREE_OK || cuttree_graph_vertex_count(graph, &n) != CUTTREE_OK || n < 2) {
    fprintf(stderr, "%s: %s\n", name, status != CUTTREE_OK ? cuttree_last_error() : "needs two vertices");
    cuttree_graph_free(graph);
    return 1;
  }
  printf("%-28s %9d", strrchr(name, '/') ? strrchr(name, '/') + 1 : name, n);
  cuttree_tree* tree = NULL;
  cuttree_tree* loaded = NULL;
  int32_t is_cut_tree = 0;
  char* text = NULL;
  lap();
  assert_ok(cuttree_tree_build(graph, options, &tree));
  printf(" %9.4f", lap());
  assert_ok(cuttree_tree_verify(tree, graph, options, &is_cut_tree));
  printf(" %9.4f", lap());
  time_values(tree, n);
  assert_ok(cuttree_tree_to_text(tree, NULL, NULL, &text));
  printf(" %9.4f", lap());
  assert_ok(cuttree_tree_from_text(text, (int64_t)strlen(text), NULL, &loaded));
  printf(" %9.4f%s\n", lap(), is_cut_tree ? "" : "  NOT A CUT TREE");
  fflush(stdout);
  cuttree_text_free(text);
  cuttree_tree_free(loaded);
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  return !is_cut_tree;
}

int main(int argc, char** argv) {
  static const char* const recipes[] = {"ba:300000:5", "grid:300:300:100", "noi:100000:400000:20", "cycle:100000:1000"};
  const int count = argc > 1 ? argc - 1 : (int)(sizeof(recipes) / sizeof(recipes[0]));
  cuttree_options* options = make_options("threads", "1", NULL);
  printf("%-28s %9s %9s %9s %9s %9s %9s %9s\n", "graph (one thread)", "vertices", "build s", "verify s", "index s",
         "pair ns", "save s", "load s");
  int failed = 0;
  for (int i = 0; i < count; ++i) failed |= time_graph(argc > 1 ? argv[i + 1] : recipes[i], options);
  cuttree_options_free(options);
  return failed;
}
