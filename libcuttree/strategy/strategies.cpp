#include "strategy/strategies.hpp"

#include "base/error.hpp"
#include "strategy/classic/cut_nodes.hpp"
#include "strategy/classic/gomory_hu.hpp"
#include "strategy/classic/gusfield.hpp"
#include "strategy/sweep/sweep.hpp"

namespace cuttree {

RootedTree build_tree(const Network& network, const Run& run) {
  const Settings settings(run.options);
  const std::string_view strategy = run.options.text("strategy");
  if (settings.flow_equivalent && strategy != "gus") {
    fail(CUTTREE_ERROR_ARGUMENT, "the option flow_equivalent needs the strategy gus, not ", strategy);
  }
  if (strategy == "auto") return sweep_tree(network, run);

  const std::string_view inner = strategy == "cn" ? run.options.text("block_strategy") : strategy;
  const auto inner_tree = [&](const Network& part, Executor& executor, Profile& profile) {
    if (inner == "gus") return gusfield_tree(part, settings, executor, profile);
    if (inner == "gh") return gomory_hu_tree(part, settings, executor, profile);
    if (inner == "hybrid") return hybrid_tree(part, settings, executor, profile);
    Statistics statistics;
    RootedTree tree = sweep_tree(part, Run{run.options, run.monitor, executor, statistics});
    profile[Profile::arc_scans] += static_cast<std::int64_t>(statistics.number("arc_scans"));
    return tree;
  };
  Profile profile;
  RootedTree tree;
  if (network.vertex_count > 0) {
    tree = strategy == "cn" ? cut_nodes_tree(network, inner_tree, run, profile)
                            : inner_tree(network, run.executor, profile);
  }
  profile.report(run);
  return tree;
}

}  // namespace cuttree
