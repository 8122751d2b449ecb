// The default strategy. Its results depend on the graph and the seed alone, and every rank gets them.
#pragma once

#include "executor/executor.hpp"
#include "graph/network.hpp"

namespace cuttree {

// Advances the monitor by about one for each vertex.
RootedTree sweep_tree(const Network& network, const Run& run);

// The class of each vertex, numbered in order of first vertex, where two vertices share a class if no cut below
// `k` separates them. No flow exceeds k.
std::vector<Vertex> sweep_components(const Network& network, Weight k, const Run& run);

}  // namespace cuttree
