/*
 * Every function of cuttree.h, called rightly and then with each argument wrong in turn. The last test reads the
 * header, so that no function and no pointer among its parameters is left out.
 */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/check.h"

enum { N = 6, M = 7, ROOM = 64, MAX_FUNCTIONS = 256 };

/* A ring of four, and a tail whose first edge is a minimum cut too. */
static const int32_t sources[M] = {0, 1, 2, 3, 3, 4, 4};
static const int32_t targets[M] = {1, 2, 3, 0, 4, 5, 4};
static const int64_t weights[M] = {1, 1, 1, 1, 2, 5, 1};
static const char* const labels[N] = {"a", "b", "c", "d", "e", "f"};
static const int8_t given_side[N] = {1, 1};
static const char edge_text[] = "a b 1\nb c 2\n";
static const char nowhere[] = "/dev/null";

static cuttree_options* options;
static cuttree_graph* graph;
static cuttree_tree* tree;
static cuttree_cactus* cactus;
static cuttree_iterator* iterator;
static cuttree_stats* stats;

static int32_t number, numbers[2][ROOM];
static int64_t value, values[2][ROOM];
static int8_t side[ROOM];
static double real;

/* What a call hands out. Before it they all point at `unset`. */
static struct outputs {
  cuttree_options* options;
  cuttree_graph* graph;
  cuttree_tree* tree;
  cuttree_cactus* cactus;
  cuttree_iterator* iterator;
  cuttree_stats* stats;
  cuttree_list* list;
  char* text;
  const char* borrowed;
} out;
static char unset;

static struct {
  const char* name;
  int pointer_count;
} seen[MAX_FUNCTIONS];
static int seen_count;
static int refusal_count;

/* One call. Its arguments offer their wrong values one after another, and the offer numbered `turn` is taken. */
static struct call {
  int turn;
  int offers;
  int pointer_count;
  const char* spoilt;
  int is_harmless;
  const void* output;
} call;

static int is_taken(const char* argument, int is_harmless) {
  if (++call.offers != call.turn) return 0;
  call.spoilt = argument;
  call.is_harmless = is_harmless;
  return 1;
}

static int is_null(const char* argument, int is_harmless, const void* output) {
  ++call.pointer_count;
  if (is_taken(argument, is_harmless)) return 1;
  if (output != NULL) call.output = output;
  return 0;
}

static int64_t one_of(const char* argument, int64_t right, int64_t wrong, int64_t other_wrong) {
  const int first = is_taken(argument, 0);
  return is_taken(argument, 0) ? other_wrong : first ? wrong : right;
}

#define NEEDED(pointer) (is_null(#pointer, 0, NULL) ? NULL : (pointer))
#define OPTIONAL(pointer) (is_null(#pointer, 1, NULL) ? NULL : (pointer))
#define OUT(field) (is_null(#field, 0, &out.field) ? NULL : &out.field)
#define OPTIONAL_OUT(field) (is_null(#field, 1, &out.field) ? NULL : &out.field)
#define KNOWN(text) (is_taken(#text, 0) ? "no such thing" : NEEDED(text))
#define FORMAT(text) (is_taken(#text, 0) ? "no such thing" : OPTIONAL(text))
#define INDEX(right, count) ((int32_t)one_of(#right, (right), -1, (count)))
#define VERTEX(right) INDEX(right, N)
#define CAPACITY(least) one_of(#least, (least), (least)-1, INT64_MIN)
#define COUNT(right) ((int32_t)one_of(#right, (right), -1, INT32_MIN))
#define SCALE(right) ((int32_t)one_of(#right, (right), -1, INT32_MAX))
#define OPTIONS OPTIONAL(options)

static void prepare(int turn) {
  void* const mark = &unset;
  out = (struct outputs){mark, mark, mark, mark, mark, mark, mark, mark, mark};
  call = (struct call){.turn = turn, .spoilt = "nothing", .is_harmless = 1};
  cuttree_options_set(options, "a stale message", "");
}

static void release_outputs(void) {
  void* const mark = &unset;
  if (out.options != mark) cuttree_options_free(out.options);
  if (out.graph != mark) cuttree_graph_free(out.graph);
  if (out.tree != mark) cuttree_tree_free(out.tree);
  if (out.cactus != mark) cuttree_cactus_free(out.cactus);
  if (out.iterator != mark) cuttree_iterator_free(out.iterator);
  if (out.stats != mark) cuttree_stats_free(out.stats);
  if (out.list != mark) cuttree_list_free(out.list);
  if (out.text != mark) cuttree_text_free(out.text);
}

static void mark_seen(const char* function, int pointer_count) {
  assert_true(seen_count < MAX_FUNCTIONS);
  seen[seen_count].name = function;
  seen[seen_count++].pointer_count = pointer_count;
}

/* Gives whether another turn follows. */
static int judge(const char* function, cuttree_status status) {
  const void* const null = NULL;
  const char* complaint = NULL;
  if (status != (call.is_harmless ? CUTTREE_OK : CUTTREE_ERROR_ARGUMENT)) {
    complaint = cuttree_status_text(status);
  } else if (status != CUTTREE_OK && (cuttree_last_error()[0] == '\0' || strstr(cuttree_last_error(), "stale"))) {
    complaint = "no message";
  } else if (call.output != NULL && (memcmp(call.output, &null, sizeof null) == 0) != (status != CUTTREE_OK)) {
    complaint = "an output that does not go with the status";
  }
  if (complaint) fail_msg("%s with %s wrong gave %s (%s)", function, call.spoilt, complaint, cuttree_last_error());
  refusal_count += status != CUTTREE_OK;
  release_outputs();
  if (call.turn == 0) mark_seen(function, call.pointer_count);
  return call.turn < call.offers;
}

#define MISUSE(function, ...) \
  for (prepare(0); judge("cuttree_" #function, cuttree_##function(__VA_ARGS__)); prepare(call.turn + 1)) continue

/* For a function without a status. */
#define CALL(function, pointer_count, ...) \
  (mark_seen("cuttree_" #function, pointer_count), cuttree_##function(__VA_ARGS__))

static int32_t carry_on(int64_t done, int64_t total, void* data) { return data != NULL && done > total && total > 0; }

static int make_handles(void** state) {
  (void)state;
  return cuttree_options_create(&options) ||
         cuttree_graph_from_int64(N, M, sources, targets, weights, 0, labels, NULL, &graph) ||
         cuttree_tree_build(graph, NULL, &tree) || cuttree_tree_stats(tree, &stats) ||
         cuttree_cactus_build(graph, NULL, &cactus) || cuttree_iterator_create(cactus, &iterator);
}

static int free_handles(void** state) {
  (void)state;
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  cuttree_tree_free(tree);
  cuttree_stats_free(stats);
  cuttree_cactus_free(cactus);
  cuttree_iterator_free(iterator);
  return 0;
}

static void functions_without_a_status(void** state) {
  (void)state;
  assert_true(strlen(CALL(version, 0, )) >= 5);
  assert_string_equal(CALL(status_text, 0, -1), "unknown status");
  assert_string_equal(cuttree_status_text(INT32_MAX), "unknown status");
  assert_non_null(CALL(last_error, 0, ));
  assert_non_null(strstr(CALL(graph_recipes, 0, ), "grid"));
  assert_true(CALL(option_count, 0, ) > 0);
  assert_true(CALL(weight_to_double, 0, 1, INT32_MAX) <= 0);
  assert_true(cuttree_weight_to_double(INT64_MIN, 0) < -9e18);
  assert_true(cuttree_weight_to_double(1, INT32_MIN) == HUGE_VAL);
  CALL(text_free, 1, NULL);
  CALL(options_free, 1, NULL);
  CALL(stats_free, 1, NULL);
  CALL(graph_free, 1, NULL);
  CALL(tree_free, 1, NULL);
  CALL(cactus_free, 1, NULL);
  CALL(iterator_free, 1, NULL);
  CALL(list_free, 1, NULL);
}

static void weights_options_and_statistics(void** state) {
  (void)state;
  char text[8];
  MISUSE(weight_to_text, 125, SCALE(2), NEEDED(text), CAPACITY(5));
  MISUSE(weight_from_text, NEEDED("1.25"), NEEDED(&value), NEEDED(&number));
  MISUSE(weight_from_double, is_taken("weight", 0) ? NAN : 1.25, NEEDED(&value), NEEDED(&number));
  MISUSE(format_of_path, NEEDED("x.csv"), OUT(borrowed));
  MISUSE(output_check, NEEDED(nowhere));
  MISUSE(text_write, NEEDED("text"), COUNT(4), NEEDED(nowhere));

  MISUSE(options_create, OUT(options));
  MISUSE(options_copy, OPTIONS, OUT(options));
  MISUSE(options_set, NEEDED(options), KNOWN("strategy"), KNOWN("auto"));
  assert_fails(cuttree_options_set(options, "unweighted", "maybe"), CUTTREE_ERROR_ARGUMENT, "true or false");
  MISUSE(options_set_int64, NEEDED(options), KNOWN("threads"), one_of("value", 1, -1, INT64_MAX));
  MISUSE(options_set_double, NEEDED(options), KNOWN("block_share"), is_taken("value", 0) ? NAN : 0.5);
  MISUSE(options_get, OPTIONS, KNOWN("seed"), OUT(borrowed));
  MISUSE(options_get_int64, OPTIONS, is_taken("type", 0) ? "strategy" : KNOWN("seed"), NEEDED(&value));
  MISUSE(options_get_double, OPTIONS, is_taken("type", 0) ? "strategy" : KNOWN("seed"), NEEDED(&real));
  MISUSE(options_set_progress, NEEDED(options), is_taken("callback", 1) ? NULL : carry_on, OPTIONAL(&unset));
  MISUSE(options_set_executor, NEEDED(options), OPTIONAL(NULL));
  MISUSE(option_describe, INDEX(0, cuttree_option_count()), KNOWN("name"), OUT(borrowed));

  int32_t count = 0;
  MISUSE(stats_count, NEEDED(stats), NEEDED(&number));
  assert_ok(cuttree_stats_count(stats, &count));
  MISUSE(stats_entry, NEEDED(stats), INDEX(0, count), OUT(borrowed), NEEDED(&number));
  MISUSE(stats_get, NEEDED(stats), KNOWN("strategy"), OUT(borrowed));
  MISUSE(stats_get_double, NEEDED(stats), is_taken("type", 0) ? "strategy" : KNOWN("edges"), NEEDED(&real));
  MISUSE(stats_to_json, NEEDED(stats), OUT(text));
}

static void graphs(void** state) {
  (void)state;
  const double reals[M] = {0.5};
  MISUSE(graph_from_int64, (int32_t)one_of("vertex_count", N, -1, N - 1), COUNT(M), NEEDED(sources), NEEDED(targets),
         OPTIONAL(weights), SCALE(0), OPTIONAL(labels), OPTIONS, OUT(graph));
  MISUSE(graph_from_double, (int32_t)one_of("vertex_count", N, -1, N - 1), COUNT(M), NEEDED(sources), NEEDED(targets),
         OPTIONAL(reals), OPTIONAL(labels), OPTIONS, OUT(graph));
  MISUSE(graph_read, NEEDED(TEST_DATA "/graphs/five.txt"), OPTIONS, OUT(graph));
  MISUSE(graph_from_text, NEEDED(edge_text), COUNT(sizeof edge_text - 1), OPTIONS, OUT(graph));
  MISUSE(graph_generate, KNOWN("cycle:5"), OPTIONS, OUT(graph));
  MISUSE(graph_write, NEEDED(graph), NEEDED(nowhere), OPTIONS);
  MISUSE(graph_vertex_count, NEEDED(graph), NEEDED(&number));
  MISUSE(graph_edge_count, NEEDED(graph), NEEDED(&value));
  MISUSE(graph_scale, NEEDED(graph), NEEDED(&number));
  MISUSE(graph_rounding_error, NEEDED(graph), NEEDED(&real));
  MISUSE(graph_edges, NEEDED(graph), OPTIONAL(numbers[0]), OPTIONAL(numbers[1]), OPTIONAL(values[0]), CAPACITY(M - 1));
  MISUSE(graph_label, NEEDED(graph), VERTEX(0), OUT(borrowed));
  MISUSE(graph_find_vertex, NEEDED(graph), KNOWN("a"), NEEDED(&number));
  MISUSE(graph_note_count, NEEDED(graph), NEEDED(&number));
  MISUSE(graph_note, NEEDED(graph), INDEX(0, 1), OUT(borrowed), NEEDED(&number));
  MISUSE(graph_stats, NEEDED(graph), OUT(stats));
  MISUSE(graph_crossing_edges, NEEDED(graph), NEEDED(given_side), one_of("side_count", N, N - 1, N + 1),
         OPTIONAL(numbers[0]), OPTIONAL(numbers[1]), OPTIONAL(values[0]), CAPACITY(2), NEEDED(&value));
  MISUSE(graph_cut, NEEDED(graph), VERTEX(0), VERTEX(1), OPTIONS, NEEDED(&value), OPTIONAL(side), CAPACITY(N),
         OPTIONAL_OUT(stats));
  MISUSE(graph_min_cut, NEEDED(graph), OPTIONS, NEEDED(&value), OPTIONAL(side), CAPACITY(N), OPTIONAL_OUT(stats));
  MISUSE(graph_components, NEEDED(graph), COUNT(2), SCALE(0), OPTIONS, NEEDED(numbers[0]), CAPACITY(N),
         NEEDED(&number));
  MISUSE(graph_clusters, NEEDED(graph), COUNT(2), SCALE(0), OPTIONS, NEEDED(numbers[0]), CAPACITY(N), NEEDED(&number));
}

static void trees(void** state) {
  (void)state;
  const int32_t parents[] = {-1, 0, 1};
  const int64_t tree_weights[] = {0, 3, 4};
  MISUSE(tree_build, NEEDED(graph), OPTIONS, OUT(tree));
  MISUSE(tree_from_arrays, COUNT(3), NEEDED(parents), NEEDED(tree_weights), SCALE(0), OPTIONAL(labels), 0, OUT(tree));
  MISUSE(tree_read, NEEDED(TEST_DATA "/trees/labels_v1.tree"), OPTIONS, OUT(tree));
  MISUSE(tree_from_text, NEEDED(edge_text), COUNT(sizeof edge_text - 1), OPTIONS, OUT(tree));
  MISUSE(tree_write, NEEDED(tree), NEEDED(nowhere), FORMAT("csv"), OPTIONS);
  MISUSE(tree_to_text, NEEDED(tree), FORMAT("csv"), OPTIONS, OUT(text));
  MISUSE(tree_align, NEEDED(tree), NEEDED(graph), OUT(tree));
  MISUSE(tree_vertex_count, NEEDED(tree), NEEDED(&number));
  MISUSE(tree_scale, NEEDED(tree), NEEDED(&number));
  MISUSE(tree_is_flow_equivalent, NEEDED(tree), NEEDED(&number));
  MISUSE(tree_label, NEEDED(tree), VERTEX(0), OUT(borrowed));
  MISUSE(tree_find_vertex, NEEDED(tree), KNOWN("a"), NEEDED(&number));
  MISUSE(tree_stats, NEEDED(tree), OUT(stats));
  MISUSE(tree_arrays, NEEDED(tree), OPTIONAL(numbers[0]), OPTIONAL(values[0]), CAPACITY(N));
  MISUSE(tree_value, NEEDED(tree), VERTEX(0), VERTEX(1), NEEDED(&value));
  MISUSE(tree_values, NEEDED(tree), COUNT(2), NEEDED(sources), NEEDED(targets), NEEDED(values[0]));
  MISUSE(tree_cut, NEEDED(tree), VERTEX(0), VERTEX(1), NEEDED(&value), NEEDED(side), CAPACITY(N));
  MISUSE(tree_verify, NEEDED(tree), NEEDED(graph), OPTIONS, NEEDED(&number));
  MISUSE(tree_components, NEEDED(tree), COUNT(2), SCALE(0), NEEDED(numbers[0]), CAPACITY(N), NEEDED(&number));
  MISUSE(tree_dendrogram, NEEDED(tree), NEEDED(numbers[0]), NEEDED(numbers[1]), NEEDED(values[0]), CAPACITY(N - 1));
  MISUSE(tree_distribution, NEEDED(tree), OPTIONAL(values[0]), OPTIONAL(values[1]), CAPACITY(2), NEEDED(&value));
  MISUSE(tree_matrix, NEEDED(tree), COUNT(3), NEEDED(sources), NEEDED(values[0]), CAPACITY(9));
  MISUSE(tree_k_cut, NEEDED(tree), NEEDED(graph), INDEX(2, N + 1), NEEDED(&value), NEEDED(numbers[0]), CAPACITY(N));
  MISUSE(tree_odd_cut, NEEDED(tree), INDEX(2, 3), NEEDED(sources), NEEDED(&value), NEEDED(side), CAPACITY(N));
}

static void cacti(void** state) {
  (void)state;
  char* json = NULL;
  assert_ok(cuttree_cactus_to_text(cactus, NULL, NULL, &json));
  MISUSE(cactus_from_text, NEEDED(json), COUNT((int64_t)strlen(json)), OPTIONS, OUT(cactus));
  cuttree_text_free(json);
  MISUSE(cactus_build, NEEDED(graph), OPTIONS, OUT(cactus));
  MISUSE(cactus_read, NEEDED(TEST_DATA "/cactus-v1.json"), OPTIONS, OUT(cactus));
  MISUSE(cactus_write, NEEDED(cactus), NEEDED(nowhere), FORMAT("dot"), OPTIONS);
  MISUSE(cactus_to_text, NEEDED(cactus), FORMAT("dot"), OPTIONS, OUT(text));
  MISUSE(cactus_vertex_count, NEEDED(cactus), NEEDED(&number));
  MISUSE(cactus_scale, NEEDED(cactus), NEEDED(&number));
  MISUSE(cactus_label, NEEDED(cactus), VERTEX(0), OUT(borrowed));
  MISUSE(cactus_find_vertex, NEEDED(cactus), KNOWN("a"), NEEDED(&number));
  MISUSE(cactus_stats, NEEDED(cactus), OUT(stats));
  MISUSE(cactus_value, NEEDED(cactus), NEEDED(&value));
  MISUSE(cactus_cut_count, NEEDED(cactus), NEEDED(&value), OPTIONAL(&number));
  MISUSE(cactus_node_count, NEEDED(cactus), NEEDED(&number));
  MISUSE(cactus_vertex_nodes, NEEDED(cactus), NEEDED(numbers[0]), CAPACITY(N));
  MISUSE(cactus_tree_edges, NEEDED(cactus), OPTIONAL(numbers[0]), OPTIONAL(numbers[1]), CAPACITY(1), NEEDED(&value));
  MISUSE(cactus_cycle_count, NEEDED(cactus), NEEDED(&number));
  MISUSE(cactus_cycle, NEEDED(cactus), INDEX(0, 1), OPTIONAL(numbers[0]), CAPACITY(4), NEEDED(&value));
  MISUSE(cactus_separates, NEEDED(cactus), VERTEX(0), VERTEX(1), NEEDED(&number));
  MISUSE(cactus_balanced_cut, NEEDED(cactus), OPTIONAL(weights), NEEDED(side), CAPACITY(N));
  MISUSE(cactus_conductance_cut, NEEDED(cactus), OPTIONAL(&real), NEEDED(side), CAPACITY(N));

  int64_t size = 0;
  MISUSE(iterator_create, NEEDED(cactus), OUT(iterator));
  MISUSE(iterator_next, NEEDED(iterator), NEEDED(&number));
  MISUSE(iterator_side, NEEDED(iterator), NEEDED(side), CAPACITY(N));
  assert_ok(cuttree_iterator_vertices(iterator, NULL, 0, &size));
  MISUSE(iterator_vertices, NEEDED(iterator), OPTIONAL(numbers[0]), CAPACITY(size), NEEDED(&value));
  assert_ok(cuttree_iterator_crossing_edges(iterator, graph, NULL, NULL, NULL, 0, &size));
  MISUSE(iterator_crossing_edges, NEEDED(iterator), NEEDED(graph), OPTIONAL(numbers[0]), OPTIONAL(numbers[1]),
         OPTIONAL(values[0]), CAPACITY(size), NEEDED(&value));
  cuttree_graph* unlabelled = NULL;
  assert_ok(cuttree_graph_from_int64(N, M, sources, targets, weights, 0, NULL, NULL, &unlabelled));
  assert_fails(cuttree_iterator_crossing_edges(iterator, unlabelled, NULL, NULL, NULL, 0, &size),
               CUTTREE_ERROR_ARGUMENT, "its vertex 0 is \"a\"");
  cuttree_graph_free(unlabelled);
}

static void tables_and_lists(void** state) {
  (void)state;
  const char* const path = TEST_DATA "/lists/pairs.csv";
  MISUSE(label_to_text, NEEDED("a b"), KNOWN("csv"), OUT(text));
  MISUSE(table_columns, COUNT(3), COUNT(2), NEEDED(labels), NEEDED(labels), OPTIONS, OUT(stats));
  MISUSE(tree_or_graph_read, NEEDED(path), OPTIONS, NEEDED(&out.tree), OUT(graph));
  MISUSE(graph_read_list, NEEDED(graph), NEEDED(path), KNOWN("pairs"), OPTIONS, OUT(list));
  MISUSE(tree_read_list, NEEDED(tree), NEEDED(path), KNOWN("pairs"), OPTIONS, OUT(list));
  cuttree_list* list = NULL;
  assert_ok(cuttree_graph_read_list(graph, path, "pairs", NULL, &list));
  MISUSE(list_rows, NEEDED(list), OPTIONAL(numbers[0]), OPTIONAL(values[0]), CAPACITY(2), NEEDED(&value));
  MISUSE(list_stats, NEEDED(list), OUT(stats));
  cuttree_list_free(list);
}

static int count_pointer_parameters(const char* parameters) {
  int count = 0;
  while (*parameters++ != ')') {
    const size_t length = strcspn(parameters, ",)");
    count += memchr(parameters, '*', length) != NULL;
    parameters += length;
  }
  return count;
}

static void the_header_has_nothing_else(void** state) {
  (void)state;
  static char header[1 << 18];
  FILE* file = fopen(TEST_DATA "/../../include/cuttree.h", "r");
  assert_non_null(file);
  assert_in_range(fread(header, 1, sizeof header, file), 1, sizeof header - 1);
  fclose(file);
  int declared = 0;
  for (const char* at = header; (at = strstr(at + 1, "\nCUTTREE_API ")) != NULL; ++declared) {
    const char* end = strchr(at, '(');
    const char* name = (const char*)memrchr(at, ' ', end - at) + 1;
    const int length = (int)(end - name);
    int i = 0;
    while (i < seen_count && (strncmp(seen[i].name, name, length) != 0 || seen[i].name[length] != '\0')) ++i;
    if (i == seen_count || seen[i].pointer_count != count_pointer_parameters(end)) {
      fail_msg("%.*s or one of its pointers is not tried", length, name);
    }
  }
  assert_int_equal(declared, seen_count);
  print_message("%d functions refused %d wrong calls\n", declared, refusal_count);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(functions_without_a_status),
      cmocka_unit_test(weights_options_and_statistics),
      cmocka_unit_test(graphs),
      cmocka_unit_test(trees),
      cmocka_unit_test(cacti),
      cmocka_unit_test(tables_and_lists),
      cmocka_unit_test(the_header_has_nothing_else),
  };
  return cmocka_run_group_tests(tests, make_handles, free_handles);
}
