// A run on this process alone, with the monitor and the executor that the options ask for.
#pragma once

#include <memory>

#include "executor/executor.hpp"
#include "graph/network.hpp"

namespace cuttree {

// The option `threads`, for Threads. Where it is 0, a network too small to repay starting threads gets 1.
int thread_count_for(const Options& options, const Network& network);

// Make it inside with_team(), or use run_locally().
class LocalRun {
 public:
  // The options must outlive the run. The network only decides whether threads pay.
  LocalRun(const Options& options, const Network& network);

  [[nodiscard]] const Run& run() const { return run_; }
  [[nodiscard]] Monitor& monitor() { return monitor_; }
  [[nodiscard]] Statistics& statistics() { return statistics_; }

 private:
  Monitor monitor_;
  Statistics statistics_;
  std::unique_ptr<Executor> executor_;
  Run run_;
};

// Gives the body a run whose threads stand by for as long as it lasts.
void run_locally(const Options& options, const Network& network, FunctionRef<void(const Run&)> body);

}  // namespace cuttree
