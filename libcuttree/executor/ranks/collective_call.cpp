#include "executor/ranks/collective_call.hpp"

#include <charconv>

#include "base/error.hpp"
#include "executor/local_run.hpp"
#include "executor/ranks/rank_sharing.hpp"

namespace cuttree {
namespace {

Transport& claim_transport(const cuttree_executor& executor) {
  if (executor.version != transport_version) {
    fail(CUTTREE_ERROR_UNSUPPORTED, "libcuttree_mpi and libcuttree come from different releases");
  }
  if (const char* obstacle = executor.transport->claim()) fail(CUTTREE_ERROR_MPI, obstacle);
  return *executor.transport;
}

}  // namespace

CollectiveCall::CollectiveCall(const Options& options)
    : options_(options), reporter_(options), transport_(claim_transport(*options.executor)) {}

void CollectiveCall::build_tree(const Graph* given, Planner planner,
                                FunctionRef<RootedTree(const Network&, const Run&)> strategy,
                                FunctionRef<void(RootedTree, const Graph&, const Run&)> deliver) try {
  const Stopwatch clock;
  RankExecutor executor(transport_, reporter_);
  if (options_.integer("simulated_workers") > 0) {
    fail(CUTTREE_ERROR_ARGUMENT, "the option simulated_workers cannot be used with an executor");
  }
  Channel& channel = executor.channel();
  check_same_options(options_, channel);
  Graph copy;
  const Graph& graph = share_graph(given, copy, channel, executor.monitor());
  const TransportFacts& facts = transport_.facts();
  int wanted = facts.allows_threads ? thread_count_for(options_, graph.network) : 1;
  if (wanted == 0) wanted = default_thread_count(facts.core_share, facts.ranks_on_machine);
  with_team(planner(graph.network, wanted, facts.ranks_on_machine), [&] {
    executor.start_threads(wanted);
    Statistics statistics;
    const Run run{options_, executor.monitor(), executor, statistics};
    RootedTree tree = strategy(graph.network, run);
    share_tree(tree, graph.network.vertex_count, channel, executor.monitor());
    statistics.set("build_seconds", clock.seconds());
    share_statistics(statistics, channel);
    deliver(std::move(tree), graph, run);
  });
} catch (const Alarm&) {
  // The rank that raised it brings the status.
}

const Outcome& CollectiveCall::settle(cuttree_status status, std::string_view message) noexcept {
  if (status != CUTTREE_OK) record(status, message);
  const auto keep_reporting = [&] {
    if (!reporter_.report_again() && outcome_.status == CUTTREE_OK) {
      record(CUTTREE_ERROR_CANCELLED, "cancelled by the progress callback");
    }
  };
  if (transport_.settle(outcome_, keep_reporting) != CUTTREE_OK) record(CUTTREE_ERROR_MPI, transport_.failure());
  return outcome_;
}

void CollectiveCall::record(cuttree_status status, std::string_view message) noexcept {
  outcome_ = {.status = status};
  char* text = outcome_.message.data();
  char* const last = text + outcome_.message.size() - 1;
  const auto write = [&](std::string_view part) { text += part.copy(text, last - text); };
  if (transport_.facts().rank_count > 1) {
    write("rank ");
    text = std::to_chars(text, last, transport_.facts().rank).ptr;
    write(": ");
  }
  write(message);
}

}  // namespace cuttree
