// How a thread waits for another thread or rank: it yields at first, for a quick answer, and then naps.
#pragma once

#include <sched.h>
#include <unistd.h>

#include "base/stopwatch.hpp"

namespace cuttree {

class Backoff {
 public:
  void pause() const {
    if (waiting_.seconds() < spin_seconds) {
      sched_yield();
    } else {
      usleep(nap_microseconds);
    }
  }
  void reset() { waiting_ = {}; }

 private:
  static constexpr double spin_seconds = 0.002;
  static constexpr useconds_t nap_microseconds = 100;

  Stopwatch waiting_;
};

}  // namespace cuttree
