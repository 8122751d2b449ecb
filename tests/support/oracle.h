/* Slow and plain answers about cuts, which share no code with the library. */
#pragma once

#include "support/graphs.h"

enum { ORACLE_MAX_VERTICES = 20 };

/* The weight of the edges between the sides. */
int64_t oracle_cut_weight(const test_graph* graph, const int8_t* side);

/* The weight of all 2^n cuts, at the index that has bit v set for each vertex v on side 1. The caller frees it. */
int64_t* oracle_all_cuts(const test_graph* graph);

/*
 * The minimum cut value of each pair at [u * n + v], from trying every cut; 0 where a vertex meets itself. The caller
 * frees it.
 */
int64_t* oracle_pair_values(const test_graph* graph);

/* A maximum flow by shortest paths, for graphs of some hundred vertices. */
int64_t oracle_max_flow(const test_graph* graph, int32_t source, int32_t sink);

/*
 * Whether the arrays are a spanning tree in which each edge gives a minimum cut of its weight between its ends. Up
 * to 14 vertices it tries every cut; beyond, it runs a flow for each edge.
 */
int oracle_is_cut_tree(const test_graph* graph, const int32_t* parents, const int64_t* weights);

void check_cut_tree(const test_graph* graph, const cuttree_tree* tree, const char* file, int line);
void check_tree_values(const test_graph* graph, const cuttree_tree* tree, const char* file, int line);

/* The tree passes oracle_is_cut_tree(). A failure prints the graph. */
#define assert_cut_tree(graph, tree) check_cut_tree((graph), (tree), __FILE__, __LINE__)
/* The tree has the right value for every pair, as a flow-equivalent one does. For up to 14 vertices. */
#define assert_tree_values(graph, tree) check_tree_values((graph), (tree), __FILE__, __LINE__)
