/* The cactus of graphs that are too large for trying every cut: against the cut tree, formulas and other settings. */
#include <stdlib.h>
#include <string.h>

#include "support/cactus_graphs.h"
#include "support/oracle.h"

static const uint64_t all_switches = (1U << CACTUS_SWITCH_COUNT) - 1;

static cuttree_graph* generated(const char* recipe) {
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_generate(recipe, NULL, &graph));
  return graph;
}

static int32_t vertex_count_of(const cuttree_graph* graph) {
  int32_t count = 0;
  assert_ok(cuttree_graph_vertex_count(graph, &count));
  return count;
}

static int64_t cut_count_of(const cuttree_cactus* cactus) {
  int64_t count = 0;
  int32_t is_exact = 0;
  assert_ok(cuttree_cactus_cut_count(cactus, &count, &is_exact));
  assert_true(is_exact);
  return count;
}

static double statistic_of(const cuttree_cactus* cactus, const char* name) {
  cuttree_stats* stats = NULL;
  double value = 0;
  assert_ok(cuttree_cactus_stats(cactus, &stats));
  assert_ok(cuttree_stats_get_double(stats, name, &value));
  cuttree_stats_free(stats);
  return value;
}

/* The lightest tree edge is the value, and the classes just above it are the nodes that hold vertices. */
static void check_against_tree(const cuttree_graph* graph, const cuttree_cactus* cactus) {
  const int32_t count = vertex_count_of(graph);
  int32_t* nodes = calloc((size_t)count, sizeof(int32_t));
  int32_t* classes = calloc((size_t)count, sizeof(int32_t));
  int64_t value = 0;
  int32_t scale = 0;
  int32_t class_count = 0;
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_build(graph, NULL, &tree));
  assert_ok(cuttree_cactus_value(cactus, &value));
  assert_ok(cuttree_cactus_scale(cactus, &scale));
  assert_ok(cuttree_tree_components(tree, value, scale, classes, count, &class_count));
  assert_int_equal(class_count, 1);
  assert_ok(cuttree_tree_components(tree, value + 1, scale, classes, count, &class_count));
  assert_ok(cuttree_cactus_vertex_nodes(cactus, nodes, count));
  assert_memory_equal(nodes, classes, (size_t)count * sizeof(int32_t));
  cuttree_tree_free(tree);
  free(classes);
  free(nodes);
}

static void check_cut_weights(const cuttree_graph* graph, const cuttree_cactus* cactus,
                              const cuttree_options* options) {
  test_graph edges = test_graph_of(graph);
  int8_t* side = calloc((size_t)edges.vertex_count, 1);
  int64_t value = 0;
  int64_t single_value = 0;
  assert_ok(cuttree_cactus_value(cactus, &value));
  assert_ok(cuttree_graph_min_cut(graph, options, &single_value, side, edges.vertex_count, NULL));
  assert_int_equal(single_value, value);
  assert_int_equal(oracle_cut_weight(&edges, side), value);

  cuttree_iterator* iterator = NULL;
  assert_ok(cuttree_iterator_create(cactus, &iterator));
  const int64_t total = cut_count_of(cactus) < 100000 ? cut_count_of(cactus) : 100000;
  for (int64_t cut = 0; cut < total; ++cut) {
    int32_t has_cut = 0;
    assert_ok(cuttree_iterator_next(iterator, &has_cut));
    if (cut % (1 + total / 50) != 0) continue;
    assert_ok(cuttree_iterator_side(iterator, side, edges.vertex_count));
    assert_int_equal(oracle_cut_weight(&edges, side), value);
  }
  cuttree_iterator_free(iterator);
  free(side);
  test_graph_free(&edges);
}

/* Frees the options. */
static void check_same_cactus(const cuttree_graph* graph, const cuttree_cactus* cactus, cuttree_options* options) {
  cuttree_cactus* other = make_cactus(graph, options);
  char* expected = cactus_text(cactus, "json", NULL);
  char* text = cactus_text(other, "json", NULL);
  assert_true(strcmp(text, expected) == 0);
  check_cut_weights(graph, other, options);
  cuttree_text_free(text);
  cuttree_text_free(expected);
  cuttree_cactus_free(other);
  cuttree_options_free(options);
}

static void medium_graphs_agree_with_the_tree_in_all_settings(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 400; ++seed) {
    uint64_t random = seed;
    const int32_t size = 20 + (int32_t)random_below(&random, 130);
    int64_t cut_count = 0;
    test_graph edges = seed % 4 == 0   ? random_graph(seed / 4, size)
                       : seed % 4 == 1 ? banded_regular_graph(seed, size)
                                       : blown_up_cactus(seed, size, seed % 4 == 2, &cut_count);
    cuttree_graph* graph = make_graph(&edges);
    cuttree_cactus* cactus = make_cactus(graph, NULL);
    int64_t value = 0;
    assert_ok(cuttree_cactus_value(cactus, &value));
    if (seed % 4 == 3) assert_int_equal(cut_count_of(cactus), cut_count);
    check_against_tree(graph, cactus);
    for (uint64_t i = 0; i < 3 && value > 0; ++i) {
      const uint64_t switches = i == 0 ? 0 : (uint64_t)random_below(&random, (int64_t)all_switches);
      check_same_cactus(graph, cactus, cactus_options(switches, seed / 4 + i, seed));
    }
    cuttree_cactus_free(cactus);
    cuttree_graph_free(graph);
    test_graph_free(&edges);
  }
}

static void benchmark_families_agree_with_the_tree(void** state) {
  (void)state;
  const char* const recipes[] = {"ba:1500:4", "er:1000:4000", "noi:300:6000:6",  "dblcyc:128", "grid:30:30:3",
                                 "wheel:200", "ladder:300",   "necklace:60:5",   "mesh:25:25", "cycle:500:4",
                                 "tsp:300",   "sierpinski:5", "parted:500:900:6"};
  for (size_t i = 0; i < sizeof(recipes) / sizeof(recipes[0]); ++i) {
    cuttree_graph* graph = generated(recipes[i]);
    cuttree_cactus* cactus = make_cactus(graph, NULL);
    check_against_tree(graph, cactus);
    check_same_cactus(
        graph, cactus,
        make_options("core_growth", "false", "cycle_equivalence", "false", "growing_sink", "false", NULL));
    cuttree_cactus_free(cactus);
    cuttree_graph_free(graph);
  }
}

static void threads_change_neither_the_cactus_nor_the_one_cut(void** state) {
  (void)state;
  const char* const recipes[] = {"ba:30000:5", "grid3d:25:25:25:9", "necklace:2500:6", "noi:12000:70000:40"};
  for (size_t i = 0; i < sizeof(recipes) / sizeof(recipes[0]); ++i) {
    cuttree_graph* graph = generated(recipes[i]);
    const int32_t count = vertex_count_of(graph);
    cuttree_options* options = make_options("threads", "1", NULL);
    cuttree_cactus* cactus = make_cactus(graph, options);
    check_same_cactus(graph, cactus, make_options("threads", "2", NULL));
    check_same_cactus(graph, cactus, make_options("threads", "3", "core_growth", "false", NULL));

    int8_t* sides = calloc(2, (size_t)count);
    int64_t value = 0;
    assert_ok(cuttree_graph_min_cut(graph, options, &value, sides, count, NULL));
    assert_ok(cuttree_options_set(options, "threads", "3"));
    assert_ok(cuttree_graph_min_cut(graph, options, &value, sides + count, count, NULL));
    assert_memory_equal(sides, sides + count, (size_t)count);
    free(sides);
    cuttree_cactus_free(cactus);
    cuttree_options_free(options);
    cuttree_graph_free(graph);
  }
}

/* Frees the graph. The bound on the work counts arcs, not time. */
static void check_long_graph(cuttree_graph* graph, int64_t cut_count, int32_t balanced_size, double scans_per_edge) {
  const int32_t count = vertex_count_of(graph);
  int64_t edge_count = 0;
  assert_ok(cuttree_graph_edge_count(graph, &edge_count));
  cuttree_cactus* cactus = make_cactus(graph, NULL);
  assert_int_equal(cut_count_of(cactus), cut_count);
  assert_in_range(statistic_of(cactus, "arc_scans") / (double)edge_count, 1, scans_per_edge);
  int8_t* side = calloc((size_t)count, 1);
  assert_ok(cuttree_cactus_balanced_cut(cactus, NULL, side, count));
  int32_t size = 0;
  for (int32_t v = 0; v < count; ++v) size += side[v];
  assert_int_equal(size, balanced_size);
  free(side);
  cuttree_cactus_free(cactus);
  cuttree_graph_free(graph);
}

/* Triangles in a row or a ring, each joined to the next by three edges. Heavy triangles lie in no minimum cut. */
static cuttree_graph* triangle_tube(int32_t length, int is_ring) {
  test_graph edges = {.vertex_count = 3 * length};
  for (int32_t v = 0; v < 3 * length; ++v) {
    test_graph_add(&edges, v, v / 3 * 3 + (v + 1) % 3, is_ring ? 3 : 2);
    if (is_ring || v + 3 < 3 * length) test_graph_add(&edges, v, (v + 3) % (3 * length), 1);
  }
  cuttree_graph* graph = make_graph(&edges);
  test_graph_free(&edges);
  return graph;
}

/* Two rings joined by rungs. Each vertex is a minimum cut, and only a path round the ring shows that no more are. */
static cuttree_graph* prism(int32_t length) {
  test_graph edges = {.vertex_count = 2 * length};
  for (int32_t v = 0; v < 2 * length; ++v) {
    test_graph_add(&edges, v, (v + 2) % (2 * length), 1);
    if (v % 2 == 0) test_graph_add(&edges, v, v + 1, 1);
  }
  cuttree_graph* graph = make_graph(&edges);
  test_graph_free(&edges);
  return graph;
}

static void long_cycles_and_deep_nests_take_little_work(void** state) {
  (void)state;
  check_long_graph(generated("cycle:100000"), INT64_C(4999950000), 50000, 100);
  check_long_graph(generated("necklace:5000:6"), 5000 * 4999 / 2, 15000, 100);
  check_long_graph(generated("grid:1:100000"), 99999, 50000, 100);
  check_long_graph(triangle_tube(10000, 0), 9999, 15000, 100);
  check_long_graph(triangle_tube(10000, 1), 10000 * 9999 / 2, 15000, 100);
  check_long_graph(prism(10000), 20000, 1, 150);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(medium_graphs_agree_with_the_tree_in_all_settings),
      cmocka_unit_test(benchmark_families_agree_with_the_tree),
      cmocka_unit_test(threads_change_neither_the_cactus_nor_the_one_cut),
      cmocka_unit_test(long_cycles_and_deep_nests_take_little_work),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
