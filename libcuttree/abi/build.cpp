// cuttree_tree_build, on one process or on the ranks of an executor.
#include <optional>

#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "abi/tree_handle.hpp"
#include "executor/local_run.hpp"
#include "executor/ranks/collective_call.hpp"
#include "strategy/strategies.hpp"

using namespace cuttree;

namespace {

using TreeHandle = std::unique_ptr<cuttree_tree>;

RootedTree run_strategy(const Network& network, const ThreadPlan& plan, const Run& run) {
  Statistics& statistics = run.statistics;
  statistics.set_text("strategy", run.options.text("strategy"));
  statistics.set("threads", run.executor.threads().count());
  if (plan.is_short_of_memory) statistics.set("memory_thread_limit", plan.count);
  statistics.set("ranks", run.executor.rank_count());
  statistics.set("vertices", network.vertex_count);
  statistics.set("edges", network.edges.size());
  for (const char* name : {"build_seconds", "arc_scans", "messages", "bytes"}) statistics.set(name, 0);
  run.monitor.begin(network.vertex_count);
  return build_tree(network, run);
}

TreeHandle finished_tree(RootedTree edges, const Graph& graph, const Run& run) {
  run.monitor.finish();
  return TreeHandle(new cuttree_tree{CutTree(std::move(edges), graph.scale, graph.labels,
                                             run.options.flag("flow_equivalent"), std::move(run.statistics))});
}

TreeHandle build_locally(const Graph& graph, const Options& options) {
  const Stopwatch clock;
  const ThreadPlan plan = plan_threads(graph.network, options, thread_count_for(options, graph.network));
  TreeHandle built;
  with_team(plan.count, [&] {
    LocalRun local(options, graph.network);
    RootedTree edges = run_strategy(graph.network, plan, local.run());
    local.statistics().set("build_seconds", clock.seconds());
    built = finished_tree(std::move(edges), graph, local.run());
  });
  return built;
}

cuttree_status build_collectively(const cuttree_graph* graph, const Options& options, cuttree_tree** tree) {
  if (tree != nullptr) *tree = nullptr;
  std::optional<CollectiveCall> call;
  const cuttree_status refusal = guard([&] { call.emplace(options); });
  if (!call) return refusal;
  TreeHandle built;
  const cuttree_status status = guard([&] {
    required(tree, "tree");
    ThreadPlan plan;
    call->build_tree(
        graph != nullptr ? &graph->graph : nullptr,
        [&](const Network& network, int wanted, int ranks_on_machine) {
          plan = plan_threads(network, options, wanted, ranks_on_machine);
          return plan.count;
        },
        [&](const Network& network, const Run& run) { return run_strategy(network, plan, run); },
        [&](RootedTree edges, const Graph& shared, const Run& run) {
          built = finished_tree(std::move(edges), shared, run);
        });
  });
  const Outcome& outcome = call->settle(status, cuttree_last_error());
  if (outcome.status != CUTTREE_OK) {
    set_last_error(outcome.message.data());
  } else if (tree != nullptr) {
    *tree = built.release();
  }
  return outcome.status;
}

}  // namespace

cuttree_status cuttree_tree_build(const cuttree_graph* graph, const cuttree_options* options, cuttree_tree** tree) {
  if (options != nullptr && options->options.executor != nullptr) {
    return build_collectively(graph, options->options, tree);
  }
  return guard([&] {
    auto& result = output(tree, "tree");
    result = build_locally(required(graph, "graph").graph, options_or_defaults(options)).release();
  });
}
