/* A cactus file that loads is written in every format, loads again the same, and answers every question. */
#include <stdlib.h>
#include <string.h>

#include "fuzz/input.h"
#include "fuzz/properties.h"
#include "support/cactus_graphs.h"

enum { MOST_CUTS = 300 };

static void check_formats(const cuttree_cactus* cactus, const cuttree_options* options) {
  static const char* const formats[] = {"json", "summary", "graphml", "dot"};
  for (size_t i = 0; i < sizeof formats / sizeof *formats; ++i) {
    char* text = cactus_text(cactus, formats[i], options);
    assert_utf8(text);
    if (i == 0) {
      cuttree_cactus* again = NULL;
      assert_ok(cuttree_cactus_from_text(text, (int64_t)strlen(text), NULL, &again));
      char* second_text = cactus_text(again, "json", options);
      assert_string_equal(text, second_text);
      cuttree_text_free(second_text);
      cuttree_cactus_free(again);
    }
    cuttree_text_free(text);
  }
}

static void check_shape(const cuttree_cactus* cactus, int32_t n) {
  int32_t node_count = 0;
  int32_t cycle_count = 0;
  int64_t links = 0;
  int64_t value = 0;
  assert_ok(cuttree_cactus_node_count(cactus, &node_count));
  assert_ok(cuttree_cactus_cycle_count(cactus, &cycle_count));
  assert_ok(cuttree_cactus_value(cactus, &value));
  int32_t* nodes = zeroed_array(n + 2 * node_count, sizeof(int32_t));
  assert_ok(cuttree_cactus_tree_edges(cactus, nodes, nodes + node_count, node_count, &links));
  for (int32_t cycle = 0; cycle < cycle_count; ++cycle) {
    int64_t length = 0;
    assert_ok(cuttree_cactus_cycle(cactus, cycle, nodes, node_count, &length));
    links += length - 1;
  }
  assert_int_equal(links, value > 0 ? node_count - 1 : 0);
  assert_ok(cuttree_cactus_vertex_nodes(cactus, nodes, n));
  for (int32_t v = 1; v < n; ++v) {
    const char* label = NULL;
    int32_t answer = -1;
    assert_ok(cuttree_cactus_label(cactus, v, &label));
    assert_ok(cuttree_cactus_find_vertex(cactus, label, &answer));
    assert_int_equal(answer, v);
    assert_ok(cuttree_cactus_separates(cactus, v - 1, v, &answer));
    assert_int_equal(answer, nodes[v - 1] != nodes[v]);
  }
  free(nodes);
}

static int64_t smaller_side_size(const int8_t* side, int32_t n) {
  int64_t size = 0;
  for (int32_t v = 0; v < n; ++v) size += side[v];
  assert_in_range(size, 1, n / 2);
  return size;
}

static void check_cuts(const cuttree_cactus* cactus, int32_t n) {
  int8_t* side = zeroed_array(n, 1);
  double conductance = -1;
  assert_ok(cuttree_cactus_conductance_cut(cactus, &conductance, side, n));
  assert_true(conductance >= 0 && conductance <= 1);
  assert_ok(cuttree_cactus_balanced_cut(cactus, NULL, side, n));
  const int64_t most_balanced = smaller_side_size(side, n);

  int64_t cut_count = 0;
  cuttree_iterator* iterator = NULL;
  assert_ok(cuttree_cactus_cut_count(cactus, &cut_count, NULL));
  assert_ok(cuttree_iterator_create(cactus, &iterator));
  for (int64_t cut = 0; cut <= cut_count && cut < MOST_CUTS; ++cut) {
    int32_t has_cut = 0;
    int64_t size = 0;
    assert_ok(cuttree_iterator_next(iterator, &has_cut));
    assert_int_equal(has_cut, cut < cut_count);
    if (!has_cut) break;
    assert_ok(cuttree_iterator_side(iterator, side, n));
    assert_ok(cuttree_iterator_vertices(iterator, NULL, 0, &size));
    assert_int_equal(size, smaller_side_size(side, n));
    assert_true(size <= most_balanced);
  }
  cuttree_iterator_free(iterator);
  free(side);
}

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  fuzz_input input = {bytes, size};
  cuttree_options* options = take_options(&input, "write");
  cuttree_cactus* cactus = NULL;
  if (was_read(cuttree_cactus_from_text((const char*)input.bytes, (int64_t)input.size, options, &cactus))) {
    int32_t n = 0;
    assert_ok(cuttree_cactus_vertex_count(cactus, &n));
    check_formats(cactus, options);
    check_shape(cactus, n);
    check_cuts(cactus, n);
    cuttree_cactus_free(cactus);
  } else {
    assert_null(cactus);
  }
  cuttree_options_free(options);
  return 0;
}
