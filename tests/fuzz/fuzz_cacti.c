/* The global minimum cut and the cactus under any options, against the oracle's flows. */
#include <stdlib.h>
#include <string.h>

#include "fuzz/input.h"
#include "fuzz/properties.h"
#include "support/cactus_graphs.h"
#include "support/oracle.h"

enum { MOST_CUTS = FUZZ_MAX_VERTICES * FUZZ_MAX_VERTICES / 2, MOST_FLOWS = 600 };

static int compare_sides(const void* side, const void* other) { return memcmp(side, other, FUZZ_MAX_VERTICES); }

/* Each cut of the iterator is minimum, and none comes twice. */
static void check_listed_cuts(const test_graph* edges, const cuttree_cactus* cactus, int64_t value, int64_t cut_count) {
  const int64_t listed = cut_count < MOST_CUTS ? cut_count : MOST_CUTS;
  int8_t(*sides)[FUZZ_MAX_VERTICES] = zeroed_array(listed, sizeof *sides);
  cuttree_iterator* iterator = NULL;
  int32_t has_cut = 0;
  assert_ok(cuttree_iterator_create(cactus, &iterator));
  for (int64_t cut = 0; cut < listed; ++cut) {
    assert_ok(cuttree_iterator_next(iterator, &has_cut));
    assert_ok(cuttree_iterator_side(iterator, sides[cut], edges->vertex_count));
    assert_int_equal(oracle_cut_weight(edges, sides[cut]), value);
    for (int32_t v = edges->vertex_count - 1; v >= 0; --v) sides[cut][v] = (int8_t)(sides[cut][v] != sides[cut][0]);
    assert_non_null(memchr(sides[cut], 1, FUZZ_MAX_VERTICES));
  }
  assert_ok(cuttree_iterator_next(iterator, &has_cut));
  assert_int_equal(has_cut, listed < cut_count);
  qsort(sides, listed, sizeof *sides, compare_sides);
  for (int64_t cut = 1; cut < listed; ++cut) assert_true(compare_sides(sides[cut - 1], sides[cut]) != 0);
  cuttree_iterator_free(iterator);
  free(sides);
}

/* Whether a minimum cut has the nodes below `fixed_count` on these sides. Node 0 is on side 0. */
static int can_complete(const test_graph* edges, const int32_t* nodes, const int8_t* sides, int32_t fixed_count,
                        int64_t value) {
  if (memchr(sides, 1, fixed_count) == NULL) return 1;
  test_graph merged = {.vertex_count = edges->vertex_count + 2};
  for (int32_t i = 0; i < edges->edge_count; ++i) {
    int32_t ends[] = {nodes[edges->sources[i]], nodes[edges->targets[i]]};
    for (int end = 0; end < 2; ++end) ends[end] = ends[end] < fixed_count ? sides[ends[end]] : ends[end] + 2;
    if (ends[0] != ends[1]) test_graph_add(&merged, ends[0], ends[1], edges->weights[i]);
  }
  const int is_possible = oracle_max_flow(&merged, 0, 1) == value;
  test_graph_free(&merged);
  return is_possible;
}

/* Tries both sides for each node in turn, and turns back where a flow shows that no minimum cut is left. */
static int64_t count_cuts(const test_graph* edges, const int32_t* nodes, int32_t node_count, int64_t value) {
  int8_t sides[FUZZ_MAX_VERTICES] = {0};
  int64_t count = -1; /* all on side 0 is no cut */
  for (int32_t last = 1; last > 0;) {
    const int is_possible = can_complete(edges, nodes, sides, last + 1, value);
    if (is_possible && last + 1 < node_count) {
      sides[++last] = 0;
      continue;
    }
    count += is_possible;
    while (sides[last] == 1) --last;
    sides[last] = 1;
  }
  return count;
}

/* No minimum cut parts a node, and so those of the graph are those of its nodes. Returns how many hold a vertex. */
static int32_t check_nodes(const test_graph* edges, const int32_t* nodes, int64_t value) {
  int32_t firsts[FUZZ_MAX_VERTICES] = {0};
  int32_t count = 1;
  for (int32_t v = 1; v < edges->vertex_count; ++v) {
    assert_in_range(nodes[v], 0, count);
    if (nodes[v] == count) {
      firsts[count++] = v;
      assert_int_equal(oracle_max_flow(edges, 0, v), value);
    } else {
      assert_true(oracle_max_flow(edges, firsts[nodes[v]], v) > value);
    }
  }
  assert_true(count >= 2);
  return count;
}

static void check_files(const cuttree_graph* graph, const cuttree_cactus* cactus) {
  cuttree_options* defaults = make_options("threads", "1", NULL);
  char* text = cactus_text(cactus, "json", NULL);
  cuttree_cactus* others[] = {make_cactus(graph, defaults), NULL};
  assert_ok(cuttree_cactus_from_text(text, (int64_t)strlen(text), NULL, &others[1]));
  for (int i = 0; i < 2; ++i) {
    char* other_text = cactus_text(others[i], "json", NULL);
    assert_string_equal(text, other_text);
    cuttree_text_free(other_text);
    cuttree_cactus_free(others[i]);
  }
  cuttree_text_free(text);
  cuttree_options_free(defaults);
}

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  fuzz_input input = {bytes, size};
  cuttree_options* options = take_options(&input, "common cactus");
  test_graph edges = take_graph(&input);
  const int32_t n = edges.vertex_count;
  cuttree_graph* graph = make_graph(&edges);
  cuttree_cactus* cactus = make_cactus(graph, options);

  int64_t value = -1;
  int64_t cut_count = 0;
  int32_t nodes[FUZZ_MAX_VERTICES];
  assert_ok(cuttree_cactus_value(cactus, &value));
  assert_ok(cuttree_cactus_cut_count(cactus, &cut_count, NULL));
  assert_ok(cuttree_cactus_vertex_nodes(cactus, nodes, n));
  const int32_t node_count = check_nodes(&edges, nodes, value);
  check_listed_cuts(&edges, cactus, value, cut_count);
  if (cut_count <= MOST_FLOWS / node_count) assert_int_equal(count_cuts(&edges, nodes, node_count, value), cut_count);
  check_files(graph, cactus);

  int64_t single_value = -1;
  int8_t side[FUZZ_MAX_VERTICES];
  assert_ok(cuttree_graph_min_cut(graph, options, &single_value, side, n, NULL));
  assert_int_equal(single_value, value);
  assert_int_equal(oracle_cut_weight(&edges, side), value);
  assert_true(memchr(side, 0, n) != NULL && memchr(side, 1, n) != NULL);

  cuttree_cactus_free(cactus);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
  cuttree_options_free(options);
  return 0;
}
