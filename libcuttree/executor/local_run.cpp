#include "executor/local_run.hpp"

#include "executor/threads/simulated_executor.hpp"
#include "executor/threads/thread_executor.hpp"

namespace cuttree {
namespace {

std::unique_ptr<Executor> make_executor(const Options& options, const Network& network, Monitor& monitor,
                                        Statistics& statistics) {
  const auto worker_count = static_cast<int>(options.integer("simulated_workers"));
  if (worker_count > 0) return std::make_unique<SimulatedExecutor>(worker_count, options.seed(), monitor, statistics);
  return std::make_unique<ThreadExecutor>(thread_count_for(options, network), monitor);
}

}  // namespace

int thread_count_for(const Options& options, const Network& network) {
  const std::size_t least_edges = options.text("strategy") == "auto" ? least_edges_for_threads : 1000;
  const auto count = static_cast<int>(options.integer("threads"));
  return count == 0 && network.edges.size() < least_edges ? 1 : count;
}

LocalRun::LocalRun(const Options& options, const Network& network)
    : monitor_(options),
      executor_(make_executor(options, network, monitor_, statistics_)),
      run_{options, monitor_, *executor_, statistics_} {}

void run_locally(const Options& options, const Network& network, FunctionRef<void(const Run&)> body) {
  with_team(thread_count_for(options, network), [&] { body(LocalRun(options, network).run()); });
}

}  // namespace cuttree
