/* The default strategy, any other under any options, single cuts and capped components, against the oracle. */
#include <string.h>

#include "fuzz/input.h"
#include "support/oracle.h"

/* `right` has passed the oracle, so its values are the true ones. */
static void check_other_tree(const test_graph* edges, const cuttree_graph* graph, const cuttree_options* options,
                             const cuttree_tree* right) {
  const char* strategy = NULL;
  int64_t values_only = 0;
  assert_ok(cuttree_options_get(options, "strategy", &strategy));
  assert_ok(cuttree_options_get_int64(options, "flow_equivalent", &values_only));
  cuttree_tree* tree = NULL;
  const cuttree_status status = cuttree_tree_build(graph, options, &tree);
  if (values_only && status == CUTTREE_ERROR_ARGUMENT && strcmp(strategy, "gus") != 0) return;
  assert_ok(status);
  if (!values_only) assert_cut_tree(edges, tree);
  for (int32_t u = 0; u < edges->vertex_count && values_only; ++u) {
    for (int32_t v = 0; v < u; ++v) {
      int64_t values[2];
      assert_ok(cuttree_tree_value(tree, u, v, &values[0]));
      assert_ok(cuttree_tree_value(right, u, v, &values[1]));
      assert_int_equal(values[0], values[1]);
    }
  }
  cuttree_tree_free(tree);
}

static void check_pair(const test_graph* edges, const cuttree_graph* graph, const cuttree_options* options,
                       const cuttree_tree* right, int32_t u, int32_t v) {
  const int32_t n = edges->vertex_count;
  const int64_t flow = oracle_max_flow(edges, u, v);
  for (int from_tree = 0; from_tree < 2; ++from_tree) {
    int64_t value = -1;
    int8_t side[FUZZ_MAX_VERTICES];
    assert_ok(from_tree ? cuttree_tree_cut(right, u, v, &value, side, n)
                        : cuttree_graph_cut(graph, u, v, options, &value, side, n, NULL));
    assert_true(side[u] == 1 && side[v] == 0);
    assert_int_equal(value, flow);
    assert_int_equal(oracle_cut_weight(edges, side), flow);
  }
  for (int above = 0; above < 2; ++above) {
    int32_t classes[2][FUZZ_MAX_VERTICES];
    int32_t counts[2];
    assert_ok(cuttree_tree_components(right, flow + above, 0, classes[0], n, &counts[0]));
    assert_ok(cuttree_graph_components(graph, flow + above, 0, options, classes[1], n, &counts[1]));
    assert_int_equal(classes[0][u] != classes[0][v], above);
    assert_int_equal(counts[0], counts[1]);
    assert_memory_equal(classes[0], classes[1], n * sizeof(int32_t));
  }
}

/* With a vertex hung elsewhere and the true weights of the cuts that this gives, only flows can tell. */
static void check_verification(const test_graph* edges, const cuttree_graph* graph, const cuttree_options* options,
                               const cuttree_tree* right, int32_t moved) {
  const int32_t n = edges->vertex_count;
  int32_t parents[FUZZ_MAX_VERTICES];
  int64_t weights[FUZZ_MAX_VERTICES];
  assert_ok(cuttree_tree_arrays(right, parents, weights, n));
  const int32_t parent = parents[moved];
  const int is_moved = parent >= 0 && parents[parent] >= 0;
  if (is_moved) {
    parents[moved] = parents[parent];
    int8_t side[FUZZ_MAX_VERTICES];
    for (int32_t v = 0; v < n; ++v) {
      int32_t above = v;
      while (above >= 0 && above != parent) above = parents[above];
      side[v] = (int8_t)(above == parent);
    }
    weights[parent] = oracle_cut_weight(edges, side);
  }
  cuttree_tree* tree = NULL;
  int32_t is_cut_tree = -1;
  assert_ok(cuttree_tree_from_arrays(n, parents, weights, 0, NULL, 0, &tree));
  assert_ok(cuttree_tree_verify(tree, graph, options, &is_cut_tree));
  assert_int_equal(is_cut_tree, !is_moved || oracle_is_cut_tree(edges, parents, weights));
  cuttree_tree_free(tree);
}

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  fuzz_input input = {bytes, size};
  cuttree_options* options = take_options(&input, "common tree cut");
  const int has_options = input.size < size;
  const int first = take_byte(&input);
  const int second = take_byte(&input);
  test_graph edges = take_graph(&input);
  const int32_t n = edges.vertex_count;
  cuttree_graph* graph = make_graph(&edges);

  cuttree_options* defaults = make_options("threads", "1", NULL);
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_options_set_int64(defaults, "seed", second));
  assert_ok(cuttree_tree_build(graph, defaults, &tree));
  assert_cut_tree(&edges, tree);
  if (has_options) check_other_tree(&edges, graph, options, tree);
  check_pair(&edges, graph, options, tree, first % n, (first + 1 + second % (n - 1)) % n);
  check_verification(&edges, graph, options, tree, first % n);

  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
  cuttree_options_free(defaults);
  cuttree_options_free(options);
  return 0;
}
