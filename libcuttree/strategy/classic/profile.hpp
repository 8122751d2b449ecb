// Where a strategy's work went: the columns of Table 3 in Cohen, Rodrigues and Duarte, "Parallel cut tree
// algorithms". Times are in nanoseconds, summed over all workers.
#pragma once

#include <array>
#include <cstdint>

#include "base/stopwatch.hpp"
#include "executor/executor.hpp"

namespace cuttree {

class Profile {
 public:
  enum Figure : std::uint8_t {
    setup_time,
    update_time,  // all that the coordinator does
    contraction_time,
    contracted_cut_time,
    input_cut_time,
    cuts,
    contracted_cuts,
    contractions,
    unused_cuts,
    crossing_cuts,
    graph_vertices,  // summed over the cuts
    arc_scans,
    figure_count
  };

  // Adds the time until the end of its scope.
  class Timer {
   public:
    Timer(Profile& profile, Figure figure) : profile_(profile), figure_(figure) {}
    Timer(const Timer&) = delete;
    Timer& operator=(const Timer&) = delete;
    ~Timer() { profile_.add_time(figure_, clock_); }

   private:
    Profile& profile_;
    Figure figure_;
    Stopwatch clock_;
  };

  std::int64_t& operator[](Figure figure) { return figures_[figure]; }
  void add_time(Figure figure, const Stopwatch& clock) {
    figures_[figure] += static_cast<std::int64_t>(clock.seconds() * 1e9);
  }
  void add(const Profile& other);

  // Sums the profiles of all ranks into the statistics. Every rank calls it.
  void report(const Run& run) const;

 private:
  std::array<std::int64_t, figure_count> figures_{};
};

}  // namespace cuttree
