// The executor of several ranks, each with its threads.
#pragma once

#include <memory>
#include <vector>

#include "executor/ranks/channel.hpp"
#include "executor/ranks/rank_farm.hpp"

namespace cuttree {

// The user's callback, at its interval. It outlives the monitor, for the wait at the end of a call.
class Reporter {
 public:
  explicit Reporter(const Options& options);

  // False once the user has cancelled.
  bool report(std::int64_t done, std::int64_t total);
  bool report_again() { return report(done_, total_); }

 private:
  const Options& options_;
  double interval_seconds_;
  Stopwatch since_report_;
  std::int64_t done_ = 0;
  std::int64_t total_ = 0;
  bool has_reported_ = false;
  bool cancelled_ = false;
};

// Its monitor listens to the other ranks at each poll, so that an alarm stops even a rank deep in one long flow.
class RankExecutor final : public Executor {
 public:
  RankExecutor(Transport& transport, Reporter& reporter);

  // Collective, and before any use of the threads.
  void start_threads(int count);

  [[nodiscard]] const Threads& threads() const override { return *threads_; }
  [[nodiscard]] int rank() const override { return channel_.rank(); }
  [[nodiscard]] int rank_count() const override { return channel_.rank_count(); }
  [[nodiscard]] Monitor& monitor() { return monitor_; }
  [[nodiscard]] Channel& channel() { return channel_; }

  std::vector<Message> exchange(Message mine) override { return channel_.all_gather(std::move(mine)); }
  void farm(Farm& farm) override;

 private:
  Options listening_options();
  void listen();

  Reporter& reporter_;
  Monitor monitor_;
  Channel channel_;
  std::unique_ptr<Threads> threads_;
  std::vector<int> thread_counts_;  // by rank
  std::unique_ptr<RankFarm> farm_;
  Stopwatch since_listening_;
};

}  // namespace cuttree
