// Flows from one vertex after another into a sink that absorbs each of them (Hao and Orlin, "A faster algorithm for
// finding the minimum cut in a directed graph").
//
// A vertex's *credit* is what it can still send to the sink at no cost: the room of its arcs to the sink, and what it
// has sent on without receiving it. A flow pulls credit to its source. No flow is undone: once its source is in the
// sink, what it sent out is credit of its neighbours. So after one flow all the way round a ring, the next source
// reaches the sink in a step.
//
// A *search* lists vertices from the source on, next the one with most room from those before it, and then credit
// moves back through the list in bulk (after Fujishige's maximum flow by maximum adjacency orders). That follows heavy
// edges where shortest paths would fill the light ones one by one. A long search goes on past its need, and the spare
// credit that it brings near serves the next sources.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "cactus/recurse/level_queue.hpp"
#include "cactus/search.hpp"
#include "graph/adjacency.hpp"

namespace cuttree {

class SinkFlow {
 public:
  SinkFlow(const CutGraph& graph, const Search& search);

  [[nodiscard]] const Adjacency& graph() const { return graph_; }
  [[nodiscard]] bool has_room(Arc arc) const { return residual_[arc] > 0; }
  [[nodiscard]] bool in_sink(Vertex vertex) const { return state_[vertex].place == Place::sink; }
  // The value of the cut around the sink.
  [[nodiscard]] Weight sink_degree() const { return sink_degree_; }
  [[nodiscard]] std::size_t scans() const { return scans_; }

  void absorb(Vertex vertex);
  // A neighbour of the sink, or no_vertex once the sink has everything.
  Vertex next_source();

  // Pushes up to `demand` and returns how much, or nothing once the search's scans are used up. Each source must be
  // absorbed before the next push.
  std::optional<Weight> push(Vertex source, Weight demand);
  // After a push that fell short: the smallest side of a minimum cut between the source and the sink.
  [[nodiscard]] std::span<const Vertex> smallest_side() const { return list_; }
  // After a push that fell short: the largest side. All of it must be absorbed before the next push.
  std::span<const Vertex> largest_side();
  [[nodiscard]] bool in_largest_side(Vertex vertex) const { return state_[vertex].place == Place::stranded; }

 private:
  enum class Place : std::uint8_t { outside, stranded, sink };
  // Sources in the order in which they are taken: those that need no search, then those with half of the credit, which
  // follows a heavy ring to its end. Those that are a cut themselves are cheapest when the sink surrounds them.
  enum Rank : std::uint8_t { ready, half_ready, ordinary, light_half_ready, light, rank_count };
  using Ties = LevelQueue::Ties;

  struct State {
    Weight credit = 0;
    Weight room = 0;         // of the arcs to it from the vertices listed before it
    std::uint64_t turn = 0;  // under first_turn_ until the search meets it, then equal, then rising along the list
    Arc first_arc = 0;       // the one by which the search met it
    Place place = Place::outside;
  };

  static Rank rank_of(Weight credit, Weight degree, Weight kept);
  [[nodiscard]] bool is_listed(const State& state) const { return state.turn > first_turn_; }
  void start_search(Vertex source);
  void list(Vertex vertex) {
    state_[vertex].turn = ++last_turn_;
    list_.push_back(vertex);
  }
  bool list_widest(Ties ties);
  void widen(Arc arc);
  bool gather(Vertex source, Weight need, Ties ties);
  void pull();
  bool escapes(Vertex vertex);
  void strand_list();
  [[nodiscard]] Vertex tail(Arc arc) const { return graph_.head[graph_.reverse[arc]]; }
  // Flow goes along the arc, and so credit comes back.
  Weight send(Arc arc, State& from, State& to, Weight most) {
    const Weight amount = std::min({most, to.credit, residual_[arc]});
    residual_[arc] -= amount;
    residual_[graph_.reverse[arc]] += amount;
    from.credit += amount;
    to.credit -= amount;
    return amount;
  }

  const Search& search_;
  std::int64_t scan_limit_;
  Adjacency graph_;
  std::vector<Weight> residual_;  // by arc; arcs into the sink become credit and are not used again
  std::vector<State> state_;
  std::array<std::vector<Vertex>, rank_count> sources_;
  std::vector<Vertex> escaped_from_;  // the last source under whose flow the vertex was seen to reach the sink
  std::vector<Vertex> list_;
  LevelQueue waiting_;  // the vertices that the search has met, by their room
  std::vector<Vertex> stranded_;
  Weight sink_degree_ = 0;
  std::uint64_t first_turn_ = 0;
  std::uint64_t last_turn_ = 0;
  std::size_t scans_ = 0;
};

}  // namespace cuttree
