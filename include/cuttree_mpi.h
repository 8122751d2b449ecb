/**
 * @file cuttree_mpi.h
 * Cut trees on the ranks of an MPI communicator, from `libcuttree_mpi`. The rules of cuttree.h hold here too.
 *
 * Make an executor, attach it with cuttree_options_set_executor(), and call cuttree_tree_build() on every rank.
 *
 * - **MPI is the caller's** to initialise and finalise. The executor works on a duplicate of the communicator, so
 *   its messages never meet the caller's.
 * - **Threads.** Only the calling thread uses MPI, so `MPI_THREAD_FUNNELED` is enough on the main thread; any
 *   other needs `MPI_THREAD_SERIALIZED`. Under `MPI_THREAD_SINGLE` each rank keeps to one thread. An executor
 *   serves one build at a time.
 * - **Ranks** pass the same `seed` and the same options of the group `tree`; `threads` and the progress callback are
 *   each rank's own. Rank 0 passes the graph, and each other rank null or the same graph.
 * - **Failures.** An error or a cancellation on any rank ends the build on all, with one status and one message,
 *   and the executor still works. A rank that dies, or that may not use MPI when it calls, cannot tell the others.
 */
#ifndef CUTTREE_MPI_H
#define CUTTREE_MPI_H

#include <mpi.h>

#include "cuttree.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @name MPI executors
 * @{ */

/**
 * Makes an executor of all ranks of an intracommunicator, which may be freed afterwards. The caller frees the
 * executor. Collective; O(ranks).
 */
CUTTREE_API cuttree_status cuttree_mpi_executor_create(MPI_Comm communicator, cuttree_executor** executor);

/** As cuttree_mpi_executor_create(), from the Fortran handle of a communicator. Collective; O(ranks). */
CUTTREE_API cuttree_status cuttree_mpi_executor_create_fortran(MPI_Fint communicator, cuttree_executor** executor);

/** Releases an executor, before or after `MPI_Finalize`. Accepts null. Collective; O(ranks). */
CUTTREE_API void cuttree_mpi_executor_free(cuttree_executor* executor);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
