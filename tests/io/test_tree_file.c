/* The tree file, and the text of the other formats. tests/consumers loads those in other programs. */
#include <stdio.h>
#include <string.h>

#include "support/trees.h"

#define HEADER(vertices, root, scale)                                                         \
  "# cuttree tree, version 1\n# vertices: " #vertices "\n# root: " #root "\n# scale: " #scale \
  "\n# flow_equivalent: false\n"

#define JSON_TREE(nodes, edges) "{\"nodes\": [" nodes "],\n\"edges\": [" edges "]}"
#define AB "{\"id\": \"a\"}, {\"id\": \"b\"}"
#define EDGE(u, v, weight) "{\"source\": \"" #u "\", \"target\": \"" #v "\", \"weight\": " #weight "}"

static cuttree_status load(const char* text, cuttree_tree** tree) {
  return cuttree_tree_from_text(text, (int64_t)strlen(text), NULL, tree);
}

static cuttree_tree* tree_of(int32_t n, const int32_t* parents, const int64_t* weights, int32_t scale,
                             const char* const* labels, int32_t flow_equivalent) {
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_from_arrays(n, parents, weights, scale, labels, flow_equivalent, &tree));
  return tree;
}

/* Frees the tree. */
static void assert_loads_as(const char* text, cuttree_tree* expected) {
  cuttree_tree* loaded = NULL;
  assert_ok(load(text, &loaded));
  assert_same_tree(loaded, expected);
  cuttree_tree_free(loaded);
  cuttree_tree_free(expected);
}

/* Also refuses every shorter text. Frees the tree. */
static void assert_round_trip(cuttree_tree* tree) {
  char* text = NULL;
  assert_ok(cuttree_tree_to_text(tree, NULL, NULL, &text));
  for (int64_t size = 0; text[size] != '\0'; ++size) {
    cuttree_tree* loaded = tree;
    assert_fails(cuttree_tree_from_text(text, size, NULL, &loaded), CUTTREE_ERROR_PARSE, size ? "truncated" : "empty");
    assert_null(loaded);
  }
  assert_exports_load(tree);
  assert_loads_as(text, tree);
  cuttree_text_free(text);
}

static const char* const awkward[] = {"",
                                      " ",
                                      " lead",
                                      "trail ",
                                      "two words",
                                      "\t",
                                      "a\tb",
                                      "\n",
                                      "a\r\nb",
                                      "\r",
                                      "end\r",
                                      "\"",
                                      "\"\"",
                                      "\"a\"",
                                      "a\"b",
                                      "#",
                                      "# root: 1",
                                      "a#b",
                                      "%",
                                      "%41",
                                      "\\",
                                      "\\n",
                                      "007",
                                      "7",
                                      "-1",
                                      "NA",
                                      "\f",
                                      "=1",
                                      "'=1",
                                      "'-1",
                                      "'a,b",
                                      "\xc3\xa9",
                                      "\x01",
                                      "\xef\xbb\xbf",
                                      "\xf0\x9f\x8c\xb2",
                                      "\n# cuttree tree, version 2\n"};
enum { AWKWARD_COUNT = sizeof(awkward) / sizeof(awkward[0]) };

static void any_tree_survives_and_any_truncation_is_noticed(void** state) {
  (void)state;
  for (int32_t n = 0; n <= AWKWARD_COUNT; ++n) {
    int32_t parents[AWKWARD_COUNT];
    int64_t weights[AWKWARD_COUNT];
    random_tree(n, n, n % 2 ? 1000 : INT64_C(1) << 62, parents, weights);
    assert_round_trip(tree_of(n, parents, weights, n == 7 ? 300 : n % 4, awkward + AWKWARD_COUNT - n, n % 3 == 0));
    assert_round_trip(tree_of(n, parents, weights, 0, NULL, 0));
  }
  for (int32_t i = 0; i < AWKWARD_COUNT; ++i) {
    assert_round_trip(tree_of(1, (int32_t[]){-1}, (int64_t[]){0}, 0, &awkward[i], 0));
  }
}

/* Frees the tree. */
static void assert_sample(const char* path, cuttree_tree* expected) {
  cuttree_tree* loaded = NULL;
  assert_ok(cuttree_tree_read(path, NULL, &loaded));
  assert_same_tree(loaded, expected);
  char stored[400] = "";
  FILE* file = fopen(path, "rb");
  assert_in_range(fread(stored, 1, sizeof(stored) - 1, file), 1, sizeof(stored) - 2);
  fclose(file);
  char* written = NULL;
  assert_ok(cuttree_tree_to_text(expected, "tree", NULL, &written));
  assert_string_equal(written, stored);
  cuttree_text_free(written);
  cuttree_tree_free(loaded);
  cuttree_tree_free(expected);
}

static void version_1_samples_load_whole_and_are_still_what_is_written(void** state) {
  (void)state;
  assert_sample(TEST_DATA "/trees/labels_v1.tree",
                tree_of(6, (int32_t[]){2, 0, -1, 2, 5, 2}, (int64_t[]){1250, 25, 0, 0, 300, 900719925474099300}, 2,
                        (const char*[]){"Z\xc3\xbcrich", "tab\there", "007", "say \"hi\" #1", "", "two\nlines"}, 0));
  assert_sample(TEST_DATA "/trees/one_vertex_v1.tree",
                tree_of(1, (int32_t[]){-1}, (int64_t[]){0}, 0, (const char*[]){"100% alone\n"}, 0));
  assert_sample(TEST_DATA "/trees/flow_equivalent_v1.tree",
                tree_of(4, (int32_t[]){-1, 0, 1, 2}, (int64_t[]){0, 30, 30, 30}, 0, NULL, 1));
}

static void edited_and_foreign_trees_load(void** state) {
  (void)state;
  static const char* const texts[] = {
      HEADER(3, 0, 1) "a\tb\t1.5\na\tc\t2\n",
      HEADER(3, 0, 1) "# made by: hand\r\nb\ta\t1.50\r\n\r\n# note\nc\ta\t2e0\r\n\n",
      "\xef\xbb\xbf" HEADER(3, 0, 1) "b\ta\t1.5\nc\ta\t2\n",
      "a b 1.5\nc a 2",
      "\xef\xbb\xbf\"source\",\"target\",\"weight\"\r\n\"b\",\"a\",1.5\r\nc, a,2",
      "{\"links\": [" EDGE(c, a, 2.0) "," EDGE(b, a, 15e-1) "], \"nodes\": [" AB
                                                            ", {\"x\": [{\"id\": 1}], \"id\": \"c\"}]}",
      "# from elsewhere\n% too\n\n  a \t b  1.5 \r\n \na\tc\t2.0\n",
  };
  for (size_t i = 0; i < sizeof(texts) / sizeof(texts[0]); ++i) {
    assert_loads_as(texts[i],
                    tree_of(3, (int32_t[]){-1, 0, 0}, (int64_t[]){0, 15, 20}, 1, (const char*[]){"a", "b", "c"}, 0));
  }
  assert_loads_as("New York\tSan Jose\t4\n",
                  tree_of(2, (int32_t[]){-1, 0}, (int64_t[]){0, 4}, 0, (const char*[]){"New York", "San Jose"}, 0));
}

static const struct {
  const char* text;
  cuttree_status status;
  const char* words;
} refusals[] = {
    {"# cuttree tree, version 2\nanything", CUTTREE_ERROR_UNSUPPORTED, "version 2, from a later cuttree"},
    {"# cuttree tree, version 0\n", CUTTREE_ERROR_PARSE, "no version 0"},
    {"# cuttree tree, version one\n", CUTTREE_ERROR_PARSE, "line 1: the version must be a whole number"},
    {"# cuttree tree, version 1\na\tb\t1\n", CUTTREE_ERROR_PARSE, "no line \"# vertices:\""},
    {"# cuttree tree, version 1\n# flow_equivalent: maybe\n", CUTTREE_ERROR_PARSE, "line 2: flow_equivalent must be"},
    {"\n" HEADER(2, 0, 0) "a\tb\t1\n", CUTTREE_ERROR_PARSE, "line 2: the header must start on the first line"},
    {HEADER(2000000000, 0, 0), CUTTREE_ERROR_LIMIT, "line 2: vertices is 2000000000, past the limit"},
    {HEADER(1000000000, 0, 0) "a\tb\t1\n", CUTTREE_ERROR_PARSE, "after 1 of its 999999999 edges"},
    {HEADER(2, 2, 0) "a\tb\t1\n", CUTTREE_ERROR_PARSE, "the root, 2,"},
    {HEADER(2, 0, 999) "a\tb\t1\n", CUTTREE_ERROR_LIMIT, "line 4: scale is 999"},
    {HEADER(2, 0, 0) "# scale: 1\na\tb\t1\n", CUTTREE_ERROR_PARSE, "line 6: the header has scale twice"},
    {HEADER(1, 0, 0) "# label: 5%4\n", CUTTREE_ERROR_PARSE, "two hexadecimal digits"},
    {HEADER(1, 0, 0) "# label: %00\n", CUTTREE_ERROR_PARSE, "zero byte"},
    {HEADER(2, 0, 0) "a\tb\t1\nb\tc\t1\n", CUTTREE_ERROR_PARSE, "line 7: there are more edges"},
    {HEADER(2, 0, 0) "a b 1\n", CUTTREE_ERROR_PARSE, "line 6: expected two labels and a weight"},
    {HEADER(2, 0, 0) "\"a\"x\tb\t1\n", CUTTREE_ERROR_PARSE, "line 6: expected two labels and a weight"},
    {HEADER(2, 0, 0) "\"a\n\"\tb\t-1\n", CUTTREE_ERROR_PARSE, "line 7: the weight \"-1\""},
    {HEADER(2, 0, 0) "a\tb\t0.5\n", CUTTREE_ERROR_PARSE, "line 6: the weight has more decimals"},
    {HEADER(2, 0, 9) "a\tb\t5000000000\n", CUTTREE_ERROR_LIMIT, "line 6: with 9 decimals, the weight passes"},
    {HEADER(2, 0, 0) "a\t\xff\t1\n", CUTTREE_ERROR_PARSE, "line 6: the label"},
    {HEADER(2, 0, 0) "a\ta\t1\n", CUTTREE_ERROR_PARSE, "line 6: this is no tree"},
    {HEADER(3, 0, 0) "a\tb\t1\nc\td\t1\n", CUTTREE_ERROR_PARSE, "leave 2 parts"},
    {"a b 1\nb c 1\nc a 1\n", CUTTREE_ERROR_PARSE, "line 3: this is no tree: the edge between \"c\" and \"a\""},
    {"a b\nb c\n", CUTTREE_ERROR_PARSE, "a graph must be built into a tree first"},
    {"from,to,weight\na,b,1\n", CUTTREE_ERROR_PARSE, "only the formats tree, json and csv load again"},
    {"source,target,weight\n", CUTTREE_ERROR_PARSE, "it has no edge"},
    {"source,target,weight\na,b\n", CUTTREE_ERROR_PARSE,
     "line 2: expected two labels and a weight, separated by commas"},
    {"source,target,weight\na,b,1\nb,a,1\n", CUTTREE_ERROR_PARSE, "line 3: this is no tree"},
    {JSON_TREE(AB, ""), CUTTREE_ERROR_PARSE, "leave 2 parts"},
    {JSON_TREE(AB, EDGE(a, b, 1) "," EDGE(b, a, 1)), CUTTREE_ERROR_PARSE, "line 2: this is no tree"},
    {JSON_TREE(AB, EDGE(a, c, 1)), CUTTREE_ERROR_PARSE, "line 2: an edge ends at \"c\""},
    {JSON_TREE(AB "," AB, ""), CUTTREE_ERROR_PARSE, "a second node has the id \"a\""},
    {JSON_TREE(AB, EDGE(a, b, null)), CUTTREE_ERROR_PARSE, "the edge has no \"weight\""},
    {JSON_TREE(AB, EDGE(a, b, -1)), CUTTREE_ERROR_PARSE, "the weight \"-1\""},
    {JSON_TREE(AB, EDGE(a, b, 1e19)), CUTTREE_ERROR_LIMIT, "past the limit"},
    {JSON_TREE("1", ""), CUTTREE_ERROR_PARSE, "must be an object"},
    {"{\"graph\": {\"scale\": 397}}", CUTTREE_ERROR_LIMIT, "limit of 396"},
    {"{\"nodes\": []}", CUTTREE_ERROR_PARSE, "needs the lists"},
    {"{\"format\": \"cuttree-cactus\"}", CUTTREE_ERROR_PARSE, "a saved cactus"},
    {"# nothing\n", CUTTREE_ERROR_PARSE, "no header and no edge"},
};

static void bad_files_are_refused_with_cause_and_place(void** state) {
  (void)state;
  cuttree_tree* tree = NULL;
  for (size_t i = 0; i < sizeof(refusals) / sizeof(refusals[0]); ++i) {
    assert_fails(load(refusals[i].text, &tree), refusals[i].status, refusals[i].words);
  }
  assert_fails(cuttree_tree_read(TEST_DATA "/trees/missing", NULL, &tree), CUTTREE_ERROR_IO, "No such file");
}

static void a_damaged_file_is_refused_or_is_a_tree(void** state) {
  (void)state;
  uint64_t random = 1;
  int loaded = 0;
  for (int i = 0; i < 3000; ++i) {
    char text[] = HEADER(5, 1, 1) "a\tb\t1.5\n\"c\"\"\"\ta\t2\nd\tb\t0\ne\td\t7\n";
    text[random_below(&random, sizeof(text) - 1)] = "abd0159.\t\n\r\"# "[random_below(&random, 14)];
    cuttree_tree* tree = NULL;
    const cuttree_status status = load(text, &tree);
    assert_true(status != CUTTREE_ERROR_INTERNAL && (status == CUTTREE_OK) == (tree != NULL));
    if (tree == NULL) continue;
    int32_t parents[5];
    int64_t weights[5];
    assert_ok(cuttree_tree_arrays(tree, parents, weights, 5));
    cuttree_tree_free(tree_of(5, parents, weights, 0, NULL, 0));
    cuttree_tree_free(tree);
    ++loaded;
  }
  assert_in_range(loaded, 100, 2000);
}

static void assert_text(const cuttree_tree* tree, const char* format, const char* expected) {
  char* text = NULL;
  assert_ok(cuttree_tree_to_text(tree, format, NULL, &text));
  assert_string_equal(text, expected);
  cuttree_text_free(text);
}

static void csv_cells_are_never_formulas(void** state) {
  (void)state;
  const char* labels[] = {"a", "=1+2", "@SUM(A1)", "+x", "-2+3", " =x", "\t=x", "'=1+2", "-7", "b,\"c\""};
  cuttree_tree* tree = tree_of(10, (int32_t[10]){-1}, (int64_t[10]){0, 15}, 1, labels, 0);
  assert_text(tree, "csv",
              "source,target,weight\n\"'=1+2\",a,1.5\n\"'@SUM(A1)\",a,0\n\"'+x\",a,0\n\"'-2+3\",a,0\n\"' =x\",a,0\n"
              "\"'\t=x\",a,0\n\"''=1+2\",a,0\n-7,a,0\n\"b,\"\"c\"\"\",a,0\n");
  cuttree_tree_free(tree);
}

static void xml_gets_no_character_that_it_forbids(void** state) {
  (void)state;
  const char* labels[] = {"x\xef\xbf\xbey", "x\xef\xbf\xbfz"};
  cuttree_tree* tree = tree_of(2, (int32_t[]){-1, 0}, (int64_t[]){0, 1}, 0, labels, 0);
  char* text = NULL;
  assert_ok(cuttree_tree_to_text(tree, "graphml", NULL, &text));
  assert_true(strstr(text, "x\xef\xbf\xbdy") != NULL && strstr(text, "x\xef\xbf\xbdz") != NULL);
  assert_true(strstr(text, labels[0]) == NULL && strstr(text, labels[1]) == NULL);
  cuttree_text_free(text);
  cuttree_tree_free(tree);
}

static void newick_joins_equal_values_in_one_node(void** state) {
  (void)state;
  cuttree_tree* tree = tree_of(5, (int32_t[]){-1, 0, 1, 2, 3}, (int64_t[]){0, 40, 40, 15, 60}, 1,
                               (const char*[]){"a", "b_c", "it's", "d", "e"}, 0);
  assert_text(tree, "newick", "((d:0,e:0)6:4.5,('it''s':2,a:2,'b_c':2)4:2.5)1.5:1.5;\n");
  cuttree_tree_free(tree);
  tree = tree_of(1, (int32_t[]){-1}, (int64_t[]){0}, 0, NULL, 0);
  assert_text(tree, "newick", "0;\n");
  cuttree_tree_free(tree);
}

static int count_in_text(const cuttree_tree* tree, const char* format, const cuttree_options* options,
                         const char* words) {
  char* text = NULL;
  int count = 0;
  assert_ok(cuttree_tree_to_text(tree, format, options, &text));
  for (const char* found = strstr(text, words); found != NULL; found = strstr(found + 1, words)) ++count;
  cuttree_text_free(text);
  return count;
}

static void exports_hold_every_edge_and_drawings_keep_to_their_limit(void** state) {
  (void)state;
  cuttree_options* options = make_options(NULL);
  for (int32_t n = 0; n <= AWKWARD_COUNT; ++n) {
    int32_t parents[AWKWARD_COUNT];
    int64_t weights[AWKWARD_COUNT];
    random_tree(n, n, 4, parents, weights);
    cuttree_tree* tree = tree_of(n, parents, weights, 0, awkward, 0);
    const int edge_count = n > 0 ? n - 1 : 0;
    assert_int_equal(count_in_text(tree, "json", NULL, "\"source\":"), edge_count);
    assert_int_equal(count_in_text(tree, "graphml", NULL, "<edge "), edge_count);
    assert_int_equal(count_in_text(tree, "newick", NULL, ";\n"), 1);
    for (int32_t limit = 0; limit <= n + 1; ++limit) {
      assert_ok(cuttree_options_set_int64(options, "draw_limit", limit));
      assert_int_equal(count_in_text(tree, "dot", options, " -- "), limit > 0 && limit < n ? limit - 1 : edge_count);
    }
    cuttree_tree_free(tree);
  }
  cuttree_options_free(options);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(any_tree_survives_and_any_truncation_is_noticed),
      cmocka_unit_test(version_1_samples_load_whole_and_are_still_what_is_written),
      cmocka_unit_test(edited_and_foreign_trees_load),
      cmocka_unit_test(bad_files_are_refused_with_cause_and_place),
      cmocka_unit_test(a_damaged_file_is_refused_or_is_a_tree),
      cmocka_unit_test(csv_cells_are_never_formulas),
      cmocka_unit_test(exports_hold_every_edge_and_drawings_keep_to_their_limit),
      cmocka_unit_test(xml_gets_no_character_that_it_forbids),
      cmocka_unit_test(newick_joins_equal_values_in_one_node),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
