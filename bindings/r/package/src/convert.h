// Arguments and results between R and C. Each `_from_r` checks its argument and raises an R error if it is wrong.
// Its result lives until the call returns to R. An array that is NULL in R is null in C.
#ifndef CUTTREE_R_CONVERT_H
#define CUTTREE_R_CONVERT_H

#include "errors.h"

int32_t int32_from_r(SEXP number);
int32_t* int32s_from_r(SEXP numbers);
SEXP int32s_to_r(const int32_t* numbers, R_xlen_t length);

// R has no 64-bit integer. They cross as doubles while all have at most 15 digits, and else as a matrix whose
// columns stand for high * 10^9 + low. Stored results hold this form, so it cannot change.
int64_t int64_from_r(SEXP number);
int64_t* int64s_from_r(SEXP numbers);
R_xlen_t int64s_length(SEXP numbers);
SEXP int64s_to_r(const int64_t* numbers, R_xlen_t length);

double* doubles_from_r(SEXP numbers);
SEXP doubles_to_r(const double* numbers, R_xlen_t length);

int8_t* side_from_r(SEXP side);
SEXP side_to_r(const int8_t* side, R_xlen_t length);

char* text_from_r(SEXP text);
char* path_from_r(SEXP path);
const char* bytes_from_r(SEXP text, int64_t* size);
const char** labels_from_r(SEXP labels);
SEXP text_to_r(const char* text);
SEXP owned_text_to_r(char* text);

// Room for `wanted` elements, or null if that is NULL.
void* buffer_from_r(SEXP wanted, int element_size, R_xlen_t* length);
void* scratch(R_xlen_t length, int element_size);

// Puts a value and its name into the list that a wrapper returns.
void set_output(SEXP outputs, int index, const char* name, SEXP value);

#endif
