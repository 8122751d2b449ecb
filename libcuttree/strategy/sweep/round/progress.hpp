// Reports a round's progress by a model of its work. The r-th flow meets about n/r vertices, so the work grows with the
// logarithm of the sinks; each vertex also has a fixed cost. The round pays for what it reports out of its problem's
// credit, and leaves some for the subproblems.
#pragma once

#include <algorithm>
#include <cmath>

#include "strategy/sweep/problem.hpp"

namespace cuttree::sweep {

class Progress {
 public:
  template <class Capacity>
  void begin(Problem<Capacity>& problem, std::int64_t vertex_count, double share) {
    credit_ = &problem.credit;
    allowance_ = share * static_cast<double>(problem.credit);
    vertex_count_ = static_cast<double>(vertex_count);
    reported_ = 0;
  }

  void report(std::size_t sink_count, std::size_t settled_count, Monitor& monitor) {
    if (vertex_count_ < tuning::least_vertices_for_progress) return;
    const double by_flows = std::log(static_cast<double>(sink_count)) / std::log(vertex_count_);
    const double by_vertices = static_cast<double>(settled_count) / vertex_count_;
    const auto due = static_cast<std::int64_t>(allowance_ * std::lerp(by_flows, by_vertices, tuning::fixed_cost_share));
    const std::int64_t step = std::clamp<std::int64_t>(due - reported_, 0, *credit_);
    monitor.advance(step);
    *credit_ -= step;
    reported_ += step;
  }

 private:
  std::int64_t* credit_ = nullptr;
  double allowance_ = 0;
  double vertex_count_ = 0;
  std::int64_t reported_ = 0;
};

}  // namespace cuttree::sweep
