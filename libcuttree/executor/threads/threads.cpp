#include "executor/threads/threads.hpp"

#include <algorithm>
#include <atomic>
#include <exception>

#include "base/system/process.hpp"
#include "executor/backoff.hpp"

namespace cuttree {
namespace {

// GNU OpenMP hangs in a forked child, whose pool of threads is gone. R's mclapply forks.
const std::int64_t loading_process = process_id();

class FirstFailure {
 public:
  explicit FirstFailure(Monitor& monitor) : monitor_(monitor) {}

  void attempt(FunctionRef<void()> work) noexcept {
    try {
      work();
    } catch (...) {
      if (!taken_.exchange(true)) failure_ = std::current_exception();
      monitor_.stop();
    }
  }
  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  Monitor& monitor_;
  std::atomic<bool> taken_ = false;
  std::exception_ptr failure_;
};

// The team's own wait would keep the calling thread from the progress callback while one long item runs.
void poll_until(const std::atomic<int>& finished_threads, int thread_count, Monitor& monitor) {
  for (const Backoff backoff; finished_threads.load(std::memory_order_acquire) < thread_count; backoff.pause()) {
    monitor.poll();
  }
}

}  // namespace

Threads::Threads(int count, Monitor& monitor) : count_(count > 0 ? count : default_thread_count()), monitor_(monitor) {
  if (count_ > 1 && process_id() != loading_process) count_ = 1;
}

void Threads::for_each(std::size_t item_count, FunctionRef<void(std::size_t, int)> body) const {
  if (count_ == 1 || item_count <= 1) {
    for (std::size_t item = 0; item < item_count; ++item) {
      monitor_.poll();
      body(item, 0);
    }
    return;
  }
  if (!team_) team_ = start_team(count_);
  FirstFailure failure(monitor_);
  std::atomic<std::size_t> next_item = 0;
  std::atomic<int> finished_threads = 0;
  team_->run([&](int thread, int team_size) {
    failure.attempt([&] {
      for (std::size_t item = next_item++; item < item_count; item = next_item++) {
        monitor_.poll();
        body(item, thread);
      }
    });
    finished_threads.fetch_add(1, std::memory_order_release);
    if (thread == 0) failure.attempt([&] { poll_until(finished_threads, team_size, monitor_); });
  });
  failure.rethrow();
}

void Threads::for_ranges(std::size_t item_count, std::size_t grain,
                         FunctionRef<void(std::size_t, std::size_t, int)> body) const {
  for_each((item_count + grain - 1) / grain, [&](std::size_t range, int thread) {
    body(range * grain, std::min(item_count, (range + 1) * grain), thread);
  });
}

}  // namespace cuttree
