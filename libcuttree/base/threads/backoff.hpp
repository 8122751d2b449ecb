// How a thread waits for another thread or rank: it spins for a moment, since yielding on a busy machine can cost a
// whole time slice; then it yields, and in the end it naps.
#pragma once

#include <chrono>
#include <thread>

#include "base/stopwatch.hpp"

namespace cuttree {

class Backoff {
 public:
  void pause() const {
    const double seconds = waiting_.seconds();
    if (seconds < spin_seconds) return;
    std::this_thread::yield();  // also before a nap, which Windows may round down to nothing
    if (seconds >= yield_seconds) std::this_thread::sleep_for(nap);
  }
  [[nodiscard]] double seconds() const { return waiting_.seconds(); }
  void reset() { waiting_ = {}; }

 private:
  static constexpr double spin_seconds = 50e-6;
  static constexpr double yield_seconds = 0.01;  // so that a nap adds little to any wait
  static constexpr std::chrono::microseconds nap{100};

  Stopwatch waiting_;
};

}  // namespace cuttree
