// A flow from one vertex to the sinks, at a cost that follows the region visited and not the graph. It is the
// push-relabel method (Goldberg and Tarjan, "A new approach to the maximum-flow problem"), made local; the terms and
// invariants are in flow_arrays.hpp and preflow.hpp.
//
// Every flow starts from the heights of the base. Each time its repeated work has doubled, a search of about that
// volume corrects the heights around the excess and finds what is stuck. Only a flow that has already cost as much as
// the graph searches all of it. One that *stalls*, by relabelling the same vertices again and again, moves its excess
// in bulk by a flow in a coarser graph.
#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "strategy/sweep/flow/breadth_first.hpp"
#include "strategy/sweep/flow/coarsening.hpp"
#include "strategy/sweep/flow/discharge.hpp"

namespace cuttree::sweep {

// NOLINTBEGIN(misc-no-recursion): each coarser graph has half of the vertices at most.
template <class Capacity>
class LocalFlow {
 public:
  explicit LocalFlow(Monitor& monitor) : flow_(monitor), discharge_(flow_), search_(flow_) {}

  // The caller binds it before a flow, and undoes or keeps the flow after.
  [[nodiscard]] Preflow<Capacity>& preflow() { return flow_; }

  // The least of `bound` and the maximum flow from `source` to the sinks. If that is below the bound, the smallest
  // source side of a minimum cut is appended to `side`: the source, then rising numbers. `saturates` needs a bound that
  // is the degree, and a base without flow.
  Capacity run(Vertex source, Capacity bound, bool saturates, std::vector<Vertex>& side) {
    saturates ? flow_.saturate_arcs_of(source) : flow_.receive(source, bound);
    if (flow_.active().empty()) return bound;
    discharge_all();
    return flow_.any_stuck() ? bound - search_.collect_side(source, saturates, side) : bound;
  }

  // Takes the supply of the last flow away again. Its source then owes what was delivered, and a later flow may pay.
  void withdraw(Vertex source, Capacity bound) {
    flow_.receive(source, -bound);
    flow_.release_stuck();
    discharge_all();
  }

  // Moves as much of all excess to negative balances as can get there. The heights need not mean anything.
  void settle(const FlowArrays<Capacity>& arrays) {
    flow_.bind(arrays, false);
    for (Vertex vertex = 0; vertex < arrays.vertex_count; ++vertex) {
      if (arrays.state[vertex].balance > 0) flow_.activate(vertex);
    }
    search_.relabel_all();
    discharge_all();
  }

 private:
  void discharge_all() {
    discharge_.restart();
    judged_ = {};
    next_coarse_flow_ = tuning::work_before_coarse_flow;
    std::uint64_t next_search = tuning::work_before_first_search;
    std::uint64_t passes = 0;
    while (!flow_.active().empty() || discharge_.some_wait()) {
      if (flow_.active().empty() || work() >= next_search) discharge_.spill_hubs();
      if (flow_.active().empty() || work() >= next_search) discharge_.wake_sleepers();
      if (work() >= next_search && !flow_.active().empty()) {
        next_search = work() + std::min(work(), arc_count() / 2 + 1);
        if (stalls()) run_coarse_flow();
        if (!flow_.active().empty()) correct_heights();
      }
      flow_.take_active(pass_);
      if (++passes % tuning::passes_between_sorts == 0 && uses(Heuristic::highest_first)) {
        discharge_highest_first(next_search);
        continue;
      }
      for (std::size_t i = 0; i < pass_.size(); ++i) {
        flow_.prefetch_ahead(pass_.view(), i);
        discharge_(pass_[i]);
      }
    }
  }

  [[nodiscard]] std::uint64_t work() const { return discharge_.effort().repeated; }
  [[nodiscard]] std::uint64_t arc_count() const { return flow_.arrays().arc_count; }

  // In a queue, pieces of excess follow each other down a path and never meet. Here each runs on until it is level
  // with the next.
  void discharge_highest_first(std::uint64_t work_limit) {
    order_.resize(pass_.size());
    for (std::size_t i = 0; i < pass_.size(); ++i) order_[i] = height_key(flow_.state(pass_[i]).height, i);
    std::sort(order_.begin(), order_.end(), std::greater());
    std::size_t done = 0;
    for (const std::uint64_t key : order_) {
      while (done < flow_.active().size() && flow_.state(flow_.active()[done]).height > height_of(key) &&
             work() < work_limit) {
        discharge_(flow_.active()[done++]);
      }
      discharge_(pass_[place_of(key)]);
    }
    flow_.forget_active(done);
  }

  // Since the last search it met little that is new, or it is dear in any case. The fewer arcs a vertex has, the more
  // of them a contraction takes away, and the sooner that pays.
  bool stalls() {
    const Effort now = discharge_.effort();
    const Effort before = std::exchange(judged_, now);
    const std::uint64_t sparse_arcs = std::min(arc_count(), tuning::sparse_degree * flow_.arrays().vertex_count);
    const bool is_slow = now.repeated - before.repeated >= tuning::repeats_of_a_stall * (now.fresh - before.fresh) ||
                         now.repeated >= tuning::searches_of_a_stall * (arc_count() - sparse_arcs / 2);
    return is_slow && now.repeated >= next_coarse_flow_ && uses(Heuristic::coarse_flows);
  }

  [[gnu::noinline]] void run_coarse_flow() {
    next_coarse_flow_ = 2 * work();
    if (coarsening_ == nullptr) {
      coarsening_ = std::make_unique<Coarsening<Capacity>>(flow_);
      coarse_flow_ = std::make_unique<LocalFlow<Weight>>(flow_.monitor());
    }
    if (coarsening_->contract(work())) {
      const std::uint64_t scans_before = coarse_flow_->preflow().scans();
      coarse_flow_->settle(coarsening_->coarse_arrays());
      flow_.count_scans(coarse_flow_->preflow().scans() - scans_before);
      coarsening_->expand();
    }
    coarsening_->leave();
    if (work() <= tuning::longest_kept_list) return;
    coarsening_.reset();
    coarse_flow_.reset();
  }

  void correct_heights() {
    const std::uint64_t volume = work() - work() / tuning::unsurveyed_share;
    if (tuning::whole_search_share * volume >= arc_count() && uses(Heuristic::whole_search)) {
      search_.relabel_all();
    } else if (uses(Heuristic::survey)) {
      search_.survey(volume);
    }
  }

  Preflow<Capacity> flow_;
  Discharge<Capacity> discharge_;
  BreadthFirst<Capacity> search_;
  std::unique_ptr<Coarsening<Capacity>> coarsening_;
  std::unique_ptr<LocalFlow<Weight>> coarse_flow_;
  InlineList<Vertex> pass_;  // the active vertices whose turn it is
  Buffer<std::uint64_t> order_;
  Effort judged_;
  std::uint64_t next_coarse_flow_ = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace cuttree::sweep
