// Flows from one vertex to a growing set of sinks, at a cost that follows the region visited and not the graph.
// It is the push-relabel method (Goldberg and Tarjan, "A new approach to the maximum-flow problem"), made local; the
// terms and invariants are in local_preflow.hpp.
//
// Every flow starts from the labels of the *guide*, one search from the sinks that many flows share. Each time the work
// of relabelling has doubled, a search of about that volume corrects the labels around the excess and finds what is
// stuck. Only a flow that has already cost as much as the graph searches all of it.
//
// Where the sinks grow along a ring, each flow must go all the way round, and nearly repeats the one before. So once
// the flows have cost many searches of the graph, each is kept when its source becomes a sink, and the next one need
// only send it back a step. A flow between sinks changes no cut that leaves out the sinks, and so no result.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "strategy/sweep/flow/local_search.hpp"

namespace cuttree {

template <class Capacity>
class LocalFlow {
 public:
  explicit LocalFlow(Monitor& monitor) : flow_(monitor), search_(flow_) {}

  // Starts again without sinks. `capacities` is a copy of the graph's, or that very array if no other thread reads it.
  void bind(const LocalGraph<Capacity>& graph, Capacity* capacities) {
    flow_.bind(graph, capacities);
    guided_sinks_ = 0;
    keep_after_ = flow_.scans + searches_before_keeping * flow_.arc_count;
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
    if (flow_.scans > keep_after_ && !flow_.keeps_flows()) flow_.start_keeping_flows();
    bound_is_degree = bound_is_degree && !flow_.keeps_flows();
    if (bound_is_degree) {
      flow_.saturate_arcs_of(source);
    } else {
      flow_.receive(source, bound);
    }
    Capacity value = bound;
    if (!flow_.active.empty()) {
      if (bound_is_degree) flow_.set_label(source, stuck_label);
      discharge_all();
      if (flow_.any_stuck) value -= search_.collect_side(source, bound_is_degree, side);
    }
    if (flow_.keeps_flows() && may_become_sink && value == bound) {
      flow_.keep(source);
    } else {
      flow_.undo();
    }
    if (bound_is_degree) flow_.empty_arcs_of(source);
    return value;
  }

  [[nodiscard]] const LocalPreflow<Capacity>& preflow() const { return flow_; }
  [[nodiscard]] std::uint64_t scans() const { return flow_.scans; }

 private:
  using State = typename LocalPreflow<Capacity>::State;

  // Arcs looked at before a push is chosen.
  static constexpr Arc window = 16;
  static constexpr std::uint64_t work_before_first_search = 64;
  static constexpr std::uint64_t searches_before_keeping = 64;
  // An arc is thin for an excess that is this many times its residual capacity.
  static constexpr Capacity thin_share = 64;

  struct Choice {
    Arc arc;
    Capacity residual;
  };

  void discharge_all() {
    relabel_work_ = 0;
    std::uint64_t next_search = work_before_first_search;
    std::uint64_t passes = 0;
    while (!flow_.active.empty() || !hubs_.empty()) {
      if (flow_.active.empty() || relabel_work_ >= next_search) {
        for (const Vertex hub : hubs_) spill(hub);
        hubs_.clear();
      }
      if (relabel_work_ >= next_search && !flow_.active.empty()) {
        next_search = relabel_work_ + std::min(relabel_work_, flow_.arc_count / 2 + 1);
        correct_labels();
      }
      std::swap(pass_, flow_.active);
      flow_.active.clear();
      // In a queue, pieces of excess follow each other down a path and never meet. Highest first, they merge.
      if (++passes % 8 == 0) {
        std::sort(pass_.begin(), pass_.end(), [&](Vertex left, Vertex right) {
          return std::pair(flow_.state[left].label, left) > std::pair(flow_.state[right].label, right);
        });
      }
      for (std::size_t i = 0; i < pass_.size(); ++i) {
        flow_.prefetch_ahead(i, pass_.size(), [&](std::size_t later) { return pass_[later]; });
        discharge(pass_[i]);
      }
    }
  }

  void correct_labels() {
    const std::uint64_t volume = relabel_work_;
    if (4 * volume >= flow_.arc_count) {
      search_.relabel_all();
    } else if (search_.sinks_are_cut_off(volume / 2)) {
      for (const Vertex vertex : flow_.active) flow_.set_label(vertex, stuck_label);
      flow_.any_stuck = true;
    } else {
      search_.survey(volume);
    }
  }

  [[gnu::flatten]] void discharge(Vertex vertex) {
    State& state = flow_.state[vertex];
    const ArcRange range = flow_.arcs[vertex];
    if (state.cursor == LocalPreflow<Capacity>::unvisited) flow_.set_label(vertex, state.label);
    const bool is_short = range.size() <= window;
    while (state.balance > 0 && state.label < stuck_label) {
      const Arc end = range.end - state.cursor > window ? state.cursor + window : range.end;
      const Label lowest = gather_lowest(state, {state.cursor, end}, is_short ? seen_label : state.label - 1);
      if (state.balance == 0) return;
      if (is_short && state.balance >= thin_share && takes_wide_detour(state, range)) continue;
      push_to_choices(state);
      if (is_short) {
        if (lowest >= state.label) relabel(state, range, lowest);
      } else if (state.balance > 0 && lowest == state.label - 1 && (state.cursor = end) == range.end) {
        hubs_.push_back(vertex);
        return;
      }
    }
  }

  // Feeds the neighbours that can absorb excess. If some is left, the choices are the residual arcs to the lowest
  // label, if that is at most `lowest`; it is returned.
  Label gather_lowest(State& state, ArcRange range, Label lowest) {
    const State* const states = flow_.state.data();
    const Link* const links = flow_.link;
    const Capacity* const residuals = flow_.residual;
    Arc count = 0;
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const State& head = states[links[arc].head];
      Capacity residual = residuals[arc];
      if ((head.balance < 0) & (head.label < stuck_label) & (residual > 0)) [[unlikely]] {
        const Capacity amount = std::min({state.balance, residual, -head.balance});
        flow_.push(arc, amount);
        if ((state.balance -= amount) == 0) {
          flow_.scans += arc + 1 - range.begin;
          return 0;
        }
        residual -= amount;
      }
      const Label label = head.label | (-static_cast<Label>(residual == 0) & sink_label);
      count &= -static_cast<Arc>(label >= lowest);
      lowest = std::min(lowest, label);
      choices_[count] = {arc, residual};
      count += static_cast<Arc>(label == lowest);
    }
    flow_.count_scans(range.size());
    choice_count_ = count;
    return lowest;
  }

  // Labels count arcs, so a thin shortcut can hide the way that a large excess must take. Where all choices are thin,
  // it explores over a wide arc instead, though never to a vertex that it has visited.
  bool takes_wide_detour(State& state, ArcRange range) {
    for (Arc i = 0; i < choice_count_; ++i) {
      if (choices_[i].residual > state.balance / thin_share) return false;
    }
    flow_.scans += range.size();
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      if (flow_.residual[arc] < state.balance - state.balance / 2) continue;
      const State& head = flow_.head(arc);
      if (head.cursor != LocalPreflow<Capacity>::unvisited || head.label >= stuck_label) continue;
      const Capacity amount = std::min(state.balance, flow_.residual[arc]);
      flow_.push(arc, amount);
      state.balance -= amount;
      state.label = std::max(state.label, head.label + 1);
      return true;
    }
    return false;
  }

  // The widest arc first, so that the excess stays in few pieces.
  void push_to_choices(State& state) {
    for (Arc count = choice_count_; count > 0 && state.balance > 0;) {
      Choice* const widest = std::max_element(choices_.data(), choices_.data() + count,
                                              [](Choice left, Choice right) { return left.residual < right.residual; });
      const Capacity amount = std::min(state.balance, widest->residual);
      flow_.push(widest->arc, amount);
      state.balance -= amount;
      *widest = choices_[--count];
    }
  }

  // Relabels a long list, as often as its excess needs, for the price of one look. It waits until the other vertices
  // are done, so as not to pay that price for each trickle.
  void spill(Vertex hub) {
    State& state = flow_.state[hub];
    const ArcRange range = flow_.arcs[hub];
    outlets_.resize(range.size());
    auto end = outlets_.begin();
    Label lowest = seen_label;
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Label label = flow_.head(arc).label;
      const bool is_open = (flow_.residual[arc] > 0) & (label < seen_label);
      *end = std::uint64_t{static_cast<Arc>(label)} << 32U | arc;
      end += static_cast<int>(is_open);
      lowest = std::min(lowest, is_open ? label : seen_label);
    }
    flow_.count_scans(range.size());
    const auto pour = [&](std::uint64_t outlet) {
      const auto arc = static_cast<Arc>(outlet);
      const Capacity amount = std::min(state.balance, flow_.residual[arc]);
      if (amount > 0) flow_.push(arc, amount);
      state.balance -= amount;
    };
    // The lowest label comes first and mostly suffices, and so does the next; only the rest is worth a heap.
    for (int level = 0; level < 2 && state.balance > 0; ++level) {
      const Label label = lowest + level;
      for (auto outlet = outlets_.begin(); outlet != end && state.balance > 0; ++outlet) {
        if (static_cast<Label>(*outlet >> 32U) == label) pour(*outlet);
      }
      state.label = label;
    }
    if (state.balance > 0) std::make_heap(outlets_.begin(), end, std::greater());
    for (; end != outlets_.begin() && state.balance > 0; --end) {
      std::pop_heap(outlets_.begin(), end, std::greater());
      pour(end[-1]);
      state.label = static_cast<Label>(end[-1] >> 32U);
    }
    relabel(state, range, state.balance > 0 ? seen_label : state.label);
  }

  // With no neighbour below `seen_label`, the vertex becomes stuck.
  void relabel(State& state, ArcRange range, Label lowest_neighbour) {
    relabel_work_ += range.size();
    state.cursor = range.begin;
    state.label = lowest_neighbour + 1;
    flow_.any_stuck |= state.label == stuck_label;
  }

  LocalPreflow<Capacity> flow_;
  LocalSearch<Capacity> search_;
  std::size_t guided_sinks_ = 0;
  std::uint64_t keep_after_ = 0;
  Stack<Vertex> pass_;             // the active vertices whose turn it is
  Buffer<Vertex> hubs_;            // with excess, and a long list without an arc downhill
  Buffer<std::uint64_t> outlets_;  // a label, then an arc
  std::array<Choice, window> choices_{};
  Arc choice_count_ = 0;
  std::uint64_t relabel_work_ = 0;
};

}  // namespace cuttree
