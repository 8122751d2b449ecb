#include "support/graphs.h"

#include <inttypes.h>
#include <stdlib.h>

enum { SPARSE, DENSE, TREE, CHAINS, BLOCKS, COMPONENTS, CLIQUE_RING, GRID, CLUSTERS, REPEATS, SHAPE_COUNT };
enum { ONES, TIES, ZEROS, SPREAD, POWERS, HUGE_AND_SMALL, WEIGHT_KIND_COUNT };

int64_t random_below(uint64_t* state, int64_t bound) {
  *state = *state * 6364136223846793005U + 1442695040888963407U;
  const uint64_t mixed = (*state ^ (*state >> 32)) * 0xd6e8feb86659fd93U;
  return (int64_t)((mixed ^ (mixed >> 32)) % (uint64_t)bound);
}

static int32_t pick(uint64_t* state, int32_t bound) { return (int32_t)random_below(state, bound); }

static void* resized(void* array, size_t size) {
  void* result = realloc(array, size);
  if (result == NULL) abort();
  return result;
}

void test_graph_add(test_graph* graph, int32_t u, int32_t v, int64_t weight) {
  const int32_t count = graph->edge_count++;
  if ((count & (count - 1)) == 0) {
    const size_t room = 2 * (size_t)count + 1;
    graph->sources = resized(graph->sources, room * sizeof(int32_t));
    graph->targets = resized(graph->targets, room * sizeof(int32_t));
    graph->weights = resized(graph->weights, room * sizeof(int64_t));
  }
  graph->sources[count] = u;
  graph->targets[count] = v;
  graph->weights[count] = weight;
}

void test_graph_free(test_graph* graph) {
  free(graph->sources);
  free(graph->targets);
  free(graph->weights);
  *graph = (test_graph){0};
}

/* Edges between distinct vertices from first to last - 1. */
static void add_random_edges(test_graph* graph, uint64_t* state, int32_t first, int32_t last, int32_t count) {
  const int32_t size = last - first;
  for (int32_t i = 0; size > 1 && i < count; ++i) {
    const int32_t u = pick(state, size);
    test_graph_add(graph, first + u, first + (u + 1 + pick(state, size - 1)) % size, 1);
  }
}

/* Runs of vertices, each a cycle with chords or a clique, which hang together as the shape says. */
static void add_groups(test_graph* graph, uint64_t* state, int shape) {
  const int32_t n = graph->vertex_count;
  const int32_t widest = shape == CLIQUE_RING ? 4 : 4 + n / 6;
  for (int32_t first = 0, last = 0; first < n; first = last) {
    last = first + 1 + pick(state, widest);
    if (last > n) last = n;
    const int32_t size = last - first;
    if (shape == CLIQUE_RING) {
      for (int32_t u = first; u < last; ++u) {
        for (int32_t v = u + 1; v < last; ++v) test_graph_add(graph, u, v, 1);
      }
      test_graph_add(graph, last - 1, last % n, 1);
      continue;
    }
    const int32_t anchor = shape == BLOCKS && first > 0 ? pick(state, first) : last - 1;
    for (int32_t v = first; v < last; ++v) test_graph_add(graph, v, v == first ? anchor : v - 1, 1);
    if (shape == BLOCKS && size > 1) test_graph_add(graph, last - 1, anchor, 1);
    add_random_edges(graph, state, first, last, shape == CLUSTERS ? 4 * size : pick(state, 2 * size));
    if (shape == CLUSTERS) add_random_edges(graph, state, 0, n, 3);
  }
}

static void add_chains(test_graph* graph, uint64_t* state) {
  const int32_t hubs = 1 + pick(state, 2 + graph->vertex_count / 8);
  for (int32_t v = hubs; v < graph->vertex_count;) {
    int32_t end = pick(state, hubs);
    for (int32_t length = 1 + pick(state, 6); length > 0 && v < graph->vertex_count; --length) {
      test_graph_add(graph, end, v, 1);
      end = v++;
    }
    if (pick(state, 5) > 0) test_graph_add(graph, end, pick(state, hubs), 1);
  }
}

static void add_shape(test_graph* graph, uint64_t* state, int shape) {
  const int32_t n = graph->vertex_count;
  if (shape == SPARSE) {
    add_random_edges(graph, state, 0, n, n + pick(state, 2 * n));
  } else if (shape == DENSE) {
    const int32_t degree = 3 + pick(state, n < 30 ? n : 30);
    for (int32_t u = 0; u < n; ++u) {
      for (int32_t v = u + 1; v < n; ++v) {
        if (pick(state, n) < degree) test_graph_add(graph, u, v, 1);
      }
    }
  } else if (shape == TREE) {
    for (int32_t v = 1; v < n; ++v) test_graph_add(graph, v, pick(state, 2) ? v - 1 : pick(state, v), 1);
    add_random_edges(graph, state, 0, n, pick(state, 3));
  } else if (shape == CHAINS) {
    add_chains(graph, state);
  } else if (shape == GRID) {
    const int32_t width = 2 + pick(state, 2 + n / 20);
    for (int32_t v = 0; v < n; ++v) {
      if (v % width > 0) test_graph_add(graph, v, v - 1, 1);
      if (v >= width) test_graph_add(graph, v, v - width, 1);
    }
  } else if (shape == REPEATS) {
    for (int32_t i = 0; i < 2 * n; ++i) {
      const int32_t u = pick(state, n);
      const int32_t v = pick(state, n);
      for (int32_t copies = 1 + pick(state, 3); copies > 0; --copies) test_graph_add(graph, u, v, 1);
    }
  } else {
    add_groups(graph, state, shape);
  }
}

static int64_t random_weight(uint64_t* state, int kind, int32_t edge_count) {
  switch (kind) {
    case ONES:
      return 1;
    case TIES:
      return 1 + pick(state, 3);
    case ZEROS:
      return pick(state, 3);
    case SPREAD:
      return 1 + pick(state, 1000);
    case POWERS:
      return INT64_C(1) << pick(state, 36);
    default:
      return pick(state, 2) ? ((INT64_C(1) << 62) - 1) / edge_count - pick(state, 5) : 1 + pick(state, 5);
  }
}

test_graph random_graph(uint64_t seed, int32_t vertex_count) {
  test_graph graph = {.vertex_count = vertex_count};
  if (vertex_count < 2) return graph;
  uint64_t state = seed;
  add_shape(&graph, &state, (int)(seed % SHAPE_COUNT));

  int32_t* number = resized(NULL, vertex_count * sizeof(int32_t));
  for (int32_t v = 0; v < vertex_count; ++v) {
    const int32_t other = pick(&state, v + 1);
    number[v] = other == v ? v : number[other];
    number[other] = v;
  }
  for (int32_t i = 0; i < graph.edge_count; ++i) {
    const int32_t u = number[graph.sources[i]];
    const int32_t v = number[graph.targets[i]];
    graph.sources[i] = u;
    graph.targets[i] = v;
    graph.weights[i] = random_weight(&state, (int)(seed / SHAPE_COUNT % WEIGHT_KIND_COUNT), graph.edge_count);
  }
  free(number);
  return graph;
}

test_graph random_small_graph(uint64_t seed, int32_t max_vertex_count) {
  uint64_t state = ~seed;
  const int32_t one = pick(&state, max_vertex_count - 1);
  const int32_t other = pick(&state, max_vertex_count - 1);
  return random_graph(seed, 2 + (one > other ? one : other));
}

cuttree_graph* make_graph(const test_graph* graph) {
  /* With each smaller end first, no edge looks like the mirror of another, so repeated pairs add up. */
  test_graph sorted = {.vertex_count = graph->vertex_count};
  for (int32_t i = 0; i < graph->edge_count; ++i) {
    const int32_t u = graph->sources[i];
    const int32_t v = graph->targets[i];
    test_graph_add(&sorted, u < v ? u : v, u < v ? v : u, graph->weights[i]);
  }
  cuttree_graph* result = NULL;
  assert_ok(cuttree_graph_from_int64(sorted.vertex_count, sorted.edge_count, sorted.sources, sorted.targets,
                                     sorted.weights, 0, NULL, NULL, &result));
  test_graph_free(&sorted);
  return result;
}

test_graph test_graph_of(const cuttree_graph* graph) {
  test_graph result = {0};
  int64_t edge_count = 0;
  assert_ok(cuttree_graph_vertex_count(graph, &result.vertex_count));
  assert_ok(cuttree_graph_edge_count(graph, &edge_count));
  for (int64_t i = 0; i < edge_count; ++i) test_graph_add(&result, 0, 0, 0);
  assert_ok(cuttree_graph_edges(graph, result.sources, result.targets, result.weights, edge_count));
  return result;
}

void test_graph_print(const test_graph* graph) {
  print_error("the graph has %d vertices and these edges:\n", graph->vertex_count);
  for (int32_t i = 0; i < graph->edge_count; ++i) {
    print_error("%d %d %" PRId64 "\n", graph->sources[i], graph->targets[i], graph->weights[i]);
  }
}
