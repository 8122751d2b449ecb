/* Files in each format and encoding, large inputs, limits, and the edge list that the library writes. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/graphs.h"
#include "support/reading.h"

#define GRAPHS TEST_DATA "/graphs/"

static const char people[] = "Zoë-Ann Lee:1.5 Zoë-Šárka:1200 Ann Lee-Šárka:0.25 Šárka-Bob:3";
static const char five[] = "1-2:7 1-3:2 2-3:5 3-4:1 5";

static const struct {
  const char* path;
  const char* graph;
  const char* format;
  const char* encoding;
  const char* note;
} samples[] = {
    {GRAPHS "people.csv", people, "csv", "utf-8", NULL},
    {GRAPHS "people-bom-crlf.csv", people, "csv", "utf-8", NULL},
    {GRAPHS "people-cr.csv", people, "csv", "utf-8", NULL},
    {GRAPHS "people-utf16le.txt", people, "tsv", "utf-16le", NULL},
    {GRAPHS "people-utf16be.csv", people, "csv", "utf-16be", NULL},
    {GRAPHS "people-utf16-unmarked.csv", people, "csv", "utf-16le", NULL},
    {GRAPHS "people-windows-1252.csv", people, "csv", "windows-1252", "warning: line 4 is not UTF-8"},
    {GRAPHS "people.csv.gz", people, "csv", "utf-8", NULL},
    {GRAPHS "people.edges", people, "edgelist", "utf-8", NULL},
    {GRAPHS "people.net", people, "pajek", "utf-8", NULL},
    {GRAPHS "people.gml", people, "gml", "utf-8", NULL},
    {GRAPHS "people.graphml", people, "graphml", "utf-8", NULL},
    {GRAPHS "people-utf16.graphml", people, "graphml", "utf-16le", NULL},
    {GRAPHS "people-windows-1252.graphml", people, "graphml", "windows-1252", NULL},
    {GRAPHS "people.lgf", people, "lgf", "utf-8", NULL},
    {GRAPHS "people.gexf", people, "gexf", "utf-8", NULL},
    {GRAPHS "people.json", people, "json", "utf-8", NULL},
    {GRAPHS "people.cyjs", people, "json", "utf-8", NULL},
    {GRAPHS "people.sif", "Zoë-Ann Lee:1 Zoë-Šárka:1 Ann Lee-Šárka:1 Šárka-Bob:1 Eve", "sif", "utf-8", NULL},
    {GRAPHS "five.gr", "1-2:1 2-3:1 3-4:1 5", "dimacs", "utf-8", NULL},
    {GRAPHS "five.graph", five, "metis", "utf-8", NULL},
    {GRAPHS "five.max", five, "dimacs", "utf-8", NULL},
    {GRAPHS "five.mtx", five, "mtx", "utf-8", NULL},
    {GRAPHS "five-matrix.net", five, "pajek", "utf-8", NULL},
    {GRAPHS "five.txt", five, "edgelist", "utf-8", NULL},
    {GRAPHS "five-networkx.txt", five, "edgelist", "utf-8", "warning: gave 2 edges without a weight"},
};
enum { SAMPLE_COUNT = sizeof samples / sizeof samples[0] };

static void assert_statistic(const cuttree_graph* graph, const char* name, const char* expected) {
  cuttree_stats* stats = NULL;
  const char* value = NULL;
  assert_ok(cuttree_graph_stats(graph, &stats));
  assert_ok(cuttree_stats_get(stats, name, &value));
  assert_string_equal(value, expected);
  cuttree_stats_free(stats);
}

/* `head`, then `count` times the `size` bytes of `part`, then `tail` and a zero byte. The caller frees it. */
static char* repeated(const char* head, const char* part, size_t size, size_t count, const char* tail) {
  char* text = malloc(strlen(head) + size * count + strlen(tail) + 1);
  char* end = stpcpy(text, head);
  for (size_t i = 0; i < count; ++i) end = mempcpy(end, part, size);
  stpcpy(end, tail);
  return text;
}

static void every_form_gives_the_same_graph(void** state) {
  (void)state;
  for (int i = 0; i < SAMPLE_COUNT; ++i) {
    cuttree_graph* graph = NULL;
    assert_ok(cuttree_graph_read(samples[i].path, NULL, &graph));
    assert_statistic(graph, "format", samples[i].format);
    assert_statistic(graph, "encoding", samples[i].encoding);
    assert_graph(graph, samples[i].graph, samples[i].note);

    cuttree_options* options = make_options("format", samples[i].format, NULL);
    assert_ok(cuttree_graph_read(samples[i].path, options, &graph));
    assert_graph(graph, samples[i].graph, samples[i].note);
    cuttree_options_free(options);
  }
}

static void a_cut_or_damaged_file_is_read_or_refused(void** state) {
  (void)state;
  uint64_t random = 1;
  for (int i = 0; i < SAMPLE_COUNT; ++i) {
    size_t size = 0;
    char* bytes = read_test_file(samples[i].path, &size);
    for (size_t at = 0; at < 2 * size; ++at) {
      const char kept = bytes[at % size];
      if (at >= size) bytes[at % size] = "\"\n [<*-,0\xff"[random_below(&random, 11)];
      cuttree_graph* graph = NULL;
      const cuttree_status status = read_text(bytes, at < size ? at : size, "", &graph);
      if (status != CUTTREE_OK && status != CUTTREE_ERROR_LIMIT) assert_fails(status, CUTTREE_ERROR_PARSE, "the text");
      cuttree_graph_free(graph);
      bytes[at % size] = kept;
    }
    free(bytes);
  }
}

static void paths_and_standard_input_are_named(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  assert_fails(cuttree_graph_read(GRAPHS "absent", NULL, &graph), CUTTREE_ERROR_IO, "cannot read " GRAPHS "absent");
  assert_fails(cuttree_graph_read(GRAPHS, NULL, &graph), CUTTREE_ERROR_IO, "cannot read");
  assert_fails(cuttree_graph_read("a\nb", NULL, &graph), CUTTREE_ERROR_IO, "\"a\\x0ab\"");
  assert_fails(cuttree_graph_read(NULL, NULL, &graph), CUTTREE_ERROR_ARGUMENT, "path");
  assert_fails(cuttree_graph_from_text(NULL, 1, NULL, &graph), CUTTREE_ERROR_ARGUMENT, "text");
  assert_fails(cuttree_graph_from_text("", -1, NULL, &graph), CUTTREE_ERROR_ARGUMENT, "size");
  assert_fails(read_text("a b", 3, "default_weight=x", &graph), CUTTREE_ERROR_ARGUMENT, "default_weight");
  assert_fails(read_text("a b", 3, "comment_marks=§", &graph), CUTTREE_ERROR_ARGUMENT, "takes ASCII characters");

  const int file = open(GRAPHS "people.csv.gz", O_RDONLY);
  assert_int_equal(dup2(file, STDIN_FILENO), STDIN_FILENO);
  assert_ok(cuttree_graph_read("-", NULL, &graph));
  assert_statistic(graph, "compression", "gzip");
  assert_graph(graph, people, NULL);
  assert_fails(cuttree_graph_read("-", NULL, &graph), CUTTREE_ERROR_PARSE, "standard input: the file has no vertex");
  close(file);
}

static int32_t cancel_after(int64_t done, int64_t total, void* calls_left) {
  assert_true(done >= 0 && (total == 0 || done <= total));
  return (*(int*)calls_left)-- == 0;
}

static void reading_can_be_cancelled_at_every_call(void** state) {
  (void)state;
  int calls_left = 0;
  cuttree_options* options = make_options("progress_interval_ms", "0", NULL);
  assert_ok(cuttree_options_set_progress(options, cancel_after, &calls_left));
  cuttree_graph* graph = NULL;
  for (int i = 0; i < SAMPLE_COUNT; ++i) {
    for (int calls = 0;; ++calls) {
      calls_left = calls;
      const cuttree_status status = cuttree_graph_read(samples[i].path, options, &graph);
      assert_int_equal(status, calls_left < 0 ? CUTTREE_ERROR_CANCELLED : CUTTREE_OK);
      if (status == CUTTREE_OK) break;
    }
    assert_graph(graph, samples[i].graph, samples[i].note);
  }

  int ends[2];
  assert_int_equal(pipe(ends), 0);
  assert_int_equal(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
  calls_left = 3;
  assert_fails(cuttree_graph_read("-", options, &graph), CUTTREE_ERROR_CANCELLED, "cancelled");
  close(ends[0]);
  close(ends[1]);
  cuttree_options_free(options);
}

static void encodings_are_followed_or_refused(void** state) {
  (void)state;
  assert_reads("\x80 \xe9\n", "encoding=windows-1252", "€-é:1");
  assert_reads("\xa4 \xe9\n", "encoding=latin-1", "¤-é:1");
  assert_reads("# caf\xe9\né x\n", "", "é-x:1");
  assert_refused("a \xe9\n", "encoding=utf-8", "line 1: the label \"\\xe9\" is not UTF-8");
  assert_refused("a é\nb \xe9\n", "", "mixes encodings");
  assert_bytes_refused("alpha beta\ngamma del\0ta\n", "line 2: the label \"del\\x00ta\" holds a zero byte");
  assert_bytes_refused("\xff\xfex\0 \0\x3d\xd8y\0", "half of a surrogate pair");
  assert_bytes_refused("\xff\xfex\0 \0y", "ends within a character");
  assert_bytes_refused("\xff\xfe\0\0x\0\0\0", "UTF-32");
  assert_bytes_refused("PK\3\4rest", "zip archive");
  assert_bytes_refused("BZh91AY&SY", "bzip2 data; unpack it first, or read it from a pipe: bzcat FILE | cuttree");
  assert_bytes_refused("PK\3\4 22 bytes of a header \x13\0\0\0[Content_Types].xml", "a spreadsheet");
  cuttree_graph* graph = NULL;
  assert_ok(read_text("\xff\xfex\0 \0\x3d\xd8\x00\xde", 10, "", &graph));
  assert_graph(graph, "x-\U0001F600:1", NULL);
}

static void damaged_gzip_is_refused(void** state) {
  (void)state;
  size_t size = 0;
  char* bytes = read_test_file(GRAPHS "people.csv.gz", &size);
  cuttree_graph* graph = NULL;
  assert_ok(read_text(bytes, size + 1, "", &graph));
  assert_graph(graph, people, NULL);
  assert_fails(read_text(bytes, size - 1, "", &graph), CUTTREE_ERROR_PARSE, "gzip data is truncated");
  bytes[size - 6] ^= 1;
  assert_fails(read_text(bytes, size, "", &graph), CUTTREE_ERROR_PARSE, "gzip data is damaged");
  free(bytes);
}

static void lines_may_cross_the_ends_of_buffers(void** state) {
  (void)state;
  for (size_t shift = 0; shift < 7; ++shift) {
    char* text = repeated(&"      "[shift], "1 2 3\r\n", 7, 300000, "x\r\n");
    assert_refused(text, "", "line 300001: an edge needs two vertices");
    free(text);
  }
  char* comments = repeated("", "c a long preamble\r", 18, 100000, "p edge 2 1\re 1 2");
  assert_reads(comments, "", "1-2:1");
  free(comments);
}

static void large_files_of_numbers_are_told_apart(void** state) {
  (void)state;
  enum { COUNT = 120000 };
  for (int form = 0; form < 3; ++form) {
    char* text = NULL;
    size_t size = 0;
    FILE* stream = open_memstream(&text, &size);
    /* A cycle and a star as METIS, and an edge list whose first line could be a header. */
    fprintf(stream, form == 1 ? "%d %d 1\n" : "%d %d\n", COUNT, form == 0 ? COUNT : COUNT - 1);
    for (int v = 1; v <= COUNT; ++v) {
      if (form == 0) fprintf(stream, "%d %d\n", v == 1 ? COUNT : v - 1, v % COUNT + 1);
      if (form == 1 && v > 1) fprintf(stream, "%d 100000 ", v);
      if (form == 2) fprintf(stream, "%d %d\n", COUNT - v, COUNT + 1 - v);
    }
    for (int v = 1; v < COUNT && form == 1; ++v) fputs("\n1 100000", stream);
    fclose(stream);
    cuttree_graph* graph = NULL;
    if (form == 0) assert_refused(text, "", "--format metis");
    assert_ok(read_text(text, size, form == 0 ? "format=metis" : "", &graph));
    assert_statistic(graph, "format", form == 2 ? "edgelist" : "metis");
    assert_statistic(graph, "edges", form == 1 ? "119999" : "120000");
    cuttree_graph_free(graph);
    free(text);
  }
}

static void claimed_counts_allocate_nothing(void** state) {
  (void)state;
  assert_past_limit("p sp 2000000000 1\na 1 2 3\n", "", "limit of 1000000000");
  assert_past_limit("2000000000 1\n2\n1\n", "", "limit of 1000000000");
  assert_past_limit("1000000000 1\n2\n1\n", "", "--isolated-limit");
  assert_past_limit("p ocr 1000000000 1 0\n", "", "limit of 1000000000");
  assert_past_limit("p tw 1000000000 0\n", "", "--isolated-limit");
  assert_past_limit("p edge 1000000000 0\n", "", "--isolated-limit");
  assert_past_limit("*Vertices 1000000000\n1000000000 last\n", "", "--isolated-limit");
  assert_past_limit("%%MatrixMarket matrix coordinate real general\n1000000000 1000000000 0\n", "", "--isolated-limit");
  assert_refused("%%MatrixMarket matrix array real general\n1000000000 1000000000\n", "", "truncated");
  assert_refused("p sp 2 999999999999999999\n", "", "truncated");
  assert_past_limit("p edge 5 1\ne 1 2\n", "isolated_limit=2", "limit of 2 isolated");
  assert_reads("p edge 5 1\ne 1 2\n", "isolated_limit=3", "1-2:1 3 4 5");

  const char* text = "p edge 1000000000 1\ne 1000000000 1\n";
  cuttree_graph* graph = NULL;
  int32_t vertex = 0;
  assert_ok(read_text(text, strlen(text), "isolated_limit=1000000000", &graph));
  assert_ok(cuttree_graph_find_vertex(graph, "1000000000", &vertex));
  assert_int_equal(vertex, 999999999);
  cuttree_graph_free(graph);
}

static void assert_limit(const char* head, const char* part, size_t count, const char* tail, const char* words) {
  char* text = repeated(head, part, strlen(part), count, tail);
  assert_past_limit(text, "", words);
  free(text);
}

static void each_limit_is_named(void** state) {
  (void)state;
  assert_limit("a ", "x", 65537, "", "line 1: the label");
  assert_limit("<graphml><graph><node id='", "x", 65537, "'/>", "limit of 65536 bytes");
  assert_limit("a b\nc d", " x", 65535, "", "line 2: more than the limit of 65536 columns");
  assert_limit("graph [ ", "a [ ", 1000, "", "limit of 1000 levels");
  assert_limit("<graphml>", "<a>", 1000, "", "limit of 1000 levels");
  assert_limit("<graphml><!--", "sixteen bytes.. ", 1100000, "", "limit of 16 MiB");
  assert_limit("<graphml><key id='k'><default>", "sixteen bytes.. ", 1100000, "", "limit of 16 MiB");
  assert_past_limit("a b 4611686018427387903\nb c 1\n", "", "the text: the weights add up to more than the limit");
  assert_past_limit("a b 1\nb c 1e19\n", "", "line 2: the weight \"1e19\" is past the limit");

  size_t size = 0;
  char* member = read_test_file(GRAPHS "mebibyte-of-hashes.gz", &size);
  char* members = repeated("", member, size, 257, "");
  cuttree_graph* graph = NULL;
  assert_fails(read_text(members, size * 257, "", &graph), CUTTREE_ERROR_LIMIT, "--expansion-limit");
  assert_fails(read_text(members, size * 257, "expansion_limit=2000", &graph), CUTTREE_ERROR_LIMIT, "limit of 256 MiB");
  free(members);
  free(member);
}

/* Writes and frees the graph, and checks that it reads back alike. The caller frees the text of the file. */
static char* write_and_compare(cuttree_graph* graph) {
  char path[] = "/tmp/cuttree-graph-XXXXXX";
  close(mkstemp(path));
  assert_ok(cuttree_graph_write(graph, path, NULL));
  cuttree_graph* again = NULL;
  assert_ok(cuttree_graph_read(path, NULL, &again));
  const char* label = NULL;
  for (int32_t vertex = 0, found = 0; cuttree_graph_label(graph, vertex, &label) == CUTTREE_OK; ++vertex) {
    assert_ok(cuttree_graph_find_vertex(again, label, &found));
    assert_int_equal(found, vertex);
  }
  char* expected = describe_graph(graph);
  assert_graph(again, expected, NULL);
  free(expected);
  cuttree_graph_free(graph);
  size_t size = 0;
  char* text = read_test_file(path, &size);
  unlink(path);
  return text;
}

static void a_written_graph_reads_back_alike(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  size_t size = 0;
  assert_ok(cuttree_graph_read(GRAPHS "five.graph", NULL, &graph));
  char* text = write_and_compare(graph);
  char* expected = read_test_file(GRAPHS "five.txt", &size);
  assert_string_equal(text, expected);
  free(text);
  free(expected);

  const char* awkward[] = {
      "9",     "3",     "007",   "source", "target",           "",   " ",  "a b ", "#", "%x",
      "\"",    "\"q\"", "a,b;c", "\n",     "x \r\n# vertex y", "\r", "\t", "{}",   "é", "\xef\xbb\xbf",
      "sep=;", "-1",    "\\"};
  enum { AWKWARD_COUNT = sizeof awkward / sizeof awkward[0] };
  for (uint64_t seed = 0; seed < 120; ++seed) {
    test_graph edges = random_graph(seed, 2 + (int32_t)(seed / 2 % (AWKWARD_COUNT - 1)));
    assert_ok(cuttree_graph_from_int64(edges.vertex_count, edges.edge_count, edges.sources, edges.targets,
                                       edges.weights, (int32_t)(seed % 5), seed % 2 ? awkward : NULL, NULL, &graph));
    free(write_and_compare(graph));
    test_graph_free(&edges);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_form_gives_the_same_graph),     cmocka_unit_test(a_cut_or_damaged_file_is_read_or_refused),
      cmocka_unit_test(paths_and_standard_input_are_named),  cmocka_unit_test(reading_can_be_cancelled_at_every_call),
      cmocka_unit_test(encodings_are_followed_or_refused),   cmocka_unit_test(damaged_gzip_is_refused),
      cmocka_unit_test(lines_may_cross_the_ends_of_buffers), cmocka_unit_test(large_files_of_numbers_are_told_apart),
      cmocka_unit_test(claimed_counts_allocate_nothing),     cmocka_unit_test(each_limit_is_named),
      cmocka_unit_test(a_written_graph_reads_back_alike),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
