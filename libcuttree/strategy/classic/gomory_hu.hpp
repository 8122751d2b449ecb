#pragma once

#include "executor/executor.hpp"
#include "graph/network.hpp"
#include "strategy/classic/profile.hpp"
#include "strategy/classic/settings.hpp"

namespace cuttree {

// For at least one vertex. Only rank 0 gets the tree.
RootedTree gomory_hu_tree(const Network& network, const Settings& settings, Executor& executor, Profile& profile);
RootedTree hybrid_tree(const Network& network, const Settings& settings, Executor& executor, Profile& profile);

}  // namespace cuttree
