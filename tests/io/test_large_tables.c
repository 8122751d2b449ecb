/* Edge lists and trees of many rows, which threads read, settle and write in parts. */
#include <stdio.h>
#include <stdlib.h>

#include "support/graphs.h"
#include "support/reading.h"

/* The sample that decides the layout ends before this row. */
enum { FIRST_FREE_ROW = 1100, ROW_COUNT = 40000, VERTEX_COUNT = 300 };

typedef struct {
  const char* settings;
  const char* head;
  const char* row; /* for printf, with two vertices and two further numbers */
  const char* line_end;
  const char* odd_line; /* stands before one row in `odd_period` */
  int odd_period;
  const char* words; /* of the notes or the error */
} table;

/* Two blanks at its end change nothing in a row, but keep it from the threads. The caller frees the text. */
static char* table_text(const table* chosen, const char* padding, size_t* size) {
  char* text = NULL;
  FILE* stream = open_memstream(&text, size);
  uint64_t seed = 1;
  fputs(chosen->head, stream);
  for (int row = 0; row < ROW_COUNT || row < chosen->odd_period + 1000; ++row) {
    int numbers[4];
    for (int i = 0; i < 4; ++i) numbers[i] = 1 + (int)random_below(&seed, i < 2 ? 20 * VERTEX_COUNT : 90);
    if (row > 0) fputs(chosen->line_end, stream);
    if (row > FIRST_FREE_ROW && chosen->odd_line != NULL && row % chosen->odd_period == 0)
      fprintf(stream, "%s%s", chosen->odd_line, chosen->line_end);
    fprintf(stream, chosen->row, numbers[0], numbers[1], numbers[2], numbers[3]);
    if (row >= FIRST_FREE_ROW) fputs(padding, stream);
  }
  fclose(stream);
  return text;
}

/* The notes and the graph, or the error. The caller frees it. */
static char* outcome(const table* chosen, const char* padding, int threads) {
  char settings[100];
  snprintf(settings, sizeof settings, "threads=%d %s", threads, chosen->settings);
  size_t size = 0;
  char* text = table_text(chosen, padding, &size);
  cuttree_graph* graph = NULL;
  const cuttree_status status = read_text(text, size, settings, &graph);
  free(text);
  FILE* stream = open_memstream(&text, &size);
  if (status == CUTTREE_OK) {
    char* parts[] = {describe_notes(graph), describe_graph(graph)};
    for (int i = 0; i < 2; ++i) {
      fputs(parts[i], stream);
      free(parts[i]);
    }
  } else {
    fprintf(stream, "error %d: %s", (int)status, cuttree_last_error());
  }
  fclose(stream);
  cuttree_graph_free(graph);
  return text;
}

static void chunks_read_as_single_lines_do(void** state) {
  (void)state;
  static const table tables[] = {
      {"", "", "%d %d", "\n", "# a remark", 7, "self loop"},
      {"", "", "%d\t%d\t%d", "\r\n", "#1\t2\t3", 180000, "first on line 180001"},
      {"", "source,target,weight\r", "%d,%d,%d.%d", "\r", "", 3, "self loop"},
      {"", "from;to;weight\n", "%d;%d;%d,%d", "\n", "1;2;1.200", 35000, "on line 35002 to group"},
      {"", "source,target,time,weight\n", "%d,%d,-%d.5,%de-2", "\n", "1,2,noon,3", 900, "\"weight\""},
      {"unweighted=true", "", "%d %d %d", "\n", "1 2 -3", 900, "every edge weighs 1"},
      {"", "# cuttree edge list\n", "%d %d %d.%d", "\n", "7 8 1e-40", 20000, "would round to zero"},
      {"precision=1", "", "%d %d %d.%d", "\n", "7 8 0.001", 20000, "(1 to zero)"},
      {"negative_weights=drop", "", "%d %d %d", "\n", "9000 9001 -1", 5000, "dropped 7 edges"},
      {"default_weight=2", "", "%d %d %d", "\n", "9000 9001", 5000, "gave 7 edges"},
      {"", "", "%d %d 0%d", "\n", "07 8 1", 25000, "nearly alike"},
      {"", "", "%d %d %d", "\n", "2147483648 8 1", 25000, "8-2147483648:1"},
      {"", "", "%d %d %d", "\n", "2147483647 8 1", 25000, "8-2147483647:1"},
      {"", "source,target,weight,day\n", "%d,%d,%d,%d", "\n", "9000,9001,3,\"\n9002,9003,5,6\n\"", 25000,
       "9000-9001:3"},
      {"", "", "%d %d %d", "\n", "1 2 -3", 15000, "line 15001: the weight \"-3\" is negative"},
      {"", "", "%d %d %d", "\r\n", "1 2 3 4", 190000, "line 190001: this row has 4 fields"},
      {"", "", "%d %d %d", "\n", "1 2 3x", 39999, "line 40000: the weight \"3x\" is not a number"},
      {"", "", "%d %d %d", "\n", "1 2 1e30", 39999, "line 40000: the weight \"1e30\" is past the limit"},
      {"", "", "%d %d 1000000000000%d", "\n", "1 2 4000000000000000000", 39999, "add up to more than the limit"},
  };
  for (size_t i = 0; i < sizeof tables / sizeof *tables; ++i) {
    char* expected = outcome(&tables[i], "  ", 1);
    if (strstr(expected, tables[i].words) == NULL) fail_msg("table %d gives: %.400s", (int)i, expected);
    for (int threads = 1; threads <= 5; threads += 4) {
      char* found = outcome(&tables[i], "", threads);
      if (strcmp(found, expected) != 0) fail_msg("table %d on %d threads gives: %.400s", (int)i, threads, found);
      free(found);
    }
    free(expected);
  }
}

/* Rows of five bytes put a CR at the end of some chunk, and with one of these shifts at the end of a block. */
static void a_line_end_may_lie_across_any_border(void** state) {
  (void)state;
  enum { COUNT = 900000 };
  for (int shift = 0; shift < 5; ++shift) {
    char* text = malloc(5 * COUNT + 30);
    size_t size = (size_t)sprintf(text, "1 2\r\n#%*s\r\n", shift, "");
    for (int row = 0; row < COUNT; ++row) size += (size_t)sprintf(text + size, row % 2 ? "1 2\r\n" : "3 1\r\n");
    size += (size_t)sprintf(text + size, "4");
    check_refused(text, size, "threads=3 format=edgelist", CUTTREE_ERROR_PARSE, "line 900003: an edge needs two",
                  __FILE__, __LINE__);
    free(text);
  }
}

static int64_t combined(const char* rule, int64_t old, int64_t weight) {
  if (old == 0) return weight;
  if (strcmp(rule, "max") == 0) return old > weight ? old : weight;
  if (strcmp(rule, "min") == 0) return old < weight ? old : weight;
  return strcmp(rule, "first") == 0 ? old : old + weight;
}

/* Each list has a pair with more records than a thread takes at a time. Weights are in tenths. */
static void check_against_a_matrix(const char* rule, int is_mirrored, int has_lone_edges) {
  static int64_t matrix[VERTEX_COUNT][VERTEX_COUNT];
  memset(matrix, 0, sizeof matrix);
  char* text = NULL;
  size_t size = 0;
  FILE* stream = open_memstream(&text, &size);
  uint64_t seed = 2;
  for (int row = 0; row < 2 * ROW_COUNT; ++row) {
    const int u = row % 4 == 3 ? 150 : (int)random_below(&seed, VERTEX_COUNT);
    const int v = row % 4 == 3 ? 70 : (u + 1 + (int)random_below(&seed, VERTEX_COUNT - 1)) % VERTEX_COUNT;
    const int weight = 1 + (int)random_below(&seed, 500);
    int64_t* cell = u < v ? &matrix[u][v] : &matrix[v][u];
    for (int turn = 0; turn <= is_mirrored; ++turn) {
      fprintf(stream, "%d %d %d.%d\n", turn ? v : u, turn ? u : v, weight / 10, weight % 10);
      if (turn == 0 || has_lone_edges) *cell = combined(rule, *cell, weight);
    }
  }
  for (int u = 290; has_lone_edges && u > 0; u -= 90) {
    fprintf(stream, "%d 299 1\n", u);
    matrix[u][299] = combined(rule, matrix[u][299], 10);
  }
  fclose(stream);
  char settings[100];
  snprintf(settings, sizeof settings, "threads=4 duplicates=%s", rule);
  cuttree_graph* graph = NULL;
  assert_ok(read_text(text, size, settings, &graph));
  test_graph edges = test_graph_of(graph);
  int32_t index = 0;
  for (int u = 0; u < VERTEX_COUNT; ++u) {
    for (int v = u; v < VERTEX_COUNT; ++v) {
      if (matrix[u][v] == 0) continue;
      assert_true(index < edges.edge_count && edges.sources[index] == u && edges.targets[index] == v);
      assert_int_equal(edges.weights[index++], matrix[u][v]);
    }
  }
  assert_int_equal(index, edges.edge_count);
  char* notes = describe_notes(graph);
  if (has_lone_edges) assert_non_null(strstr(notes, "only 4 pairs, first by the edge \"20\" - \"299\""));
  if (has_lone_edges) assert_non_null(strstr(notes, "such as the edge \"0\" - "));
  free(notes);
  test_graph_free(&edges);
  cuttree_graph_free(graph);
  free(text);
}

static void mirrors_and_repeats_settle_as_in_a_matrix(void** state) {
  (void)state;
  static const char* const rules[] = {"sum", "max", "min", "first"};
  for (int i = 0; i < 4; ++i) check_against_a_matrix(rules[i], 0, 0);
  check_against_a_matrix("sum", 1, 0);
  check_against_a_matrix("auto", 1, 1);
}

/* Vertex 1 has a label so long that the rows of its children overfill the part of a thread. */
static void the_rows_of_a_tree_are_written_in_order(void** state) {
  (void)state;
  enum { COUNT = 140000, LONG_LABEL = 300 };
  static int32_t parents[COUNT];
  static int64_t weights[COUNT];
  static char names[COUNT][8];
  static const char* labels[COUNT];
  static char long_label[LONG_LABEL + 1];
  memset(long_label, 'x', LONG_LABEL);
  char* expected = NULL;
  size_t size = 0;
  FILE* stream = open_memstream(&expected, &size);
  fputs("source,target,weight\n", stream);
  for (int vertex = 0; vertex < COUNT; ++vertex) {
    snprintf(names[vertex], sizeof *names, "v%d", vertex);
    labels[vertex] = vertex == 1 ? long_label : names[vertex];
    parents[vertex] = vertex > 3000 && vertex < 9000 ? 1 : vertex - 1;
    weights[vertex] = vertex % 977;
    if (vertex > 0) fprintf(stream, "%s,%s,%d\n", labels[vertex], labels[parents[vertex]], vertex % 977);
  }
  fclose(stream);
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_from_arrays(COUNT, parents, weights, 0, labels, 0, &tree));
  for (int turn = 0; turn < 2; ++turn) {
    cuttree_options* options = make_options("threads", turn == 0 ? "1" : "5", NULL);
    char* text = NULL;
    assert_ok(cuttree_tree_to_text(tree, "csv", options, &text));
    assert_true(strcmp(text, expected) == 0);
    cuttree_text_free(text);
    cuttree_options_free(options);
  }
  cuttree_tree_free(tree);
  free(expected);
}

/* Cliques on a ring of light edges, which a small alpha parts at those. */
static void the_clusters_of_a_large_graph_are_its_cliques(void** state) {
  (void)state;
  enum { SIZE = 10, COUNT = 500 * SIZE };
  test_graph edges = {.vertex_count = COUNT};
  for (int32_t u = 0; u < COUNT; ++u) {
    for (int32_t v = u + 1; v % SIZE != 0; ++v) test_graph_add(&edges, u, v, 100);
    if (u % SIZE == 0) test_graph_add(&edges, u, (u + SIZE + 1) % COUNT, 1);
  }
  cuttree_graph* graph = make_graph(&edges);
  cuttree_options* options = make_options("threads", "4", NULL);
  static int32_t clusters[COUNT];
  int32_t count = 0;
  assert_ok(cuttree_graph_clusters(graph, 25, 1, options, clusters, COUNT, &count));
  for (int32_t vertex = 0; vertex < COUNT; ++vertex) assert_int_equal(clusters[vertex], vertex / SIZE);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(chunks_read_as_single_lines_do),
      cmocka_unit_test(a_line_end_may_lie_across_any_border),
      cmocka_unit_test(mirrors_and_repeats_settle_as_in_a_matrix),
      cmocka_unit_test(the_rows_of_a_tree_are_written_in_order),
      cmocka_unit_test(the_clusters_of_a_large_graph_are_its_cliques),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
