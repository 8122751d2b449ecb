// Flows from one vertex to a growing set of sinks, at a cost that follows the region explored and not the graph.
// It is the push-relabel method (Goldberg and Tarjan, "A new approach to the maximum-flow problem") from zero labels.
//
// Terms. A vertex's *balance* is its excess if positive; if negative it is what its arcs to sinks can still take, so
// those arcs are never walked. Its *label* is at most its residual distance to a vertex of label 0, which is one that
// has not yet had to pass excess on. So excess always heads for unexplored ground. A vertex that can reach no label 0
// is *stuck*.
//
// Invariants. A residual arc falls by at most one label. A negative balance has label 0. Between flows all labels are
// 0, and each balance and residual capacity is back at its base.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "flow/local_graph.hpp"

namespace cuttree {

template <class Capacity>
class LocalFlow {
 public:
  explicit LocalFlow(Monitor& monitor) : monitor_(monitor) {}

  // `residual` starts as the graph's capacities, and may be that very array if no other thread reads it.
  void bind(const LocalGraph<Capacity>& graph, Capacity* residual) {
    arcs_ = graph.arcs.data();
    link_ = graph.link.data();
    residual_ = residual;
    state_.assign(graph.arcs.size(), State{});
  }

  void add_sink(Vertex sink) {
    State* const state = state_.data();
    const ArcRange range = arcs_[sink];
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      State& neighbour = state[link_[arc].head];
      neighbour.balance = neighbour.base -= residual_[arc];
    }
    state[sink].balance = state[sink].base -= capacity_bound<Capacity>;
    state[sink].label = sink_label;
    scans_ += range.size();
  }

  // The least of `bound` and the maximum flow from `source` to the sinks. If that is below the bound, the smallest
  // source side of a minimum cut is appended to `side`, the source first.
  Capacity run(Vertex source, Capacity bound, bool bound_is_degree, std::vector<Vertex>& side) {
    if (bound_is_degree) {
      saturate_arcs_of(source);
    } else {
      receive(source, bound);
    }
    Capacity value = bound;
    if (!next_.empty()) {
      if (bound_is_degree) state_[source].label = stuck_label;
      discharge_all();
      if (any_stuck_) value -= collect_side(source, side);
      undo();
      state_[source].label = 0;
    } else if (!bound_is_degree) {
      undo();
    }
    if (bound_is_degree) {
      for (Arc arc = arcs_[source].begin; arc < arcs_[source].end; ++arc) reset_balance(link_[arc].head);
    }
    return value;
  }

  [[nodiscard]] std::uint64_t scans() const { return scans_; }

 private:
  using Label = std::int32_t;
  static constexpr Label sink_label = std::numeric_limits<Label>::max();
  static constexpr Label side_label = sink_label - 1;
  static constexpr Label stuck_label = sink_label - 2;
  // Arcs looked at before a push is chosen.
  static constexpr Arc window = 16;
  static constexpr std::uint64_t scans_between_polls = 1U << 17U;

  struct State {
    Capacity balance = 0;
    Capacity base = 0;
    Label label = 0;
    Arc current = 0;  // no earlier arc is admissible
  };

  void reset_balance(Vertex vertex) { state_[vertex].balance = state_[vertex].base; }

  // Branch-free, since most flows of an easy graph end here. A sink's balance stays negative.
  void saturate_arcs_of(Vertex source) {
    const ArcRange range = arcs_[source];
    next_.resize(range.size());
    State* const state = state_.data();
    Vertex* last = next_.data();
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Vertex head = link_[arc].head;
      *last = head;
      last += static_cast<int>((state[head].balance += residual_[arc]) > 0);
    }
    next_.resize(static_cast<std::size_t>(last - next_.data()));
    scans_ += range.size();
  }

  void receive(Vertex vertex, Capacity amount) {
    State& state = state_[vertex];
    if (state.label == 0) touched_.push_back(vertex);
    if (state.balance <= 0 && state.balance + amount > 0) next_.push_back(vertex);
    state.balance += amount;
  }

  void push(Arc arc, Capacity amount) {
    const Link link = link_[arc];
    if (residual_[arc] == residual_[link.reverse]) used_arcs_.push_back(arc);
    residual_[arc] -= amount;
    residual_[link.reverse] += amount;
    receive(link.head, amount);
  }

  void discharge_all() {
    explored_arcs_ = relabel_work_ = 0;
    while (!next_.empty()) {
      active_.swap(next_);
      next_.clear();
      for (const Vertex vertex : active_) {
        discharge(vertex);
        if (relabel_work_ > tune(0, 2) * explored_arcs_ + 32) relabel_all();
        if (scans_ >= next_poll_) {
          next_poll_ = scans_ + scans_between_polls;
          monitor_.poll();
        }
      }
    }
  }

  void discharge(Vertex vertex) {
    State& state = state_[vertex];
    const ArcRange range = arcs_[vertex];
    if (state.label == 0) {
      state.label = 1;
      state.current = range.begin;
      ++label_count_[1];
      explored_.push_back(vertex);
      explored_arcs_ += range.size();
    }
    Label lowest = state.current == range.begin ? stuck_label : state.label;
    while (state.balance > 0 && state.label < stuck_label) {
      const Arc end = range.end - state.current > window ? state.current + window : range.end;
      if (push_within(state, end, lowest)) return;
      state.current = end;
      if (end == range.end) {
        relabel(vertex, lowest);
        relabel_work_ += range.size();
        lowest = stuck_label;
      }
    }
  }

  // Passes excess over the admissible arcs from the current one to `end`, and says whether none is left. Neighbours
  // that can absorb it come first, then the widest arc, so that it stays in few pieces.
  bool push_within(State& state, Arc end, Label& lowest) {
    std::array<Arc, window> admissible;
    Arc count = 0;
    Capacity excess = state.balance;
    for (Arc arc = state.current; arc < end; ++arc) {
      if (residual_[arc] == 0) continue;
      const State& head = state_[link_[arc].head];
      if (head.label >= state.label) {
        lowest = std::min(lowest, head.label);
        continue;
      }
      if (head.balance < 0) {
        const Capacity amount = std::min({excess, residual_[arc], -head.balance});
        push(arc, amount);
        if ((excess -= amount) == 0) {
          scans_ += arc + 1 - state.current;
          state.balance = 0;
          return true;
        }
        if (residual_[arc] == 0) continue;
      }
      admissible[count++] = arc;
    }
    scans_ += end - state.current;
    while (count > 0 && excess > 0) {
      Arc widest = 0;
      for (Arc i = 1; i < count; ++i) {
        if (residual_[admissible[i]] > residual_[admissible[widest]]) widest = i;
      }
      const Capacity amount = std::min(excess, residual_[admissible[widest]]);
      push(admissible[widest], amount);
      excess -= amount;
      admissible[widest] = admissible[--count];
    }
    state.balance = excess;
    return excess == 0;
  }

  void relabel(Vertex vertex, Label lowest_neighbour) {
    State& state = state_[vertex];
    const Label old = state.label;
    state.current = arcs_[vertex].begin;
    if (old == 1) raised_.push_back(vertex);
    const bool leaves_gap = --label_count_[old] == 0;
    if (leaves_gap || lowest_neighbour >= stuck_label) {
      state.label = stuck_label;
      any_stuck_ = true;
      if (leaves_gap) strand_above(old);
      return;
    }
    state.label = lowest_neighbour + 1;
    count_label(state.label);
  }

  void count_label(Label label) {
    if (label >= std::ssize(label_count_)) label_count_.resize(2 * static_cast<std::size_t>(label), 0);
    ++label_count_[label];
  }

  // No vertex has the label `gap`, so those above it are stuck.
  void strand_above(Label gap) {
    std::erase_if(raised_, [&](Vertex vertex) {
      Label& label = state_[vertex].label;
      if (label > gap && label < stuck_label) {
        --label_count_[label];
        label = stuck_label;
      }
      return label == stuck_label;
    });
  }

  // Makes the labels exact by a search backwards from the edge of the explored region.
  void relabel_all() {
    constexpr Label unreached = side_label;
    relabel_work_ = 0;
    raised_.clear();
    for (const Vertex vertex : explored_) {
      State& state = state_[vertex];
      if (state.label == stuck_label) continue;
      --label_count_[state.label];
      const ArcRange range = arcs_[vertex];
      Arc arc = state.label == 1 ? state.current : range.end;
      const Arc first = arc;
      while (arc < range.end && (residual_[arc] == 0 || state_[link_[arc].head].label != 0)) ++arc;
      scans_ += arc - first + (arc < range.end ? 1 : 0);
      state.label = arc < range.end ? 1 : unreached;
      state.current = arc < range.end ? arc : range.begin;
      if (arc < range.end) raised_.push_back(vertex);
    }
    const auto border_size = std::ssize(raised_);
    for (std::size_t i = 0; i < raised_.size(); ++i) {
      const Label label = state_[raised_[i]].label;
      count_label(label);
      const ArcRange range = arcs_[raised_[i]];
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        State& tail = state_[link_[arc].head];
        if (tail.label != unreached || residual_[link_[arc].reverse] == 0) continue;
        tail.label = label + 1;
        raised_.push_back(link_[arc].head);
      }
      scans_ += range.size();
      monitor_.poll_at(i);
    }
    raised_.erase(raised_.begin(), raised_.begin() + border_size);
    for (const Vertex vertex : explored_) {
      if (state_[vertex].label != unreached) continue;
      state_[vertex].label = stuck_label;
      any_stuck_ = true;
    }
  }

  // The smallest side is what the stuck excess reaches. Returns that excess.
  Capacity collect_side(Vertex source, std::vector<Vertex>& side) {
    const std::size_t first = side.size();
    Capacity stuck_excess = 0;
    side.push_back(source);
    for (const Vertex vertex : explored_) {
      if (state_[vertex].balance <= 0) continue;
      stuck_excess += state_[vertex].balance;
      state_[vertex].label = side_label;
      if (vertex != source) side.push_back(vertex);
    }
    if (stuck_excess == 0) {
      side.resize(first);
      return 0;
    }
    state_[source].label = side_label;
    const bool source_explored = explored_.front() == source;
    for (std::size_t i = source_explored ? first : first + 1; i < side.size(); ++i) {
      const ArcRange range = arcs_[side[i]];
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        State& head = state_[link_[arc].head];
        if (residual_[arc] == 0 || head.label != stuck_label) continue;
        head.label = side_label;
        side.push_back(link_[arc].head);
      }
      scans_ += range.size();
      monitor_.poll_at(i);
    }
    return stuck_excess;
  }

  void undo() {
    for (const Arc arc : used_arcs_) {
      const Arc reverse = link_[arc].reverse;
      residual_[arc] = residual_[reverse] = (residual_[arc] + residual_[reverse]) / 2;
    }
    for (const Vertex vertex : touched_) reset_balance(vertex);
    for (const Vertex vertex : explored_) {
      Label& label = state_[vertex].label;
      if (label < stuck_label) label_count_[label] = 0;
      label = 0;
    }
    used_arcs_.clear();
    touched_.clear();
    explored_.clear();
    raised_.clear();
    any_stuck_ = false;
  }

  Monitor& monitor_;
  const ArcRange* arcs_ = nullptr;
  const Link* link_ = nullptr;
  Capacity* residual_ = nullptr;
  Buffer<State> state_;

  Buffer<Vertex> active_;    // vertices with excess, in this pass
  Buffer<Vertex> next_;      // and in the next
  Buffer<Vertex> touched_;   // whose balance a push changed
  Buffer<Vertex> explored_;  // whose label is above 0
  Buffer<Vertex> raised_;    // whose label is above 1
  Buffer<Arc> used_arcs_;
  std::vector<Vertex> label_count_ = std::vector<Vertex>(16, 0);
  bool any_stuck_ = false;

  std::uint64_t explored_arcs_ = 0;
  std::uint64_t relabel_work_ = 0;
  std::uint64_t scans_ = 0;
  std::uint64_t next_poll_ = scans_between_polls;
};

}  // namespace cuttree
