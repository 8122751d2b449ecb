#include "support/trees.h"

#include <string.h>

cuttree_tree* build_tree_of(const test_graph* graph, const cuttree_options* options) {
  cuttree_graph* input = make_graph(graph);
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_build(input, options, &tree));
  cuttree_graph_free(input);
  return tree;
}

void random_tree(uint64_t seed, int32_t vertex_count, int64_t weight_bound, int32_t* parents, int64_t* weights) {
  uint64_t state = seed;
  int32_t* order = test_calloc(vertex_count + 1, sizeof(int32_t));
  for (int32_t i = 0; i < vertex_count; ++i) {
    const int64_t other = random_below(&state, i + 1);
    order[i] = order[other];
    order[other] = i;
  }
  const int32_t reach = seed % 3 == 0 ? vertex_count : (int32_t)(seed % 3);
  for (int32_t i = 0; i < vertex_count; ++i) {
    parents[order[i]] = i == 0 ? -1 : order[i - 1 - random_below(&state, i < reach ? i : reach)];
    weights[order[i]] = i == 0 ? 0 : random_below(&state, weight_bound);
  }
  test_free(order);
}

void assert_same_tree(const cuttree_tree* tree, const cuttree_tree* other) {
  const cuttree_tree* both[] = {tree, other};
  int32_t facts[2][3];
  for (int i = 0; i < 2; ++i) {
    assert_ok(cuttree_tree_vertex_count(both[i], &facts[i][0]));
    assert_ok(cuttree_tree_scale(both[i], &facts[i][1]));
    assert_ok(cuttree_tree_is_flow_equivalent(both[i], &facts[i][2]));
  }
  assert_memory_equal(facts[0], facts[1], sizeof(facts[0]));
  const int32_t n = facts[0][0];
  int32_t* parents = test_calloc(2 * n + 1, sizeof(int32_t));
  int64_t* weights = test_calloc(2 * n + 1, sizeof(int64_t));
  assert_ok(cuttree_tree_arrays(tree, parents, weights, n));
  assert_ok(cuttree_tree_arrays(other, parents + n, weights + n, n));
  for (int32_t v = 0; v < n; ++v) {
    const char* labels[2];
    for (int i = 0; i < 2; ++i) assert_ok(cuttree_tree_label(both[i], v, &labels[i]));
    assert_string_equal(labels[0], labels[1]);
    assert_int_equal(parents[v], parents[n + v]);
    assert_int_equal(weights[v], weights[n + v]);
  }
  test_free(parents);
  test_free(weights);
}

int32_t cancel_at_zero(int64_t done, int64_t total, void* countdown) {
  (void)done;
  (void)total;
  return (*(int*)countdown)-- == 0;
}

void assert_exports_load(const cuttree_tree* tree) {
  char* text = NULL;
  cuttree_tree* loaded = NULL;
  assert_ok(cuttree_tree_to_text(tree, "json", NULL, &text));
  assert_ok(cuttree_tree_from_text(text, (int64_t)strlen(text), NULL, &loaded));
  assert_same_tree(loaded, tree);
  cuttree_tree_free(loaded);
  cuttree_text_free(text);

  int32_t vertex_count = 0;
  assert_ok(cuttree_tree_vertex_count(tree, &vertex_count));
  if (vertex_count < 2) return;
  char* again = NULL;
  assert_ok(cuttree_tree_to_text(tree, "csv", NULL, &text));
  assert_ok(cuttree_tree_from_text(text, (int64_t)strlen(text), NULL, &loaded));
  assert_ok(cuttree_tree_to_text(loaded, "csv", NULL, &again));
  assert_string_equal(again, text);
  cuttree_tree_free(loaded);
  cuttree_text_free(again);
  cuttree_text_free(text);
}
