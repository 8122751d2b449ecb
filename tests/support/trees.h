/* Trees for tests. */
#pragma once

#include "support/graphs.h"

/* The library's tree of a graph. `options` may be null. The caller frees it. */
cuttree_tree* build_tree_of(const test_graph* graph, const cuttree_options* options);

/* Any tree of vertex_count vertices, deep or bushy as the seed has it, with weights below `weight_bound`. */
void random_tree(uint64_t seed, int32_t vertex_count, int64_t weight_bound, int32_t* parents, int64_t* weights);

/* The two have the same arrays, labels, scale and flow-equivalent mark. */
void assert_same_tree(const cuttree_tree* tree, const cuttree_tree* other);

/* A progress callback that cancels on the call when the `int` behind its data has counted down to 0. */
int32_t cancel_at_zero(int64_t done, int64_t total, void* countdown);

/* The tree's JSON loads as the same tree, and its CSV as one with the same rows. */
void assert_exports_load(const cuttree_tree* tree);
