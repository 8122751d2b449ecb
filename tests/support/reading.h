/* Assertions about what a text is read as. `settings` are as for apply_settings(). */
#pragma once

#include <string.h>

#include "support/check.h"

/* `a-b:1.5` for each edge in order, then each vertex without an edge, with spaces between. The caller frees it. */
char* describe_graph(const cuttree_graph* graph);
/* The notes a line each, and `warning: ` before each warning. The caller frees them. */
char* describe_notes(const cuttree_graph* graph);
/* The caller frees the bytes, which a zero byte follows. */
char* read_test_file(const char* path, size_t* size);

cuttree_status read_text(const char* text, size_t size, const char* settings, cuttree_graph** graph);

/* `note` is part of the notes; or null, and then there is no warning. It frees the graph. */
void check_graph(cuttree_graph* graph, const char* expected, const char* note, const char* file, int line);
void check_reads(const char* text, const char* settings, const char* expected, const char* note, const char* file,
                 int line);
void check_refused(const char* text, size_t size, const char* settings, cuttree_status status, const char* words,
                   const char* file, int line);

#define assert_graph(graph, expected, note) check_graph(graph, expected, note, __FILE__, __LINE__)
#define assert_reads(text, settings, expected) check_reads(text, settings, expected, NULL, __FILE__, __LINE__)
#define assert_notes(text, settings, expected, note) check_reads(text, settings, expected, note, __FILE__, __LINE__)
#define assert_refused(text, settings, words) \
  check_refused(text, strlen(text), settings, CUTTREE_ERROR_PARSE, words, __FILE__, __LINE__)
#define assert_past_limit(text, settings, words) \
  check_refused(text, strlen(text), settings, CUTTREE_ERROR_LIMIT, words, __FILE__, __LINE__)
#define assert_bytes_refused(literal, words) \
  check_refused(literal, sizeof(literal) - 1, "", CUTTREE_ERROR_PARSE, words, __FILE__, __LINE__)
