// The two searches from end to end: Algorithm 1 of Henzinger, Noe, Schulz and Strash, "Finding all global minimum cuts
// in practice". Both need two vertices, begin and finish the run's monitor, and fill in its statistics.
//
// Their flows may scan each arc of the kernel `flow_budget` times. Then a cut tree of the kernel takes over.
#pragma once

#include <memory>

#include "cactus/model/cactus.hpp"
#include "cactus/tuning.hpp"
#include "executor/executor.hpp"
#include "graph/graph.hpp"

namespace cuttree {

struct GlobalCut {
  Weight value = 0;
  std::vector<std::int8_t> side;
};

// The same cut on any number of threads.
GlobalCut find_global_cut(const Network& network, const Run& run,
                          std::int64_t flow_budget = cactus_tuning::flow_budget);

std::shared_ptr<const Cactus> build_cactus(const Graph& graph, const Run& run,
                                           std::int64_t flow_budget = cactus_tuning::flow_budget);

}  // namespace cuttree
