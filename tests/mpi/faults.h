/* Stand-ins for operator new and MPI_Issend that count, and fail on demand. */
#pragma once

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The call with this number, counted from 0 and from now, fails; -1 is none. Gives the calls since the last time. */
int64_t fail_allocation(int64_t number);
int64_t fail_send(int64_t number);

int64_t live_allocations(void);
/* The largest count that a send has had. */
int longest_send(void);

#ifdef __cplusplus
}
#endif
