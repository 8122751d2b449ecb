// time_c_call RECIPE THREADS: the C side of Benchmark.java. For each line of input it goes from arrays of edges to
// the arrays of their tree, and prints the seconds and the sum of the tree's weights.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "cuttree.h"

static void check(cuttree_status status) {
  if (status == CUTTREE_OK) return;
  fprintf(stderr, "%s\n", cuttree_last_error());
  exit(1);
}

static void* allocate(int64_t count, size_t size) {
  void* array = malloc((size_t)count * size + 1);
  if (array == NULL) abort();
  return array;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  cuttree_options* options = NULL;
  cuttree_graph* graph = NULL;
  int32_t n = 0, scale = 0;
  int64_t m = 0;
  check(cuttree_options_create(&options));
  check(cuttree_options_set(options, "threads", argv[2]));
  check(cuttree_graph_generate(argv[1], NULL, &graph));
  check(cuttree_graph_vertex_count(graph, &n));
  check(cuttree_graph_edge_count(graph, &m));
  check(cuttree_graph_scale(graph, &scale));
  int32_t* sources = allocate(m, sizeof *sources);
  int32_t* targets = allocate(m, sizeof *targets);
  int64_t* weights = allocate(m, sizeof *weights);
  int32_t* parents = allocate(n, sizeof *parents);
  int64_t* values = allocate(n, sizeof *values);
  check(cuttree_graph_edges(graph, sources, targets, weights, m));
  cuttree_graph_free(graph);

  while (getchar() == '\n') {
    const double start = now();
    cuttree_tree* tree = NULL;
    check(cuttree_graph_from_int64(n, m, sources, targets, weights, scale, NULL, options, &graph));
    check(cuttree_tree_build(graph, options, &tree));
    check(cuttree_tree_arrays(tree, parents, values, n));
    cuttree_tree_free(tree);
    cuttree_graph_free(graph);
    int64_t sum = 0;
    for (int32_t vertex = 0; vertex < n; ++vertex) sum += values[vertex];
    printf("%.6f %" PRId64 "\n", now() - start, sum);
    fflush(stdout);
  }
  free(values);
  free(parents);
  free(weights);
  free(targets);
  free(sources);
  cuttree_options_free(options);
  return 0;
}
