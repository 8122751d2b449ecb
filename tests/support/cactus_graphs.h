/* Graphs with many global minimum cuts, and helpers that the tests of the cactus share. */
#pragma once

#include "support/graphs.h"

/*
 * A graph blown up from a random cactus, with shuffled vertex numbers. Each cactus edge becomes strands of weight 1 and
 * each node a few tightly joined vertices. With `with_empty_nodes`, some nodes get no vertex and their strands are tied
 * to each other at random. Without, `cut_count` is the number of minimum cuts; it may be null.
 */
test_graph blown_up_cactus(uint64_t seed, int32_t max_vertex_count, int with_empty_nodes, int64_t* cut_count);

/* A union of random cycles and matchings in which all degrees are equal and most edges are short. */
test_graph banded_regular_graph(uint64_t seed, int32_t vertex_count);

/* The caller frees each of these. */
cuttree_cactus* make_cactus(const cuttree_graph* graph, const cuttree_options* options);
char* cactus_text(const cuttree_cactus* cactus, const char* format, const cuttree_options* options);

enum { CACTUS_SWITCH_COUNT = 11 };
/* Options with bit i of `switches_on` for each switch of the group `cactus`, and one of the four edge selections. */
cuttree_options* cactus_options(uint64_t switches_on, uint64_t selection, uint64_t seed);
