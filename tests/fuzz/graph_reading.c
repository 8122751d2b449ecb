#include "fuzz/graph_reading.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fuzz/properties.h"
#include "support/reading.h"

/* Through standard output into memory, since a file would be synced to the disk. */
static cuttree_graph* written_and_read(const cuttree_graph* graph) {
  const int memory = memfd_create("graph", 0);
  const int output = dup(STDOUT_FILENO);
  assert_int_equal(dup2(memory, STDOUT_FILENO), STDOUT_FILENO);
  const cuttree_status status = cuttree_graph_write(graph, "-", NULL);
  dup2(output, STDOUT_FILENO);
  close(output);
  assert_ok(status);
  const off_t size = lseek(memory, 0, SEEK_END);
  char* text = zeroed_array(size, 1);
  assert_int_equal(pread(memory, text, size, 0), size);
  close(memory);
  cuttree_graph* again = NULL;
  assert_ok(cuttree_graph_from_text(text, size, NULL, &again));
  free(text);
  return again;
}

static void check_edges(const cuttree_graph* graph) {
  test_graph edges = test_graph_of(graph);
  int64_t room = (INT64_C(1) << 62) - 1;
  int64_t last_pair = -1;
  for (int32_t i = 0; i < edges.edge_count; ++i) {
    assert_in_range(edges.targets[i], edges.sources[i] + 1, edges.vertex_count - 1);
    const int64_t pair = (int64_t)edges.sources[i] * edges.vertex_count + edges.targets[i];
    assert_true(pair > last_pair);
    last_pair = pair;
    assert_in_range(edges.weights[i], 0, room);
    room -= edges.weights[i];
  }
  test_graph_free(&edges);
}

static void check_reports(const cuttree_graph* graph) {
  char* notes = describe_notes(graph);
  assert_utf8(notes);
  free(notes);
  cuttree_stats* stats = NULL;
  assert_ok(cuttree_graph_stats(graph, &stats));
  assert_utf8_statistics(stats);
}

void check_graph_reading(fuzz_input input, const char* format) {
  cuttree_options* options = take_options(&input, "read");
  if (format != NULL) assert_ok(cuttree_options_set(options, "format", format));
  cuttree_graph* graph = NULL;
  if (was_read(cuttree_graph_from_text((const char*)input.bytes, (int64_t)input.size, options, &graph))) {
    check_edges(graph);
    check_reports(graph);
    cuttree_graph* again = written_and_read(graph);
    assert_same_graph(graph, again);
    cuttree_graph_free(again);
    cuttree_graph_free(graph);
  } else {
    assert_null(graph);
  }
  cuttree_options_free(options);
}
