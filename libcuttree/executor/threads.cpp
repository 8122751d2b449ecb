#include "executor/threads.hpp"

#include <omp.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <exception>

namespace cuttree {
namespace {

// GNU OpenMP hangs in a forked child, whose pool of threads is gone. R's mclapply forks.
const pid_t loading_process = getpid();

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

// OpenMP's own barrier would keep the calling thread from the progress callback while one long item runs.
void poll_until(const std::atomic<int>& finished_threads, int thread_count, Monitor& monitor) {
  constexpr double spin_seconds = 0.002;
  constexpr useconds_t nap_microseconds = 100;
  const Stopwatch waiting;
  while (finished_threads.load(std::memory_order_acquire) < thread_count) {
    if (waiting.seconds() < spin_seconds) {
      sched_yield();
    } else {
      monitor.poll();
      usleep(nap_microseconds);
    }
  }
}

}  // namespace

Threads::Threads(int count, Monitor& monitor) : count_(count > 0 ? count : omp_get_max_threads()), monitor_(monitor) {
  if (count_ > 1 && getpid() != loading_process) count_ = 1;
}

void Threads::for_each(std::size_t item_count, FunctionRef<void(std::size_t, int)> body) const {
  if (count_ == 1 || item_count <= 1) {
    for (std::size_t item = 0; item < item_count; ++item) {
      if (item > 0) monitor_.poll();
      body(item, 0);
    }
    return;
  }
  FirstFailure failure(monitor_);
  std::atomic<std::size_t> next_item = 0;
  std::atomic<int> finished_threads = 0;
#pragma omp parallel num_threads(count_)
  {
    const int thread = omp_get_thread_num();
    failure.attempt([&] {
      for (std::size_t item = next_item++; item < item_count; item = next_item++) {
        monitor_.poll();
        body(item, thread);
      }
    });
    finished_threads.fetch_add(1, std::memory_order_release);
    if (thread == 0) failure.attempt([&] { poll_until(finished_threads, omp_get_num_threads(), monitor_); });
  }
  failure.rethrow();
}

void Threads::for_ranges(std::size_t item_count, std::size_t grain,
                         FunctionRef<void(std::size_t, std::size_t, int)> body) const {
  for_each((item_count + grain - 1) / grain, [&](std::size_t range, int thread) {
    body(range * grain, std::min(item_count, (range + 1) * grain), thread);
  });
}

}  // namespace cuttree
