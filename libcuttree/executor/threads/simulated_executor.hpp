// One thread that acts as many workers: a farm has that many tasks out, and a seeded random one of them ends next.
// So results are stale and cuts cross as on a large machine, and the same seed repeats the run.
// It counts the `messages` and `bytes` that ranks would send, and `simulated_seconds`: how long the tasks would take
// side by side, with each one's time divided by the number that were out.
#pragma once

#include <cstdint>

#include "base/random.hpp"
#include "executor/threads/thread_executor.hpp"

namespace cuttree {

class SimulatedExecutor : public ThreadExecutor {
 public:
  SimulatedExecutor(int worker_count, std::uint64_t seed, Monitor& monitor, Statistics& statistics)
      : ThreadExecutor(1, monitor), worker_count_(worker_count), random_(seed), statistics_(statistics) {}

  void farm(Farm& farm) override;

 private:
  int worker_count_;
  Random random_;
  Statistics& statistics_;
};

}  // namespace cuttree
