/* Uses of the library that pass on the first failure, release what they made, and sum up their answer. */
#pragma once

#include "support/check.h"

enum { STEP_MAX_VERTICES = 2048, STEP_PATH_CAPACITY = 64 };

/* What a step works on. Any number of threads may share it. */
typedef struct {
  cuttree_graph* graph;
  cuttree_tree* tree;     /* of the graph */
  cuttree_cactus* cactus; /* of the graph */
  cuttree_options* options;
  const char* argument; /* a format, a recipe or a path */
  char folder[STEP_PATH_CAPACITY];
} step_input;

/* A hash of all that a step learned. */
typedef uint64_t digest;

/* Not the library's: a failed call left an output set, or a file changed, or a tree did not verify. */
enum { BROKEN_PROMISE = -1 };

typedef cuttree_status step(const step_input* input, digest* answer);

/* These need the graph alone. */
step build_tree, find_cut, find_min_cut, build_cactus, find_components, find_clusters, ask_graph, write_graph;
step read_list;
/* These need the tree too. */
step verify_tree, ask_tree, apply_tree, copy_tree, write_tree;
/* These need the cactus too. */
step ask_cactus, list_cuts, write_cactus;
/* These need no handle. */
step choose_columns, read_tree_or_graph, parse_long_list, write_long_list;
step generate_graph, read_graph, parse_graph, read_tree, parse_tree, read_cactus, graph_from_arrays, use_options;
