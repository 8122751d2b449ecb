#include "executor/coordinator.hpp"

#include <exception>

#include "base/threads/backoff.hpp"

namespace cuttree {

// A lock that polls the monitor while it waits, which a mutex would not. After a failure it stays taken: the farm
// may be half updated, and those who wait leave when the monitor stops.
class Coordinator::Turn {
 public:
  explicit Turn(Coordinator& coordinator) : taken_(coordinator.taken_) {
    if (try_take()) return;
    for (const Backoff backoff; !try_take(); backoff.pause()) coordinator.monitor_.poll();
  }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn() {
    if (std::uncaught_exceptions() == exceptions_before_) taken_.store(false, std::memory_order_release);
  }

 private:
  bool try_take() {
    return !taken_.load(std::memory_order_relaxed) && !taken_.exchange(true, std::memory_order_acquire);
  }

  std::atomic<bool>& taken_;
  int exceptions_before_ = std::uncaught_exceptions();
};

bool Coordinator::trade(const Message* result, Message* task) {
  if (result == nullptr && dry_.load(std::memory_order_relaxed)) return false;
  const Turn turn(*this);
  if (result != nullptr) {
    farm_.accept(*result);
    --tasks_out_;
    dry_.store(false, std::memory_order_relaxed);
  }
  if (task == nullptr || dry_.load(std::memory_order_relaxed)) return false;
  task->clear();
  if (farm_.next_task(*task)) {
    ++tasks_out_;
    return true;
  }
  dry_.store(true, std::memory_order_relaxed);
  if (tasks_out_ == 0) finished_.store(true, std::memory_order_release);
  return false;
}

void Coordinator::work_until_finished(int thread) {
  Message task;
  Message result;
  for (Backoff backoff; !finished(); backoff.pause()) {
    for (bool has_task = trade(nullptr, &task); has_task; has_task = trade(&result, &task)) {
      monitor_.poll();
      result.clear();
      farm_.work(task, result, thread);
      backoff.reset();
    }
    if (finished()) return;
    monitor_.poll();
  }
}

}  // namespace cuttree
