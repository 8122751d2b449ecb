// The state of a local flow: a preflow from one vertex to a growing set of sinks, which is undone at the cost of what
// it touched.
//
// Terms. A vertex's *balance* is its excess if positive; if negative it is what its arcs to sinks can still take, so
// those arcs are never walked. Its *label* guesses its residual distance to a negative balance.
//
// Invariants. Labels only steer, so a wrong one costs time and nothing else. A vertex is called *stuck* only when it is
// proven to reach no negative balance. Between flows, labels, balances and residual capacities are at their base.
#pragma once

#include <cstdint>
#include <span>

#include "base/monitor.hpp"
#include "base/stack.hpp"
#include "strategy/sweep/flow/local_graph.hpp"

namespace cuttree {

using Label = std::int32_t;
constexpr Label sink_label = std::numeric_limits<Label>::max();
constexpr Label stuck_label = sink_label - 1;
constexpr Label seen_label = sink_label - 2;  // by the search under way

struct LabelledVertex {
  Vertex vertex;
  Label label;
};

template <class Capacity>
class LocalPreflow {
 public:
  static constexpr Arc unvisited = std::numeric_limits<Arc>::max();

  struct State {
    Capacity balance = 0;
    Capacity base = 0;
    Label label = 0;
    Arc cursor = unvisited;  // in a long list, no earlier arc leads downhill
  };

  explicit LocalPreflow(Monitor& monitor) : monitor_(monitor) {}

  // `capacities` is a copy of the graph's, or that very array if no other thread reads it.
  void bind(const LocalGraph<Capacity>& graph, Capacity* capacities) {
    arcs = graph.arcs.data();
    link = graph.link.data();
    residual = capacities;
    arc_count = graph.link.size();
    state.assign(graph.arcs.size(), State{});
    sinks = {};
    sink_arc_count = 0;
    kept_residual_.clear();
  }

  // The sinks so far must be the start of the list, which must stay in place.
  void set_sinks(std::span<const Vertex> list) {
    for (std::size_t i = sinks.size(); i < list.size(); ++i) {
      prefetch_ahead(i, list.size(), [&](std::size_t later) { return list[later]; });
      add_sink(list[i]);
    }
    sinks = list;
  }

  [[nodiscard]] bool keeps_flows() const { return !kept_residual_.empty(); }
  void start_keeping_flows() {
    kept_residual_.assign(residual, residual + arc_count);
    residual = kept_residual_.data();
  }

  // Makes a flow without excess part of the base, and its source a sink ahead of the list.
  void keep(Vertex source) {
    pushes_.clear();
    for (const Vertex vertex : fed_) state[vertex].base = state[vertex].balance;
    for (const LabelledVertex seen : visited) state[seen.vertex].base = state[seen.vertex].balance;
    undo();
    add_sink(source);
  }

  // For a loop over the arcs of vertex_at(position), whose two dependent reads would each wait for memory.
  template <class VertexAt>
  [[gnu::always_inline]] void prefetch_ahead(std::size_t position, std::size_t size, VertexAt vertex_at) const {
    constexpr std::size_t most_cached_vertices = 1U << 14U;
    if (position + 12 >= size || state.size() <= most_cached_vertices) return;
    __builtin_prefetch(arcs + vertex_at(position + 12));
    const ArcRange far = arcs[vertex_at(position + 6)];
    __builtin_prefetch(link + far.begin);
    __builtin_prefetch(link + far.end);
    __builtin_prefetch(residual + far.begin);
    __builtin_prefetch(residual + far.end);
  }

  State& head(Arc arc) { return state[link[arc].head]; }

  void set_label(Vertex vertex, Label label) {
    State& own = state[vertex];
    if (own.cursor == unvisited) visited.push_back({vertex, own.label});
    own.cursor = arcs[vertex].begin;
    own.label = label;
  }

  // Fills all arcs of a source that is never entered again, without recording them. It is branch-free, since most
  // flows of an easy graph end here; a sink's balance stays negative.
  void saturate_arcs_of(Vertex source) {
    const ArcRange range = arcs[source];
    Vertex* last = active.room_for(range.size());
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Vertex neighbour = link[arc].head;
      *last = neighbour;
      last += static_cast<int>((state[neighbour].balance += residual[arc]) > 0);
    }
    active.end_at(last);
    scans += range.size();
  }

  void empty_arcs_of(Vertex source) {
    const ArcRange range = arcs[source];
    for (Arc arc = range.begin; arc < range.end; ++arc) head(arc).balance = head(arc).base;
  }

  void receive(Vertex vertex, Capacity amount) {
    State& own = state[vertex];
    if (own.cursor == unvisited) fed_.push_back(vertex);
    if (own.balance <= 0 && own.balance + amount > 0) {
      __builtin_prefetch(arcs + vertex);
      active.push_back(vertex);
    }
    own.balance += amount;
  }

  // The tail's balance is left to the caller.
  void push(Arc arc, Capacity amount) {
    const Link to = link[arc];
    if (keeps_flows()) {
      pushes_.push_back({arc, amount});
    } else if (residual[arc] == residual[to.reverse]) {
      used_arcs_.push_back(arc);
    }
    residual[arc] -= amount;
    residual[to.reverse] += amount;
    receive(to.head, amount);
  }

  void undo() {
    for (const Arc arc : used_arcs_) {
      const Arc reverse = link[arc].reverse;
      residual[arc] = residual[reverse] = (residual[arc] + residual[reverse]) / 2;
    }
    for (; !pushes_.empty(); pushes_.pop_back()) {
      const auto [arc, amount] = pushes_.back();
      residual[arc] += amount;
      residual[link[arc].reverse] -= amount;
    }
    for (const Vertex vertex : fed_) state[vertex].balance = state[vertex].base;
    for (const auto [vertex, label] : visited)
      state[vertex] = {state[vertex].base, state[vertex].base, label, unvisited};
    used_arcs_.clear();
    fed_.clear();
    visited.clear();
    any_stuck = false;
  }

  void count_scans(Arc count) {
    constexpr std::uint64_t scans_between_polls = 1U << 16U;
    if ((scans += count) < next_poll_) return;
    next_poll_ = scans + scans_between_polls;
    monitor_.poll();
  }

  const ArcRange* arcs = nullptr;
  const Link* link = nullptr;
  Capacity* residual = nullptr;
  std::uint64_t arc_count = 0;
  Buffer<State> state;
  std::span<const Vertex> sinks;
  std::uint64_t sink_arc_count = 0;

  Stack<Vertex> active;           // vertices with excess that await their turn
  Stack<LabelledVertex> visited;  // with their base labels; all that hold stuck excess are here
  bool any_stuck = false;
  std::uint64_t scans = 0;

 private:
  struct Push {
    Arc arc;
    Capacity amount;
  };

  void add_sink(Vertex vertex) {
    State& sink = state[vertex];
    if (sink.label == sink_label) return;
    const ArcRange range = arcs[vertex];
    if (keeps_flows()) {
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        if (head(arc).label != sink_label) head(arc).balance = head(arc).base -= residual[link[arc].reverse];
      }
    } else {
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        State& neighbour = head(arc);
        neighbour.balance = neighbour.base -= residual[arc];
      }
    }
    sink.balance = sink.base -= capacity_bound<Capacity>;
    sink.label = sink_label;
    sink_arc_count += range.size();
    count_scans(range.size());
  }

  Monitor& monitor_;
  Stack<Vertex> fed_;     // whose balance a push changed
  Stack<Arc> used_arcs_;  // without kept flows, an arc's base is the mean of its two directions
  Buffer<Push> pushes_;
  Buffer<Capacity> kept_residual_;
  std::uint64_t next_poll_ = 0;
};

}  // namespace cuttree
