// A farm across ranks. Rank 0 coordinates, and every thread of every rank works, the one that speaks MPI too: it
// serves the channel between its tasks and, through the monitor's polls, within them.
#pragma once

#include <memory>
#include <span>

#include "executor/ranks/channel.hpp"

namespace cuttree {

// One rank's part in a farm.
class RankFarm {
 public:
  explicit RankFarm(Farm& farm) : farm_(farm) {}
  RankFarm(const RankFarm&) = delete;
  RankFarm& operator=(const RankFarm&) = delete;
  virtual ~RankFarm() = default;

  virtual void run(const Threads& threads) = 0;
  // For the calling thread's polls. It serves only from within a task, when no lock is held.
  void serve_within_task();

 protected:
  // Runs one task on thread 0.
  void work_and_serve(const Message& task, Message& result);
  [[nodiscard]] Farm& farm() const { return farm_; }

 private:
  virtual void serve() = 0;

  Farm& farm_;
  bool within_task_ = false;
};

// `thread_counts` has an element for each rank, and outlives the farm.
std::unique_ptr<RankFarm> make_rank_farm(Farm& farm, Channel& channel, Monitor& monitor,
                                         std::span<const int> thread_counts);

}  // namespace cuttree
