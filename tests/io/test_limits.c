/* Input past each limit of docs/limits.md is refused by name, in a process that cannot have more than 2 GiB. */
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifndef _WIN32
#include <sys/resource.h>
#endif

#include "support/reading.h"

#define TREE_HEAD(vertices, scale) \
  "# cuttree tree, version 1\n# vertices: " #vertices "\n# root: 0\n# scale: " #scale "\n# flow_equivalent: false\n"
#define CACTUS_HEAD "{\"format\": \"cuttree-cactus\", \"version\": 1, "
#define ENDLESS SIZE_MAX

typedef enum { GRAPH, TREE, CACTUS, LIST } file_kind;

/* A file of a head, `count` copies of a part, and a tail. */
typedef struct {
  file_kind kind;
  const char* head;
  const char* part;
  size_t count;
  const char* tail;
  const char* words;
} long_file;

static cuttree_status read_pairs(const char* path) {
  cuttree_graph* graph = NULL;
  cuttree_list* list = NULL;
  assert_ok(cuttree_graph_from_text("a b", 3, NULL, &graph));
  const cuttree_status status = cuttree_graph_read_list(graph, path, "pairs", NULL, &list);
  cuttree_graph_free(graph);
  cuttree_list_free(list);
  return status;
}

static cuttree_status read_as(file_kind kind, const char* path) {
  if (kind == LIST) return read_pairs(path);
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  cuttree_cactus* cactus = NULL;
  const cuttree_status status = kind == GRAPH  ? cuttree_graph_read(path, NULL, &graph)
                                : kind == TREE ? cuttree_tree_read(path, NULL, &tree)
                                               : cuttree_cactus_read(path, NULL, &cactus);
  cuttree_graph_free(graph);
  cuttree_tree_free(tree);
  cuttree_cactus_free(cactus);
  return status;
}

typedef struct {
  const long_file* file;
  size_t part_size;
  FILE* stream;
} feed;

static void* write_file(void* data) {
  static char block[1 << 16];
  const feed* self = data;
  const size_t parts_in_block = sizeof block / self->part_size;
  for (size_t i = 0; i < parts_in_block; ++i) memcpy(block + i * self->part_size, self->file->part, self->part_size);
  fputs(self->file->head, self->stream);
  for (size_t left = self->file->count; left > 0 && !ferror(self->stream);) {
    left -= fwrite(block, self->part_size, left < parts_in_block ? left : parts_in_block, self->stream);
  }
  fputs(self->file->tail, self->stream);
  fclose(self->stream);
  return NULL;
}

/* Through a pipe, so that a file may have no end: its refusal cannot have waited for one. */
static cuttree_status read_piped(const long_file* file, size_t part_size) {
  int ends[2];
  const int saved = dup(STDIN_FILENO);
  assert_int_equal(pipe(ends), 0);
  assert_int_equal(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
  close(ends[0]);
  feed source = {file, part_size, fdopen(ends[1], "w")};
  pthread_t writer;
  assert_int_equal(pthread_create(&writer, NULL, write_file, &source), 0);
  const cuttree_status status = read_as(file->kind, "-");
  dup2(saved, STDIN_FILENO); /* closes the pipe, which ends the writer */
  close(saved);
  pthread_join(writer, NULL);
  return status;
}

static cuttree_status read_long(const long_file* file) { return read_piped(file, strlen(file->part)); }

static cuttree_status read_short(file_kind kind, const char* text) {
  return read_long(&(long_file){kind, text, " ", 0, "", NULL});
}

static void counts_and_weights_past_their_limits(void** state) {
  (void)state;
  static const struct {
    file_kind kind;
    const char* text;
    const char* words;
  } cases[] = {
      {GRAPH, "p sp 2000000000 1\na 1 2 3\n", "limit of 1000000000"},
      {GRAPH, "2000000000 1\n2\n1\n", "limit of 1000000000"},
      {GRAPH, "*Vertices 2000000000\n", "limit of 1000000000"},
      {GRAPH, "%%MatrixMarket matrix array real general\n2000000000 2000000000\n", "limit of 1000000000"},
      {GRAPH, "p edge 1000000000 0\n", "option isolated_limit"},
      {GRAPH, "1000000000 1\n2\n1\n", "option isolated_limit"},
      {GRAPH, "*Vertices 1000000000\n1000000000 last\n", "option isolated_limit"},
      {GRAPH, "%%MatrixMarket matrix coordinate real general\n1000000000 1000000000 0\n", "option isolated_limit"},
      {GRAPH, "a b 4611686018427387903\nb c 1\n", "limit of 4611686018427387903"},
      {GRAPH, "a b 1e999999999\n", "limit of 4611686018427387903"},
      {GRAPH, "a b 1e-397\n", "limit is 396 decimal places"},
      {TREE, TREE_HEAD(2000000000, 0), "limit of 1000000000"},
      {TREE, TREE_HEAD(2, 397), "limit of 396"},
      {TREE, "a b 4611686018427387904\n", "limit of 4611686018427387903"},
      {TREE, "a b 1e19\n", "limit of 4611686018427387903"},
      {TREE, "a b 1e-397\n", "396 decimal places"},
      {CACTUS, CACTUS_HEAD "\"vertex_count\": 2000000000}", "limit of 1000000000"},
      {CACTUS, CACTUS_HEAD "\"scale\": 397}", "limit of 396"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    assert_fails(read_short(cases[i].kind, cases[i].text), CUTTREE_ERROR_LIMIT, cases[i].words);
  }
}

static void counts_within_their_limits_allocate_nothing(void** state) {
  (void)state;
  assert_fails(read_short(GRAPH, "p sp 2 2000000000\na 1 2 3\n"), CUTTREE_ERROR_PARSE, "truncated");
  assert_fails(read_short(GRAPH, "%%MatrixMarket matrix coordinate real general\n2 2 2000000000\n1 2 3\n"),
               CUTTREE_ERROR_PARSE, "truncated");
  assert_fails(read_short(GRAPH, "%%MatrixMarket matrix array real general\n1000000000 1000000000\n"),
               CUTTREE_ERROR_PARSE, "truncated");
  assert_fails(read_short(TREE, TREE_HEAD(1000000000, 0) "a\tb\t1\n"), CUTTREE_ERROR_PARSE, "truncated");
  assert_fails(read_short(CACTUS, CACTUS_HEAD "\"vertex_count\": 1000000000}"), CUTTREE_ERROR_PARSE, "missing");
  assert_ok(read_short(GRAPH, "1 2147483646\n4611686018427387903 0\n"));
}

static void the_last_size_within_a_limit_is_read_and_the_next_is_not(void** state) {
  (void)state;
  static const long_file files[] = {
      {GRAPH, "a ", "x", 65536, "\n", "limit of 65536 bytes"},
      {GRAPH, "source,target\na,\"", "x", 65536, "\"\n", "limit of 65536 bytes"},
      {GRAPH, "*Vertices 1\n1 \"", "x", 65536, "\"\n", "limit of 65536 bytes"},
      {GRAPH, "graph [ node [ id 1 label \"", "x", 65536, "\" ] ]", "limit of 65536 bytes"},
      {GRAPH, "<graphml><graph><node id='", "x", 65536, "'/></graph></graphml>", "limit of 65536 bytes"},
      {GRAPH, "@nodes\nlabel\n", "x", 65536, "\n@edges\n-\n", "limit of 65536 bytes"},
      {GRAPH, "<gexf><graph><node id='1' label='", "x", 65536, "'/></graph></gexf>", "limit of 65536 bytes"},
      {GRAPH, "{\"links\": [], \"nodes\": [\"", "x", 65536, "\"]}", "limit of 65536 bytes"},
      {GRAPH, "a pp ", "x", 65536, "\n", "limit of 65536 bytes"},
      {GRAPH, "1 2", " 3", 65534, "\n", "limit of 65536 columns"},
      {GRAPH, "a: b\nb: a\nc:", " a", 65535, "\n", "limit of 65536 columns"},
      {TREE, "source,target,weight\na,", "x", 65536, ",1\n", "limit of 65536 bytes"},
      {TREE, "{\"edges\": [], \"nodes\": [{\"id\": \"", "x", 65536, "\"}]}", "limit of 65536 bytes"},
      {TREE, TREE_HEAD(2, 0) "a\t", "x", 65536, "\t1\n", "limit of 65536 bytes"},
      {CACTUS, CACTUS_HEAD "\"nodes\": [[\"a\"], [\"", "x", 65536,
       "\"]], \"scale\": 0, \"value\": 1, \"cut_count\": 1, \"cut_count_exact\": true, \"vertex_count\": 2, "
       "\"tree_edges\": [[0, 1]], \"cycles\": [], \"vertex_nodes\": [0, 1], \"volumes\": [1, 1]}",
       "limit of 65536 bytes"},
  };
  for (size_t i = 0; i < sizeof files / sizeof *files; ++i) {
    long_file file = files[i];
    assert_ok(read_long(&file));
    ++file.count;
    assert_fails(read_long(&file), CUTTREE_ERROR_LIMIT, file.words);
  }
}

static void endless_files_are_refused(void** state) {
  (void)state;
  static const long_file files[] = {
      {GRAPH, "a b\nc ", "x", ENDLESS, "", "line 2: a line or quoted text is longer than the limit of 256 MiB"},
      {GRAPH, "source,target\na,\"", "a quote that was left open takes in the rows below\n", ENDLESS, "", "256 MiB"},
      {GRAPH, "graph [ label \"", "a quote that was left open takes in the lines below\n", ENDLESS, "", "256 MiB"},
      {GRAPH, "graph [\n", "a [\n", ENDLESS, "", "limit of 1000 levels"},
      {GRAPH, "<graphml>", "<a>", ENDLESS, "", "limit of 1000 levels"},
      {GRAPH, "<graphml><key id='k'><default>", "x", ENDLESS, "", "limit of 16 MiB"},
      {GRAPH, "<gexf>", "<a>", ENDLESS, "", "limit of 1000 levels"},
      {GRAPH, "<gexf><graph><attributes class='edge'><attribute id='0'><default>", "x", ENDLESS, "", "limit of 16 MiB"},
      {GRAPH, "{\"a\": ", "[", ENDLESS, "", "limit of 1000 levels"},
      {GRAPH, "{\"a\":\n\"", "x", ENDLESS, "", "line 2: a JSON value is longer than the limit of 16 MiB"},
      {GRAPH, "{\"nodes\": [{\"id\": [", "1,\n", ENDLESS, "", "limit of 65536 bytes"},
      {LIST, "a b\n", "x", ENDLESS, "", "line 2: a line or quoted text is longer than the limit of 256 MiB"},
      {TREE, TREE_HEAD(2, 0), "x", ENDLESS, "", "line 6: a line or quoted text is longer than the limit of 256 MiB"},
      {CACTUS, CACTUS_HEAD "\n\"note\": \"", "x", ENDLESS, "", "line 2: a line or quoted text is longer"},
  };
  for (size_t i = 0; i < sizeof files / sizeof *files; ++i) {
    assert_fails(read_long(&files[i]), CUTTREE_ERROR_LIMIT, files[i].words);
  }
}

static void endless_gzip_is_refused(void** state) {
  (void)state;
  size_t size = 0;
  char* member = read_test_file(TEST_DATA "/graphs/mebibyte-of-hashes.gz", &size);
  for (file_kind kind = GRAPH; kind <= CACTUS; ++kind) {
    assert_fails(read_piped(&(long_file){kind, "", member, ENDLESS, "", NULL}, size), CUTTREE_ERROR_LIMIT,
                 "limit of 200 times");
  }
  free(member);
}

static void recipes_and_arrays_past_the_limits(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  /* Each family, with as many numbers as it takes. */
  for (const char* line = cuttree_graph_recipes(); *line != '\0'; line = strchr(line, '\n') + 1) {
    char recipe[200];
    int length = snprintf(recipe, sizeof recipe, "%.*s:3000000000", (int)strcspn(line, ":"), line);
    for (const char* at = strchr(line, ':') + 1; *at != ' ' && *at != '['; ++at) {
      if (*at == ':') length += snprintf(recipe + length, sizeof recipe - length, ":3");
    }
    const cuttree_status status = cuttree_graph_generate(recipe, NULL, &graph);
    if (status == CUTTREE_ERROR_ARGUMENT) {
      assert_fails(status, CUTTREE_ERROR_ARGUMENT, "must be from");
    } else {
      assert_fails(status, CUTTREE_ERROR_LIMIT, "limit is 1000000000 vertices");
    }
  }
  assert_fails(cuttree_graph_generate("er:1000000000:2000000001", NULL, &graph), CUTTREE_ERROR_LIMIT,
               "2000000000 edges");
  assert_fails(cuttree_graph_generate("ba:1000000000:3", NULL, &graph), CUTTREE_ERROR_LIMIT, "2000000000 edges");

  const int32_t ends[] = {0, 1};
  cuttree_tree* tree = NULL;
  assert_fails(cuttree_graph_from_int64(1000000001, 1, ends, ends + 1, NULL, 0, NULL, NULL, &graph),
               CUTTREE_ERROR_LIMIT, "limit of 1000000000");
  assert_fails(cuttree_graph_from_int64(2, 2000000001, ends, ends + 1, NULL, 0, NULL, NULL, &graph),
               CUTTREE_ERROR_LIMIT, "limit of 2000000000");
  assert_fails(cuttree_tree_from_arrays(1000000001, ends, (int64_t[]){0, 0}, 0, NULL, 0, &tree), CUTTREE_ERROR_LIMIT,
               "limit of 1000000000");
}

/* A sanitizer has reserved terabytes of addresses already, so it runs without the cap. */
static int cap_memory(void** state) {
  (void)state;
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || defined(_WIN32)
  return 0;
#else
#ifdef __has_feature
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
  return 0;
#endif
#endif
  const struct rlimit cap = {(rlim_t)2 << 30, (rlim_t)2 << 30};
  return setrlimit(RLIMIT_AS, &cap);
#endif
}

int main(void) {
#ifdef SIGPIPE
  signal(SIGPIPE, SIG_IGN);
#endif
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(counts_and_weights_past_their_limits),
      cmocka_unit_test(counts_within_their_limits_allocate_nothing),
      cmocka_unit_test(the_last_size_within_a_limit_is_read_and_the_next_is_not),
      cmocka_unit_test(endless_files_are_refused),
      cmocka_unit_test(endless_gzip_is_refused),
      cmocka_unit_test(recipes_and_arrays_past_the_limits),
  };
  return cmocka_run_group_tests(tests, cap_memory, NULL);
}
