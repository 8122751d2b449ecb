#include "support/reading.h"

#include <stdio.h>
#include <stdlib.h>

#include "support/graphs.h"
#include "support/settings.h"

static const char* graph_label(const cuttree_graph* graph, int32_t vertex) {
  const char* label = NULL;
  assert_ok(cuttree_graph_label(graph, vertex, &label));
  return label;
}

char* describe_graph(const cuttree_graph* graph) {
  test_graph edges = test_graph_of(graph);
  int32_t scale = 0;
  assert_ok(cuttree_graph_scale(graph, &scale));
  char* has_edge = calloc((size_t)edges.vertex_count + 1, 1);
  char* text = NULL;
  size_t size = 0;
  FILE* stream = open_memstream(&text, &size);
  for (int32_t i = 0; i < edges.edge_count; ++i) {
    char weight[CUTTREE_WEIGHT_TEXT_CAPACITY];
    assert_ok(cuttree_weight_to_text(edges.weights[i], scale, weight, sizeof weight));
    fprintf(stream, "%s-%s:%s ", graph_label(graph, edges.sources[i]), graph_label(graph, edges.targets[i]), weight);
    has_edge[edges.sources[i]] = has_edge[edges.targets[i]] = 1;
  }
  for (int32_t vertex = 0; vertex < edges.vertex_count; ++vertex) {
    if (!has_edge[vertex]) fprintf(stream, "%s ", graph_label(graph, vertex));
  }
  fclose(stream);
  if (size > 0) text[size - 1] = '\0';
  free(has_edge);
  test_graph_free(&edges);
  return text;
}

char* describe_notes(const cuttree_graph* graph) {
  int32_t count = 0;
  assert_ok(cuttree_graph_note_count(graph, &count));
  char* text = NULL;
  size_t size = 0;
  FILE* stream = open_memstream(&text, &size);
  for (int32_t i = 0; i < count; ++i) {
    const char* note = NULL;
    int32_t is_warning = 0;
    assert_ok(cuttree_graph_note(graph, i, &note, &is_warning));
    fprintf(stream, "%s%s\n", is_warning ? "warning: " : "", note);
  }
  fclose(stream);
  return text;
}

char* read_test_file(const char* path, size_t* size) {
  FILE* file = fopen(path, "rb");
  assert_non_null(file);
  char* bytes = NULL;
  FILE* stream = open_memstream(&bytes, size);
  for (int byte = fgetc(file); byte != EOF; byte = fgetc(file)) fputc(byte, stream);
  fclose(stream);
  fclose(file);
  return bytes;
}

cuttree_status read_text(const char* text, size_t size, const char* settings, cuttree_graph** graph) {
  cuttree_options* options = make_options("wording", "cli", NULL);
  assert_ok(apply_settings(options, settings));
  const cuttree_status status = cuttree_graph_from_text(text, (int64_t)size, options, graph);
  cuttree_options_free(options);
  return status;
}

void check_graph(cuttree_graph* graph, const char* expected, const char* note, const char* file, int line) {
  char* found = describe_graph(graph);
  char* notes = describe_notes(graph);
  const int is_right =
      strcmp(found, expected) == 0 && (note != NULL ? strstr(notes, note) != NULL : strstr(notes, "warning: ") == NULL);
  if (!is_right)
    print_error("expected %s (%s), got %s with these notes:\n%s", expected, note ? note : "", found, notes);
  free(found);
  free(notes);
  cuttree_graph_free(graph);
  if (!is_right) _fail(file, line);
}

void check_reads(const char* text, const char* settings, const char* expected, const char* note, const char* file,
                 int line) {
  cuttree_graph* graph = NULL;
  check_status(read_text(text, strlen(text), settings, &graph), CUTTREE_OK, NULL, file, line);
  check_graph(graph, expected, note, file, line);
}

void check_refused(const char* text, size_t size, const char* settings, cuttree_status status, const char* words,
                   const char* file, int line) {
  cuttree_graph* graph = NULL;
  check_status(read_text(text, size, settings, &graph), status, words, file, line);
  assert_null(graph);
}
