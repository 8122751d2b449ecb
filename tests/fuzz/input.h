/* What the fuzz targets make of their bytes. */
#pragma once

#include "support/graphs.h"

enum { FUZZ_MAX_VERTICES = 80 };

typedef struct {
  const uint8_t* bytes;
  size_t size;
} fuzz_input;

/* Each target defines this. A broken property is a failed cmocka assertion. */
int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size);

/* 0 once the input is used up. */
uint8_t take_byte(fuzz_input* input);

/*
 * While the input starts with `?`, the next two bytes choose an option of these groups and its value. The caller frees
 * the options.
 */
cuttree_options* take_options(fuzz_input* input, const char* groups);

/* A seeded graph of 2 to FUZZ_MAX_VERTICES vertices, or an empty one, and then an edit for every three bytes left. */
test_graph take_graph(fuzz_input* input);
