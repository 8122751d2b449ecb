#include "steps.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CAPACITY = STEP_MAX_VERTICES };

/* Outputs start as this, so that a failure which does not null them shows. */
static char unset;
#define UNSET ((void*)&unset)

#define TRY(call)                          \
  do {                                     \
    const cuttree_status tried = (call);   \
    if (tried != CUTTREE_OK) return tried; \
  } while (0)

/* Makes a handle, uses it and releases it. */
#define WITH(type, handle, make, use, release)                               \
  do {                                                                       \
    type* handle = UNSET; /* NOLINT(bugprone-macro-parentheses) */           \
    const cuttree_status made = (make);                                      \
    if (made != CUTTREE_OK) return (handle) == NULL ? made : BROKEN_PROMISE; \
    const cuttree_status used = (use);                                       \
    release(handle);                                                         \
    if (used != CUTTREE_OK) return used;                                     \
  } while (0)
#define WITH_TEXT(make, use) WITH(char, text, make, use, cuttree_text_free)
#define WITH_STATS(make) WITH(cuttree_stats, stats, make, print_stats(stats), cuttree_stats_free)
#define WITH_GRAPH(make) WITH(cuttree_graph, graph, make, note_graph(graph, answer), cuttree_graph_free)
#define WITH_TREE(make) WITH(cuttree_tree, tree, make, note_tree(tree, answer), cuttree_tree_free)
#define WITH_CACTUS(make) WITH(cuttree_cactus, cactus, make, note_cactus(cactus, answer), cuttree_cactus_free)

static void note(digest* answer, int64_t number) { *answer = (*answer ^ (uint64_t)number) * 0x100000001b3 + 1; }

static void note_bytes(digest* answer, const void* bytes, size_t size) {
  for (size_t i = 0; i < size; ++i) note(answer, ((const unsigned char*)bytes)[i]);
}

static cuttree_status note_text(digest* answer, const char* text) {
  note_bytes(answer, text, strlen(text));
  return CUTTREE_OK;
}

/* Statistics hold times, which are no part of an answer. */
static cuttree_status print_stats(const cuttree_stats* stats) {
  WITH_TEXT(cuttree_stats_to_json(stats, &text), text[0] == '{' ? CUTTREE_OK : BROKEN_PROMISE);
  return CUTTREE_OK;
}

static cuttree_status note_graph(const cuttree_graph* graph, digest* answer) {
  int32_t count = 0;
  int32_t ends[2][CAPACITY] = {{0}};
  int64_t weights[CAPACITY] = {0};
  const char* text = NULL;
  TRY(cuttree_graph_edges(graph, ends[0], ends[1], weights, CAPACITY));
  for (int i = 0; i < CAPACITY && ends[1][i] > 0; ++i) note(answer, (ends[0][i] * CAPACITY + ends[1][i]) ^ weights[i]);
  TRY(cuttree_graph_scale(graph, &count));
  note(answer, count);
  TRY(cuttree_graph_vertex_count(graph, &count));
  for (int32_t vertex = 0, found = 0; vertex < count; ++vertex) {
    TRY(cuttree_graph_label(graph, vertex, &text));
    TRY(cuttree_graph_find_vertex(graph, text, &found));
    note_text(answer, text);
    note(answer, found);
  }
  TRY(cuttree_graph_note_count(graph, &count));
  for (int32_t index = 0, is_warning = 0; index < count; ++index) {
    TRY(cuttree_graph_note(graph, index, &text, &is_warning));
    note_text(answer, text);
  }
  WITH_STATS(cuttree_graph_stats(graph, &stats));
  return CUTTREE_OK;
}

/* Threads may give another tree, but all cut trees of a graph have the same weights. */
static cuttree_status note_tree(const cuttree_tree* tree, digest* answer) {
  int64_t weights[CAPACITY];
  int32_t count = 0;
  TRY(cuttree_tree_vertex_count(tree, &count));
  TRY(cuttree_tree_arrays(tree, NULL, weights, CAPACITY));
  for (int32_t i = 0; i < count; ++i) *answer += ((uint64_t)weights[i] * 0x9e3779b97f4a7c15 >> 7) + 1;
  return CUTTREE_OK;
}

static cuttree_status note_cactus(const cuttree_cactus* cactus, digest* answer) {
  int32_t nodes[CAPACITY] = {0};
  int64_t number = 0;
  TRY(cuttree_cactus_value(cactus, &number));
  note(answer, number);
  TRY(cuttree_cactus_cut_count(cactus, &number, NULL));
  note(answer, number);
  TRY(cuttree_cactus_vertex_nodes(cactus, nodes, CAPACITY));
  note_bytes(answer, nodes, sizeof nodes);
  return CUTTREE_OK;
}

cuttree_status build_tree(const step_input* input, digest* answer) {
  WITH_TREE(cuttree_tree_build(input->graph, input->options, &tree));
  return CUTTREE_OK;
}

cuttree_status find_cut(const step_input* input, digest* answer) {
  int8_t side[CAPACITY] = {0};
  int64_t value = 0;
  WITH_STATS(cuttree_graph_cut(input->graph, 0, 1, input->options, &value, side, CAPACITY, &stats));
  note(answer, value);
  note_bytes(answer, side, sizeof side);
  return CUTTREE_OK;
}

cuttree_status find_min_cut(const step_input* input, digest* answer) {
  int8_t side[CAPACITY] = {0};
  int64_t value = 0;
  WITH_STATS(cuttree_graph_min_cut(input->graph, input->options, &value, side, CAPACITY, &stats));
  note(answer, value);
  note_bytes(answer, side, sizeof side);
  return CUTTREE_OK;
}

cuttree_status build_cactus(const step_input* input, digest* answer) {
  WITH_CACTUS(cuttree_cactus_build(input->graph, input->options, &cactus));
  return CUTTREE_OK;
}

cuttree_status find_components(const step_input* input, digest* answer) {
  int32_t parts[CAPACITY] = {0};
  int32_t count = 0;
  TRY(cuttree_graph_components(input->graph, 4, 0, input->options, parts, CAPACITY, &count));
  note_bytes(answer, parts, sizeof parts);
  return CUTTREE_OK;
}

cuttree_status find_clusters(const step_input* input, digest* answer) {
  int32_t parts[CAPACITY] = {0};
  int32_t count = 0;
  TRY(cuttree_graph_clusters(input->graph, 35, 2, input->options, parts, CAPACITY, &count));
  note_bytes(answer, parts, sizeof parts);
  return CUTTREE_OK;
}

cuttree_status ask_graph(const step_input* input, digest* answer) {
  const int8_t side[CAPACITY] = {1, 0, 1};
  int32_t vertex_count = 0;
  int64_t count = 0;
  TRY(cuttree_graph_vertex_count(input->graph, &vertex_count));
  TRY(cuttree_graph_crossing_edges(input->graph, side, vertex_count, NULL, NULL, NULL, 0, &count));
  note(answer, count);
  return note_graph(input->graph, answer);
}

cuttree_status verify_tree(const step_input* input, digest* answer) {
  int32_t is_cut_tree = 0;
  TRY(cuttree_tree_verify(input->tree, input->graph, input->options, &is_cut_tree));
  note(answer, is_cut_tree);
  return is_cut_tree ? CUTTREE_OK : BROKEN_PROMISE;
}

cuttree_status ask_tree(const step_input* input, digest* answer) {
  const int32_t vertices[] = {4, 1, 2, 0};
  int64_t values[20] = {0};
  int8_t side[CAPACITY] = {0};
  const char* label = NULL;
  int32_t vertex = 0;
  TRY(cuttree_tree_value(input->tree, 0, 3, values));
  TRY(cuttree_tree_values(input->tree, 2, vertices, vertices + 2, values + 1));
  TRY(cuttree_tree_cut(input->tree, 1, 2, values + 3, side, CAPACITY));
  TRY(cuttree_tree_matrix(input->tree, 4, vertices, values + 4, 16));
  TRY(cuttree_tree_label(input->tree, 3, &label));
  TRY(cuttree_tree_find_vertex(input->tree, label, &vertex));
  WITH_STATS(cuttree_tree_stats(input->tree, &stats));
  note_bytes(answer, values, sizeof values);
  note_bytes(answer, side, sizeof side);
  note(answer, vertex);
  return CUTTREE_OK;
}

cuttree_status apply_tree(const step_input* input, digest* answer) {
  int32_t parts[4][CAPACITY] = {{0}};
  int64_t values[3][CAPACITY] = {{0}};
  int64_t results[3] = {0};
  int8_t side[CAPACITY] = {0};
  int32_t count = 0;
  TRY(cuttree_tree_components(input->tree, 35, 1, parts[0], CAPACITY, &count));
  TRY(cuttree_tree_dendrogram(input->tree, parts[1], parts[2], values[0], CAPACITY));
  TRY(cuttree_tree_distribution(input->tree, values[1], values[2], CAPACITY, results));
  TRY(cuttree_tree_k_cut(input->tree, input->graph, 3, results + 1, parts[3], CAPACITY));
  TRY(cuttree_tree_odd_cut(input->tree, 4, (int32_t[]){0, 1, 3, 4}, results + 2, side, CAPACITY));
  note_bytes(answer, parts, sizeof parts);
  note_bytes(answer, values, sizeof values);
  note_bytes(answer, results, sizeof results);
  note_bytes(answer, side, sizeof side);
  return CUTTREE_OK;
}

static cuttree_status parse_tree_text(const char* text, const step_input* input, digest* answer) {
  WITH_TREE(cuttree_tree_from_text(text, (int64_t)strlen(text), input->options, &tree));
  return CUTTREE_OK;
}

cuttree_status copy_tree(const step_input* input, digest* answer) {
  const char* const labels[] = {"a label too long to stay inside a string", "b", "c"};
  WITH_TREE(cuttree_tree_from_arrays(3, (int32_t[]){-1, 0, 0}, (int64_t[]){0, 5, 7}, 1, labels, 0, &tree));
  WITH_TREE(cuttree_tree_align(input->tree, input->graph, &tree));
  WITH_TEXT(cuttree_tree_to_text(input->tree, NULL, input->options, &text), parse_tree_text(text, input, answer));
  return CUTTREE_OK;
}

static cuttree_status parse_cactus_text(const char* text, const step_input* input, digest* answer) {
  WITH_CACTUS(cuttree_cactus_from_text(text, (int64_t)strlen(text), input->options, &cactus));
  return CUTTREE_OK;
}

cuttree_status ask_cactus(const step_input* input, digest* answer) {
  int8_t sides[2][CAPACITY] = {{0}};
  double conductance = 0;
  const char* label = NULL;
  int32_t vertex = 0;
  TRY(cuttree_cactus_balanced_cut(input->cactus, NULL, sides[0], CAPACITY));
  TRY(cuttree_cactus_conductance_cut(input->cactus, &conductance, sides[1], CAPACITY));
  TRY(cuttree_cactus_label(input->cactus, 3, &label));
  TRY(cuttree_cactus_find_vertex(input->cactus, label, &vertex));
  WITH_STATS(cuttree_cactus_stats(input->cactus, &stats));
  WITH_TEXT(cuttree_cactus_to_text(input->cactus, NULL, input->options, &text), parse_cactus_text(text, input, answer));
  note_bytes(answer, sides, sizeof sides);
  note_bytes(answer, &conductance, sizeof conductance);
  note(answer, vertex);
  return CUTTREE_OK;
}

/* A failed call is made again, as a caller with more memory would: the iterator must not have lost its place. */
#define TWICE(call) TRY((call) == CUTTREE_OK ? CUTTREE_OK : (call))

static cuttree_status walk_cuts(cuttree_iterator* iterator, const cuttree_graph* graph, digest* answer) {
  int32_t has_cut = 1;
  for (int cut = 0; cut < 40; ++cut) {
    int32_t vertices[CAPACITY];
    int64_t count = 0;
    TWICE(cuttree_iterator_next(iterator, &has_cut));
    if (!has_cut) break;
    TWICE(cuttree_iterator_vertices(iterator, vertices, CAPACITY, &count));
    note_bytes(answer, vertices, (size_t)count * sizeof *vertices);
    TWICE(cuttree_iterator_crossing_edges(iterator, graph, vertices, NULL, NULL, CAPACITY, &count));
    note_bytes(answer, vertices, (size_t)count * sizeof *vertices);
  }
  return CUTTREE_OK;
}

cuttree_status list_cuts(const step_input* input, digest* answer) {
  WITH(cuttree_iterator, iterator, cuttree_iterator_create(input->cactus, &iterator),
       walk_cuts(iterator, input->graph, answer), cuttree_iterator_free);
  return CUTTREE_OK;
}

typedef cuttree_status writer(const step_input* input, const char* path);

/* Writes over a file of this thread, which a failure must leave as it was. */
static cuttree_status replace_file(writer* write_to, const step_input* input, digest* answer) {
  char path[2 * STEP_PATH_CAPACITY];
  snprintf(path, sizeof path, "%s/%p", input->folder, (void*)path); /* each thread has a stack of its own */
  FILE* file = fopen(path, "w");
  if (file == NULL || fputs("old", file) < 0 || fclose(file) != 0) return BROKEN_PROMISE;
  const cuttree_status status = write_to(input, path);
  char content[1 << 14] = "";
  file = fopen(path, "r");
  if (file == NULL) return BROKEN_PROMISE;
  note_bytes(answer, content, fread(content, 1, sizeof content - 1, file));
  fclose(file);
  remove(path);
  return (status == CUTTREE_OK) == (strcmp(content, "old") != 0) ? status : BROKEN_PROMISE;
}

static cuttree_status graph_writer(const step_input* input, const char* path) {
  return cuttree_graph_write(input->graph, path, input->options);
}

static cuttree_status text_writer(const step_input* input, const char* path) {
  return cuttree_text_write(input->folder, 1, path);
}

static cuttree_status tree_writer(const step_input* input, const char* path) {
  return cuttree_tree_write(input->tree, path, input->argument, input->options);
}

static cuttree_status cactus_writer(const step_input* input, const char* path) {
  return cuttree_cactus_write(input->cactus, path, input->argument, input->options);
}

cuttree_status write_graph(const step_input* input, digest* answer) {
  TRY(replace_file(graph_writer, input, answer));
  return replace_file(text_writer, input, answer);
}

cuttree_status write_tree(const step_input* input, digest* answer) {
  WITH_TEXT(cuttree_tree_to_text(input->tree, input->argument, input->options, &text), note_text(answer, text));
  return replace_file(tree_writer, input, answer);
}

cuttree_status write_cactus(const step_input* input, digest* answer) {
  WITH_TEXT(cuttree_cactus_to_text(input->cactus, input->argument, input->options, &text), note_text(answer, text));
  return replace_file(cactus_writer, input, answer);
}

cuttree_status generate_graph(const step_input* input, digest* answer) {
  WITH_GRAPH(cuttree_graph_generate(input->argument, input->options, &graph));
  return CUTTREE_OK;
}

cuttree_status read_graph(const step_input* input, digest* answer) {
  WITH_GRAPH(cuttree_graph_read(input->argument, input->options, &graph));
  return CUTTREE_OK;
}

cuttree_status parse_graph(const step_input* input, digest* answer) {
  WITH_GRAPH(cuttree_graph_from_text(input->argument, (int64_t)strlen(input->argument), input->options, &graph));
  return CUTTREE_OK;
}

/* Rows enough for several threads: mirrored, repeated, out of order, with decimals and self loops. */
cuttree_status parse_long_list(const step_input* input, digest* answer) {
  enum { PAIR_COUNT = 13000, MOST_BYTES = 40 };
  char* text = malloc(PAIR_COUNT * MOST_BYTES);
  char* end = text + sprintf(text, "# cuttree edge list\n");
  for (int i = 0; i < PAIR_COUNT; ++i) {
    const int u = 100 + i % 5;
    const int v = 100 + i % 4;
    end += sprintf(end, "%d %d %d.5\n%d %d %d.5\n", u, v, i % 7, v, u, i % 7);
  }
  step_input with_text = *input;
  with_text.argument = text;
  const cuttree_status status = parse_graph(&with_text, answer);
  free(text);
  return status;
}

static cuttree_status write_other_graph(step_input input, cuttree_graph* graph, digest* answer) {
  input.graph = graph;
  return replace_file(graph_writer, &input, answer);
}

cuttree_status write_long_list(const step_input* input, digest* answer) {
  WITH(cuttree_graph, graph, cuttree_graph_generate("grid:92:92", input->options, &graph),
       write_other_graph(*input, graph, answer), cuttree_graph_free);
  return CUTTREE_OK;
}

cuttree_status read_tree(const step_input* input, digest* answer) {
  WITH_TREE(cuttree_tree_read(input->argument, input->options, &tree));
  return CUTTREE_OK;
}

cuttree_status read_tree_or_graph(const step_input* input, digest* answer) {
  cuttree_tree* tree = NULL;
  WITH_GRAPH(cuttree_tree_or_graph_read(input->argument, input->options, &tree, &graph));
  return tree == NULL ? CUTTREE_OK : BROKEN_PROMISE;
}

static cuttree_status note_list(const cuttree_list* list, digest* answer) {
  int64_t values[CAPACITY] = {0};
  int64_t count = 0;
  TRY(cuttree_list_rows(list, NULL, values, CAPACITY, &count));
  note_bytes(answer, values, (size_t)count * sizeof *values);
  WITH_STATS(cuttree_list_stats(list, &stats));
  return CUTTREE_OK;
}

cuttree_status read_list(const step_input* input, digest* answer) {
  WITH(cuttree_list, list, cuttree_graph_read_list(input->graph, input->argument, "weights", input->options, &list),
       note_list(list, answer), cuttree_list_free);
  return CUTTREE_OK;
}

cuttree_status choose_columns(const step_input* input, digest* answer) {
  const char* const names[] = {"name", "bus0", "bus1"};
  const char* const cells[] = {"L0", "L1", "a", "b", "b", "c"};
  WITH_STATS(cuttree_table_columns(3, 2, names, cells, input->options, &stats));
  WITH_TEXT(cuttree_label_to_text("=a label that a spreadsheet would run", "csv", &text), note_text(answer, text));
  return CUTTREE_OK;
}

cuttree_status parse_tree(const step_input* input, digest* answer) {
  return parse_tree_text(input->argument, input, answer);
}

cuttree_status read_cactus(const step_input* input, digest* answer) {
  WITH_CACTUS(cuttree_cactus_read(input->argument, input->options, &cactus));
  return CUTTREE_OK;
}

cuttree_status graph_from_arrays(const step_input* input, digest* answer) {
  const int32_t sources[] = {0, 1, 2, 2, 1};
  const int32_t targets[] = {1, 2, 0, 2, 0};
  const char* const labels[] = {"a label too long to stay inside a string", "b", "c"};
  const double rounded[] = {0.1, 1.0 / 3, 1e9, 2, 0.2};
  WITH_GRAPH(cuttree_graph_from_int64(3, 5, sources, targets, NULL, 2, NULL, input->options, &graph));
  WITH_GRAPH(cuttree_graph_from_double(3, 5, sources, targets, rounded, labels, input->options, &graph));
  return CUTTREE_OK;
}

/* A failed setting leaves the old value. */
static cuttree_status set_options(cuttree_options* options, digest* answer) {
  const char* text = NULL;
  const cuttree_status status = cuttree_options_set(options, "weight_column", "a name too long to stay in a string");
  TRY(cuttree_options_get(options, "weight_column", &text));
  if (status != CUTTREE_OK) return text[0] == '\0' ? status : BROKEN_PROMISE;
  TRY(cuttree_options_set_int64(options, "seed", INT64_MAX));
  TRY(cuttree_options_set(options, "contraction_threshold", "0.25"));
  TRY(cuttree_options_set_double(options, "block_share", 1.0 / 3));
  TRY(cuttree_options_get(options, "block_share", &text));
  double number = 0;
  TRY(cuttree_options_get_double(options, "contraction_threshold", &number));
  note_bytes(answer, &number, sizeof number);
  return note_text(answer, text);
}

cuttree_status use_options(const step_input* input, digest* answer) {
  WITH(cuttree_options, made_anew, cuttree_options_create(&made_anew), set_options(made_anew, answer),
       cuttree_options_free);
  WITH(cuttree_options, copy, cuttree_options_copy(input->options, &copy), set_options(copy, answer),
       cuttree_options_free);
  char text[CUTTREE_WEIGHT_TEXT_CAPACITY];
  int64_t units = 0;
  int32_t scale = 0;
  TRY(cuttree_weight_from_double(1.25e-30, &units, &scale));
  TRY(cuttree_weight_to_text(units, scale, text, sizeof text));
  TRY(cuttree_weight_from_text(text, &units, &scale));
  const double weight = cuttree_weight_to_double(units, scale);
  note_bytes(answer, &weight, sizeof weight);
  return note_text(answer, text);
}
