// Progress and Ctrl-C. R leaves a function by longjmp, which must not cross the library. So the callback holds
// any jump (an error, an interrupt, a restart) and cancels the call; the jump goes on once the library has returned.
#ifndef CUTTREE_R_PROGRESS_H
#define CUTTREE_R_PROGRESS_H

#include "convert.h"

// Makes calls with these options heed Ctrl-C and call report(done, total), which may be NULL. FALSE from it cancels.
void watch_progress(SEXP options, SEXP report);

// Returns only if no jump is held.
void resume_held_jump(void);

#endif
