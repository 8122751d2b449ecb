// The way into all strategies.
#pragma once

#include "executor/executor.hpp"
#include "graph/network.hpp"

namespace cuttree {

struct ThreadPlan {
  int count = 1;
  bool is_short_of_memory = false;
};

// The wanted threads, where 0 is the default; or fewer, if the strategy needs a graph for each and those do not fit.
ThreadPlan plan_threads(const Network& network, const Options& options, int wanted, int ranks_on_machine = 1);

// The tree by the strategy that the options name. Every rank calls it; only rank 0's result counts.
// It advances the monitor by about one for each vertex; the caller begins and finishes the count.
// With the option `flow_equivalent` the tree has the right values but not the cuts, and the caller must mark it so.
RootedTree build_tree(const Network& network, const Run& run);

}  // namespace cuttree
