#include "sends.h"

#include <mpi.h>

static int64_t send_count;
static int64_t failing_send = -1;
static int longest_count;

int64_t fail_send(int64_t number) {
  const int64_t count = send_count;
  send_count = 0;
  failing_send = number;
  return count;
}

int longest_send(void) { return longest_count; }

int MPI_Issend(const void* words, int count, MPI_Datatype type, int target, int tag, MPI_Comm communicator,
               MPI_Request* request) {
  if (count > longest_count) longest_count = count;
  if (send_count++ == failing_send) return MPI_ERR_OTHER;
  return PMPI_Issend(words, count, type, target, tag, communicator, request);
}
