/* A list of vertices of each kind, which the first byte chooses. Its rows hold only what the kind allows. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fuzz/input.h"
#include "fuzz/properties.h"
#include "support/reading.h"

enum { VERTICES, PAIRS, WEIGHTS, GROUPS, KIND_COUNT, VERTEX_COUNT = 12 };

static const cuttree_graph* labelled_graph(void) {
  static const char* const labels[VERTEX_COUNT] = {"a",   "b",   "c",      "0", "1", "2",
                                                   "a b", "a,b", "source", "é", "#", "=1"};
  static cuttree_graph* graph;
  if (graph == NULL) assert_ok(cuttree_graph_from_int64(VERTEX_COUNT, 0, NULL, NULL, NULL, 0, labels, NULL, &graph));
  return graph;
}

static void check_rows(const cuttree_list* list, int kind, size_t most_rows) {
  int32_t* vertices = zeroed_array(most_rows, sizeof *vertices);
  int64_t* values = zeroed_array(most_rows, sizeof *values);
  int64_t count = 0;
  int64_t group_count = 0;
  int times_named[VERTEX_COUNT] = {0};
  assert_ok(cuttree_list_rows(list, vertices, values, (int64_t)most_rows, &count));
  for (int64_t row = 0; row < count; ++row) {
    const int64_t most_values[KIND_COUNT] = {0, VERTEX_COUNT - 1, INT64_MAX, group_count};
    assert_in_range(vertices[row], 0, VERTEX_COUNT - 1);
    assert_in_range(values[row], 0, most_values[kind]);
    assert_true(++times_named[vertices[row]] == 1 || kind < WEIGHTS);
    group_count += values[row] == group_count;
  }
  free(vertices);
  free(values);

  cuttree_stats* stats = NULL;
  assert_ok(cuttree_list_stats(list, &stats));
  assert_utf8_statistics(stats);
}

int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  static const char* const kinds[KIND_COUNT] = {"vertices", "pairs", "weights", "groups"};
  fuzz_input input = {bytes, size};
  const int kind = take_byte(&input) % KIND_COUNT;
  /* The gzip target covers packed text, which could have more rows than bytes. */
  if (input.size > 0 && input.bytes[0] == 0x1f) return 0;
  const int memory = memfd_create("list", 0);
  assert_int_equal(write(memory, input.bytes, input.size), input.size);
  char path[40];
  snprintf(path, sizeof path, "/proc/self/fd/%d", memory);
  cuttree_list* list = NULL;
  if (was_read_from(cuttree_graph_read_list(labelled_graph(), path, kinds[kind], NULL, &list), path)) {
    check_rows(list, kind, input.size);
    cuttree_list_free(list);
  } else {
    assert_null(list);
  }
  close(memory);
  return 0;
}
