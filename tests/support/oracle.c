#include "support/oracle.h"

#include <inttypes.h>
#include <stdlib.h>

enum { EVERY_CUT_MAX_VERTICES = 14 };

static void* zeroed(size_t count, size_t size) {
  void* array = calloc(count + 1, size);
  if (array == NULL) abort();
  return array;
}

int64_t oracle_cut_weight(const test_graph* graph, const int8_t* side) {
  int64_t weight = 0;
  for (int32_t i = 0; i < graph->edge_count; ++i) {
    if (side[graph->sources[i]] != side[graph->targets[i]]) weight += graph->weights[i];
  }
  return weight;
}

int64_t* oracle_all_cuts(const test_graph* graph) {
  assert_true(graph->vertex_count <= ORACLE_MAX_VERTICES);
  const uint32_t cut_count = 1U << graph->vertex_count;
  int64_t* cuts = zeroed(cut_count, sizeof(int64_t));
  for (uint32_t cut = 0; cut < cut_count / 2; ++cut) {
    int64_t weight = 0;
    for (int32_t i = 0; i < graph->edge_count; ++i) {
      weight += graph->weights[i] * (((cut >> graph->sources[i]) ^ (cut >> graph->targets[i])) & 1);
    }
    cuts[cut] = cuts[cut_count - 1 - cut] = weight;
  }
  return cuts;
}

static int64_t lightest_cut(const int64_t* cuts, int32_t vertex_count, int32_t u, int32_t v) {
  int64_t least = INT64_MAX;
  const uint32_t others = ((1U << vertex_count) - 1) & ~(1U << u) & ~(1U << v);
  for (uint32_t some = others;; some = (some - 1) & others) {
    if (cuts[some | 1U << u] < least) least = cuts[some | 1U << u];
    if (some == 0) return least;
  }
}

int64_t* oracle_pair_values(const test_graph* graph) {
  const int32_t n = graph->vertex_count;
  int64_t* cuts = oracle_all_cuts(graph);
  int64_t* values = zeroed((size_t)n * n, sizeof(int64_t));
  for (int32_t u = 0; u < n; ++u) {
    for (int32_t v = 0; v < u; ++v) values[u * n + v] = values[v * n + u] = lightest_cut(cuts, n, u, v);
  }
  free(cuts);
  return values;
}

/* Arcs 2i + 2 and 2i + 3 are the directions of edge i, and 0 is no arc. */
int64_t oracle_max_flow(const test_graph* graph, int32_t source, int32_t sink) {
  const int32_t n = graph->vertex_count;
  const int32_t arc_end = 2 * graph->edge_count + 2;
  struct {
    int32_t head, next;
    int64_t room;
  }* arcs = zeroed(arc_end, sizeof(*arcs));
  int32_t* first_arc = zeroed(n, sizeof(int32_t));
  int32_t* entered_by = zeroed(n, sizeof(int32_t));
  int32_t* queue = zeroed(n, sizeof(int32_t));
  for (int32_t arc = 2; arc < arc_end; ++arc) {
    const int32_t edge = arc / 2 - 1;
    const int32_t tail = arc % 2 ? graph->targets[edge] : graph->sources[edge];
    arcs[arc].head = arc % 2 ? graph->sources[edge] : graph->targets[edge];
    arcs[arc].room = graph->weights[edge];
    arcs[arc].next = first_arc[tail];
    first_arc[tail] = arc;
  }

  int64_t flow = 0;
  for (;;) {
    int32_t queued = 0;
    queue[queued++] = source;
    for (int32_t i = 0; i < queued && !entered_by[sink]; ++i) {
      for (int32_t arc = first_arc[queue[i]]; arc != 0; arc = arcs[arc].next) {
        const int32_t head = arcs[arc].head;
        if (arcs[arc].room == 0 || head == source || entered_by[head]) continue;
        entered_by[head] = arc;
        queue[queued++] = head;
      }
    }
    if (!entered_by[sink]) break;
    int64_t amount = INT64_MAX;
    for (int32_t arc = entered_by[sink]; arc != 0; arc = entered_by[arcs[arc ^ 1].head]) {
      if (arcs[arc].room < amount) amount = arcs[arc].room;
    }
    for (int32_t arc = entered_by[sink]; arc != 0; arc = entered_by[arcs[arc ^ 1].head]) {
      arcs[arc].room -= amount;
      arcs[arc ^ 1].room += amount;
    }
    flow += amount;
    for (int32_t i = 0; i < queued; ++i) entered_by[queue[i]] = 0;
  }
  free(arcs);
  free(first_arc);
  free(entered_by);
  free(queue);
  return flow;
}

static int is_spanning_tree(int32_t n, const int32_t* parents, const int64_t* weights) {
  int32_t roots = 0;
  for (int32_t v = 0; v < n; ++v) {
    if (parents[v] < -1 || parents[v] >= n || (parents[v] == -1 && weights[v] != 0)) return 0;
    roots += parents[v] == -1;
  }
  for (int32_t v = 0; v < n; ++v) {
    int32_t above = v;
    for (int32_t steps = 0; steps < n && above != -1; ++steps) above = parents[above];
    if (above != -1) return 0;
  }
  return roots == (n > 0);
}

int oracle_is_cut_tree(const test_graph* graph, const int32_t* parents, const int64_t* weights) {
  const int32_t n = graph->vertex_count;
  if (!is_spanning_tree(n, parents, weights)) return 0;
  int64_t* cuts = n <= EVERY_CUT_MAX_VERTICES ? oracle_all_cuts(graph) : NULL;
  int8_t* side = zeroed(n, 1);
  int is_right = 1;
  for (int32_t child = 0; child < n && is_right; ++child) {
    if (parents[child] == -1) continue;
    for (int32_t v = 0; v < n; ++v) {
      int32_t above = v;
      while (above != -1 && above != child) above = parents[above];
      side[v] = (int8_t)(above == child);
    }
    const int64_t least =
        cuts ? lightest_cut(cuts, n, child, parents[child]) : oracle_max_flow(graph, child, parents[child]);
    is_right = weights[child] == least && oracle_cut_weight(graph, side) == least;
  }
  free(cuts);
  free(side);
  return is_right;
}

void check_cut_tree(const test_graph* graph, const cuttree_tree* tree, const char* file, int line) {
  int32_t n = 0;
  assert_ok(cuttree_tree_vertex_count(tree, &n));
  int32_t* parents = zeroed(n, sizeof(int32_t));
  int64_t* weights = zeroed(n, sizeof(int64_t));
  assert_ok(cuttree_tree_arrays(tree, parents, weights, n));
  const int is_right = n == graph->vertex_count && oracle_is_cut_tree(graph, parents, weights);
  if (!is_right) {
    test_graph_print(graph);
    print_error("this is not its cut tree:\n");
    for (int32_t v = 0; v < n; ++v) print_error("%d %d %" PRId64 "\n", v, parents[v], weights[v]);
  }
  free(parents);
  free(weights);
  if (!is_right) _fail(file, line);
}

void check_tree_values(const test_graph* graph, const cuttree_tree* tree, const char* file, int line) {
  const int32_t n = graph->vertex_count;
  int64_t* expected = oracle_pair_values(graph);
  int is_right = 1;
  for (int32_t pair = 0; pair < n * n && is_right; ++pair) {
    int64_t value = 0;
    if (pair / n != pair % n) assert_ok(cuttree_tree_value(tree, pair / n, pair % n, &value));
    is_right = value == expected[pair];
    if (!is_right) {
      test_graph_print(graph);
      print_error("the value of %d and %d is %" PRId64 ", not %" PRId64 "\n", pair / n, pair % n, expected[pair],
                  value);
    }
  }
  free(expected);
  if (!is_right) _fail(file, line);
}
