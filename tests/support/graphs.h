/* Graphs for tests, as plain arrays that the oracles read without the library. */
#pragma once

#include "support/check.h"

/* A pair may repeat, and then its weights add up. Self loops may occur. */
typedef struct {
  int32_t vertex_count;
  int32_t edge_count;
  int32_t* sources;
  int32_t* targets;
  int64_t* weights;
} test_graph;

/* A number from 0 to bound - 1. The state starts as any seed. */
int64_t random_below(uint64_t* state, int64_t bound);

/* Start from `test_graph graph = {.vertex_count = n};`. */
void test_graph_add(test_graph* graph, int32_t u, int32_t v, int64_t weight);
void test_graph_free(test_graph* graph);

/*
 * The seed picks a shape (sparse, dense, tree, chains, blocks, several components, ring of cliques, grid, clusters,
 * repeated pairs and loops), a kind of weights (ones, ties, zeros, spread, powers of two, huge beside small) and the
 * vertex numbers. Any 60 seeds in a row give each shape with each kind.
 */
test_graph random_graph(uint64_t seed, int32_t vertex_count);
/* As random_graph(), with 2 to max_vertex_count vertices. */
test_graph random_small_graph(uint64_t seed, int32_t max_vertex_count);

/* The library's graph, with the same vertex numbers, at scale 0. The caller frees it. */
cuttree_graph* make_graph(const test_graph* graph);
/* The edges of a library graph, in units. */
test_graph test_graph_of(const cuttree_graph* graph);

/* Prints the edges, so that a failure can be followed up. */
void test_graph_print(const test_graph* graph);
