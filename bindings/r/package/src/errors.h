// Every way that the glue leaves a call early. R does so by longjmp, which must not cross the library: a jump that
// starts in a callback is held, and goes on once the library has returned.
#ifndef CUTTREE_R_ERRORS_H
#define CUTTREE_R_ERRORS_H

#ifndef R_NO_REMAP
#define R_NO_REMAP
#endif
#include <Rinternals.h>

#include "cuttree.h"

// Raises the R condition of a status.
void raise_status(cuttree_status status, const char* message) __attribute__((noreturn));
// Returns only if no jump is held and the library's last call succeeded.
void check_status(cuttree_status status);

// `jump` comes from R_MakeUnwindCont(), and its owner keeps it from the collector.
void hold_jump(SEXP jump);
int is_jump_held(void);

#endif
