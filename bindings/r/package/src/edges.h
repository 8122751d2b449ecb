// The passes over an edge list that would take R longer than the library takes for the graph.
// Edges come out as a list of `sources` and `targets`, from 0.
#ifndef CUTTREE_R_EDGES_H
#define CUTTREE_R_EDGES_H

#include "convert.h"

// Doubles as integers, or NULL if one of them is no such integer.
SEXP exact_integers(SEXP numbers);

// Whether some string has a declared encoding. If none has, equal texts are the same string.
SEXP has_encodings(SEXP strings);

// The position, from 1, of the first number that is not at least 0 and below 2^53; else 0.
SEXP first_unsafe(SEXP numbers);

// Numbers two columns of labels by first appearance or, for integers that lie close, in rising order. Adds `labels`.
SEXP number_ends(SEXP from, SEXP to);

// The edges of a two-column matrix of doubles that count from 1.
SEXP pair_edges(SEXP pairs);

// The edges of a square matrix in compressed columns, with `weights` unless `values` is NULL. Zeros and the diagonal
// are left out, and so is the lower triangle of a symmetric matrix.
SEXP adjacency_column_edges(SEXP rows, SEXP starts, SEXP values);

#endif
