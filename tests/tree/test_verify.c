/* Verification accepts exactly the cut trees. */
#include <string.h>

#include "support/oracle.h"
#include "support/trees.h"

enum { MOST = 300 };

static int32_t verdict(const cuttree_graph* graph, const int32_t* parents, const int64_t* weights,
                       const cuttree_options* options) {
  int32_t n = 0;
  cuttree_tree* tree = NULL;
  int32_t is_cut_tree = -1;
  assert_ok(cuttree_graph_vertex_count(graph, &n));
  assert_ok(cuttree_tree_from_arrays(n, parents, weights, 0, NULL, 0, &tree));
  assert_ok(cuttree_tree_verify(tree, graph, options, &is_cut_tree));
  cuttree_tree_free(tree);
  return is_cut_tree;
}

static int is_below(const int32_t* parents, int32_t vertex, int32_t top) {
  while (vertex != -1 && vertex != top) vertex = parents[vertex];
  return vertex == top;
}

/* Weights that agree with the cuts, so that only flows can tell whether the tree is right. */
static void weigh_cuts(const test_graph* graph, const int32_t* parents, int64_t* weights) {
  for (int32_t top = 0; top < graph->vertex_count; ++top) {
    int8_t side[MOST];
    for (int32_t v = 0; v < graph->vertex_count; ++v) side[v] = (int8_t)is_below(parents, v, top);
    weights[top] = oracle_cut_weight(graph, side);
  }
}

static void rejects_a_tree_that_is_only_flow_equivalent(void** state) {
  (void)state;
  test_graph clique = {.vertex_count = 4};
  for (int32_t pair = 0; pair < 16; ++pair) {
    if (pair / 4 < pair % 4) test_graph_add(&clique, pair / 4, pair % 4, 1);
  }
  cuttree_graph* graph = make_graph(&clique);
  const int64_t weights[] = {0, 3, 3, 3};
  const int32_t star[] = {-1, 0, 0, 0};
  assert_int_equal(verdict(graph, star, weights, NULL), 1);
  assert_int_equal(verdict(graph, (int32_t[]){-1, 0, 1, 2}, weights, NULL), 0);
  assert_string_equal(cuttree_last_error(), "the tree edge between \"2\" and \"1\" weighs 3, but its cut weighs 4");

  cuttree_tree* marked = NULL;
  int32_t is_cut_tree = -1;
  assert_ok(cuttree_tree_from_arrays(4, star, weights, 0, NULL, 1, &marked));
  assert_tree_values(&clique, marked);
  assert_ok(cuttree_tree_verify(marked, graph, NULL, &is_cut_tree));
  assert_int_equal(is_cut_tree, 0);
  assert_non_null(strstr(cuttree_last_error(), "only flow-equivalent"));
  cuttree_tree_free(marked);
  cuttree_graph_free(graph);
  test_graph_free(&clique);
}

static void rejects_cuts_that_are_consistent_but_not_minimum(void** state) {
  (void)state;
  const test_graph path = {4, 3, (int32_t[]){0, 1, 2}, (int32_t[]){1, 2, 3}, (int64_t[]){5, 1, 5}};
  cuttree_graph* graph = make_graph(&path);
  assert_int_equal(verdict(graph, (int32_t[]){1, -1, 1, 1}, (int64_t[]){5, 0, 6, 5}, NULL), 0);
  assert_string_equal(cuttree_last_error(),
                      "the tree edge between \"2\" and \"1\" weighs 6, but a cut of weight 1 separates them");
  cuttree_graph_free(graph);
}

/* Hangs subtrees of the true tree elsewhere, one at a time. Ties make some of the results cut trees too. */
static void compare_near_misses(const test_graph* edges, uint64_t seed, int tries, const cuttree_options* options,
                                int counts[2]) {
  const int32_t n = edges->vertex_count;
  cuttree_graph* graph = make_graph(edges);
  cuttree_tree* tree = build_tree_of(edges, NULL);
  int32_t parents[MOST];
  int64_t weights[MOST];
  assert_ok(cuttree_tree_arrays(tree, parents, weights, n));
  assert_int_equal(verdict(graph, parents, weights, options), 1);
  for (int i = 0; i < tries; ++i) {
    const int32_t moved = (int32_t)random_below(&seed, n);
    const int32_t parent = parents[moved];
    const int32_t target = i % 2 && parent != -1 ? parents[parent] : (int32_t)random_below(&seed, n);
    if (target == -1 || target == parent || is_below(parents, target, moved)) continue;
    parents[moved] = target;
    weigh_cuts(edges, parents, weights);
    const int expected = oracle_is_cut_tree(edges, parents, weights);
    assert_int_equal(verdict(graph, parents, weights, options), expected);
    ++counts[expected];
    if (!expected) parents[moved] = parent;
  }
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
}

static void agrees_with_the_oracle_on_small_near_misses(void** state) {
  (void)state;
  int counts[2] = {0, 0};
  for (uint64_t seed = 0; seed < 2400; ++seed) {
    test_graph graph = random_small_graph(seed, 9);
    compare_near_misses(&graph, seed, 12, NULL, counts);
    test_graph_free(&graph);
  }
  assert_true(counts[0] > 1000 && counts[1] > 200);
}

static void agrees_with_the_oracle_on_larger_near_misses(void** state) {
  (void)state;
  int counts[2] = {0, 0};
  cuttree_options* options = make_options("threads", "2", NULL);
  for (uint64_t seed = 0; seed < 120; ++seed) {
    test_graph graph = random_graph(seed, 20 + (int32_t)seed);
    compare_near_misses(&graph, seed, 8, options, counts);
    test_graph_free(&graph);
  }
  assert_true(counts[0] > 100 && counts[1] > 10);
  cuttree_options_free(options);
}

/* A flow along a heavy rim leaves by every light spoke, on paths of all lengths. */
static void agrees_with_the_oracle_on_wheels(void** state) {
  (void)state;
  int counts[2] = {0, 0};
  for (uint64_t seed = 0; seed < 12; ++seed) {
    uint64_t random = seed;
    const int32_t rim = 70;
    test_graph wheel = {.vertex_count = rim + 1};
    for (int32_t v = 0; v < rim; ++v) {
      test_graph_add(&wheel, v, (v + 1) % rim, 10 + 5 * (int64_t)seed + random_below(&random, 5));
      test_graph_add(&wheel, v, rim, 1 + random_below(&random, 2));
    }
    compare_near_misses(&wheel, seed, 8, NULL, counts);
    test_graph_free(&wheel);
  }
  assert_true(counts[0] > 10);
}

/* Each flow goes round the ring, so it starts from the one before. */
static void agrees_with_the_oracle_on_rings_of_rising_weights(void** state) {
  (void)state;
  int counts[2] = {0, 0};
  cuttree_options* options = make_options("threads", "2", NULL);
  for (uint64_t seed = 0; seed < 4; ++seed) {
    uint64_t random = seed;
    const int32_t n = 200;
    test_graph ring = {.vertex_count = n};
    for (int32_t arc = 0; arc < 2 * n; ++arc) {
      const int32_t v = arc / 2;
      test_graph_add(&ring, v, (v + 1 + arc % 2) % n, n + v + random_below(&random, 1 + 3 * (int64_t)seed));
    }
    compare_near_misses(&ring, seed, 6, options, counts);
    test_graph_free(&ring);
  }
  assert_true(counts[0] > 5);
  cuttree_options_free(options);
}

static void matches_vertices_by_label_and_weights_by_value(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_from_int64(3, 2, (int32_t[]){0, 1}, (int32_t[]){1, 2}, (int64_t[]){15, 20}, 1,
                                     (const char*[]){"a", "b", "c"}, NULL, &graph));
  const char* labels[] = {"c", "a", "b"};
  const int32_t parents[] = {2, 2, -1};
  cuttree_tree* tree = NULL;
  cuttree_tree* aligned = NULL;
  cuttree_tree* expected = NULL;
  int32_t is_cut_tree = 0;
  assert_ok(cuttree_tree_from_arrays(3, parents, (int64_t[]){2000, 1500, 0}, 3, labels, 0, &tree));
  assert_ok(cuttree_tree_verify(tree, graph, NULL, &is_cut_tree));
  assert_true(is_cut_tree);
  assert_ok(cuttree_tree_align(tree, graph, &aligned));
  assert_ok(cuttree_tree_from_arrays(3, (int32_t[]){1, -1, 1}, (int64_t[]){15, 0, 20}, 1,
                                     (const char*[]){"a", "b", "c"}, 0, &expected));
  assert_same_tree(aligned, expected);
  cuttree_tree_free(aligned);
  cuttree_tree_free(expected);
  cuttree_tree_free(tree);

  assert_ok(cuttree_tree_from_arrays(3, parents, (int64_t[]){2000, 1501, 0}, 3, labels, 0, &tree));
  assert_ok(cuttree_tree_verify(tree, graph, NULL, &is_cut_tree));
  assert_false(is_cut_tree);
  assert_non_null(strstr(cuttree_last_error(), "weighs 1.501, but its cut weighs 1.5"));
  assert_fails(cuttree_tree_align(tree, graph, &aligned), CUTTREE_ERROR_ARGUMENT, "weighs 1.501");
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
}

static void can_be_cancelled_at_each_callback(void** state) {
  (void)state;
  test_graph edges = random_graph(37, MOST);
  cuttree_graph* graph = make_graph(&edges);
  cuttree_tree* tree = build_tree_of(&edges, NULL);
  cuttree_options* options = make_options("progress_interval_ms", "0", "threads", "1", NULL);
  int32_t is_cut_tree = 0;
  int calls = 0;
  for (;; ++calls) {
    int countdown = calls;
    assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &countdown));
    const cuttree_status status = cuttree_tree_verify(tree, graph, options, &is_cut_tree);
    if (countdown >= 0) break;
    assert_fails(status, CUTTREE_ERROR_CANCELLED, "cancelled");
    assert_false(is_cut_tree);
  }
  assert_true(is_cut_tree && calls > 5);
  cuttree_options_free(options);
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(rejects_a_tree_that_is_only_flow_equivalent),
      cmocka_unit_test(rejects_cuts_that_are_consistent_but_not_minimum),
      cmocka_unit_test(agrees_with_the_oracle_on_small_near_misses),
      cmocka_unit_test(agrees_with_the_oracle_on_larger_near_misses),
      cmocka_unit_test(agrees_with_the_oracle_on_wheels),
      cmocka_unit_test(agrees_with_the_oracle_on_rings_of_rising_weights),
      cmocka_unit_test(matches_vertices_by_label_and_weights_by_value),
      cmocka_unit_test(can_be_cancelled_at_each_callback),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
