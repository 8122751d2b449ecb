// Progress and cancellation of one call. Any thread may use it; only the one that made it runs the callback.
#pragma once

#include <atomic>
#include <cstdint>
#include <thread>

#include "base/options.hpp"
#include "base/stopwatch.hpp"

namespace cuttree {

class Monitor {
 public:
  explicit Monitor(const Options& options);

  // Starts the count again and reports it. A total of 0 is unknown.
  void begin(std::int64_t total);
  void advance(std::int64_t amount) { done_.fetch_add(amount, std::memory_order_relaxed); }
  // Reports the total as done.
  void finish();

  // Runs the callback if it is due, and throws once the call is stopped. Long loops call it every few
  // milliseconds at most; it reads the clock, so not on every arc.
  void poll() {
    if (callback_ != nullptr) report_if_due();
    if (stopped()) throw_cancelled();
  }
  // For tight loops: polls on one step in 65,536.
  template <class Integer>
  void poll_at(Integer step) {
    if ((static_cast<std::uint64_t>(step) & 0xffffU) == 0xffffU) poll();
  }

  // Without one, nothing can cancel a wait.
  [[nodiscard]] bool has_callback() const { return callback_ != nullptr; }

  // Makes every thread's next poll throw.
  void stop() { stopped_.store(true, std::memory_order_relaxed); }
  [[nodiscard]] bool stopped() const { return stopped_.load(std::memory_order_relaxed); }

 private:
  void report_if_due();
  [[noreturn]] static void throw_cancelled();

  cuttree_progress_callback callback_;
  void* user_data_;
  std::thread::id calling_thread_ = std::this_thread::get_id();
  Stopwatch clock_;
  double interval_seconds_;
  double due_seconds_ = 0;
  std::atomic<std::int64_t> total_ = 0;
  std::atomic<bool> stopped_ = false;
  alignas(64) std::atomic<std::int64_t> done_ = 0;
};

}  // namespace cuttree
