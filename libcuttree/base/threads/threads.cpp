#include "base/threads/threads.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <memory>

#include "base/system/process.hpp"

namespace cuttree {
namespace {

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
  [[nodiscard]] bool has_come() const { return taken_.load(std::memory_order_relaxed); }
  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  Monitor& monitor_;
  std::atomic<bool> taken_ = false;
  std::exception_ptr failure_;
};

}  // namespace

Threads::Threads(int count, Monitor& monitor) : count_(allowed_thread_count(count)), monitor_(monitor) {}

void Threads::for_each(std::size_t item_count, FunctionRef<void(std::size_t, int)> body) const {
  if (count_ == 1 || item_count <= 1 || (current_team() != nullptr && current_team()->is_busy())) {
    for (std::size_t item = 0; item < item_count; ++item) {
      monitor_.poll();
      body(item, 0);
    }
    return;
  }
  FirstFailure failure(monitor_);
  alignas(64) std::atomic<std::size_t> next_item = 0;
  const auto take_items = [&](int thread) {
    failure.attempt([&] {
      for (std::size_t item = next_item++; item < item_count && !failure.has_come(); item = next_item++) {
        monitor_.poll();
        body(item, thread);
      }
    });
  };
  // The progress callback must go on while one long item runs elsewhere.
  const auto keep_polling = [&] {
    if (!failure.has_come()) failure.attempt([&] { monitor_.poll(); });
  };
  const auto seats = static_cast<int>(std::min<std::size_t>(count_, item_count)) - 1;
  with_team(count_, [&] { current_team()->run(take_items, seats, count_, keep_polling); });
  failure.rethrow();
}

void Threads::for_ranges(std::size_t item_count, std::size_t grain,
                         FunctionRef<void(std::size_t, std::size_t, int)> body) const {
  for_each((item_count + grain - 1) / grain, [&](std::size_t range, int thread) {
    body(range * grain, std::min(item_count, (range + 1) * grain), thread);
  });
}

void Threads::fetch_pages(void* block, std::size_t bytes) const {
  if (count_ == 1 || std::align(huge_page_bytes, huge_page_bytes, block, bytes) == nullptr) return;
  for_ranges(bytes, huge_page_bytes, [&](std::size_t first, std::size_t last, int /*thread*/) {
    provide_pages(static_cast<char*>(block) + first, last - first);
  });
}

void with_threads(const Options& options, Monitor& monitor, std::size_t item_count,
                  FunctionRef<void(const Threads&)> body) {
  const int count = item_count <= pass_grain ? 1 : static_cast<int>(options.integer("threads"));
  if (count == 1 || (count == 0 && item_count < least_edges_for_threads)) return body(Threads(1, monitor));
  with_team(count, [&] { body(Threads(count, monitor)); });
}

}  // namespace cuttree
