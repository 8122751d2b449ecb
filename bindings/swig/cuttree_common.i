// The C interface as SWIG sees it, for Java and R alike: all of cuttree.h, with each pointer sorted into a role.
//
// A language's own interface file names the module, defines typemaps for these patterns, and then includes this one.
// NUMBER stands for int8_t, int32_t, int64_t and double; HANDLE for each of the opaque types.
//
//   int32_t, int64_t, cuttree_status     values; stdint.i is left out, since it can cut 64-bit integers
//   const NUMBER*                        an array that goes in, or null
//   NUMBER*                              the caller's buffer for an array that comes out, or null
//   NUMBER* RESULT                       one number that comes out
//   HANDLE*, HANDLE**                    a handle that goes in, and a new one that comes out
//   const char*                          text that goes in, or static text as the function's value
//   (const char* text, int64_t size)     the bytes of a file
//   const char* const*                   labels that go in, or null
//   const char**                         borrowed text that comes out
//   char**                               text that comes out, to be released with cuttree_text_free()
//   (char* text, int64_t capacity)       the buffer of cuttree_weight_to_text()

%{
#include "cuttree.h"
%}

// A progress callback needs a trampoline for each language, and neither language runs on MPI.
%ignore cuttree_options_set_progress;
%ignore cuttree_options_set_executor;
%ignore cuttree_text_free;

%apply int32_t* RESULT {
  int32_t* cluster_count, int32_t* component_count, int32_t* count, int32_t* flow_equivalent, int32_t* has_cut,
  int32_t* is_cut_tree, int32_t* is_exact, int32_t* is_number, int32_t* is_warning, int32_t* scale,
  int32_t* separated, int32_t* vertex
};
%apply int64_t* RESULT { int64_t* count, int64_t* units, int64_t* value };
%apply double* RESULT { double* bound, double* conductance, double* value };

%include "cuttree.h"
