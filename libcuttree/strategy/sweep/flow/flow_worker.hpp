// One thread's way to run a job: in arrays that are its own for the time, or in a table over the shared base.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "strategy/sweep/checks.hpp"
#include "strategy/sweep/flow/local_flow.hpp"

namespace cuttree::sweep {

template <class Capacity>
struct Job {
  Vertex source;
  Capacity bound;
  bool bound_is_degree;
  bool may_become_sink;  // if it reaches its bound, the source is a valid sink for all later jobs

  [[nodiscard]] bool becomes_sink(Capacity value) const { return may_become_sink && value == bound; }
};

template <class Capacity>
struct Outcome {
  Capacity value;
  std::span<const Vertex> side;  // empty if the flow reached its bound
  std::uint64_t scans;
};

template <class Capacity>
class alignas(64) FlowWorker {
 public:
  explicit FlowWorker(Monitor& monitor) : flow_(monitor) {}

  void use_arrays(const FlowArrays<Capacity>& arrays, bool keeps_flows) {
    base_ = arrays;
    keeps_flows_ = keeps_flows;
    uses_table_ = false;
    preflow().bind(arrays, !keeps_flows);
  }
  void use_table(const FlowArrays<Capacity>& base, TablePool<Capacity>& pool, std::size_t part, std::size_t parts) {
    base_ = base;
    keeps_flows_ = false;
    uses_table_ = true;
    table_.bind(base, pool, part, parts);
  }

  // The side lies at the end of `sides`. A job that outgrows the table has no outcome.
  std::optional<Outcome<Capacity>> run(const Job<Capacity>& job, std::vector<Vertex>& sides) {
    const std::uint64_t scans_before = scans();
    const bool saturates = job.bound_is_degree && !keeps_flows_ && uses(Heuristic::saturating_source);
    if (saturates && ends_one_step_away(job.source)) return Outcome<Capacity>{job.bound, {}, scans() - scans_before};
    const std::size_t side_begin = sides.size();
    const Capacity value = uses_table_ ? run_in_table(job, saturates, sides) : run_in_arrays(job, saturates, sides);
    if (value == no_value) return std::nullopt;
    const std::span<const Vertex> side = std::span(sides).subspan(side_begin);
    if constexpr (is_checked_build) {
      if (value < job.bound) check_side(base_, side, value);
    }
    return Outcome<Capacity>{value, side, scans() - scans_before};
  }

  // For a loop over jobs, whose three dependent reads would each wait for memory.
  [[gnu::always_inline]] void prefetch_ahead(std::span<const Job<Capacity>> jobs, std::size_t position) const {
    constexpr std::size_t lead = tuning::job_prefetch_distance;
    if (position + 3 * lead >= jobs.size() || std::size_t(base_.vertex_count) <= tuning::least_vertices_to_prefetch) {
      return;
    }
    __builtin_prefetch(base_.arcs + jobs[position + 3 * lead].source);
    const ArcRange far = base_.arcs[jobs[position + 2 * lead].source];
    __builtin_prefetch(base_.link + far.begin);
    __builtin_prefetch(base_.link + far.end - 1);
    __builtin_prefetch(base_.residual + far.begin);
    prefetch_heads(base_, jobs[position + lead].source);
  }

  [[nodiscard]] std::uint64_t scans() { return preflow().scans(); }

 private:
  static constexpr Capacity no_value = -1;

  Preflow<Capacity>& preflow() { return flow_.preflow(); }

  // Most flows do, and then nothing need be written.
  bool ends_one_step_away(Vertex source) {
    const ArcRange range = base_.arcs[source];
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      if (base_.state[base_.link[arc].head].balance + base_.residual[arc] > 0) return false;
    }
    preflow().count_scans(range.size());
    return true;
  }

  Capacity run_in_table(const Job<Capacity>& job, bool saturates, std::vector<Vertex>& sides) {
    try {
      preflow().bind(table_);
      return flow_.run(table_.start_at(job.source), job.bound, saturates, sides);
    } catch (const TableIsFull&) {
      took(Path::full_table);
      return no_value;
    }
  }

  Capacity run_in_arrays(const Job<Capacity>& job, bool saturates, std::vector<Vertex>& sides) {
    const bool checks_all = is_checked_build && whole_check_is_due();
    if (checks_all) check_at_base(base_);
    const Capacity value = flow_.run(job.source, job.bound, saturates, sides);
    if (checks_all) check_flow(base_, job.source, job.bound, saturates, value);
    if (keeps_flows_ && !job.becomes_sink(value)) flow_.withdraw(job.source, job.bound);
    keeps_flows_ ? preflow().keep() : preflow().undo();
    return value;
  }

  // A check of the whole graph waits until the flows have cost as much, unless the graph is small.
  bool whole_check_is_due() {
    constexpr std::uint64_t small_arc_count = 1024;
    if (base_.arc_count > small_arc_count && scans() < checked_at_ + 4 * base_.arc_count) return false;
    checked_at_ = scans();
    return true;
  }

  LocalFlow<Capacity> flow_;
  Table<Capacity> table_;
  FlowArrays<Capacity> base_;
  bool keeps_flows_ = false;
  bool uses_table_ = false;
  std::uint64_t checked_at_ = 0;
};

}  // namespace cuttree::sweep
