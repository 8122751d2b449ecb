// How a thread waits for another thread or rank: it spins for a moment, since yielding on a busy machine can cost a
// whole time slice; then it yields, and in the end it naps.
#pragma once

#include <sched.h>
#include <unistd.h>

#include "base/stopwatch.hpp"

namespace cuttree {

class Backoff {
 public:
  void pause() const {
    const double seconds = waiting_.seconds();
    if (seconds < spin_seconds) return;
    if (seconds < yield_seconds) {
      sched_yield();
    } else {
      usleep(nap_microseconds);
    }
  }
  void reset() { waiting_ = {}; }

 private:
  static constexpr double spin_seconds = 50e-6;
  static constexpr double yield_seconds = 0.002;
  static constexpr useconds_t nap_microseconds = 100;

  Stopwatch waiting_;
};

}  // namespace cuttree
