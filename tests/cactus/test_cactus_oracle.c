/* The cactus of small graphs against trying every cut, with the reductions switched on and off. */
#include <stdlib.h>
#include <string.h>

#include "support/cactus_graphs.h"
#include "support/oracle.h"

enum { MAX_VERTICES = 12, MAX_NODES = 2 * MAX_VERTICES, MAX_EDGES = MAX_VERTICES * MAX_VERTICES };
static const uint64_t all_switches = (1U << CACTUS_SWITCH_COUNT) - 1;

typedef struct {
  const test_graph* edges;
  cuttree_graph* graph;
  int32_t vertex_count;
  uint32_t everything;
  int64_t* weights; /* by the bits of a side */
  int64_t value;
  int64_t cut_count;
} truth;

/* How often the graphs had the shapes that are easy to get wrong. */
static struct { int empty_nodes, cycles_at_empty_node, cycles_at_vertex, odd_values, disconnected; } seen;

static truth find_truth(const test_graph* edges) {
  truth known = {
      edges, make_graph(edges), edges->vertex_count, (1U << edges->vertex_count) - 1, oracle_all_cuts(edges), INT64_MAX,
      0};
  for (uint32_t side = 2; side < known.everything; side += 2) {
    if (known.weights[side] < known.value) known.cut_count = 0;
    if (known.weights[side] > known.value) continue;
    known.value = known.weights[side];
    ++known.cut_count;
  }
  return known;
}

static int is_minimum(const truth* known, uint32_t side) {
  return side != 0 && side != known->everything && known->weights[side] == known->value;
}

static uint32_t bits_of(const truth* known, const int8_t* side) {
  uint32_t bits = 0;
  for (int32_t v = 0; v < known->vertex_count; ++v) {
    assert_in_range(side[v], 0, 1);
    bits |= (uint32_t)side[v] << v;
  }
  return bits;
}

static void check_smaller_minimum(const truth* known, uint32_t side) {
  assert_true(is_minimum(known, side));
  assert_true(2 * __builtin_popcount(side) <= known->vertex_count);
}

static void check_current_cut(const truth* known, cuttree_iterator* iterator, const int8_t* side) {
  int32_t vertices[MAX_VERTICES];
  int64_t count = 0;
  assert_ok(cuttree_iterator_vertices(iterator, vertices, MAX_VERTICES, &count));
  uint32_t listed = 0;
  for (int64_t i = 0; i < count; ++i) listed += 1U << vertices[i];
  assert_int_equal(listed, bits_of(known, side));

  int32_t sources[MAX_EDGES];
  int32_t targets[MAX_EDGES];
  int64_t weights[MAX_EDGES];
  int64_t expected_count = 0;
  assert_ok(
      cuttree_graph_crossing_edges(known->graph, side, known->vertex_count, NULL, NULL, NULL, 0, &expected_count));
  assert_ok(cuttree_iterator_crossing_edges(iterator, known->graph, sources, targets, weights, MAX_EDGES, &count));
  assert_int_equal(count, expected_count);
  int64_t sum = 0;
  for (int64_t i = 0; i < count; ++i) {
    assert_true(side[sources[i]] == 1 && side[targets[i]] == 0);
    sum += weights[i];
  }
  assert_int_equal(sum, known->value);
}

static void check_iterator(const truth* known, const cuttree_cactus* cactus) {
  char* given = calloc(known->everything + 1, 1);
  cuttree_iterator* iterator = NULL;
  assert_ok(cuttree_iterator_create(cactus, &iterator));
  int32_t has_cut = 0;
  for (int64_t cut = 0; cut < known->cut_count; ++cut) {
    int8_t side[MAX_VERTICES];
    assert_ok(cuttree_iterator_next(iterator, &has_cut));
    assert_true(has_cut);
    assert_ok(cuttree_iterator_side(iterator, side, MAX_VERTICES));
    const uint32_t bits = bits_of(known, side);
    check_smaller_minimum(known, bits);
    assert_false(given[bits]);
    given[bits] = given[bits ^ known->everything] = 1;
    check_current_cut(known, iterator, side);
  }
  assert_ok(cuttree_iterator_next(iterator, &has_cut));
  assert_false(has_cut);
  cuttree_iterator_free(iterator);
  free(given);
}

/* The cactus as a graph of its own, with 2 for a tree edge and 1 for an edge of a cycle. */
static test_graph cactus_as_graph(const cuttree_cactus* cactus, int* cycles_at) {
  test_graph shape = {0};
  int32_t sources[MAX_NODES];
  int32_t targets[MAX_NODES];
  int32_t cycle_count = 0;
  int64_t count = 0;
  assert_ok(cuttree_cactus_node_count(cactus, &shape.vertex_count));
  assert_ok(cuttree_cactus_tree_edges(cactus, sources, targets, MAX_NODES, &count));
  for (int64_t i = 0; i < count; ++i) test_graph_add(&shape, sources[i], targets[i], 2);
  assert_ok(cuttree_cactus_cycle_count(cactus, &cycle_count));
  for (int32_t cycle = 0; cycle < cycle_count; ++cycle) {
    assert_ok(cuttree_cactus_cycle(cactus, cycle, sources, MAX_NODES, &count));
    assert_true(count >= 3 && sources[1] < sources[count - 1]);
    for (int64_t i = 0; i < count; ++i) {
      test_graph_add(&shape, sources[i], sources[(i + 1) % count], 1);
      ++cycles_at[sources[i]];
    }
  }
  return shape;
}

/* The vertices that node 0 reaches without these two edges, which may be the same. */
static uint32_t side_without(const truth* known, const test_graph* shape, const int32_t* nodes, int32_t a, int32_t b) {
  uint32_t reached = 1;
  for (uint32_t before = 0; before != reached;) {
    before = reached;
    for (int32_t i = 0; i < shape->edge_count; ++i) {
      const uint32_t ends = 1U << shape->sources[i] | 1U << shape->targets[i];
      if (i != a && i != b && (reached & ends) != 0) reached |= ends;
    }
  }
  uint32_t side = 0;
  for (int32_t v = 0; v < known->vertex_count; ++v) side |= (reached >> nodes[v] & 1U) << v;
  return side;
}

static void check_shape(const truth* known, const cuttree_cactus* cactus) {
  int32_t nodes[MAX_VERTICES];
  int cycles_at[MAX_NODES] = {0};
  assert_ok(cuttree_cactus_vertex_nodes(cactus, nodes, MAX_VERTICES));
  test_graph shape = cactus_as_graph(cactus, cycles_at);
  char* given = calloc(known->everything + 1, 1);
  int64_t distinct = 0;
  for (int32_t a = 0; a < shape.edge_count; ++a) {
    for (int32_t b = a; b < shape.edge_count; ++b) {
      if (shape.weights[a] + (a == b ? 0 : shape.weights[b]) != 2) continue;
      const uint32_t side = side_without(known, &shape, nodes, a, b);
      if (side == known->everything) continue;
      assert_true(is_minimum(known, side));
      distinct += !given[side];
      given[side] = 1;
    }
  }
  assert_int_equal(distinct, known->value > 0 ? known->cut_count : 0);

  int32_t filled = 0;
  for (int32_t v = 0; v < known->vertex_count; ++v) filled += nodes[v] == filled;
  for (int32_t node = 0; node < shape.vertex_count; ++node) {
    seen.empty_nodes += node >= filled;
    seen.cycles_at_empty_node += node >= filled && cycles_at[node] > 1;
    seen.cycles_at_vertex += node < filled && cycles_at[node] > 1;
  }
  free(given);
  test_graph_free(&shape);
}

static void check_separation(const truth* known, const cuttree_cactus* cactus) {
  uint32_t apart[MAX_VERTICES] = {0};
  for (uint32_t side = 1; side < known->everything; ++side) {
    if (!is_minimum(known, side)) continue;
    for (int32_t v = 0; v < known->vertex_count; ++v) apart[v] |= side >> v & 1U ? 0 : side;
  }
  for (int32_t u = 0; u < known->vertex_count; ++u) {
    for (int32_t v = 0; v <= u; ++v) {
      int32_t separated = -1;
      assert_ok(cuttree_cactus_separates(cactus, u, v, &separated));
      assert_int_equal(separated, apart[u] >> v & 1U);
    }
  }
}

static int64_t weight_of(const int64_t* weights, uint32_t side) {
  int64_t sum = 0;
  for (; side != 0; side &= side - 1) sum += weights[__builtin_ctz(side)];
  return sum;
}

static int64_t balance_of(const truth* known, const int64_t* weights, uint32_t side) {
  const int64_t inside = weight_of(weights, side);
  const int64_t outside = weight_of(weights, side ^ known->everything);
  return inside < outside ? inside : outside;
}

static int64_t best_balance(const truth* known, const int64_t* weights) {
  int64_t best = 0;
  for (uint32_t side = 2; side < known->everything; side += 2) {
    if (is_minimum(known, side) && balance_of(known, weights, side) > best) best = balance_of(known, weights, side);
  }
  return best;
}

static void check_best_cuts(const truth* known, const cuttree_cactus* cactus, uint64_t seed) {
  int8_t side[MAX_VERTICES];
  int64_t weights[MAX_VERTICES] = {0};
  const int64_t bounds[] = {0, 3, 100, INT64_MAX / MAX_VERTICES};
  for (int kind = 0; kind < 4; ++kind) {
    for (int32_t v = 0; v < known->vertex_count; ++v) weights[v] = kind == 0 ? 1 : random_below(&seed, bounds[kind]);
    assert_ok(cuttree_cactus_balanced_cut(cactus, kind == 0 ? NULL : weights, side, MAX_VERTICES));
    assert_true(is_minimum(known, bits_of(known, side)));
    assert_int_equal(weight_of(weights, bits_of(known, side)), best_balance(known, weights));
  }

  for (int32_t v = 0; v < known->vertex_count; ++v) weights[v] = known->weights[1U << v];
  double conductance = -1;
  assert_ok(cuttree_cactus_conductance_cut(cactus, &conductance, side, MAX_VERTICES));
  check_smaller_minimum(known, bits_of(known, side));
  const int64_t volume = best_balance(known, weights);
  assert_int_equal(balance_of(known, weights, bits_of(known, side)), volume);
  assert_true(conductance == (known->value == 0 ? 0 : (double)known->value / (double)volume));
}

static void check_one_cut(const truth* known, const cuttree_options* options) {
  int64_t value = -1;
  int8_t side[MAX_VERTICES];
  assert_ok(cuttree_graph_min_cut(known->graph, options, &value, side, MAX_VERTICES, NULL));
  assert_int_equal(value, known->value);
  check_smaller_minimum(known, bits_of(known, side));
}

/* The default's cactus is checked in full. All other settings must give the same bytes. */
static void check_graph(test_graph edges, uint64_t seed) {
  truth known = find_truth(&edges);
  cuttree_cactus* cactus = make_cactus(known.graph, NULL);
  int64_t value = -1;
  int64_t cut_count = 0;
  assert_ok(cuttree_cactus_value(cactus, &value));
  assert_ok(cuttree_cactus_cut_count(cactus, &cut_count, NULL));
  if (value != known.value || cut_count != known.cut_count) test_graph_print(&edges);
  assert_int_equal(value, known.value);
  assert_int_equal(cut_count, known.cut_count);
  seen.odd_values += value % 2 == 1 && value > 1;
  seen.disconnected += value == 0;
  check_iterator(&known, cactus);
  check_shape(&known, cactus);
  check_separation(&known, cactus);
  check_best_cuts(&known, cactus, seed);
  check_one_cut(&known, NULL);

  char* expected = cactus_text(cactus, "json", NULL);
  uint64_t state = seed;
  const uint64_t one_switch = 1U << seed % CACTUS_SWITCH_COUNT;
  const uint64_t variants[] = {0, one_switch, all_switches ^ one_switch, (uint64_t)random_below(&state, all_switches)};
  for (uint64_t i = 0; i < 4; ++i) {
    cuttree_options* options = cactus_options(variants[i], seed + i, seed);
    cuttree_cactus* other = make_cactus(known.graph, options);
    char* text = cactus_text(other, "json", NULL);
    if (strcmp(text, expected) != 0) test_graph_print(&edges);
    assert_string_equal(text, expected);
    check_one_cut(&known, options);
    cuttree_text_free(text);
    cuttree_cactus_free(other);
    cuttree_options_free(options);
  }
  cuttree_text_free(expected);
  cuttree_cactus_free(cactus);
  cuttree_graph_free(known.graph);
  free(known.weights);
  test_graph_free(&edges);
}

static void graphs_of_all_shapes(void** state) {
  (void)state;
  memset(&seen, 0, sizeof(seen));
  for (uint64_t seed = 0; seed < 2400; ++seed) check_graph(random_small_graph(seed, 10), seed);
  assert_true(seen.odd_values > 50 && seen.disconnected > 50);
}

static void graphs_blown_up_from_cacti(void** state) {
  (void)state;
  memset(&seen, 0, sizeof(seen));
  for (uint64_t seed = 0; seed < 3000; ++seed)
    check_graph(blown_up_cactus(seed, MAX_VERTICES, seed % 4 > 0, NULL), seed);
  assert_true(seen.empty_nodes > 50 && seen.cycles_at_empty_node > 50 && seen.cycles_at_vertex > 50);
}

static void regular_graphs(void** state) {
  (void)state;
  memset(&seen, 0, sizeof(seen));
  for (uint64_t seed = 0; seed < 1500; ++seed) check_graph(banded_regular_graph(seed, 4 + (int32_t)(seed % 9)), seed);
  assert_true(seen.empty_nodes > 50 && seen.odd_values > 50);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(graphs_of_all_shapes),
      cmocka_unit_test(graphs_blown_up_from_cacti),
      cmocka_unit_test(regular_graphs),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
