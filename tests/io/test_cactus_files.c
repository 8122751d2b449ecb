/* The files of a cactus: stored samples, round trips, refusals and escaping. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/cactus_graphs.h"

#define SAMPLE TEST_DATA "/cactus-v1.json"
#define DISCONNECTED_SAMPLE TEST_DATA "/cactus-v1-disconnected.json"

static const char* const sample_labels[] = {"Zürich", "say \"hi\"", "a<b&c", "back\\slash", "two\nlines", "", "007"};

/* Two cycles that meet in an empty node, a leaf, and a node of three vertices. */
static cuttree_cactus* build_sample(cuttree_graph** graph) {
  const int32_t sources[] = {0, 2, 0, 0, 1, 1, 3, 0, 5};
  const int32_t targets[] = {1, 3, 2, 3, 2, 3, 4, 5, 6};
  const int64_t weights[] = {150, 150, 75, 75, 75, 75, 300, 930, 375};
  assert_ok(cuttree_graph_from_int64(7, 9, sources, targets, weights, 3, sample_labels, NULL, graph));
  return make_cactus(*graph, NULL);
}

static cuttree_cactus* load(const char* text) {
  cuttree_cactus* cactus = NULL;
  assert_ok(cuttree_cactus_from_text(text, (int64_t)strlen(text), NULL, &cactus));
  return cactus;
}

static char* text_of_sample(const char* path, const char* format, const cuttree_options* options) {
  cuttree_cactus* cactus = NULL;
  assert_ok(cuttree_cactus_read(path, NULL, &cactus));
  char* text = cactus_text(cactus, format, options);
  cuttree_cactus_free(cactus);
  return text;
}

static int occurrences(const char* text, const char* words) {
  int count = 0;
  for (const char* at = strstr(text, words); at != NULL; at = strstr(at + 1, words)) ++count;
  return count;
}

static void the_stored_sample_loads_whole(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  cuttree_cactus* built = build_sample(&graph);
  cuttree_cactus* loaded = NULL;
  assert_ok(cuttree_cactus_read(SAMPLE, NULL, &loaded));
  char* expected = cactus_text(built, NULL, NULL);
  char* text = cactus_text(loaded, "json", NULL);
  assert_string_equal(text, expected);

  int64_t number = 0;
  int32_t scale = 0;
  assert_ok(cuttree_cactus_value(loaded, &number));
  assert_ok(cuttree_cactus_scale(loaded, &scale));
  assert_true(number == 300 && scale == 3);
  assert_ok(cuttree_cactus_cut_count(loaded, &number, NULL));
  assert_int_equal(number, 6);
  for (int32_t v = 0; v < 7; ++v) {
    const char* label = NULL;
    int32_t vertex = -1;
    assert_ok(cuttree_cactus_label(loaded, v, &label));
    assert_string_equal(label, sample_labels[v]);
    assert_ok(cuttree_cactus_find_vertex(loaded, label, &vertex));
    assert_int_equal(vertex, v);
  }
  int8_t side[7];
  double conductance = 0;
  assert_ok(cuttree_cactus_conductance_cut(loaded, &conductance, side, 7));
  assert_true(conductance == 0.2);
  assert_memory_equal(side, ((const int8_t[]){1, 0, 0, 0, 0, 1, 1}), 7);

  cuttree_iterator* iterator = NULL;
  int32_t has_cut = 0;
  assert_ok(cuttree_iterator_create(loaded, &iterator));
  assert_ok(cuttree_iterator_next(iterator, &has_cut));
  assert_ok(cuttree_iterator_crossing_edges(iterator, graph, NULL, NULL, NULL, 0, &number));
  assert_int_equal(number, 1);
  cuttree_iterator_free(iterator);
  cuttree_text_free(text);
  cuttree_text_free(expected);
  cuttree_cactus_free(loaded);
  cuttree_cactus_free(built);
  cuttree_graph_free(graph);
}

static void the_stored_disconnected_sample_loads_whole(void** state) {
  (void)state;
  char* text = text_of_sample(DISCONNECTED_SAMPLE, "summary", NULL);
  assert_string_equal(text,
                      "minimum cut value: 0 (the nodes are the graph's 3 components)\nminimum cuts: 3\n"
                      "most balanced: 2 against 3 vertices\nnodes: 3\n  0: a c\n  1: b e\n  2: d\n"
                      "tree edges: 0\ncycles: 0\n");
  cuttree_text_free(text);
}

static void random_cacti_survive_the_round_trip(void** state) {
  (void)state;
  for (uint64_t seed = 0; seed < 300; ++seed) {
    test_graph edges = seed % 2 ? random_graph(seed / 2, 70) : blown_up_cactus(seed, 40, 1, NULL);
    cuttree_graph* graph = make_graph(&edges);
    cuttree_cactus* built = make_cactus(graph, NULL);
    char* expected = cactus_text(built, "json", NULL);
    cuttree_cactus* loaded = load(expected);
    char* text = cactus_text(loaded, "json", NULL);
    assert_string_equal(text, expected);
    cuttree_text_free(text);
    cuttree_text_free(expected);
    cuttree_cactus_free(loaded);
    cuttree_cactus_free(built);
    cuttree_graph_free(graph);
    test_graph_free(&edges);
  }
}

static void a_file_is_replaced_whole_or_not_at_all(void** state) {
  (void)state;
  char path[] = "cactus-XXXXXX";
  assert_int_equal(close(mkstemp(path)), 0);
  cuttree_graph* graph = NULL;
  cuttree_cactus* cactus = build_sample(&graph);
  cuttree_cactus* loaded = NULL;
  assert_ok(cuttree_cactus_write(cactus, path, NULL, NULL));
  assert_fails(cuttree_cactus_write(cactus, path, "png", NULL), CUTTREE_ERROR_ARGUMENT, "png");
  assert_ok(cuttree_cactus_read(path, NULL, &loaded));
  cuttree_cactus_free(loaded);
  assert_int_equal(remove(path), 0);
  assert_fails(cuttree_cactus_read(path, NULL, &loaded), CUTTREE_ERROR_IO, path);
  cuttree_cactus_free(cactus);
  cuttree_graph_free(graph);
}

static void every_truncation_is_refused(void** state) {
  (void)state;
  char* text = text_of_sample(SAMPLE, "json", NULL);
  for (int64_t size = 0; size < (int64_t)strlen(text) - 1; ++size) {
    cuttree_cactus* cactus = NULL;
    assert_fails(cuttree_cactus_from_text(text, size, NULL, &cactus), CUTTREE_ERROR_PARSE, "truncated");
    assert_null(cactus);
  }
  cuttree_text_free(text);
}

/* Loads the sample with one piece of its text replaced. */
static cuttree_status load_changed(const char* old_text, const char* new_text) {
  char* text = text_of_sample(SAMPLE, "json", NULL);
  const char* at = strstr(text, old_text);
  assert_non_null(at);
  char* changed = NULL;
  const int size = asprintf(&changed, "%.*s%s%s", (int)(at - text), text, new_text, at + strlen(old_text));
  cuttree_cactus* cactus = NULL;
  const cuttree_status status = cuttree_cactus_from_text(changed, size, NULL, &cactus);
  assert_true((cactus != NULL) == (status == CUTTREE_OK));
  cuttree_cactus_free(cactus);
  free(changed);
  cuttree_text_free(text);
  return status;
}

static void a_wrong_file_is_refused_with_its_cause(void** state) {
  (void)state;
  assert_fails(load_changed("\"version\": 1", "\"version\": 2"), CUTTREE_ERROR_UNSUPPORTED, "later version 2");
  assert_fails(load_changed("\"version\": 1", "\"cycles\": {}, \"version\": 2"), CUTTREE_ERROR_UNSUPPORTED,
               "later version 2");
  const char* const cases[][3] = {
      {"cuttree-cactus", "cuttree-tree", "format"},
      {"\"version\": 1", "\"version\": 0", "version 0"},
      {"\"version\": 1", "\"version\": \"1\"", "\"version\" must be"},
      {"\"version\": 1", "\"version\": 1, \"version\": 1", "twice"},
      {"\"version\": 1", "\"version\" 1", "line 3"},
      {"\"version\": 1", "\"version\": null", "\"version\" must be"},
      {"\"version\": 1", "\"version\": -1", "\"version\" must be"},
      {"\"volumes\"", "\"other\"", "\"volumes\" is missing"},
      {"\"value\": 0.3", "\"value\": -0.3", "\"value\" must be"},
      {"\"value\": 0.3", "\"value\": 0.3001", "does not fit the scale"},
      {"\"value\": 0.3", "\"value\": 0.299", "odd"},
      {"\"value\": 0.3", "\"value\": 0", "value of 0"},
      {"\"cut_count\": 6", "\"cut_count\": 7", "count of cuts"},
      {"true", "false", "count of cuts"},
      {"\"vertex_count\": 7", "\"vertex_count\": 1000000000", "7 labels"},
      {"\"007\"", "\"a<b&c\"", "a<b&c"},
      {"\"007\"", "\"a\\u0000\"", "node 0"},
      {"\"007\"", "7", "\"nodes\" must be"},
      {"\"007\"", "[\"007\"]", "\"nodes\" must be"},
      {"[3, 4]", "[3, 4, 1]", "pairs"},
      {"[3, 4]", "[3, 6]", "node 6 does not exist"},
      {"[3, 4]", "[3, 4294967300]", "too large"},
      {"[3, 4]", "[3, 2]", "reached twice"},
      {"[3, 4]", "[4, 4]", "do not connect"},
      {"[0, 1, 5]", "[0, 1]", "fewer than 3"},
      {"[5, 2, 3]", "[1, 2, 3]", "empty node 5"},
      {"[0, 1, 2, 3, 4, 0, 0]", "[0, 2, 1, 3, 4, 0, 0]", "order"},
      {"[0, 1, 2, 3, 4, 0, 0]", "[0, 1, 2, 3, 4, 0, 5]", "no label"},
      {"300, 0]", "300, 1]", "volume"},
      {"300, 0]", "9223372036854775807, 0]", "volume"},
      {"300, 0]", "300]", "5 volumes"},
      {"{", "[", "object"},
      {"\n}", "\n} {}", "line"},
  };
  for (size_t i = 0; i < sizeof(cases) / sizeof(cases[0]); ++i) {
    assert_fails(load_changed(cases[i][0], cases[i][1]), CUTTREE_ERROR_PARSE, cases[i][2]);
  }
}

static void unknown_members_are_skipped_at_any_depth(void** state) {
  (void)state;
  enum { DEPTH = 200000 };
  char* nest = calloc(2 * DEPTH + 1, 1);
  memset(nest, '[', DEPTH);
  memset(nest + DEPTH, ']', DEPTH);
  char* member = NULL;
  assert_true(asprintf(&member, "{\"note\": {\"version\": 9, \"deep\": %s},", nest) > 0);
  assert_ok(load_changed("{", member));
  assert_fails(load_changed("[3, 4]", nest), CUTTREE_ERROR_PARSE, "tree_edges");
  free(member);
  free(nest);
}

static void graphml_tells_cycles_from_tree_edges_and_escapes(void** state) {
  (void)state;
  char* text = text_of_sample(SAMPLE, "graphml", NULL);
  assert_int_equal(occurrences(text, "<node "), 6);
  assert_int_equal(occurrences(text, ">0.3</data><data key=\"kind\">tree<"), 1);
  assert_int_equal(occurrences(text, ">0.15</data><data key=\"kind\">cycle</data><data key=\"cycle\">1<"), 3);
  assert_int_equal(occurrences(text, "a&lt;b&amp;c"), 1);
  cuttree_text_free(text);
}

static void dot_tells_cycles_from_tree_edges_and_escapes(void** state) {
  (void)state;
  char* text = text_of_sample(SAMPLE, "dot", NULL);
  assert_int_equal(occurrences(text, "style=bold"), 1);
  assert_int_equal(occurrences(text, "style=dashed"), 6);
  assert_int_equal(occurrences(text, "shape=point"), 1);
  assert_int_equal(occurrences(text, "say \\\"hi\\\""), 1);
  assert_int_equal(occurrences(text, "back\\\\slash"), 1);
  cuttree_text_free(text);
}

static void dot_folds_to_the_draw_limit(void** state) {
  (void)state;
  for (int limit = 1; limit <= 7; ++limit) {
    cuttree_options* options = make_options("threads", "1", NULL);
    assert_ok(cuttree_options_set_int64(options, "draw_limit", limit));
    for (int is_connected = 0; is_connected < 2; ++is_connected) {
      const int node_count = is_connected ? 6 : 3;
      char* text = text_of_sample(is_connected ? SAMPLE : DISCONNECTED_SAMPLE, "dot", options);
      const int drawn = occurrences(text, "[label=") + occurrences(text, "shape=point");
      assert_int_equal(drawn, limit < node_count ? limit : node_count);
      assert_int_equal(occurrences(text, " folded") > 0, limit < node_count);
      if (is_connected) assert_true(occurrences(text, " -- ") >= drawn - 1);
      cuttree_text_free(text);
    }
    cuttree_options_free(options);
  }
}

static void the_summary_keeps_labels_on_their_line(void** state) {
  (void)state;
  char* text = text_of_sample(SAMPLE, "summary", NULL);
  assert_int_equal(occurrences(text, "  0: Zürich \"\" 007\n"), 1);
  assert_int_equal(occurrences(text, "two\nlines"), 0);
  cuttree_text_free(text);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_stored_sample_loads_whole),
      cmocka_unit_test(the_stored_disconnected_sample_loads_whole),
      cmocka_unit_test(random_cacti_survive_the_round_trip),
      cmocka_unit_test(a_file_is_replaced_whole_or_not_at_all),
      cmocka_unit_test(every_truncation_is_refused),
      cmocka_unit_test(a_wrong_file_is_refused_with_its_cause),
      cmocka_unit_test(unknown_members_are_skipped_at_any_depth),
      cmocka_unit_test(graphml_tells_cycles_from_tree_edges_and_escapes),
      cmocka_unit_test(dot_tells_cycles_from_tree_edges_and_escapes),
      cmocka_unit_test(dot_folds_to_the_draw_limit),
      cmocka_unit_test(the_summary_keeps_labels_on_their_line),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
