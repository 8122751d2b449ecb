/* Properties that several fuzz targets check. */
#pragma once

#include "support/graphs.h"

/* Zeroed memory, for free(). */
void* zeroed_array(size_t count, size_t size);

void assert_utf8(const char* text);
/* It frees them. */
void assert_utf8_statistics(cuttree_stats* stats);

/* Whether a reader took its input. If not, it must blame the input or an option, on one line of UTF-8. */
int was_read_from(cuttree_status status, const char* name);
static inline int was_read(cuttree_status status) { return was_read_from(status, "the text"); }

/* The same labels, vertex numbers, edges and weights. */
void assert_same_graph(const cuttree_graph* graph, const cuttree_graph* other);
