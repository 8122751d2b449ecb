// CN: Araujo, Raupp, Leal and Diallo, "Computing max flows through cut nodes".
#pragma once

#include "base/function_ref.hpp"
#include "executor/executor.hpp"
#include "graph/blocks.hpp"
#include "graph/network.hpp"
#include "strategy/classic/profile.hpp"

namespace cuttree {

// Whether no block has more than this share of the vertices.
bool is_worth_splitting(const Blocks& blocks, double share);

// Builds the tree of one block. Threads call it side by side, each with an executor and a profile of its own.
using BlockStrategy = FunctionRef<RootedTree(const Network&, Executor&, Profile&)>;

// For at least one vertex. Only rank 0 gets the tree.
RootedTree cut_nodes_tree(const Network& network, BlockStrategy strategy, const Run& run, Profile& profile);

}  // namespace cuttree
