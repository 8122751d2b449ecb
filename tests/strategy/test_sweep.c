/* The default strategy on graphs large enough for its batches, estimates, subproblems and threads. */
#include <stdlib.h>

#include "support/oracle.h"

/* Between them: blocks, chains, ties, misleading degrees, nested cuts and 64-bit capacities. */
static const char* const recipes[] = {
    "ba:1500:3",        "er:1500:3000",       "noi:1200:5000:12", "noi:300:6000:4", "path:1200:6000:600",
    "tree:900:5000:60", "parted:1201:4000:3", "grid:40:40:100",   "wheel:1200",     "ladder:1000",
    "necklace:150:6",   "dblcyc:1100",        "mesh:30:30:9",     "sierpinski:6:5", "image:35:35",
    "tsp:1200",         "similarity:300:5",   "noi:3000:20000:9",
};

static cuttree_tree* build_with(const cuttree_graph* graph, const char* name, const char* value) {
  cuttree_options* options = make_options(name, value, NULL);
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_build(graph, options, &tree));
  cuttree_options_free(options);
  return tree;
}

static void assert_same_bytes(const cuttree_tree* left, const cuttree_tree* right) {
  char* left_text = NULL;
  char* right_text = NULL;
  assert_ok(cuttree_tree_to_text(left, NULL, NULL, &left_text));
  assert_ok(cuttree_tree_to_text(right, NULL, NULL, &right_text));
  assert_string_equal(left_text, right_text);
  cuttree_text_free(left_text);
  cuttree_text_free(right_text);
}

/* Tries as k the weights of a few tree edges, and one more than each. */
static void assert_capped_sweep_agrees(const cuttree_graph* graph, const cuttree_tree* tree, uint64_t seed) {
  int32_t count = 0;
  assert_ok(cuttree_tree_vertex_count(tree, &count));
  int64_t* weights = calloc(count, sizeof *weights);
  int32_t* expected = calloc(count, sizeof *expected);
  int32_t* found = calloc(count, sizeof *found);
  assert_ok(cuttree_tree_arrays(tree, NULL, weights, count));
  for (int attempt = 0; attempt < 4; ++attempt) {
    const int64_t k = weights[random_below(&seed, count)] + attempt % 2;
    int32_t class_count = 0;
    assert_ok(cuttree_tree_components(tree, k, 0, expected, count, &class_count));
    assert_ok(cuttree_graph_components(graph, k, 0, NULL, found, count, &class_count));
    assert_memory_equal(found, expected, count * sizeof *found);
  }
  free(weights);
  free(expected);
  free(found);
}

static void check_and_free(test_graph* plain, uint64_t seed) {
  cuttree_graph* graph = make_graph(plain);
  cuttree_tree* tree = build_with(graph, "threads", "1");
  assert_cut_tree(plain, tree);
  assert_capped_sweep_agrees(graph, tree, seed);
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  test_graph_free(plain);
}

static void medium_graphs_match_the_oracle(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 360; ++seed) {
    test_graph plain = random_graph(seed, 20 + (int32_t)(seed * 7 % 90));
    check_and_free(&plain, seed);
  }
}

static void families_verify_and_ignore_the_thread_count(void** state) {
  (void)state;
  for (size_t i = 0; i < sizeof recipes / sizeof *recipes; ++i) {
    cuttree_graph* graph = NULL;
    assert_ok(cuttree_graph_generate(recipes[i], NULL, &graph));
    cuttree_tree* trees[] = {build_with(graph, "threads", "1"), build_with(graph, "threads", "2"),
                             build_with(graph, "threads", "5"), build_with(graph, "seed", "77")};
    assert_same_bytes(trees[0], trees[1]);
    assert_same_bytes(trees[0], trees[2]);
    assert_capped_sweep_agrees(graph, trees[0], i);
    for (size_t t = 0; t < 4; ++t) {
      int32_t is_cut_tree = 1;
      if (t % 3 == 0) assert_ok(cuttree_tree_verify(trees[t], graph, NULL, &is_cut_tree));
      if (!is_cut_tree) fail_msg("%s: %s", recipes[i], cuttree_last_error());
      cuttree_tree_free(trees[t]);
    }
    cuttree_graph_free(graph);
  }
}

/* Weights that rise along a ring make the sinks grow from one place, so that flows are kept; with a hub, they spill. */
static void rings_with_rising_weights(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 12; ++seed) {
    uint64_t random = seed;
    const int32_t count = 150 + 10 * (int32_t)seed;
    test_graph plain = {.vertex_count = count + 1};
    for (int32_t v = 0; v < count; ++v) {
      const int64_t weight = 10 * count + v * (int64_t)(1 + seed % 3) - (random_below(&random, 20) == 0 ? count : 0);
      test_graph_add(&plain, v, (v + 1) % count, weight);
      if (seed % 4 != 3) test_graph_add(&plain, v, (v + 2) % count, weight);
      if (seed % 2 == 1) test_graph_add(&plain, v, count, 1 + (int64_t)seed);
    }
    check_and_free(&plain, seed);
  }
}

/* Leaves stay in the arrays without arcs, and must be in no side, however a large one is collected. */
static void clusters_with_leaves(void** state) {
  (void)state;
  enum { size = 12, clusters = 6 };
  for (uint64_t seed = 0; seed < 20; ++seed) {
    uint64_t random = seed;
    test_graph plain = {.vertex_count = 2 * size * clusters};
    for (int32_t v = 0; v < size * clusters; ++v) {
      for (int32_t u = v - v % size; u < v; ++u) test_graph_add(&plain, u, v, 1);
      if (v % size < 2) test_graph_add(&plain, v, (int32_t)random_below(&random, size * clusters), 1);
      test_graph_add(&plain, v, v + size * clusters, 1);
    }
    check_and_free(&plain, seed);
  }
}

/* Each thread keeps other flows than its neighbour, and the tree must not show it. */
static void kept_flows_ignore_the_thread_count(void** state) {
  (void)state;
  enum { count = 9000 };
  test_graph plain = {.vertex_count = count};
  for (int32_t v = 0; v < count; ++v) {
    for (int32_t step = 1; step <= 2; ++step) test_graph_add(&plain, v, (v + step) % count, 10 * count + v);
  }
  cuttree_graph* graph = make_graph(&plain);
  cuttree_tree* alone = build_with(graph, "threads", "1");
  cuttree_tree* shared = build_with(graph, "threads", "3");
  assert_same_bytes(alone, shared);
  cuttree_tree_free(alone);
  cuttree_tree_free(shared);
  cuttree_graph_free(graph);
  test_graph_free(&plain);
}

/* Degrees just below 2^30 still use 32-bit capacities, where an overflow would show first. */
static void degrees_at_the_edge_of_each_capacity_type(void** state) {
  (void)state;
  const int64_t limits[] = {(INT64_C(1) << 30) - 1, INT64_C(1) << 30, (INT64_C(1) << 31) + 5, INT64_C(1) << 60};
  for (uint64_t seed = 0; seed < 200; ++seed) {
    uint64_t random = seed;
    const int64_t quarter = limits[seed % 4] / 4;
    test_graph plain = {.vertex_count = 5};
    for (int32_t u = 0; u < 5; ++u) {
      for (int32_t v = 0; v < u; ++v) {
        test_graph_add(&plain, u, v, quarter - random_below(&random, seed < 100 ? 2 : quarter));
      }
    }
    check_and_free(&plain, seed);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(medium_graphs_match_the_oracle),
      cmocka_unit_test(families_verify_and_ignore_the_thread_count),
      cmocka_unit_test(rings_with_rising_weights),
      cmocka_unit_test(clusters_with_leaves),
      cmocka_unit_test(kept_flows_ignore_the_thread_count),
      cmocka_unit_test(degrees_at_the_edge_of_each_capacity_type),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
