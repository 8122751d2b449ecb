// Loops on the threads of this process. The calling thread is thread 0 and keeps polling the monitor.
// The first exception in any thread stops the others and is thrown again on the calling thread.
#pragma once

#include <cstddef>

#include "base/function_ref.hpp"
#include "base/monitor.hpp"
#include "executor/threads/team_start.hpp"

namespace cuttree {

class Threads {
 public:
  // A count of 0 takes the default. Make it inside with_team(): the count is then within the team that really runs,
  // and loops are cheap. Elsewhere each loop starts a team. Any thread may miss a loop, so no item may wait for
  // another to begin.
  Threads(int count, Monitor& monitor);

  [[nodiscard]] int count() const { return count_; }
  [[nodiscard]] Monitor& monitor() const { return monitor_; }

  // Runs body(item, thread) once for each item, handed out in rising order as threads come free.
  // A loop inside a body needs a Threads of its own with a count of 1.
  void for_each(std::size_t item_count, FunctionRef<void(std::size_t, int)> body) const;

  // Runs body(first, last, thread) on consecutive ranges of `grain` items.
  void for_ranges(std::size_t item_count, std::size_t grain,
                  FunctionRef<void(std::size_t, std::size_t, int)> body) const;

 private:
  int count_;
  Monitor& monitor_;
};

}  // namespace cuttree
