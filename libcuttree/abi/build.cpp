// cuttree_tree_build, on one process or on the ranks of an executor.
#include <charconv>

#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "abi/tree_handle.hpp"
#include "executor/local_run.hpp"
#include "executor/ranks/rank_executor.hpp"
#include "executor/ranks/rank_sharing.hpp"
#include "strategy/strategies.hpp"

using namespace cuttree;

namespace {

using TreeHandle = std::unique_ptr<cuttree_tree>;

RootedTree run_strategy(const Network& network, const Run& run) {
  Statistics& statistics = run.statistics;
  statistics.set_text("strategy", run.options.text("strategy"));
  statistics.set("threads", run.executor.threads().count());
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
  LocalRun local(options, graph.network);
  RootedTree edges = run_strategy(graph.network, local.run());
  local.statistics().set("build_seconds", clock.seconds());
  return finished_tree(std::move(edges), graph, local.run());
}

TreeHandle build_as_rank(const Graph* given, const Options& options, RankExecutor& executor) {
  const Stopwatch clock;
  if (options.integer("simulated_workers") > 0) {
    fail(CUTTREE_ERROR_ARGUMENT, "the option simulated_workers cannot be used with an executor");
  }
  Channel& channel = executor.channel();
  check_same_options(options, channel);
  Graph copy;
  const Graph& graph = share_graph(given, copy, channel, executor.monitor());
  executor.start_threads(thread_count_for(options, graph.network));
  Statistics statistics;
  const Run run{options, executor.monitor(), executor, statistics};
  RootedTree edges = run_strategy(graph.network, run);
  share_tree(edges, graph.network.vertex_count, channel);
  statistics.set("build_seconds", clock.seconds());
  share_statistics(statistics, channel);
  return finished_tree(std::move(edges), graph, run);
}

Transport& claim_transport(const cuttree_executor& executor) {
  if (executor.version != transport_version) {
    fail(CUTTREE_ERROR_UNSUPPORTED, "libcuttree_mpi and libcuttree come from different releases");
  }
  if (const char* obstacle = executor.transport->claim()) fail(CUTTREE_ERROR_MPI, obstacle);
  return *executor.transport;
}

void record(Outcome& outcome, cuttree_status status, std::string_view message, const TransportFacts& facts) noexcept {
  outcome = {.status = status};
  char* text = outcome.message.data();
  char* const last = text + outcome.message.size() - 1;
  const auto write = [&](std::string_view part) { text += part.copy(text, last - text); };
  if (facts.rank_count > 1) {
    write("rank ");
    text = std::to_chars(text, last, facts.rank).ptr;
    write(": ");
  }
  write(message);
}

// After the claim nothing may leave before the settling, nor allocate after it: the ranks would wait or disagree.
cuttree_status build_collectively(const cuttree_graph* graph, const Options& options, cuttree_tree** tree) {
  if (tree != nullptr) *tree = nullptr;
  Transport* claimed = nullptr;
  const cuttree_status refusal = guard([&] { claimed = &claim_transport(*options.executor); });
  if (claimed == nullptr) return refusal;
  Transport& transport = *claimed;
  Reporter reporter(options);
  TreeHandle built;
  Outcome outcome;
  const cuttree_status status = guard([&] {
    required(tree, "tree");
    try {
      RankExecutor executor(transport, reporter);
      built = build_as_rank(graph != nullptr ? &graph->graph : nullptr, options, executor);
    } catch (const Alarm&) {
      // The rank that raised it brings the status.
    }
  });
  if (status != CUTTREE_OK) record(outcome, status, cuttree_last_error(), transport.facts());
  const auto keep_reporting = [&] {
    if (!reporter.report_again() && outcome.status == CUTTREE_OK) {
      record(outcome, CUTTREE_ERROR_CANCELLED, "cancelled by the progress callback", transport.facts());
    }
  };
  if (transport.settle(outcome, keep_reporting) != CUTTREE_OK) {
    record(outcome, CUTTREE_ERROR_MPI, transport.failure(), transport.facts());
  }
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
