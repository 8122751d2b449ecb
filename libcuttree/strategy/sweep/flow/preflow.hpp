// The state of a local flow: a preflow from one vertex to a growing set of sinks, which is undone at the cost of what
// it touched. All changes go through this class.
//
// Terms. A vertex's *balance* is its excess if positive; if negative it is what its arcs to sinks can still take, so
// those arcs are never walked. Its *height* guesses its residual distance to a negative balance.
//
// Invariants. Heights only steer, so a wrong one costs time and nothing else. A vertex is called *stuck* only when it
// is proven to reach no negative balance. Between flows, heights, balances and residual capacities are at their *base*.
#pragma once

#include <cstdint>
#include <span>
#include <tuple>

#include "base/inline_list.hpp"
#include "base/monitor.hpp"
#include "strategy/sweep/flow/local_graph.hpp"
#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

using Height = std::int32_t;
constexpr Height sink_height = std::numeric_limits<Height>::max();
constexpr Height stuck_height = sink_height - 1;
constexpr Height seen_height = sink_height - 2;  // by the search under way

struct VertexAtHeight {
  Vertex vertex;
  Height height;
};

template <class Capacity>
class Preflow {
 public:
  static constexpr Arc unvisited = std::numeric_limits<Arc>::max();

  struct State {
    Capacity balance = 0;
    Capacity base = 0;
    Height height = 0;
    Arc cursor = unvisited;  // in a long list, no earlier arc leads downhill
  };

  explicit Preflow(Monitor& monitor) : monitor_(monitor) {}

  // `capacities` is a copy of the graph's, or that very array if no other thread reads it.
  void bind(const LocalGraph<Capacity>& graph, Capacity* capacities) {
    arcs_ = graph.arcs.data();
    link_ = graph.link.data();
    residual_ = capacities;
    arc_count_ = graph.link.size();
    state_.assign(graph.arcs.size(), State{});
    sinks_ = {};
    kept_residual_.clear();
  }

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(state_.size()); }
  [[nodiscard]] std::uint64_t arc_count() const { return arc_count_; }
  [[nodiscard]] ArcRange arcs(Vertex vertex) const { return arcs_[vertex]; }
  [[nodiscard]] Vertex head(Arc arc) const { return link_[arc].head; }
  [[nodiscard]] Capacity residual(Arc arc) const { return residual_[arc]; }
  [[nodiscard]] Capacity residual_back(Arc arc) const { return residual_[link_[arc].reverse]; }
  [[nodiscard]] const State& state(Vertex vertex) const { return state_[vertex]; }
  [[nodiscard]] const State& head_state(Arc arc) const { return state_[head(arc)]; }
  // For a loop that pushes now and then, in which the compiler would read these addresses again at each arc.
  [[nodiscard]] std::tuple<const State*, const Link*, const Capacity*> arrays() const {
    return {state_.data(), link_, residual_};
  }
  [[nodiscard]] std::span<const Vertex> sinks() const { return sinks_; }
  // The vertices with excess that await their turn.
  [[nodiscard]] std::span<const Vertex> active() const { return active_.view(); }
  // With their base heights. All that hold stuck excess are here.
  [[nodiscard]] std::span<const VertexAtHeight> visited() const { return visited_.view(); }
  [[nodiscard]] bool any_stuck() const { return any_stuck_; }
  [[nodiscard]] bool keeps_flows() const { return !kept_residual_.empty(); }
  [[nodiscard]] std::uint64_t scans() const { return scans_; }

  // The sinks so far must be the start of the list, which must stay in place.
  void set_sinks(std::span<const Vertex> list) {
    for (std::size_t i = sinks_.size(); i < list.size(); ++i) {
      prefetch_ahead(i, list.size(), [&](std::size_t later) { return list[later]; });
      add_sink(list[i]);
    }
    sinks_ = list;
  }

  void start_keeping_flows() {
    kept_residual_.assign(residual_, residual_ + arc_count_);
    residual_ = kept_residual_.data();
  }

  // Makes a flow without excess part of the base, and its source a sink ahead of the list.
  void keep(Vertex source) {
    pushes_.clear();
    for (const Vertex vertex : fed_) state_[vertex].base = state_[vertex].balance;
    for (const VertexAtHeight seen : visited_) state_[seen.vertex].base = state_[seen.vertex].balance;
    undo();
    add_sink(source);
  }

  // For a loop over the arcs of vertex_at(position), whose two dependent reads would each wait for memory.
  template <class VertexAt>
  [[gnu::always_inline]] void prefetch_ahead(std::size_t position, std::size_t size, VertexAt vertex_at) const {
    if (position + tuning::prefetch_distance >= size || state_.size() <= tuning::least_vertices_to_prefetch) return;
    took(Path::prefetching);
    __builtin_prefetch(arcs_ + vertex_at(position + tuning::prefetch_distance));
    const ArcRange range = arcs_[vertex_at(position + tuning::prefetch_distance / 2)];
    __builtin_prefetch(link_ + range.begin);
    __builtin_prefetch(link_ + range.end);
    __builtin_prefetch(residual_ + range.begin);
    __builtin_prefetch(residual_ + range.end);
  }

  // Sets a height that undo() will take back, and starts the vertex's list again.
  void visit(Vertex vertex, Height height) {
    State& own = state_[vertex];
    if (own.cursor == unvisited) visited_.push_back({vertex, own.height});
    own.cursor = arcs_[vertex].begin;
    own.height = height;
  }
  // Unrecorded: for a visited vertex, or for the base.
  void set_height(Vertex vertex, Height height) { state_[vertex].height = height; }
  // For a visited vertex, as the two below.
  void relabel(Vertex vertex, Height height) {
    state_[vertex].cursor = arcs_[vertex].begin;
    state_[vertex].height = height;
    any_stuck_ |= height == stuck_height;
  }
  void move_cursor(Vertex vertex, Arc arc) { state_[vertex].cursor = arc; }
  void push(Vertex tail, Arc arc, Capacity amount) {
    const Link to = link_[arc];
    if (keeps_flows()) {
      pushes_.push_back({arc, amount});
    } else if (residual_[arc] == residual_[to.reverse]) {
      used_arcs_.push_back(arc);
    }
    residual_[arc] -= amount;
    residual_[to.reverse] += amount;
    receive(to.head, amount);
    state_[tail].balance -= amount;
  }

  void receive(Vertex vertex, Capacity amount) {
    State& own = state_[vertex];
    if (own.cursor == unvisited) fed_.push_back(vertex);
    if (own.balance <= 0 && own.balance + amount > 0) {
      __builtin_prefetch(arcs_ + vertex);
      active_.push_back(vertex);
    }
    own.balance += amount;
  }

  void take_active(InlineList<Vertex>& taken) {
    std::swap(taken, active_);
    active_.clear();
  }

  // Fills all arcs of a source that is never entered again, without recording them. It is branch-free, since most
  // flows of an easy graph end here; a sink's balance stays negative.
  void saturate_arcs_of(Vertex source) {
    const ArcRange range = arcs_[source];
    Vertex* last = active_.room_for(range.size());
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Vertex neighbour = *last = head(arc);
      last += static_cast<int>((state_[neighbour].balance += residual_[arc]) > 0);
    }
    active_.end_at(last);
    scans_ += range.size();
  }

  void empty_arcs_of(Vertex source) {
    const ArcRange range = arcs_[source];
    for (Arc arc = range.begin; arc < range.end; ++arc) state_[head(arc)].balance = head_state(arc).base;
  }

  void undo() {
    for (const Arc arc : used_arcs_) {
      const Arc reverse = link_[arc].reverse;
      residual_[arc] = residual_[reverse] = (residual_[arc] + residual_[reverse]) / 2;
    }
    for (; !pushes_.empty(); pushes_.pop_back()) {
      const auto [arc, amount] = pushes_.back();
      residual_[arc] += amount;
      residual_[link_[arc].reverse] -= amount;
    }
    for (const Vertex vertex : fed_) state_[vertex].balance = state_[vertex].base;
    for (const auto [vertex, height] : visited_) {
      state_[vertex] = {state_[vertex].base, state_[vertex].base, height, unvisited};
    }
    used_arcs_.clear();
    fed_.clear();
    visited_.clear();
    any_stuck_ = false;
  }

  void count_scans(Arc count) {
    constexpr std::uint64_t scans_between_polls = 1U << 16U;
    if ((scans_ += count) < next_poll_) return;
    next_poll_ = scans_ + scans_between_polls;
    monitor_.poll();
  }

 private:
  struct Push {
    Arc arc;
    Capacity amount;
  };

  void add_sink(Vertex vertex) {
    State& sink = state_[vertex];
    if (sink.height == sink_height) return;
    const ArcRange range = arcs_[vertex];
    if (keeps_flows()) {
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        State& neighbour = state_[head(arc)];
        if (neighbour.height != sink_height) neighbour.balance = neighbour.base -= residual_back(arc);
      }
    } else {
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        State& neighbour = state_[head(arc)];
        neighbour.balance = neighbour.base -= residual_[arc];
      }
    }
    sink.balance = sink.base -= capacity_bound<Capacity>;
    sink.height = sink_height;
    count_scans(range.size());
  }

  Monitor& monitor_;
  const ArcRange* arcs_ = nullptr;
  const Link* link_ = nullptr;
  Capacity* residual_ = nullptr;
  std::uint64_t arc_count_ = 0;
  Buffer<State> state_;
  std::span<const Vertex> sinks_;

  InlineList<Vertex> active_;
  InlineList<VertexAtHeight> visited_;
  InlineList<Vertex> fed_;     // whose balance a push changed
  InlineList<Arc> used_arcs_;  // without kept flows, an arc's base is the mean of its two directions
  Buffer<Push> pushes_;
  Buffer<Capacity> kept_residual_;
  bool any_stuck_ = false;
  std::uint64_t scans_ = 0;
  std::uint64_t next_poll_ = 0;
};

}  // namespace cuttree::sweep
