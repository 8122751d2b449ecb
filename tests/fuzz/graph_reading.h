/* What must hold of any bytes that are read as a graph. */
#pragma once

#include "fuzz/input.h"

/* The input starts with its options. What is read is written, and reads back the same. A null format sets none. */
void check_graph_reading(fuzz_input input, const char* format);
