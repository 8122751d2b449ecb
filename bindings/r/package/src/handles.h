// The library's handles as external pointers. Each carries its kind, and is freed by release_handle() or by the
// collector. One that was freed, saved and restored, or is of another kind raises an error and is never used.
#ifndef CUTTREE_R_HANDLES_H
#define CUTTREE_R_HANDLES_H

#include "errors.h"

typedef enum { options_kind, stats_kind, graph_kind, tree_kind, cactus_kind, iterator_kind } HandleKind;

SEXP handle_to_r(void* address, HandleKind kind);
void* handle_from_r(SEXP handle, HandleKind kind);
HandleKind handle_kind(SEXP handle);
int32_t handle_is_live(SEXP handle);
void release_handle(SEXP handle);

#endif
