// Partitions and cuts that are read off a cut tree. Parts are numbered in order of their first vertex.
#pragma once

#include <span>
#include <vector>

#include "graph/network.hpp"

namespace cuttree {

// The classes of vertices that no cut below k separates.
std::vector<Vertex> edge_connected_components(const RootedTree& tree, Weight k);

struct Partition {
  std::vector<Vertex> parts;
  Weight cut_weight = 0;
};

// Drops the k - 1 lightest edges, for k from 1 to n (Saran and Vazirani, "Finding k cuts within twice the optimal").
Partition approximate_k_cut(const RootedTree& tree, const Network& network, Vertex k);

// The lightest edge with an odd number of terminals on each side, which is a minimum odd cut (Padberg and Rao, "Odd
// minimum cut-sets and b-matchings"). The terminals are even in number, and at least two. Side 1 is the smaller.
Weight minimum_odd_cut(const RootedTree& tree, std::vector<bool> is_terminal, std::span<std::int8_t> side);

}  // namespace cuttree
