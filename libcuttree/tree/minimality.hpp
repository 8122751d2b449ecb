// Whether the cuts of a tree are minimum cuts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "base/monitor.hpp"
#include "graph/network.hpp"
#include "tree/workers.hpp"

namespace cuttree {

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

// When a flow passes from one method to the next. No budget changes the result.
struct ProofBudgets {
  // A flow from scratch may take this many times its expected work. More wastes more on a ring; less leaves more flows
  // to few threads.
  std::int64_t trial = 4;
  // Any flow may read its torso this many times, which is about what push-relabel costs on a hard one.
  std::int64_t chained = 64;
  // The flows' memory is a share of the torsos', or of this if it is more.
  std::size_t least_bytes = std::size_t{1} << 23U;
};

// For a cut tree these do not depend on the workers.
struct ProofWork {
  std::int64_t scans = 0;  // looks at arcs, by flows
  std::int64_t chained_flows = 0;
  std::int64_t push_relabel_flows = 0;
};

std::optional<LighterCut> find_lighter_cut(const RootedTree& tree, const Network& network, const Workers& workers,
                                           Monitor& monitor, const ProofBudgets& budgets, ProofWork& work);

}  // namespace cuttree
