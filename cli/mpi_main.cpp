// cuttree-mpi. All ranks run the same command line and end with one exit status and one message.
#include <chrono>
#include <thread>

#include "cuttree_mpi.h"
#include "job.hpp"

namespace {

// The layout of MPI_2INT.
struct RankStatus {
  int status;
  int rank;
};

// The highest status, and the first rank that has it. It sleeps, since a rank that spun would slow rank 0's reading.
RankStatus worst_of_all(RankStatus own) {
  RankStatus worst{};
  MPI_Request request = MPI_REQUEST_NULL;
  MPI_Iallreduce(&own, &worst, 1, MPI_2INT, MPI_MAXLOC, MPI_COMM_WORLD, &request);
  for (int done = 0; MPI_Test(&request, &done, MPI_STATUS_IGNORE) == MPI_SUCCESS && done == 0;) {
    std::this_thread::sleep_for(std::chrono::microseconds(500));
  }
  return worst;
}

}  // namespace

int main(int argc, char** argv) {
  int thread_support = 0;
  int rank = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &thread_support);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);

  // Ranks meet before the build and at their end. One that ends early meets the others at their first meeting.
  constexpr int ready = -1;
  RankStatus worst{ready, 0};
  const auto meet = [&](int status) {
    if (worst.status == ready) worst = worst_of_all({status, rank});
    return worst.status == ready;
  };

  cli::Ranks ranks{nullptr, rank == 0, [&] { return meet(ready); }};
  const cli::Failure outcome = cuttree_mpi_executor_create(MPI_COMM_WORLD, &ranks.executor) == CUTTREE_OK
                                   ? cli::run(argc, argv, ranks)
                                   : cli::Failure{cli::exit_failed, cuttree_last_error()};
  meet(outcome.status);
  if (worst.rank == rank) cli::show(outcome);
  cuttree_mpi_executor_free(ranks.executor);
  MPI_Finalize();
  cli::end_if_interrupted();
  return worst.status;
}
