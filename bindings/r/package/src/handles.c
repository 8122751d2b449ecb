#include "handles.h"

SEXP handle_to_r(void* address, HandleKind kind) {
  SEXP tag = PROTECT(Rf_ScalarInteger((int)kind));
  SEXP handle = PROTECT(R_MakeExternalPtr(address, tag, R_NilValue));
  R_RegisterCFinalizerEx(handle, release_handle, FALSE);
  UNPROTECT(2);
  return handle;
}

int32_t handle_is_live(SEXP handle) {
  return TYPEOF(handle) == EXTPTRSXP && R_ExternalPtrAddr(handle) != NULL && TYPEOF(R_ExternalPtrTag(handle)) == INTSXP;
}

HandleKind handle_kind(SEXP handle) {
  if (!handle_is_live(handle)) raise_status(CUTTREE_ERROR_ARGUMENT, "expected a live handle");
  return (HandleKind)Rf_asInteger(R_ExternalPtrTag(handle));
}

void* handle_from_r(SEXP handle, HandleKind kind) {
  if (handle_kind(handle) != kind) raise_status(CUTTREE_ERROR_ARGUMENT, "expected another kind of handle");
  return R_ExternalPtrAddr(handle);
}

void release_handle(SEXP handle) {
  if (!handle_is_live(handle)) return;
  void* address = R_ExternalPtrAddr(handle);
  switch (handle_kind(handle)) {
    case options_kind:
      cuttree_options_free(address);
      break;
    case stats_kind:
      cuttree_stats_free(address);
      break;
    case graph_kind:
      cuttree_graph_free(address);
      break;
    case tree_kind:
      cuttree_tree_free(address);
      break;
    case cactus_kind:
      cuttree_cactus_free(address);
      break;
    case iterator_kind:
      cuttree_iterator_free(address);
      break;
  }
  R_ClearExternalPtr(handle);
}
