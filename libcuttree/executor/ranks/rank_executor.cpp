#include "executor/ranks/rank_executor.hpp"

namespace cuttree {

Reporter::Reporter(const Options& options)
    : options_(options), interval_seconds_(options.real("progress_interval_ms") / 1000) {}

bool Reporter::report(std::int64_t done, std::int64_t total) {
  const bool begins_or_ends = !has_reported_ || total != total_ || (done == total && done != done_);
  done_ = done;
  total_ = total;
  if (options_.progress != nullptr && !cancelled_ && (begins_or_ends || since_report_.seconds() >= interval_seconds_)) {
    has_reported_ = true;
    since_report_ = {};
    cancelled_ = options_.progress(done, total, options_.progress_data) != 0;
  }
  return !cancelled_;
}

RankExecutor::RankExecutor(Transport& transport, Reporter& reporter)
    : reporter_(reporter), monitor_(listening_options()), channel_(transport, monitor_) {}

// The monitor is C++ on both sides of this callback, so what listen() throws comes out of the poll.
Options RankExecutor::listening_options() {
  Options options;
  options.set("progress_interval_ms", "0");
  options.progress_data = this;
  options.progress = [](std::int64_t done, std::int64_t total, void* data) -> std::int32_t {
    auto& executor = *static_cast<RankExecutor*>(data);
    if (!executor.reporter_.report(done, total)) return 1;
    executor.listen();
    return 0;
  };
  return options;
}

void RankExecutor::listen() {
  constexpr double farm_interval_seconds = 50e-6;
  constexpr double alarm_interval_seconds = 2e-3;
  if (since_listening_.seconds() < (farm_ ? farm_interval_seconds : alarm_interval_seconds)) return;
  channel_.collect();
  if (farm_) farm_->serve_within_task();
  since_listening_ = {};
}

void RankExecutor::start_threads(int count) {
  threads_ = std::make_unique<Threads>(count, monitor_);
  for (const Message& message : exchange({threads_->count()})) thread_counts_.push_back(static_cast<int>(message[0]));
}

void RankExecutor::farm(Farm& farm) {
  farm_ = make_rank_farm(farm, channel_, monitor_, thread_counts_);
  farm_->run(*threads_);
  farm_.reset();
}

}  // namespace cuttree
