// The coordinator's part of a farm, which the threads of one process take in turn, so that none is kept for it.
#pragma once

#include <atomic>
#include <cstdint>

#include "executor/executor.hpp"

namespace cuttree {

class Coordinator {
 public:
  Coordinator(Farm& farm, Monitor& monitor) : farm_(farm), monitor_(monitor) {}

  // Hands in a result unless it is null, then asks for a task unless that is null. True if there is one.
  bool trade(const Message* result, Message* task);
  // Trades and works on the calling thread until the farm ends.
  void work_until_finished(int thread);

  [[nodiscard]] bool finished() const { return finished_.load(std::memory_order_acquire); }

 private:
  class Turn;

  Farm& farm_;
  Monitor& monitor_;
  std::int64_t tasks_out_ = 0;
  std::atomic<bool> taken_ = false;
  std::atomic<bool> dry_ = false;  // the farm had no task, and no result has come since
  std::atomic<bool> finished_ = false;
};

}  // namespace cuttree
