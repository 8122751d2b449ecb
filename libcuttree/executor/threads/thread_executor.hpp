// The executor of one process: the only rank, with its threads.
#pragma once

#include "executor/executor.hpp"

namespace cuttree {

class ThreadExecutor : public Executor {
 public:
  // With a count of 1 it may be made inside a task, to run a strategy on a part of the graph.
  ThreadExecutor(int thread_count, Monitor& monitor) : threads_(thread_count, monitor) {}

  [[nodiscard]] const Threads& threads() const override { return threads_; }
  [[nodiscard]] int rank() const override { return 0; }
  [[nodiscard]] int rank_count() const override { return 1; }

  std::vector<Message> exchange(Message mine) override;
  void farm(Farm& farm) override;

 private:
  Threads threads_;
};

}  // namespace cuttree
