// What the cuts of a tree weigh in a graph with the same vertex numbers.
#pragma once

#include <vector>

#include "base/monitor.hpp"
#include "graph/network.hpp"
#include "tree/workers.hpp"

namespace cuttree {

// For each vertex, the weight of the graph's edges that leave its subtree. Near-linear.
std::vector<Weight> induced_cut_weights(const RootedTree& tree, const Network& network, Monitor& monitor);
std::vector<Weight> induced_cut_weights(const RootedTree& tree, const Network& network, const Workers& workers,
                                        Monitor& monitor);

}  // namespace cuttree
