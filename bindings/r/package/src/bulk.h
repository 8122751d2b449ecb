// Whole-vector forms of the calls that take one vertex or one weight, since a loop in R would cost more than a tree.
// Units are 64-bit integers in the form of convert.h.
#ifndef CUTTREE_R_BULK_H
#define CUTTREE_R_BULK_H

#include "convert.h"

// The labels of a graph, a tree or a cactus.
SEXP all_labels(SEXP handle, int32_t vertex_count);
// The vertices of a graph, a tree or a cactus that have these labels, from 0.
SEXP find_vertices(SEXP handle, SEXP labels);
// A list with the nodes of each cycle, from 1.
SEXP all_cycles(SEXP cactus);

// The nearest doubles, and whether one of them lost whole digits.
SEXP units_to_doubles(SEXP units, int32_t scale);
SEXP units_to_text(SEXP units, int32_t scale);
// The units and the one scale of weights given as text or as doubles. Nothing is rounded.
SEXP units_from_weights(SEXP weights);

#endif
