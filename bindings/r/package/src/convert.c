#include "convert.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static const int64_t low_base = 1000000000;
static const int64_t plain_limit = 1000000000000000;
enum { integer_text_capacity = 12 };

static void need(int holds, const char* message) {
  if (!holds) raise_status(CUTTREE_ERROR_ARGUMENT, message);
}

static int is_whole_below(double number, double limit) {
  return number >= 0 && number < limit && number == floor(number);
}

// R_alloc() gives null for nothing, which the library would take for an array left out.
void* scratch(R_xlen_t length, int element_size) { return R_alloc((size_t)length + 1, element_size); }

void* buffer_from_r(SEXP wanted, int element_size, R_xlen_t* length) {
  *length = 0;
  if (Rf_isNull(wanted)) return NULL;
  *length = (R_xlen_t)int64_from_r(wanted);
  return memset(scratch(*length, element_size), 0, (size_t)*length * (size_t)element_size);
}

int32_t int32_from_r(SEXP number) {
  const int64_t wide = int64_from_r(number);
  need(wide <= INT32_MAX, "expected a whole number below 2^31");
  return (int32_t)wide;
}

int32_t* int32s_from_r(SEXP numbers) {
  if (Rf_isNull(numbers)) return NULL;
  need(TYPEOF(numbers) == INTSXP, "expected an integer vector");
  return XLENGTH(numbers) > 0 ? INTEGER(numbers) : scratch(0, sizeof(int32_t));
}

SEXP int32s_to_r(const int32_t* numbers, R_xlen_t length) {
  SEXP result = Rf_allocVector(INTSXP, length);
  if (length > 0) memcpy(INTEGER(result), numbers, (size_t)length * sizeof *numbers);
  return result;
}

R_xlen_t int64s_length(SEXP numbers) { return Rf_isMatrix(numbers) ? Rf_nrows(numbers) : Rf_xlength(numbers); }

int64_t int64_from_r(SEXP number) {
  need(int64s_length(number) == 1, "expected a single number");
  return int64s_from_r(number)[0];
}

int64_t* int64s_from_r(SEXP numbers) {
  static const char* const wanted = "expected whole numbers from 0";
  if (Rf_isNull(numbers)) return NULL;
  const R_xlen_t length = int64s_length(numbers);
  int64_t* result = scratch(length, sizeof *result);
  if (TYPEOF(numbers) == INTSXP || TYPEOF(numbers) == LGLSXP) {
    const int* values = INTEGER(numbers);
    for (R_xlen_t i = 0; i < length; ++i) {
      need(values[i] >= 0, wanted);
      result[i] = values[i];
    }
    return result;
  }
  const double* high = doubles_from_r(numbers);
  if (!Rf_isMatrix(numbers)) {
    for (R_xlen_t i = 0; i < length; ++i) {
      need(is_whole_below(high[i], 0x1p53), wanted);
      result[i] = (int64_t)high[i];
    }
    return result;
  }
  need(Rf_ncols(numbers) == 2, wanted);
  const double* low = high + length;
  for (R_xlen_t i = 0; i < length; ++i) {
    need(is_whole_below(high[i], 0x1p53) && is_whole_below(low[i], (double)low_base), wanted);
    need((int64_t)high[i] <= (INT64_MAX - (int64_t)low[i]) / low_base, "a number is past 2^63");
    result[i] = (int64_t)high[i] * low_base + (int64_t)low[i];
  }
  return result;
}

SEXP int64s_to_r(const int64_t* numbers, R_xlen_t length) {
  R_xlen_t plain = 0;
  while (plain < length && numbers[plain] < plain_limit) ++plain;
  if (plain == length) {
    SEXP result = Rf_allocVector(REALSXP, length);
    double* values = REAL(result);
    for (R_xlen_t i = 0; i < length; ++i) values[i] = (double)numbers[i];
    return result;
  }
  if (length > INT32_MAX) raise_status(CUTTREE_ERROR_LIMIT, "R cannot hold 2^31 weights of more than 15 digits");
  SEXP result = Rf_allocMatrix(REALSXP, (int)length, 2);
  double* values = REAL(result);
  for (R_xlen_t i = 0; i < length; ++i) {
    const int64_t high = numbers[i] / low_base;
    values[i] = (double)high;
    values[length + i] = (double)(numbers[i] % low_base);
  }
  return result;
}

double* doubles_from_r(SEXP numbers) {
  if (Rf_isNull(numbers)) return NULL;
  need(TYPEOF(numbers) == REALSXP, "expected a numeric vector");
  return XLENGTH(numbers) > 0 ? REAL(numbers) : scratch(0, sizeof(double));
}

SEXP doubles_to_r(const double* numbers, R_xlen_t length) {
  SEXP result = Rf_allocVector(REALSXP, length);
  if (length > 0) memcpy(REAL(result), numbers, (size_t)length * sizeof *numbers);
  return result;
}

int8_t* side_from_r(SEXP side) {
  need(TYPEOF(side) == LGLSXP, "expected a logical vector");
  const R_xlen_t length = XLENGTH(side);
  const int* values = LOGICAL(side);
  int8_t* result = scratch(length, sizeof *result);
  for (R_xlen_t i = 0; i < length; ++i) {
    need(values[i] != NA_LOGICAL, "a side cannot be NA");
    result[i] = (int8_t)(values[i] != 0);
  }
  return result;
}

SEXP side_to_r(const int8_t* side, R_xlen_t length) {
  SEXP result = Rf_allocVector(LGLSXP, length);
  int* values = LOGICAL(result);
  for (R_xlen_t i = 0; i < length; ++i) values[i] = side[i] != 0;
  return result;
}

static SEXP single_string(SEXP text) {
  need(TYPEOF(text) == STRSXP && XLENGTH(text) == 1 && STRING_ELT(text, 0) != NA_STRING, "expected a single string");
  return STRING_ELT(text, 0);
}

// SWIG's variables drop the const; the library takes them as const again.
char* text_from_r(SEXP text) { return (char*)Rf_translateCharUTF8(single_string(text)); }

// as_path() has chosen the bytes.
char* path_from_r(SEXP path) { return (char*)CHAR(single_string(path)); }

const char* bytes_from_r(SEXP text, int64_t* size) {
  if (TYPEOF(text) == RAWSXP) {
    *size = XLENGTH(text);
    return *size > 0 ? (const char*)RAW(text) : "";
  }
  const char* bytes = text_from_r(text);
  *size = (int64_t)strlen(bytes);
  return bytes;
}

const char** labels_from_r(SEXP labels) {
  if (Rf_isNull(labels)) return NULL;
  need(TYPEOF(labels) == STRSXP || TYPEOF(labels) == INTSXP, "expected character or integer labels");
  const R_xlen_t length = XLENGTH(labels);
  const char** result = scratch(length, sizeof *result);
  if (TYPEOF(labels) == STRSXP) {
    for (R_xlen_t i = 0; i < length; ++i) {
      need(STRING_ELT(labels, i) != NA_STRING, "a label cannot be NA");
      result[i] = Rf_translateCharUTF8(STRING_ELT(labels, i));
    }
    return result;
  }
  const int* numbers = INTEGER(labels);
  char* text = scratch(length, integer_text_capacity);
  for (R_xlen_t i = 0; i < length; ++i, text += integer_text_capacity) {
    need(numbers[i] != NA_INTEGER, "a label cannot be NA");
    snprintf(text, integer_text_capacity, "%d", numbers[i]);
    result[i] = text;
  }
  return result;
}

SEXP text_to_r(const char* text) { return Rf_ScalarString(Rf_mkCharCE(text, CE_UTF8)); }

static SEXP copy_text(void* text) { return text_to_r(text); }

static void free_text(void* text) { cuttree_text_free(text); }

SEXP owned_text_to_r(char* text) { return R_ExecWithCleanup(copy_text, text, free_text, text); }

void set_output(SEXP outputs, int index, const char* name, SEXP value) {
  SET_VECTOR_ELT(outputs, index, value);
  SEXP names = Rf_getAttrib(outputs, R_NamesSymbol);
  names = PROTECT(Rf_isNull(names) ? Rf_allocVector(STRSXP, XLENGTH(outputs)) : names);
  SET_STRING_ELT(names, index, Rf_mkChar(name));
  Rf_setAttrib(outputs, R_NamesSymbol, names);
  UNPROTECT(1);
}
