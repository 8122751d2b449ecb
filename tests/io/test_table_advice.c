/*
 * Random graphs are written in each shape of table, whole and damaged. No file may give another graph in silence, and
 * no flag that a message advises may give another graph at all.
 */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/reading.h"

enum { MOST = 14, ROUNDS = 60 };

static int order;
static int weights[MOST][MOST]; /* symmetric; 0 is no edge */
static int has_words;
static char text[1 << 13];
static uint64_t random_state = 1;
static int advice_count;

static int below(int limit) {
  random_state = random_state * 6364136223846793005U + 1442695040888963407U;
  return (int)((random_state >> 33) % (uint64_t)limit);
}

static void make_graph(int heaviest) {
  order = 7 + below(MOST - 6);
  memset(weights, 0, sizeof weights);
  for (int edge = 1; edge < 2 * order + 2; ++edge) {
    const int u = edge < order ? edge : 1 + below(order - 1);
    const int v = below(u);
    weights[u][v] = weights[v][u] = 1 + below(heaviest);
  }
  text[0] = '\0';
}

__attribute__((format(printf, 1, 2))) static void put(const char* format, ...) {
  va_list values;
  va_start(values, format);
  vsnprintf(text + strlen(text), sizeof text - strlen(text), format, values);
  va_end(values);
}

static void put_label(const char* before, int vertex) { put(has_words ? "%sv%d" : "%s%d", before, vertex + 1); }

static int edge_count(void) {
  int count = 0;
  for (int cell = 0; cell < order * order; ++cell) count += weights[cell / order][cell % order] > 0;
  return count / 2;
}

/* `remark` ends the third row, and `row_name` is a format for the number that starts each. */
static void put_edges(int is_weighted, const char* row_name, const char* remark) {
  for (int u = 0, row = 0; u < order; ++u) {
    for (int v = u + 1; v < order; ++v) {
      if (weights[u][v] == 0) continue;
      if (row_name != NULL) put("%s%d ", row_name, row);
      put_label("", u);
      put_label(" ", v);
      if (is_weighted) put(" %d", weights[u][v]);
      put("%s\n", ++row == 3 ? remark : "");
    }
  }
}

static void put_lists(const char* mark, int is_mirrored, int has_empty_rows) {
  for (int u = 0; u < order; ++u) {
    const size_t start = strlen(text);
    int count = 0;
    put_label("", u);
    put("%s", mark);
    for (int v = is_mirrored ? 0 : u; v < order; ++v) {
      if (weights[u][v] > 0) put_label(" ", v);
      count += weights[u][v] > 0;
    }
    put("\n");
    if (count == 0 && !has_empty_rows) text[start] = '\0';
  }
}

static void put_matrix(int has_header, int has_row_labels, int is_lower) {
  const char* zero = below(2) ? "0" : "";
  const int diagonal = is_lower && !has_header ? 0 : below(3);
  for (int v = 0; has_header && v < order; ++v) put_label(v > 0 || has_row_labels ? "," : "", v);
  if (has_header) put("\n");
  for (int u = 0; u < order; ++u) {
    if (has_row_labels) put_label("", u);
    for (int v = 0; v < (is_lower ? u + 1 : order); ++v) {
      put("%s", v > 0 || has_row_labels ? "," : "");
      if (u == v || weights[u][v] > 0) {
        put("%d", u == v ? diagonal : weights[u][v]);
      } else {
        put("%s", zero);
      }
    }
    put("\n");
  }
}

static int is_the_graph(const cuttree_graph* graph) {
  int32_t ends[2][MOST * MOST];
  int64_t found[MOST * MOST];
  int32_t vertex_count = 0;
  int64_t count = 0;
  assert_ok(cuttree_graph_vertex_count(graph, &vertex_count));
  assert_ok(cuttree_graph_edge_count(graph, &count));
  if (vertex_count != order || count != edge_count()) return 0;
  assert_ok(cuttree_graph_edges(graph, ends[0], ends[1], found, MOST * MOST));
  for (int64_t edge = 0; edge < count; ++edge) {
    long numbers[2];
    for (int end = 0; end < 2; ++end) {
      const char* label = NULL;
      assert_ok(cuttree_graph_label(graph, ends[end][edge], &label));
      numbers[end] = strtol(label + (label[0] == 'v'), NULL, 10) - 1;
      if (numbers[end] < 0 || numbers[end] >= order) return 0;
    }
    if (weights[numbers[0]][numbers[1]] != found[edge]) return 0;
  }
  return 1;
}

typedef enum { RIGHT, WRONG, REFUSED } outcome;

/* The caller frees the message, which is the error or the warnings. */
static outcome attempt(const char* settings, char** message) {
  cuttree_graph* graph = NULL;
  if (read_text(text, strlen(text), settings, &graph) != CUTTREE_OK) {
    *message = strdup(cuttree_last_error());
    return REFUSED;
  }
  char* notes = describe_notes(graph);
  *message = calloc(strlen(notes) + 1, 1);
  for (const char* at = notes; (at = strstr(at, "warning: ")) != NULL; ++at) {
    memcpy(*message + strlen(*message), at, strcspn(at, "\n") + 1);
  }
  const outcome result = is_the_graph(graph) ? RIGHT : WRONG;
  free(notes);
  cuttree_graph_free(graph);
  return result;
}

/* Makes a setting of the flag at `at`, unless it lacks a value that only the user can know. */
static int take_advice(const char* at, char* setting, size_t capacity) {
  const int length = (int)strspn(at, "abcdefghijklmnopqrstuvwxyz-");
  const char* value = at + length + 1;
  int value_length = (int)strspn(value, "0123456789");
  if (strncmp(at, "format ", 7) == 0 || strncmp(at, "header ", 7) == 0) value_length = (int)strcspn(value, " ,;\n");
  if (strncmp(value, "chooses", 7) == 0) return 0;
  if (strncmp(at, "unweighted", 10) == 0) {
    value = "true";
    value_length = 4;
  }
  snprintf(setting, capacity, "%.*s=%.*s", length, at, value_length, value);
  for (char* dash = setting; (dash = strchr(dash, '-')) != NULL;) *dash = '_';
  return value_length > 0;
}

static void check_text(int must_be_read) {
  char* message = NULL;
  const outcome first = attempt("", &message);
  if (first != RIGHT && (must_be_read || message[0] == '\0')) fail_msg("misread or refused (%s):\n%s", message, text);
  for (const char* at = message; (at = strstr(at, " --")) != NULL;) {
    char setting[64];
    char* next_message = NULL;
    if (!take_advice(at += 3, setting, sizeof setting)) continue;
    ++advice_count;
    if (attempt(setting, &next_message) == WRONG) fail_msg("%s gives another graph (%s):\n%s", setting, message, text);
    free(next_message);
  }
  free(message);
}

static void whole_files_are_read(void** state) {
  (void)state;
  for (int round = 0; round < ROUNDS; ++round) {
    has_words = round % 2;
    for (int form = 0; form < 8; ++form) {
      make_graph(round % 3 ? 9 : 1);
      put_matrix(form & 1, form & 2, form & 4);
      check_text(1);
    }
    for (int form = 0; form < 4; ++form) {
      make_graph(1);
      put_lists(form & 1 ? ":" : "", form & 2, 1);
      check_text(1);
    }
    for (int form = 0; form < 4; ++form) {
      make_graph(form & 1 ? 9 : 1);
      if (form & 2) put("%d %d\n", order, edge_count());
      put_edges(form & 1, NULL, "");
      check_text(1);
    }
    make_graph(9);
    put_edges(1, round % 4 < 2 ? "" : "e", "");
    check_text(1);
  }
}

static void advice_on_damaged_files_is_safe(void** state) {
  (void)state;
  static const char* const tops[] = {"# links\n  -1 (means the first is a customer)\n# from to weight\n",
                                     "A network\nof the towns in the north\n", "2024\n", "Roads\n"};
  static const char* const remarks[] = {" checked", "\nthe rest is new", "\n---", " see the map"};
  advice_count = 0;
  for (int round = 0; round < ROUNDS; ++round) {
    has_words = round % 2;
    for (int form = 0; form < 8; ++form) {
      make_graph(9);
      put("%s", form < 4 ? tops[form] : "");
      put_edges(1, NULL, form < 4 ? "" : remarks[form - 4]);
      check_text(0);
    }
    /* Lists without the rows that would be empty, then a file and a matrix that lack their last line. */
    make_graph(1);
    put_lists("", 0, 0);
    check_text(0);
    for (int form = 0; form < 2; ++form) {
      make_graph(9);
      if (form == 0) put("%d %d\n", order, edge_count());
      form == 0 ? put_edges(1, NULL, "") : put_matrix(1, 1, 0);
      text[strlen(text) - 1] = '\0';
      strrchr(text, '\n')[1] = '\0';
      check_text(0);
    }
  }
  assert_true(advice_count >= 4 * ROUNDS);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(whole_files_are_read),
      cmocka_unit_test(advice_on_damaged_files_is_safe),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
