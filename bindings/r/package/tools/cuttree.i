// cuttree.h for R. The wrappers own nothing but R's memory, so an R error may jump out of them at any point.
//
// A function that returns a status raises a condition on failure, and else gives a list of its outputs by name.
// In the place of an output buffer, R passes its length, or NULL for a null pointer. Vertices count from 0 here.
%module cuttree

%{
#include "bulk.h"
#include "convert.h"
#include "edges.h"
#include "handles.h"
#include "progress.h"
%}

%insert("sinitroutine") %{
R_useDynamicSymbols(dll, FALSE);
%}

%rename("$ignore", %$isconstant) "";
%rename("$ignore", regextarget=1) "^cuttree_.*_free$";  // release_handle() frees each kind
%ignore cuttree_progress_callback;                      // watch_progress() takes an R function
%rename("$ignore", regextarget=1) "^cuttree_(list_.*|.*_read_list)$";  // R reads tables of its own
%ignore cuttree_weight_to_text;                         // units_to_text() takes a whole vector

// The C side checks every argument, so R passes each as it is.
%define %as_is(PATTERN...)
%typemap(scoercein) PATTERN ""
%typemap(scheck) PATTERN ""
%typemap(freearg) PATTERN ""
%enddef

%define %input(CONVERT, PATTERN...)
%as_is(PATTERN)
%typemap(in) PATTERN "$1 = CONVERT($input);"
%enddef

%as_is(SEXP)
%input(int32_from_r, int32_t)
%input(int64_from_r, int64_t)
%input(int32s_from_r, const int32_t*)
%input(int64s_from_r, const int64_t*)
%input(doubles_from_r, const double*)
%input(side_from_r, const int8_t*)
%input(text_from_r, const char*)
%input(path_from_r, const char* path)
%as_is(const char* const*)
%typemap(in) const char* const* "$1 = ($1_ltype)labels_from_r($input);"
%typemap(in) (const char* text, int64_t size) "$1 = ($1_ltype)bytes_from_r($input, &$2);"

%typemap(scoercein) const char*, const char* const*, SEXP labels, (const char* text, int64_t size)
    "$input <- as_utf8($input);"

%typemap(out) cuttree_status "check_status($1); $result = R_NilValue;"
%typemap(out) int32_t "$result = Rf_ScalarInteger($1);"
%typemap(scoerceout) cuttree_status, int32_t, SEXP ""

%define %output(TYPE, TO_R)
%as_is(TYPE*)
%typemap(in) TYPE* (R_xlen_t length) "$1 = (TYPE*)buffer_from_r($input, sizeof(TYPE), &length);"
%typemap(argout) TYPE* "set_output($result, $n, \"$1_name\", $1 ? TO_R($1, length$argnum) : R_NilValue);"
%typemap(argout) const TYPE* ""
%typemap(in, numinputs=0) TYPE* RESULT (TYPE number = 0) "$1 = &number;"
%typemap(argout) TYPE* RESULT "set_output($result, $n, \"$1_name\", TO_R($1, 1));"
%enddef

%output(int8_t, side_to_r)
%output(int32_t, int32s_to_r)
%output(int64_t, int64s_to_r)
%output(double, doubles_to_r)

%typemap(in, numinputs=0) const char** (char* text = NULL), char** (char* text = NULL) "$1 = &text;"
%typemap(argout) const char** "set_output($result, $n, \"$1_name\", text_to_r(*$1));"
%typemap(argout) char** "set_output($result, $n, \"$1_name\", owned_text_to_r(*$1));"
%typemap(argout) const char* const* ""

%define %handle(TYPE, KIND)
%as_is(TYPE*)
%typemap(in) TYPE* "$1 = (TYPE*)handle_from_r($input, KIND);"
%typemap(in, numinputs=0) TYPE** (TYPE* handle = NULL) "$1 = &handle;"
%typemap(argout) TYPE** "set_output($result, $n, \"$1_name\", handle_to_r(*$1, KIND));"
%enddef

%handle(cuttree_options, options_kind)
%handle(cuttree_stats, stats_kind)
%handle(cuttree_graph, graph_kind)
%handle(cuttree_tree, tree_kind)
%handle(cuttree_cactus, cactus_kind)
%handle(cuttree_iterator, iterator_kind)

%include "cuttree_common.i"
%include "bulk.h"
%include "edges.h"
void release_handle(SEXP handle);
int32_t handle_is_live(SEXP handle);
void watch_progress(SEXP options, SEXP report);
