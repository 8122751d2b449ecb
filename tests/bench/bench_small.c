/* bench_small [VERTICES]: what a cutting-plane loop pays for one odd cut, from arrays to answer. */
#include <stdio.h>
#include <stdlib.h>

#include "support/clock.h"
#include "support/graphs.h"

enum { GRAPH_COUNT = 200, PASSES = 5 };

typedef struct {
  const char* name;
  int tours;
  int64_t weight_bound;
} family;

/* The support of a fractional tour is a few tours laid over each other. */
static test_graph overlaid_tours(uint64_t seed, int32_t n, family kind) {
  test_graph graph = {.vertex_count = n};
  int32_t* order = test_calloc(n, sizeof(int32_t));
  for (int32_t v = 0; v < n; ++v) order[v] = v;
  for (int tour = 0; tour < kind.tours; ++tour) {
    const int64_t weight = 1 + random_below(&seed, kind.weight_bound);
    for (int32_t i = 0; i < n; ++i) {
      const int32_t u = order[i];
      const int32_t v = order[(i + 1) % n];
      test_graph_add(&graph, u < v ? u : v, u < v ? v : u, weight);
    }
    for (int32_t moves = 0; moves < n; ++moves) {
      for (int64_t first = random_below(&seed, n), last = random_below(&seed, n); first < last; ++first, --last) {
        const int32_t moved = order[first];
        order[first] = order[last];
        order[last] = moved;
      }
    }
  }
  test_free(order);
  cuttree_graph* merged = make_graph(&graph);
  test_graph_free(&graph);
  graph = test_graph_of(merged);
  cuttree_graph_free(merged);
  return graph;
}

static void time_family(family kind, int32_t n) {
  test_graph graphs[GRAPH_COUNT];
  int8_t* side = test_malloc(n);
  double edge_count = 0;
  for (int i = 0; i < GRAPH_COUNT; ++i) {
    graphs[i] = overlaid_tours(i, n, kind);
    edge_count += graphs[i].edge_count;
  }
  double best[3] = {0};
  for (int pass = 0; pass < PASSES; ++pass) {
    double seconds[3] = {0};
    for (const test_graph* input = graphs; input < graphs + GRAPH_COUNT; ++input) {
      cuttree_graph* graph = NULL;
      cuttree_tree* tree = NULL;
      int64_t value = 0;
      double times[4] = {clock_seconds()};
      assert_ok(cuttree_graph_from_int64(n, input->edge_count, input->sources, input->targets, input->weights, 0, NULL,
                                         NULL, &graph));
      times[1] = clock_seconds();
      assert_ok(cuttree_tree_build(graph, NULL, &tree));
      times[2] = clock_seconds();
      assert_ok(cuttree_tree_odd_cut(tree, 0, NULL, &value, side, n));
      cuttree_tree_free(tree);
      cuttree_graph_free(graph);
      times[3] = clock_seconds();
      for (int step = 0; step < 3; ++step) seconds[step] += times[step + 1] - times[step];
    }
    for (int step = 0; step < 3; ++step) {
      if (pass == 0 || seconds[step] < best[step]) best[step] = seconds[step];
    }
  }
  const double unit = 1e6 / GRAPH_COUNT / n;
  printf("%-12s %8.0f %8.2f %8.2f %8.2f %8.2f\n", kind.name, edge_count / GRAPH_COUNT, best[0] * unit, best[1] * unit,
         best[2] * unit, (best[0] + best[1] + best[2]) * unit);
  for (int i = 0; i < GRAPH_COUNT; ++i) test_graph_free(&graphs[i]);
  test_free(side);
}

int main(int argc, char** argv) {
  const long n = argc > 1 ? strtol(argv[1], NULL, 10) : 100;
  if (argc > 2 || n < 4 || n > 10000 || n % 2 != 0) {
    fputs("usage: bench_small [VERTICES], an even number from 4 to 10000\n", stderr);
    return 2;
  }
  printf("microseconds a vertex, %ld vertices, default options, best of %d passes over %d graphs\n", n, PASSES,
         GRAPH_COUNT);
  printf("%-12s %8s %8s %8s %8s %8s\n", "family", "edges", "graph", "tree", "odd cut", "total");
  time_family((family){"2 tours", 2, 1}, (int32_t)n);
  time_family((family){"5 tours", 5, 1000}, (int32_t)n);
  time_family((family){"20 tours", 20, 1000}, (int32_t)n);
  return 0;
}
