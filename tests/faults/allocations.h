/* Replaces operator new, through which the library, zlib and expat get all their memory. */
#pragma once

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Makes `count` allocations in a row fail, in any thread, after `successes` more have been made. */
void fail_allocations(int64_t successes, int64_t count);
/* Ends that, and gives the number of allocations that were asked for meanwhile. */
int64_t stop_failing_allocations(void);
int64_t live_allocations(void);
/* The most that was allocated at one time since the last call. Only Linux tells; elsewhere it is 0. */
int64_t take_peak_bytes(void);

#ifdef __cplusplus
}
#endif
