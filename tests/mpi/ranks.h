/* What the MPI tests share. Every rank runs every test. */
#pragma once

#include "cuttree_mpi.h"
#include "support/oracle.h"
#include "support/statistics.h"

extern int rank;
extern int rank_count;
/* Of MPI_COMM_WORLD. All tests use this one, so each shows that those before left it in order. */
extern cuttree_executor* world;

enum { STRATEGY_COUNT = 5 };
extern const char* const strategies[STRATEGY_COUNT];

/* The caller frees what these give. */
cuttree_options* world_options(const char* strategy, const char* threads);
cuttree_graph* generated(const char* recipe);
/* Rank 0 alone passes the graph. */
cuttree_tree* build_from_rank_0(const cuttree_graph* graph, const cuttree_options* options);

void assert_same_on_all_ranks(const char* text);

int run_build_tests(void);
int run_failure_tests(void);
