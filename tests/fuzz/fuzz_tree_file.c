/* A tree file that loads is written in every format, loads again the same, and answers every question. */
#include <stdlib.h>
#include <string.h>

#include "fuzz/input.h"
#include "fuzz/properties.h"
#include "support/trees.h"

static void check_formats(const cuttree_tree* tree, const cuttree_options* options) {
  static const char* const formats[] = {"tree", "csv", "json", "graphml", "dot", "newick"};
  for (size_t i = 0; i < sizeof formats / sizeof *formats; ++i) {
    char* text = NULL;
    assert_ok(cuttree_tree_to_text(tree, formats[i], options, &text));
    assert_utf8(text);
    if (i == 0) {
      cuttree_tree* again = NULL;
      assert_fails(cuttree_tree_from_text(text, (int64_t)strlen(text) - 1, NULL, &again), CUTTREE_ERROR_PARSE,
                   "truncated");
      assert_ok(cuttree_tree_from_text(text, (int64_t)strlen(text), NULL, &again));
      assert_same_tree(tree, again);
      cuttree_tree_free(again);
    }
    cuttree_text_free(text);
  }
}

static void check_questions(const cuttree_tree* tree, int32_t n) {
  int32_t scale = 0;
  int32_t values_only = 0;
  assert_ok(cuttree_tree_scale(tree, &scale));
  assert_ok(cuttree_tree_is_flow_equivalent(tree, &values_only));
  const cuttree_status about_cuts = values_only ? CUTTREE_ERROR_UNSUPPORTED : CUTTREE_OK;
  int32_t* vertices = zeroed_array(2 * n, sizeof(int32_t));
  int64_t* values = zeroed_array(2 * n, sizeof(int64_t));
  int8_t* side = zeroed_array(n, 1);

  int64_t least = INT64_MAX;
  assert_ok(cuttree_tree_arrays(tree, vertices, values, n));
  for (int32_t v = 0; v < n; ++v) {
    const char* label = NULL;
    int32_t found = -1;
    assert_ok(cuttree_tree_label(tree, v, &label));
    assert_ok(cuttree_tree_find_vertex(tree, label, &found));
    assert_int_equal(found, v);
    if (vertices[v] < 0) continue;
    int64_t value = -1;
    assert_ok(cuttree_tree_value(tree, v, vertices[v], &value));
    assert_int_equal(value, values[v]);
    if (value < least) least = value;
  }

  int64_t value = 0;
  int64_t cut_value = 0;
  int32_t class_count = 0;
  assert_ok(cuttree_tree_value(tree, 0, n - 1, &value));
  assert_fails(cuttree_tree_cut(tree, 0, n - 1, &cut_value, side, n), about_cuts, NULL);
  assert_true(values_only || (cut_value == value && side[0] == 1 && side[n - 1] == 0));
  assert_fails(cuttree_tree_odd_cut(tree, 2, (int32_t[]){0, n - 1}, &cut_value, side, n), about_cuts, NULL);
  assert_true(values_only || cut_value == value);
  assert_ok(cuttree_tree_matrix(tree, 2, (int32_t[]){0, n - 1}, values, 4));
  assert_int_equal(values[1], value);
  for (int above = 0; above < 2; ++above) {
    assert_ok(cuttree_tree_components(tree, value + above, scale, vertices, n, &class_count));
    assert_int_equal(vertices[0] != vertices[n - 1], above);
  }

  assert_ok(cuttree_tree_dendrogram(tree, vertices, vertices + n, values, n));
  assert_int_equal(values[n - 2], least);
  int64_t count = 0;
  int64_t pairs = 0;
  assert_ok(cuttree_tree_distribution(tree, values, values + n, n, &count));
  for (int64_t i = 0; i < count; ++i) pairs += values[n + i];
  assert_int_equal(values[0], least);
  assert_int_equal(pairs, (int64_t)n * (n - 1) / 2);
  free(vertices);
  free(values);
  free(side);
}

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  fuzz_input input = {bytes, size};
  cuttree_options* options = take_options(&input, "write");
  cuttree_tree* tree = NULL;
  if (was_read(cuttree_tree_from_text((const char*)input.bytes, (int64_t)input.size, options, &tree))) {
    int32_t n = 0;
    assert_ok(cuttree_tree_vertex_count(tree, &n));
    check_formats(tree, options);
    assert_exports_load(tree);
    if (n >= 2) check_questions(tree, n);
    cuttree_tree_free(tree);
  } else {
    assert_null(tree);
  }
  cuttree_options_free(options);
  return 0;
}
