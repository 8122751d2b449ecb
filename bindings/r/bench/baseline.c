// baseline GRAPH THREADS: the seconds that C takes for the tree of a graph, from arrays and from the file,
// and the sum of the tree's weights. overhead.R sets R beside these.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "cuttree.h"

static void check(cuttree_status status) {
  if (status == CUTTREE_OK) return;
  fprintf(stderr, "baseline: %s\n", cuttree_last_error());
  exit(1);
}

static void* allocate(int64_t count, size_t size) {
  void* memory = calloc((size_t)count + 1, size);
  if (memory == NULL) abort();
  return memory;
}

static double now(void) {
  struct timespec time;
  timespec_get(&time, TIME_UTC);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static double tree_weight(const cuttree_graph* graph, const cuttree_options* options) {
  cuttree_tree* tree = NULL;
  int32_t count = 0;
  int32_t scale = 0;
  check(cuttree_tree_build(graph, options, &tree));
  check(cuttree_tree_vertex_count(tree, &count));
  check(cuttree_tree_scale(tree, &scale));
  int64_t* weights = allocate(count, sizeof *weights);
  check(cuttree_tree_arrays(tree, NULL, weights, count));
  int64_t sum = 0;
  for (int32_t vertex = 0; vertex < count; ++vertex) sum += weights[vertex];
  free(weights);
  cuttree_tree_free(tree);
  return cuttree_weight_to_double(sum, scale);
}

static double seconds_from_arrays(const cuttree_graph* graph, const cuttree_options* options) {
  int32_t vertex_count = 0;
  int64_t edge_count = 0;
  int32_t scale = 0;
  check(cuttree_graph_vertex_count(graph, &vertex_count));
  check(cuttree_graph_edge_count(graph, &edge_count));
  check(cuttree_graph_scale(graph, &scale));
  int32_t* sources = allocate(edge_count, sizeof *sources);
  int32_t* targets = allocate(edge_count, sizeof *targets);
  int64_t* weights = allocate(edge_count, sizeof *weights);
  check(cuttree_graph_edges(graph, sources, targets, weights, edge_count));

  cuttree_graph* copy = NULL;
  const double start = now();
  check(cuttree_graph_from_int64(vertex_count, edge_count, sources, targets, weights, scale, NULL, options, &copy));
  tree_weight(copy, options);
  cuttree_graph_free(copy);
  const double seconds = now() - start;
  free(sources);
  free(targets);
  free(weights);
  return seconds;
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: baseline GRAPH THREADS\n");
    return 2;
  }
  cuttree_options* options = NULL;
  check(cuttree_options_create(&options));
  check(cuttree_options_set(options, "threads", argv[2]));
  cuttree_graph* graph = NULL;
  const double start = now();
  check(cuttree_graph_read(argv[1], options, &graph));
  const double weight = tree_weight(graph, options);
  const double from_file = now() - start;
  printf("%.6f %.6f %.17g\n", seconds_from_arrays(graph, options), from_file, weight);
  cuttree_graph_free(graph);
  cuttree_options_free(options);
  return 0;
}
