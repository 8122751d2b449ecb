// Whether the cuts of a tree are minimum cuts.
#pragma once

#include <cstddef>
#include <optional>

#include "base/function_ref.hpp"
#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

// Threads lent by a layer above: for_each(count, body) runs body(item, thread) for each item below the count.
struct Workers {
  int count;
  FunctionRef<void(std::size_t, FunctionRef<void(std::size_t, int)>)> for_each;
};

// A cut that separates the ends of a tree edge and weighs less than the edge.
struct LighterCut {
  Vertex u;
  Vertex v;
  Weight edge_weight;
  Weight cut_weight;
};

// Each edge's weight must be that of the cut that it induces. Nothing comes back exactly when the tree is a cut tree,
// and the result does not depend on the workers. Advances the monitor by one for each edge.
std::optional<LighterCut> find_lighter_cut(const RootedTree& tree, const Network& network, const Workers& workers,
                                           Monitor& monitor);

}  // namespace cuttree
