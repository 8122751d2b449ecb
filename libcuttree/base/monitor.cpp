#include "base/monitor.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace cuttree {

Monitor::Monitor(const Options& options)
    : callback_(options.progress),
      user_data_(options.progress_data),
      interval_seconds_(callback_ != nullptr ? options.real("progress_interval_ms") / 1000 : 0) {}

void Monitor::begin(std::int64_t total) {
  total_ = total;
  done_ = 0;
  due_seconds_ = 0;
  poll();
}

void Monitor::finish() {
  if (total_ > 0) done_ = total_.load();
  due_seconds_ = 0;
  poll();
}

void Monitor::report_if_due() {
  if (std::this_thread::get_id() != calling_thread_ || stopped()) return;
  const double now = clock_.seconds();
  if (now < due_seconds_) return;
  due_seconds_ = now + interval_seconds_;
  const std::int64_t total = total_;
  const std::int64_t done = done_;
  if (callback_(total > 0 ? std::min(done, total) : done, total, user_data_) != 0) stop();
}

void Monitor::throw_cancelled() { fail(CUTTREE_ERROR_CANCELLED, "cancelled by the progress callback"); }

}  // namespace cuttree
