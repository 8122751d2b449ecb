#include "edges.h"

enum { lookahead = 16 };

SEXP exact_integers(SEXP numbers) {
  const double* values = doubles_from_r(numbers);
  const R_xlen_t length = Rf_xlength(numbers);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, length));
  int* integers = INTEGER(result);
  R_xlen_t done = 0;
  for (; done < length && values[done] > INT32_MIN && values[done] <= INT32_MAX; ++done) {
    integers[done] = (int)values[done];
    if (integers[done] != values[done]) break;
  }
  UNPROTECT(1);
  return done == length ? result : R_NilValue;
}

SEXP has_encodings(SEXP strings) {
  const SEXP* elements = STRING_PTR_RO(strings);
  const R_xlen_t length = XLENGTH(strings);
  R_xlen_t native = 0;
  for (; native < length && Rf_getCharCE(elements[native]) == CE_NATIVE; ++native) {
    if (native + lookahead < length) __builtin_prefetch(elements[native + lookahead]);
  }
  return Rf_ScalarLogical(native < length);
}

SEXP first_unsafe(SEXP numbers) {
  const R_xlen_t length = Rf_xlength(numbers);
  R_xlen_t safe = 0;
  if (TYPEOF(numbers) == INTSXP || TYPEOF(numbers) == LGLSXP) {
    const int* values = INTEGER(numbers);
    while (safe < length && values[safe] >= 0) ++safe;
  } else {
    const double* values = doubles_from_r(numbers);
    while (safe < length && values[safe] >= 0 && values[safe] < 0x1p53) ++safe;
  }
  return Rf_ScalarReal(safe == length ? 0 : (double)safe + 1);
}

SEXP pair_edges(SEXP pairs) {
  const double* ends = doubles_from_r(pairs);
  const R_xlen_t length = Rf_xlength(pairs) / 2;
  SEXP result = PROTECT(Rf_allocVector(VECSXP, 2));
  for (int end = 0; end < 2; ++end) {
    set_output(result, end, end == 0 ? "sources" : "targets", Rf_allocVector(INTSXP, length));
    int* vertices = INTEGER(VECTOR_ELT(result, end));
    for (R_xlen_t i = 0; i < length; ++i) vertices[i] = (int)ends[end * length + i] - 1;
  }
  UNPROTECT(1);
  return result;
}

typedef struct {
  int size;
  const int* rows;
  const int* starts;
  const double* values;
} Columns;

static Columns columns_from_r(SEXP rows, SEXP starts, SEXP values) {
  const Columns matrix = {Rf_length(starts) - 1, int32s_from_r(rows), int32s_from_r(starts), doubles_from_r(values)};
  int is_valid = matrix.size >= 0 && matrix.starts[0] == 0 && matrix.starts[matrix.size] <= Rf_xlength(rows) &&
                 (matrix.values == NULL || Rf_xlength(values) == Rf_xlength(rows));
  for (int column = 0; is_valid && column < matrix.size; ++column) {
    is_valid = matrix.starts[column] <= matrix.starts[column + 1];
  }
  for (int at = 0; is_valid && at < matrix.starts[matrix.size]; ++at) {
    is_valid = matrix.rows[at] >= 0 && matrix.rows[at] < matrix.size;
  }
  if (!is_valid) raise_status(CUTTREE_ERROR_ARGUMENT, "the sparse matrix is damaged");
  return matrix;
}

static int is_zero(const Columns* matrix, int at) { return matrix->values != NULL && matrix->values[at] == 0; }

// Two missing entries mirror each other, so that a default weight makes them one edge.
static int are_alike(double one, double other) { return one == other || (R_IsNA(one) && R_IsNA(other)); }

// Going through the columns in order meets the mirrors of each column's entries in the order of its rows.
static int is_symmetric(const Columns* matrix) {
  int* next = scratch(matrix->size, sizeof *next);
  for (int column = 0; column < matrix->size; ++column) next[column] = matrix->starts[column];
  for (int column = 0; column < matrix->size; ++column) {
    for (int at = matrix->starts[column]; at < matrix->starts[column + 1]; ++at) {
      if (at < matrix->starts[matrix->size] - lookahead) {
        const int coming = next[matrix->rows[at + lookahead]];
        __builtin_prefetch(&matrix->rows[coming]);
        if (matrix->values != NULL) __builtin_prefetch(&matrix->values[coming]);
      }
      if (is_zero(matrix, at)) continue;
      const int row = matrix->rows[at];
      int mirror = next[row];
      while (mirror < matrix->starts[row + 1] && is_zero(matrix, mirror)) ++mirror;
      if (mirror == matrix->starts[row + 1] || matrix->rows[mirror] != column) return 0;
      if (matrix->values != NULL && row != column && !are_alike(matrix->values[mirror], matrix->values[at])) return 0;
      next[row] = mirror + 1;
    }
  }
  return 1;
}

// Counts the edges, and stores them where there are buffers.
static int collect(const Columns* matrix, int upper_only, int* sources, int* targets, double* weights) {
  int count = 0;
  for (int column = 0; column < matrix->size; ++column) {
    for (int at = matrix->starts[column]; at < matrix->starts[column + 1]; ++at) {
      const int row = matrix->rows[at];
      if (row == column || (upper_only && row > column) || is_zero(matrix, at)) continue;
      if (sources != NULL) sources[count] = row;
      if (targets != NULL) targets[count] = column;
      if (weights != NULL) weights[count] = matrix->values[at];
      ++count;
    }
  }
  return count;
}

SEXP adjacency_column_edges(SEXP rows, SEXP starts, SEXP values) {
  const Columns matrix = columns_from_r(rows, starts, values);
  const int upper_only = is_symmetric(&matrix);
  const int count = collect(&matrix, upper_only, NULL, NULL, NULL);
  SEXP result = PROTECT(Rf_allocVector(VECSXP, 3));
  set_output(result, 0, "sources", Rf_allocVector(INTSXP, count));
  set_output(result, 1, "targets", Rf_allocVector(INTSXP, count));
  set_output(result, 2, "weights", matrix.values != NULL ? Rf_allocVector(REALSXP, count) : R_NilValue);
  double* weights = matrix.values != NULL ? REAL(VECTOR_ELT(result, 2)) : NULL;
  collect(&matrix, upper_only, INTEGER(VECTOR_ELT(result, 0)), INTEGER(VECTOR_ELT(result, 1)), weights);
  UNPROTECT(1);
  return result;
}
