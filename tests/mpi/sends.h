/* A stand-in for MPI_Issend that counts, and fails on demand. Only the thread that calls the library sends. */
#pragma once

#include <stdint.h>

/* The send with this number, counted from 0 and from now, fails; -1 is none. Gives the sends since the last time. */
int64_t fail_send(int64_t number);

/* The largest count that a send has had. */
int longest_send(void);
