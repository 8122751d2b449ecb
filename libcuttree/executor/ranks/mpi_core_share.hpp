// How many cores a rank may take without crowding the others on its machine.
#pragma once

#include <mpi.h>

#include <algorithm>
#include <cstdlib>

#include "base/system/affinity.hpp"
#include "executor/ranks/transport.hpp"

namespace cuttree {

// The ranks that the launcher started on this machine; 0 if it does not say. MPI itself could tell only through a
// collective call on MPI_COMM_WORLD, which not every rank makes.
inline int launched_rank_count() {
  for (const char* name : {"OMPI_COMM_WORLD_LOCAL_SIZE", "MPI_LOCALNRANKS", "MV2_COMM_WORLD_LOCAL_SIZE",
                           "PALS_LOCAL_SIZE", "SLURM_STEP_TASKS_PER_NODE"}) {
    if (const char* count = std::getenv(name)) return static_cast<int>(std::strtol(count, nullptr, 10));
  }
  return 0;
}

// Collective. Ranks on one machine share the cores that any of them may use. Those outside the communicator cannot be
// asked, but were started within the launcher's cores.
inline bool find_core_share(MPI_Comm communicator, TransportFacts& facts) {
  MPI_Comm machine = MPI_COMM_NULL;
  if (MPI_Comm_split_type(communicator, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine) != MPI_SUCCESS) return false;
  CoreSet cores = usable_cores();
  int rank_count = 1;
  const bool found = MPI_Comm_size(machine, &rank_count) == MPI_SUCCESS &&
                     MPI_Allreduce(MPI_IN_PLACE, &cores, sizeof cores, MPI_BYTE, MPI_BOR, machine) == MPI_SUCCESS;
  MPI_Comm_free(&machine);
  int world_size = 1;
  MPI_Comm_size(MPI_COMM_WORLD, &world_size);
  if (const int launched = std::min(launched_rank_count(), world_size); launched > rank_count) {
    cores |= parent_cores();
    rank_count = launched;
  }
  facts.ranks_on_machine = rank_count;
  facts.core_share = std::max(1, static_cast<int>(cores.count()) / rank_count);
  return found;
}

}  // namespace cuttree
