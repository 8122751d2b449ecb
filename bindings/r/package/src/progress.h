// Progress and Ctrl-C. The callback holds any jump of R (an error, an interrupt, a restart) and cancels the call.
#ifndef CUTTREE_R_PROGRESS_H
#define CUTTREE_R_PROGRESS_H

#include "errors.h"

// Makes calls with these options heed Ctrl-C and call report(done, total), which may be NULL. FALSE from it cancels.
void watch_progress(SEXP options, SEXP report);

#endif
