/* The steps of the Python package that Python cannot take, or not fast enough. Nothing else calls them. */
#ifndef CUTTREE_PYTHON_SUPPORT_H
#define CUTTREE_PYTHON_SUPPORT_H

#include <stdint.h>

#ifdef _WIN32
#define CUTTREE_PYTHON_API __declspec(dllexport)
#else
#define CUTTREE_PYTHON_API
#endif

/* A progress callback that stores its counts in a _Watch, and resumes the generator there. */
CUTTREE_PYTHON_API int32_t cuttree_python_on_progress(int64_t done, int64_t total, void* watch);

/* Copies `count` signed integers of `size` 4 or 8 that lie `stride` bytes apart to `numbers`, less `lowest`, and marks
 * those in `is_used`. Gives 0 at the first that does not then lie from 0 to `bound` - 1, and else 1. */
CUTTREE_PYTHON_API int32_t cuttree_python_narrow(const void* ends, int64_t count, int32_t size, int64_t stride,
                                                 int64_t lowest, int32_t bound, int32_t* numbers, int8_t* is_used);

/* Lists the upper triangle of a symmetric CSR matrix with sorted rows, and gives the number of its entries, or -1 if
 * the matrix is not symmetric or they do not fit. `values` are compared as bits. `cursors` is scratch for each row. */
CUTTREE_PYTHON_API int64_t cuttree_python_upper_triangle(int32_t row_count, const int32_t* starts,
                                                         const int32_t* columns, const int64_t* values,
                                                         int32_t* cursors, int32_t* sources, int32_t* targets,
                                                         int64_t* weights, int64_t capacity);

#endif
