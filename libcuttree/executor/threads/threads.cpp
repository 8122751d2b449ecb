#include "executor/threads/threads.hpp"

#include <omp.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <exception>
#include <string_view>

#include "base/system/process.hpp"
#include "executor/backoff.hpp"

namespace cuttree {
namespace {

// GNU OpenMP hangs in a forked child, whose pool of threads is gone. R's mclapply forks.
const std::int64_t loading_process = process_id();

// OpenMP keeps the last team of each calling thread, so only a larger one starts threads.
thread_local int kept_team_size = 1;

// OMP_STACKSIZE counts kibibytes unless it names a unit. 0 if it is not set.
std::size_t requested_stack_bytes() {
  const char* setting = std::getenv("OMP_STACKSIZE");
  if (setting == nullptr) return 0;
  const std::string_view units = "bBkKmMgG";
  const std::size_t letter = std::string_view(setting).find_first_of(units);
  const std::size_t power = letter == std::string_view::npos ? 1 : units.find(setting[letter]) / 2;
  return std::strtoull(setting, nullptr, 10) << (10 * power);
}

// OpenMP ends the process when it cannot start a thread, so try first. Taking half of what could be started leaves
// room for the work, and for the trial's threads that the kernel has yet to clear away.
int affordable_team_size(int wanted) {
  if (wanted > kept_team_size)
    wanted = kept_team_size + startable_threads(2 * (wanted - kept_team_size), requested_stack_bytes()) / 2;
  if (wanted > 1) kept_team_size = wanted;
  return wanted;
}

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
  for (const Backoff backoff; finished_threads.load(std::memory_order_acquire) < thread_count; backoff.pause()) {
    monitor.poll();
  }
}

}  // namespace

Threads::Threads(int count, Monitor& monitor) : count_(count > 0 ? count : omp_get_max_threads()), monitor_(monitor) {
  if (count_ > 1 && process_id() != loading_process) count_ = 1;
  if (count_ == 1) team_size_ = 1;
}

void Threads::for_each(std::size_t item_count, FunctionRef<void(std::size_t, int)> body) const {
  if (team_size_ == 0 && item_count > 1) team_size_ = affordable_team_size(count_);
  if (team_size_ == 1 || item_count <= 1) {
    for (std::size_t item = 0; item < item_count; ++item) {
      monitor_.poll();
      body(item, 0);
    }
    return;
  }
  FirstFailure failure(monitor_);
  std::atomic<std::size_t> next_item = 0;
  std::atomic<int> finished_threads = 0;
#pragma omp parallel num_threads(team_size_)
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
