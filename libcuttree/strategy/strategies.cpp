#include "strategy/strategies.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/system/resources.hpp"
#include "strategy/classic/cut_nodes.hpp"
#include "strategy/classic/footprint.hpp"
#include "strategy/classic/gomory_hu.hpp"
#include "strategy/classic/gusfield.hpp"
#include "strategy/sweep/sweep.hpp"

namespace cuttree {

namespace {

std::string_view strategy_in_blocks(const Options& options) {
  return options.text(options.text("strategy") == "cn" ? "block_strategy" : "strategy");
}

}  // namespace

ThreadPlan plan_threads(const Network& network, const Options& options, int wanted, int ranks_on_machine) {
  const int allowed = options.integer("simulated_workers") > 0 ? 1 : allowed_thread_count(wanted);
  const std::string_view inner = strategy_in_blocks(options);
  if (allowed == 1 || inner == "auto") return {allowed};
  const Footprint footprint(network, options.text("strategy") == "cn", inner != "gus");
  const std::int64_t fitting =
      footprint.workers_within(available_memory() / ranks_on_machine, available_address_space());
  return {static_cast<int>(std::min<std::int64_t>(allowed, fitting)), fitting < allowed};
}

RootedTree build_tree(const Network& network, const Run& run) {
  const Settings settings(run.options);
  const std::string_view strategy = run.options.text("strategy");
  if (settings.flow_equivalent && strategy != "gus") {
    fail(CUTTREE_ERROR_ARGUMENT, "the option flow_equivalent needs the strategy gus, not ", strategy);
  }
  if (strategy == "auto") return sweep_tree(network, run);

  const std::string_view inner = strategy_in_blocks(run.options);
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
