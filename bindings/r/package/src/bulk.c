#include "bulk.h"

#include <stdio.h>

#include "handles.h"

static cuttree_status label_of(HandleKind kind, const void* address, int32_t vertex, const char** label) {
  if (kind == graph_kind) return cuttree_graph_label(address, vertex, label);
  return kind == tree_kind ? cuttree_tree_label(address, vertex, label) : cuttree_cactus_label(address, vertex, label);
}

static cuttree_status vertex_of(HandleKind kind, const void* address, const char* label, int32_t* vertex) {
  if (kind == graph_kind) return cuttree_graph_find_vertex(address, label, vertex);
  return kind == tree_kind ? cuttree_tree_find_vertex(address, label, vertex)
                           : cuttree_cactus_find_vertex(address, label, vertex);
}

static HandleKind labelled_kind(SEXP handle) {
  const HandleKind kind = handle_kind(handle);
  return kind == graph_kind || kind == tree_kind ? kind : cactus_kind;
}

SEXP all_labels(SEXP handle, int32_t vertex_count) {
  const HandleKind kind = labelled_kind(handle);
  const void* address = handle_from_r(handle, kind);
  SEXP labels = PROTECT(Rf_allocVector(STRSXP, vertex_count));
  for (int32_t vertex = 0; vertex < vertex_count; ++vertex) {
    const char* label = NULL;
    check_status(label_of(kind, address, vertex, &label));
    SET_STRING_ELT(labels, vertex, Rf_mkCharCE(label, CE_UTF8));
  }
  UNPROTECT(1);
  return labels;
}

SEXP find_vertices(SEXP handle, SEXP labels) {
  const HandleKind kind = labelled_kind(handle);
  const void* address = handle_from_r(handle, kind);
  const char** texts = labels_from_r(labels);
  const R_xlen_t length = Rf_xlength(labels);
  SEXP result = PROTECT(Rf_allocVector(INTSXP, length));
  int32_t* vertices = INTEGER(result);
  for (R_xlen_t i = 0; i < length; ++i) check_status(vertex_of(kind, address, texts[i], &vertices[i]));
  UNPROTECT(1);
  return result;
}

SEXP all_cycles(SEXP cactus) {
  const cuttree_cactus* address = handle_from_r(cactus, cactus_kind);
  int32_t count = 0;
  check_status(cuttree_cactus_cycle_count(address, &count));
  SEXP cycles = PROTECT(Rf_allocVector(VECSXP, count));
  for (int32_t cycle = 0; cycle < count; ++cycle) {
    int64_t length = 0;
    check_status(cuttree_cactus_cycle(address, cycle, NULL, 0, &length));
    int32_t* nodes = INTEGER(SET_VECTOR_ELT(cycles, cycle, Rf_allocVector(INTSXP, length)));
    check_status(cuttree_cactus_cycle(address, cycle, nodes, length, &length));
    for (int64_t i = 0; i < length; ++i) ++nodes[i];
  }
  UNPROTECT(1);
  return cycles;
}

SEXP units_to_doubles(SEXP units, int32_t scale) {
  const int64_t* exact = int64s_from_r(units);
  const R_xlen_t length = int64s_length(units);
  SEXP result = PROTECT(Rf_allocVector(VECSXP, 2));
  set_output(result, 0, "values", Rf_allocVector(REALSXP, length));
  double* values = REAL(VECTOR_ELT(result, 0));
  int is_rounded = 0;
  for (R_xlen_t i = 0; i < length; ++i) {
    values[i] = cuttree_weight_to_double(exact[i], scale);
    if (values[i] >= 0x1p53 && (scale > 0 || (uint64_t)values[i] != (uint64_t)exact[i])) is_rounded = 1;
  }
  set_output(result, 1, "is_rounded", Rf_ScalarLogical(is_rounded));
  UNPROTECT(1);
  return result;
}

SEXP units_to_text(SEXP units, int32_t scale) {
  const int64_t* exact = int64s_from_r(units);
  const R_xlen_t length = int64s_length(units);
  SEXP texts = PROTECT(Rf_allocVector(STRSXP, length));
  for (R_xlen_t i = 0; i < length; ++i) {
    char text[CUTTREE_WEIGHT_TEXT_CAPACITY];
    check_status(cuttree_weight_to_text(exact[i], scale, text, sizeof text));
    SET_STRING_ELT(texts, i, Rf_mkChar(text));
  }
  UNPROTECT(1);
  return texts;
}

static void refuse_weight(cuttree_status status, R_xlen_t index, R_xlen_t length, const char* cause) {
  char message[1024];
  snprintf(message, sizeof message, "weight %.0f: %s", (double)index + 1, cause);
  raise_status(status, length > 1 ? message : cause);
}

SEXP units_from_weights(SEXP weights) {
  const R_xlen_t length = Rf_xlength(weights);
  const char** texts = Rf_isString(weights) ? labels_from_r(weights) : NULL;
  const double* numbers = texts != NULL ? NULL : doubles_from_r(weights);
  int64_t* units = scratch(length, sizeof *units);
  int32_t* scales = scratch(length, sizeof *scales);
  int32_t scale = 0;
  for (R_xlen_t i = 0; i < length; ++i) {
    const cuttree_status status = texts != NULL ? cuttree_weight_from_text(texts[i], &units[i], &scales[i])
                                                : cuttree_weight_from_double(numbers[i], &units[i], &scales[i]);
    if (status != CUTTREE_OK) refuse_weight(status, i, length, cuttree_last_error());
    if (scales[i] > scale) scale = scales[i];
  }
  for (R_xlen_t i = 0; i < length; ++i) {
    for (int32_t digits = scales[i]; digits < scale && units[i] > 0; ++digits) {
      if (units[i] > INT64_MAX / 10) {
        refuse_weight(CUTTREE_ERROR_LIMIT, i, length, "64 bits cannot hold it with the decimals that the others need");
      }
      units[i] *= 10;
    }
  }
  SEXP result = PROTECT(Rf_allocVector(VECSXP, 2));
  set_output(result, 0, "units", int64s_to_r(units, length));
  set_output(result, 1, "scale", Rf_ScalarInteger(scale));
  UNPROTECT(1);
  return result;
}
