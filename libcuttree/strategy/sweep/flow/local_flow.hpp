// Flows from one vertex to a growing set of sinks, at a cost that follows the region visited and not the graph.
// It is the push-relabel method (Goldberg and Tarjan, "A new approach to the maximum-flow problem"), made local; the
// terms and invariants are in preflow.hpp.
//
// Every flow starts from the heights of the *guide*, one search from the sinks that many flows share. Each time the
// work of relabelling has doubled, a search of about that volume corrects the heights around the excess and finds what
// is stuck. Only a flow that has already cost as much as the graph searches all of it.
//
// Where the sinks grow along a ring, each flow must go all the way round, and nearly repeats the one before. So once
// the flows have cost many searches of the graph, each is kept when its source becomes a sink, and the next one need
// only send it back a step. A flow between sinks changes no cut that leaves out the sinks, and so no result.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "strategy/sweep/checks.hpp"
#include "strategy/sweep/flow/breadth_first.hpp"

namespace cuttree::sweep {

template <class Capacity>
class LocalFlow {
 public:
  explicit LocalFlow(Monitor& monitor) : flow_(monitor), search_(flow_) {}

  // Starts again without sinks. `capacities` is a copy of the graph's, or that very array if no other thread reads it.
  void bind(const LocalGraph<Capacity>& graph, Capacity* capacities) {
    flow_.bind(graph, capacities);
    guided_sinks_ = 0;
    keep_after_ = flow_.scans() + tuning::searches_before_keeping * flow_.arc_count();
  }

  // The sinks so far must be the start of the list, which must stay in place. The guide leads to the first `guided`.
  void set_sinks(std::span<const Vertex> sinks, std::size_t guided) {
    if (guided > guided_sinks_) {
      flow_.set_sinks(sinks.first(guided));
      search_.guide(std::exchange(guided_sinks_, guided));
    }
    flow_.set_sinks(sinks);
  }

  // The least of `bound` and the maximum flow from `source` to the sinks. If that is below the bound, the smallest
  // source side of a minimum cut is appended to `side`: the source, then rising numbers. `may_become_sink` says that
  // the source, if it reaches its bound, would be a valid sink for all later flows.
  Capacity run(Vertex source, Capacity bound, bool bound_is_degree, bool may_become_sink, std::vector<Vertex>& side) {
    if (flow_.scans() > keep_after_ && !flow_.keeps_flows() && uses(Heuristic::kept_flows)) flow_.start_keeping_flows();
    bound_is_degree = bound_is_degree && !flow_.keeps_flows() && uses(Heuristic::saturating_source);
    const std::size_t side_begin = side.size();
    if constexpr (is_checked_build) check_start(source, bound, bound_is_degree);
    if (bound_is_degree) {
      flow_.saturate_arcs_of(source);
    } else {
      flow_.receive(source, bound);
    }
    Capacity value = bound;
    if (!flow_.active().empty()) {
      if (bound_is_degree) flow_.visit(source, stuck_height);
      discharge_all();
      if (flow_.any_stuck()) value -= search_.collect_side(source, bound_is_degree, side);
    }
    if constexpr (is_checked_build) {
      if (checks_whole_graph_) check_flow(flow_, source, bound, bound_is_degree, value);
      if (value < bound) check_side(flow_, std::span(side).subspan(side_begin), value);
    }
    if (flow_.keeps_flows() && may_become_sink && value == bound) {
      flow_.keep(source);
    } else {
      flow_.undo();
    }
    if (bound_is_degree) flow_.empty_arcs_of(source);
    return value;
  }

  [[nodiscard]] const Preflow<Capacity>& preflow() const { return flow_; }
  [[nodiscard]] std::uint64_t scans() const { return flow_.scans(); }

 private:
  using State = typename Preflow<Capacity>::State;

  struct Choice {
    Arc arc;
    Capacity residual;
  };

  // A check of the whole graph waits until the flows have cost as much, unless the graph is small.
  void check_start(Vertex source, Capacity bound, bool bound_is_degree) {
    constexpr std::uint64_t small_arc_count = 1024;
    check(flow_.state(source).height != sink_height && bound > 0, "a flow starts outside the sinks, with a bound");
    Weight degree = 0;
    for (Arc arc = flow_.arcs(source).begin; arc < flow_.arcs(source).end; ++arc) degree += capacity_of(flow_, arc);
    check(bound_is_degree ? bound == degree : bound <= degree, "no bound is above the degree");
    checks_whole_graph_ = flow_.arc_count() <= small_arc_count || flow_.scans() >= checked_at_ + 4 * flow_.arc_count();
    if (!checks_whole_graph_) return;
    checked_at_ = flow_.scans();
    check_at_base(flow_);
  }

  void discharge_all() {
    relabel_work_ = 0;
    std::uint64_t next_search = tuning::work_before_first_search;
    std::uint64_t passes = 0;
    while (!flow_.active().empty() || !hubs_.empty()) {
      if (flow_.active().empty() || relabel_work_ >= next_search) {
        for (const Vertex hub : hubs_) spill(hub);
        hubs_.clear();
      }
      if (relabel_work_ >= next_search && !flow_.active().empty()) {
        next_search = relabel_work_ + std::min(relabel_work_, flow_.arc_count() / 2 + 1);
        correct_heights();
      }
      flow_.take_active(pass_);
      // In a queue, pieces of excess follow each other down a path and never meet. Highest first, they merge.
      if (++passes % tuning::passes_between_sorts == 0 && uses(Heuristic::highest_first)) {
        std::sort(pass_.begin(), pass_.end(), [&](Vertex left, Vertex right) {
          return std::pair(flow_.state(left).height, left) > std::pair(flow_.state(right).height, right);
        });
      }
      for (std::size_t i = 0; i < pass_.size(); ++i) {
        flow_.prefetch_ahead(i, pass_.size(), [&](std::size_t later) { return pass_[later]; });
        discharge(pass_[i]);
      }
    }
  }

  void correct_heights() {
    const std::uint64_t volume = relabel_work_;
    const bool is_large = tuning::whole_search_share * volume >= flow_.arc_count();
    if (is_large && uses(Heuristic::whole_search)) {
      search_.relabel_all();
    } else if (uses(Heuristic::survey)) {
      search_.survey(volume);
    }
  }

  [[gnu::flatten]] void discharge(Vertex vertex) {
    const State& state = flow_.state(vertex);
    const ArcRange range = flow_.arcs(vertex);
    if (state.cursor == Preflow<Capacity>::unvisited) flow_.visit(vertex, state.height);
    const bool is_short = range.size() <= tuning::window;
    while (state.balance > 0 && state.height < stuck_height) {
      const Arc end = range.end - state.cursor > tuning::window ? state.cursor + tuning::window : range.end;
      const Height lowest = gather_lowest(vertex, {state.cursor, end}, is_short ? seen_height : state.height - 1);
      if (state.balance == 0) return;
      if (is_short && state.balance >= tuning::thin_share && takes_wide_detour(vertex)) continue;
      push_to_choices(vertex);
      if (is_short) {
        if (lowest >= state.height) relabel(vertex, lowest);
      } else if (state.balance > 0 && lowest == state.height - 1) {
        flow_.move_cursor(vertex, end);
        if (end != range.end) continue;
        hubs_.push_back(vertex);
        return;
      }
    }
  }

  // Feeds the neighbours that can absorb excess. If some is left, the choices are the residual arcs to the lowest
  // height, if that is at most `lowest`; it is returned.
  Height gather_lowest(Vertex vertex, ArcRange range, Height lowest) {
    const State& state = flow_.state(vertex);
    const auto [states, links, residuals] = flow_.arrays();
    Arc count = 0;
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const State& head = states[links[arc].head];
      Capacity residual = residuals[arc];
      if ((head.balance < 0) & (head.height < stuck_height) & (residual > 0)) [[unlikely]] {
        const Capacity amount = std::min({state.balance, residual, -head.balance});
        flow_.push(vertex, arc, amount);
        if (state.balance == 0) {
          flow_.count_scans(arc + 1 - range.begin);
          return 0;
        }
        residual -= amount;
      }
      const Height height = head.height | (-static_cast<Height>(residual == 0) & sink_height);
      count &= -static_cast<Arc>(height >= lowest);
      lowest = std::min(lowest, height);
      choices_[count] = {arc, residual};
      count += static_cast<Arc>(height == lowest);
    }
    flow_.count_scans(range.size());
    choice_count_ = count;
    return lowest;
  }

  // Heights count arcs, so a thin shortcut, such as a wheel's spoke, can hide the way that a large excess must take.
  // Where all choices are thin, it explores over a wide arc instead, though never to a vertex that it has visited.
  bool takes_wide_detour(Vertex vertex) {
    const State& state = flow_.state(vertex);
    for (Arc i = 0; i < choice_count_; ++i) {
      if (choices_[i].residual > state.balance / tuning::thin_share) return false;
    }
    if (!uses(Heuristic::wide_detour)) return false;
    const ArcRange range = flow_.arcs(vertex);
    flow_.count_scans(range.size());
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      if (flow_.residual(arc) < state.balance - state.balance / 2) continue;
      const State& head = flow_.head_state(arc);
      if (head.cursor != Preflow<Capacity>::unvisited || head.height >= stuck_height) continue;
      flow_.push(vertex, arc, std::min(state.balance, flow_.residual(arc)));
      flow_.set_height(vertex, std::max(state.height, head.height + 1));
      return true;
    }
    return false;
  }

  // The widest arc first, so that the excess stays in few pieces.
  void push_to_choices(Vertex vertex) {
    const State& state = flow_.state(vertex);
    const auto is_narrower = [](Choice left, Choice right) {
      return left.residual < right.residual && uses(Heuristic::widest_first);
    };
    for (Arc count = choice_count_; count > 0 && state.balance > 0;) {
      Choice* const widest = std::max_element(choices_.data(), choices_.data() + count, is_narrower);
      flow_.push(vertex, widest->arc, std::min(state.balance, widest->residual));
      *widest = choices_[--count];
    }
  }

  // Relabels a long list, as often as its excess needs, for the price of one look. It waits until the other vertices
  // are done, so as not to pay that price for each trickle.
  void spill(Vertex hub) {
    const State& state = flow_.state(hub);
    const ArcRange range = flow_.arcs(hub);
    outlets_.resize(range.size());
    auto end = outlets_.begin();
    Height lowest = seen_height;
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Height height = flow_.head_state(arc).height;
      const bool is_open = (flow_.residual(arc) > 0) & (height < seen_height);
      *end = std::uint64_t{static_cast<Arc>(height)} << 32U | arc;
      end += static_cast<int>(is_open);
      lowest = std::min(lowest, is_open ? height : seen_height);
    }
    flow_.count_scans(range.size());
    const auto pour = [&](std::uint64_t outlet) {
      const auto arc = static_cast<Arc>(outlet);
      const Capacity amount = std::min(state.balance, flow_.residual(arc));
      if (amount > 0) flow_.push(hub, arc, amount);
    };
    // The lowest height comes first and mostly suffices, and so does the next; only the rest is worth a heap.
    Height reached = state.height;
    for (int level = 0; level < 2 && state.balance > 0; ++level) {
      reached = lowest + level;
      for (auto outlet = outlets_.begin(); outlet != end && state.balance > 0; ++outlet) {
        if (static_cast<Height>(*outlet >> 32U) == reached) pour(*outlet);
      }
    }
    if (state.balance > 0) std::make_heap(outlets_.begin(), end, std::greater());
    for (; end != outlets_.begin() && state.balance > 0; --end) {
      std::pop_heap(outlets_.begin(), end, std::greater());
      pour(end[-1]);
      reached = static_cast<Height>(end[-1] >> 32U);
    }
    relabel(hub, state.balance > 0 ? seen_height : reached);
  }

  // With no neighbour below `seen_height`, the vertex becomes stuck.
  void relabel(Vertex vertex, Height lowest_neighbour) {
    relabel_work_ += flow_.arcs(vertex).size();
    flow_.relabel(vertex, lowest_neighbour + 1);
  }

  Preflow<Capacity> flow_;
  BreadthFirst<Capacity> search_;
  std::size_t guided_sinks_ = 0;
  std::uint64_t keep_after_ = 0;
  InlineList<Vertex> pass_;        // the active vertices whose turn it is
  Buffer<Vertex> hubs_;            // with excess, and a long list without an arc downhill
  Buffer<std::uint64_t> outlets_;  // a height, then an arc
  std::array<Choice, tuning::window> choices_{};
  Arc choice_count_ = 0;
  std::uint64_t relabel_work_ = 0;
  std::uint64_t checked_at_ = 0;
  bool checks_whole_graph_ = false;
};

}  // namespace cuttree::sweep
