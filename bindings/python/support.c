#include "support.h"

#include <string.h>

typedef struct {
  int64_t done;
  int64_t total;
  int32_t (*resume)(void);
} watch_state;

int32_t cuttree_python_on_progress(int64_t done, int64_t total, void* watch) {
  watch_state* state = watch;
  state->done = done;
  state->total = total;
  return state->resume();
}

int32_t cuttree_python_narrow(const void* ends, int64_t count, int32_t size, int64_t stride, int64_t lowest,
                              int32_t bound, int32_t* numbers, int8_t* is_used) {
  for (int64_t i = 0; i < count; ++i) {
    const void* end = (const char*)ends + i * stride;
    const uint64_t number = (uint64_t)(size == 4 ? *(const int32_t*)end : *(const int64_t*)end) - (uint64_t)lowest;
    if (number >= (uint64_t)bound) return 0;
    numbers[i] = (int32_t)number;
    is_used[number] = 1;
  }
  return 1;
}

/* The rows above v name v in rising order, so each must find its mirror as the next entry of row v. */
int64_t cuttree_python_upper_triangle(int32_t row_count, const int32_t* starts, const int32_t* columns,
                                      const int64_t* values, int32_t* cursors, int32_t* sources, int32_t* targets,
                                      int64_t* weights, int64_t capacity) {
  memcpy(cursors, starts, (size_t)row_count * sizeof *cursors);
  const int32_t entry_count = starts[row_count];
  int64_t count = 0;
  for (int32_t u = 0; u < row_count; ++u) {
    if (cursors[u] > starts[u + 1]) return -1;
    for (int32_t at = cursors[u]; at < starts[u + 1]; ++at) {
      const int32_t v = columns[at];
      if (v < u || v >= row_count) return -1;
      if (v == u) continue;
      const int32_t mirror = cursors[v]++;
      if (mirror >= entry_count || columns[mirror] != u || values[mirror] != values[at]) return -1;
      if (count == capacity) return -1;
      sources[count] = u;
      targets[count] = v;
      weights[count++] = values[at];
    }
  }
  return count;
}
