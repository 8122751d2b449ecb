/* Wrong arguments to the tree's functions get a status and a message. */
#include "support/trees.h"

#define assert_refused(call, words) assert_fails((call), CUTTREE_ERROR_ARGUMENT, (words))

/* A path of four vertices, which is its own cut tree. */
static const int32_t parents[] = {-1, 0, 1, 2};
static const int64_t weights[] = {0, 5, 1, 5};
static cuttree_graph* graph;
static cuttree_tree* tree;

static int32_t number;
static int64_t value;
static int32_t numbers[4];
static int64_t values[16];
static int8_t side[4];

static int make_path(void** state) {
  (void)state;
  return cuttree_graph_from_int64(4, 3, parents + 1, (int32_t[]){1, 2, 3}, weights + 1, 0, NULL, NULL, &graph) ||
         cuttree_tree_from_arrays(4, parents, weights, 0, NULL, 0, &tree);
}

static int free_path(void** state) {
  (void)state;
  cuttree_tree_free(tree);
  cuttree_tree_free(NULL);
  cuttree_graph_free(graph);
  return 0;
}

static void null_handles(void** state) {
  (void)state;
  const char* label = "";
  char* text = &(char){0};
  cuttree_tree* other = tree;
  cuttree_stats* stats = NULL;
  assert_refused(cuttree_tree_vertex_count(NULL, &number), "tree is null");
  assert_refused(cuttree_tree_scale(NULL, &number), "tree is null");
  assert_refused(cuttree_tree_is_flow_equivalent(NULL, &number), "tree is null");
  assert_refused(cuttree_tree_label(NULL, 0, &label), "tree is null");
  assert_refused(cuttree_tree_find_vertex(NULL, "0", &number), "tree is null");
  assert_refused(cuttree_tree_stats(NULL, &stats), "tree is null");
  assert_refused(cuttree_tree_arrays(NULL, numbers, values, 4), "tree is null");
  assert_refused(cuttree_tree_value(NULL, 0, 1, &value), "tree is null");
  assert_refused(cuttree_tree_values(NULL, 0, NULL, NULL, NULL), "tree is null");
  assert_refused(cuttree_tree_cut(NULL, 0, 1, &value, side, 4), "tree is null");
  assert_refused(cuttree_tree_write(NULL, "-", NULL, NULL), "tree is null");
  assert_refused(cuttree_tree_to_text(NULL, NULL, NULL, &text), "tree is null");
  assert_refused(cuttree_tree_align(NULL, graph, &other), "tree is null");
  assert_refused(cuttree_tree_verify(NULL, graph, NULL, &number), "tree is null");
  assert_refused(cuttree_tree_components(NULL, 1, 0, numbers, 4, &number), "tree is null");
  assert_refused(cuttree_tree_dendrogram(NULL, numbers, numbers, values, 4), "tree is null");
  assert_refused(cuttree_tree_distribution(NULL, NULL, NULL, 0, &value), "tree is null");
  assert_refused(cuttree_tree_matrix(NULL, 0, NULL, NULL, 0), "tree is null");
  assert_refused(cuttree_tree_k_cut(NULL, graph, 2, &value, numbers, 4), "tree is null");
  assert_refused(cuttree_tree_odd_cut(NULL, 0, NULL, &value, side, 4), "tree is null");
  assert_refused(cuttree_tree_align(tree, NULL, &other), "graph is null");
  assert_refused(cuttree_tree_verify(tree, NULL, NULL, &number), "graph is null");
  assert_refused(cuttree_tree_k_cut(tree, NULL, 2, &value, numbers, 4), "graph is null");
  assert_refused(cuttree_graph_components(NULL, 1, 0, NULL, numbers, 4, &number), "graph is null");
  assert_refused(cuttree_graph_clusters(NULL, 1, 0, NULL, numbers, 4, &number), "graph is null");
  assert_true(label == NULL && text == NULL && other == NULL);
}

static void null_inputs_and_outputs(void** state) {
  (void)state;
  cuttree_tree* other = NULL;
  assert_refused(cuttree_tree_from_arrays(4, NULL, weights, 0, NULL, 0, &other), "parents is null");
  assert_refused(cuttree_tree_from_arrays(4, parents, NULL, 0, NULL, 0, &other), "weights is null");
  assert_refused(cuttree_tree_from_arrays(4, parents, weights, 0, NULL, 0, NULL), "tree is null");
  assert_refused(cuttree_tree_read(NULL, NULL, &other), "path is null");
  assert_refused(cuttree_tree_read("file", NULL, NULL), "tree is null");
  assert_refused(cuttree_tree_from_text(NULL, 1, NULL, &other), "text is null");
  assert_refused(cuttree_tree_write(tree, NULL, NULL, NULL), "path is null");
  assert_refused(cuttree_tree_to_text(tree, NULL, NULL, NULL), "text is null");
  assert_refused(cuttree_tree_align(tree, graph, NULL), "aligned is null");
  assert_refused(cuttree_tree_vertex_count(tree, NULL), "count is null");
  assert_refused(cuttree_tree_scale(tree, NULL), "scale is null");
  assert_refused(cuttree_tree_is_flow_equivalent(tree, NULL), "flow_equivalent is null");
  assert_refused(cuttree_tree_label(tree, 0, NULL), "label is null");
  assert_refused(cuttree_tree_find_vertex(tree, NULL, &number), "label is null");
  assert_refused(cuttree_tree_find_vertex(tree, "0", NULL), "vertex is null");
  assert_refused(cuttree_tree_stats(tree, NULL), "stats is null");
  assert_refused(cuttree_tree_value(tree, 0, 1, NULL), "value is null");
  assert_refused(cuttree_tree_values(tree, 1, NULL, numbers, values), "us is null");
  assert_refused(cuttree_tree_values(tree, 1, numbers, NULL, values), "vs is null");
  assert_refused(cuttree_tree_values(tree, 1, numbers, numbers, NULL), "values is null");
  assert_refused(cuttree_tree_cut(tree, 0, 1, NULL, side, 4), "value is null");
  assert_refused(cuttree_tree_cut(tree, 0, 1, &value, NULL, 4), "side is null");
  assert_refused(cuttree_tree_verify(tree, graph, NULL, NULL), "is_cut_tree is null");
  assert_refused(cuttree_tree_components(tree, 1, 0, NULL, 4, &number), "components is null");
  assert_refused(cuttree_tree_components(tree, 1, 0, numbers, 4, NULL), "component_count is null");
  assert_refused(cuttree_tree_dendrogram(tree, numbers, NULL, values, 4), "rights is null");
  assert_refused(cuttree_tree_distribution(tree, NULL, NULL, 0, NULL), "count is null");
  assert_refused(cuttree_tree_matrix(tree, 1, NULL, values, 1), "vertices is null");
  assert_refused(cuttree_tree_k_cut(tree, graph, 2, NULL, numbers, 4), "value is null");
  assert_refused(cuttree_tree_odd_cut(tree, 2, NULL, &value, side, 4), "terminals is null");
  assert_refused(cuttree_graph_components(graph, 1, 0, NULL, numbers, 4, NULL), "component_count is null");
  assert_refused(cuttree_graph_clusters(graph, 1, 0, NULL, NULL, 4, &number), "clusters is null");
}

static void short_buffers(void** state) {
  (void)state;
  assert_refused(cuttree_tree_arrays(tree, numbers, NULL, 3), "parents holds 3 elements and needs 4");
  assert_refused(cuttree_tree_arrays(tree, NULL, values, -1), "weights holds -1");
  assert_refused(cuttree_tree_cut(tree, 0, 1, &value, side, 3), "needs 4");
  assert_refused(cuttree_tree_components(tree, 1, 0, numbers, 3, &number), "needs 4");
  assert_refused(cuttree_tree_dendrogram(tree, numbers, numbers, values, 2), "needs 3");
  assert_refused(cuttree_tree_distribution(tree, values, values, 1, &value), "needs 2");
  assert_refused(cuttree_tree_matrix(tree, 3, parents + 1, values, 8), "needs 9");
  assert_refused(cuttree_tree_k_cut(tree, graph, 2, &value, numbers, 3), "needs 4");
  assert_refused(cuttree_tree_odd_cut(tree, 0, NULL, &value, side, 3), "needs 4");
  assert_refused(cuttree_graph_components(graph, 1, 0, NULL, numbers, 3, &number), "needs 4");
  assert_refused(cuttree_graph_clusters(graph, 1, 0, NULL, numbers, 3, &number), "needs 4");
}

static void values_out_of_range(void** state) {
  (void)state;
  const char* label = NULL;
  cuttree_tree* other = NULL;
  assert_refused(cuttree_tree_label(tree, 4, &label), "vertex 4 is out of range");
  assert_refused(cuttree_tree_find_vertex(tree, "four", &number), "\"four\"");
  assert_refused(cuttree_tree_value(tree, -1, 0, &value), "vertex -1 is out of range");
  assert_refused(cuttree_tree_value(tree, 2, 2, &value), "two distinct vertices");
  assert_refused(cuttree_tree_values(tree, 2, (int32_t[]){0, 1}, (int32_t[]){1, 4}, values), "index 1: vertex 4");
  assert_refused(cuttree_tree_values(tree, -1, numbers, numbers, values), "pair_count is negative");
  assert_refused(cuttree_tree_cut(tree, 0, 4, &value, side, 4), "vertex 4");
  assert_refused(cuttree_tree_cut(tree, 1, 1, &value, side, 4), "two distinct vertices");
  assert_refused(cuttree_tree_matrix(tree, 2, parents, values, 4), "vertex -1");
  assert_refused(cuttree_tree_matrix(tree, -2, parents, values, 4), "vertex_count is negative");
  assert_refused(cuttree_tree_from_text("", -1, NULL, &other), "size is negative");
  assert_refused(cuttree_tree_components(tree, -15, 1, numbers, 4, &number), "k is negative: -1.5");
  assert_refused(cuttree_graph_components(graph, 1, -1, NULL, numbers, 4, &number), "scale");
  assert_refused(cuttree_graph_clusters(graph, -1, 0, NULL, numbers, 4, &number), "alpha is negative");
  assert_refused(cuttree_tree_k_cut(tree, graph, 0, &value, numbers, 4), "k must be from 1");
  assert_refused(cuttree_tree_k_cut(tree, graph, 5, &value, numbers, 4), "k must be from 1");
  assert_refused(cuttree_tree_odd_cut(tree, 3, parents + 1, &value, side, 4), "even number of terminals");
  assert_refused(cuttree_tree_odd_cut(tree, 0, parents, &value, side, 4), "at least 2");
  assert_refused(cuttree_tree_odd_cut(tree, 2, (int32_t[]){1, 1}, &value, side, 4), "given twice");
  assert_refused(cuttree_tree_odd_cut(tree, 2, parents, &value, side, 4), "vertex -1");
  assert_refused(cuttree_tree_odd_cut(tree, -2, parents, &value, side, 4), "terminal_count is negative");
}

static void arrays_that_are_no_tree(void** state) {
  (void)state;
  cuttree_tree* other = tree;
  const int64_t zeros[4] = {0};
  assert_refused(cuttree_tree_from_arrays(4, (int32_t[]){-1, 0, -1, 2}, zeros, 0, NULL, 0, &other), "both roots");
  assert_refused(cuttree_tree_from_arrays(4, (int32_t[]){-1, 2, 3, 2}, zeros, 0, NULL, 0, &other), "2 lies on a cycle");
  assert_refused(cuttree_tree_from_arrays(1, (int32_t[]){0}, zeros, 0, NULL, 0, &other), "0 lies on a cycle");
  assert_refused(cuttree_tree_from_arrays(2, (int32_t[]){-1, 2}, zeros, 0, NULL, 0, &other), "out of range");
  assert_refused(cuttree_tree_from_arrays(2, (int32_t[]){-2, 0}, zeros, 0, NULL, 0, &other), "out of range");
  assert_refused(cuttree_tree_from_arrays(2, parents, (int64_t[]){0, -1}, 0, NULL, 0, &other), "negative");
  assert_refused(cuttree_tree_from_arrays(2, parents, (int64_t[]){3, 1}, 0, NULL, 0, &other), "must have weight 0");
  assert_refused(cuttree_tree_from_arrays(2, parents, weights, -1, NULL, 0, &other), "scale");
  assert_refused(cuttree_tree_from_arrays(2, parents, weights, 0, (const char*[]){"a", "a"}, 0, &other), "\"a\"");
  assert_refused(cuttree_tree_from_arrays(-1, parents, weights, 0, NULL, 0, &other), "negative");
  assert_fails(cuttree_tree_from_arrays(2, parents, (int64_t[]){0, INT64_MAX}, 0, NULL, 0, &other), CUTTREE_ERROR_LIMIT,
               "limit");
  assert_fails(cuttree_tree_from_arrays(INT32_MAX, parents, weights, 0, NULL, 0, &other), CUTTREE_ERROR_LIMIT, "limit");
  assert_null(other);
}

static void a_tree_of_another_graph(void** state) {
  (void)state;
  cuttree_tree* other = NULL;
  cuttree_tree* aligned = NULL;
  assert_ok(cuttree_tree_from_arrays(3, parents, weights, 0, NULL, 0, &other));
  assert_refused(cuttree_tree_verify(other, graph, NULL, &number), "it has 3 vertices and the graph has 4");
  assert_refused(cuttree_tree_odd_cut(other, 0, NULL, &value, side, 4), "not 3 (every vertex is one");
  cuttree_tree_free(other);
  assert_ok(cuttree_tree_from_arrays(4, parents, weights, 0, (const char*[]){"0", "1", "2", "x"}, 0, &other));
  assert_refused(cuttree_tree_verify(other, graph, NULL, &number), "the graph has no vertex \"x\"");
  assert_refused(cuttree_tree_align(other, graph, &aligned), "not from this graph");
  cuttree_tree_free(other);
  assert_ok(cuttree_tree_from_arrays(4, parents, (int64_t[]){0, 1, 5, 5}, 0, NULL, 0, &other));
  assert_refused(cuttree_tree_k_cut(other, graph, 2, &value, numbers, 4), "not from this graph");
  cuttree_tree_free(other);
}

static void a_flow_equivalent_tree_gives_values_but_no_cuts(void** state) {
  (void)state;
  cuttree_tree* other = NULL;
  assert_ok(cuttree_tree_from_arrays(4, parents, weights, 0, NULL, 1, &other));
  assert_ok(cuttree_tree_value(other, 0, 3, &value));
  assert_ok(cuttree_tree_components(other, 2, 0, numbers, 4, &number));
  assert_true(value == 1 && number == 2);
  assert_fails(cuttree_tree_cut(other, 0, 3, &value, side, 4), CUTTREE_ERROR_UNSUPPORTED, "flow-equivalent");
  assert_fails(cuttree_tree_k_cut(other, graph, 2, &value, numbers, 4), CUTTREE_ERROR_UNSUPPORTED, "flow-equivalent");
  assert_fails(cuttree_tree_odd_cut(other, 0, NULL, &value, side, 4), CUTTREE_ERROR_UNSUPPORTED, "flow-equivalent");
  cuttree_tree_free(other);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(null_handles),
      cmocka_unit_test(null_inputs_and_outputs),
      cmocka_unit_test(short_buffers),
      cmocka_unit_test(values_out_of_range),
      cmocka_unit_test(arrays_that_are_no_tree),
      cmocka_unit_test(a_tree_of_another_graph),
      cmocka_unit_test(a_flow_equivalent_tree_gives_values_but_no_cuts),
  };
  return cmocka_run_group_tests(tests, make_path, free_path);
}
