// Loops on the threads of this process. The calling thread is thread 0 and keeps polling the monitor.
// The first exception in any thread stops the others and is thrown again on the calling thread.
#pragma once

#include <cstddef>
#include <type_traits>
#include <vector>

#include "base/function_ref.hpp"
#include "base/monitor.hpp"
#include "base/threads/team_start.hpp"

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

  // What body(first, last) gives for each of these ranges, in their order.
  template <class Body>
  [[nodiscard]] auto map_ranges(std::size_t item_count, std::size_t grain, const Body& body) const {
    using Result = decltype(body(grain, grain));
    static_assert(!std::is_same_v<Result, bool>, "threads cannot share the words of a vector<bool>");
    std::vector<Result> results((item_count + grain - 1) / grain);
    for_ranges(item_count, grain, [&](std::size_t first, std::size_t last, int /*thread*/) {
      results[first / grain] = body(first, last);
    });
    return results;
  }

  // For fresh memory that one thread is about to fill: the system's clearing of it takes longer than the filling.
  void fetch_pages(void* block, std::size_t bytes) const;

 private:
  int count_;
  Monitor& monitor_;
};

// Threads can take milliseconds to get going, in which a graph of fewer edges is done.
constexpr std::size_t least_edges_for_threads = 100'000;
// The grain of a pass over edges or rows: tens of microseconds, and within a core's own cache.
constexpr std::size_t pass_grain = 1U << 14U;

// Gives the body a team for passes over this many edges or rows, by the option `threads`.
void with_threads(const Options& options, Monitor& monitor, std::size_t item_count,
                  FunctionRef<void(const Threads&)> body);

}  // namespace cuttree
