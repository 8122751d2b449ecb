// Flows from one vertex after another into a sink that absorbs each of them (Hao and Orlin, "A faster algorithm for
// finding the minimum cut in a directed graph"; here with augmenting paths).
//
// Each source is a neighbour of the sink, so its paths are short. No flow is undone: once its source is in the sink it
// crosses every cut with a net value of 0. And a flow that had to go all the way round a ring leaves room behind it,
// through which the next source reaches the sink in a step. A long path that was only searched, to see where a side
// ends, would be searched again from the next side. So it becomes a *detour*: the next flow starts with it.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "cactus/search.hpp"
#include "graph/adjacency.hpp"

namespace cuttree {

class SinkFlow {
 public:
  SinkFlow(const CutGraph& graph, const Search& search);

  [[nodiscard]] const Adjacency& graph() const { return graph_; }
  [[nodiscard]] bool has_room(Arc arc) const { return residual_[arc] > 0; }
  [[nodiscard]] bool in_sink(Vertex vertex) const { return place_[vertex] == Place::sink; }
  // The value of the cut around the sink.
  [[nodiscard]] Weight sink_degree() const { return sink_degree_; }
  [[nodiscard]] std::size_t scans() const { return scans_; }

  void absorb(Vertex vertex);
  // A neighbour of the sink, or no_vertex once the sink has everything.
  Vertex next_source();

  // Pushes up to `demand` and returns how much. All sources but the first come from next_source(), and each must be
  // absorbed before the next push.
  Weight push(Vertex source, Weight demand);
  // After a push that fell short: the smallest side of a minimum cut between the source and the sink.
  [[nodiscard]] std::span<const Vertex> smallest_side() const { return queue_; }
  // After a push that fell short: the largest side, if all sides are connected, as those of global minimum cuts are.
  // All of it must be absorbed before the next push.
  std::span<const Vertex> largest_side();
  [[nodiscard]] bool in_largest_side(Vertex vertex) const { return place_[vertex] == Place::stranded; }

 private:
  enum class Place : std::uint8_t { outside, stranded, sink };
  // Sources in the order in which they are taken: those that need no search, and last those that are a cut themselves,
  // since they are cheapest when the sink surrounds them.
  enum Rank : std::uint8_t { ready, ordinary, light, unlisted };

  struct Visit {
    std::uint64_t search = 0;  // the last search that came here
    Arc parent_arc = 0;
    Arc first_arc = 0;  // of the path from the source
  };

  void start_search(Vertex source);
  bool enter(Arc arc, Arc first_arc);
  Weight push_along_one_tree(Vertex source, Weight demand);
  Weight augment(Vertex source, Vertex last, Weight amount);
  Weight take_detour(Weight amount);
  bool escapes(Vertex vertex);
  void strand_queue();
  [[nodiscard]] Vertex tail(Arc arc) const { return graph_.head[graph_.reverse[arc]]; }
  [[nodiscard]] Vertex parent(Vertex vertex) const { return tail(visit_[vertex].parent_arc); }
  void send(Arc arc, Weight amount) {
    residual_[arc] -= amount;
    residual_[graph_.reverse[arc]] += amount;
  }

  const Search& search_;
  Adjacency graph_;
  std::vector<Weight> residual_;  // by arc; arcs into the sink are summed in to_sink_ and not used again
  std::vector<Weight> to_sink_;
  std::vector<Place> place_;
  std::vector<Rank> rank_;
  std::array<std::vector<Vertex>, unlisted> sources_;
  std::vector<Visit> visit_;
  std::vector<Vertex> escaped_from_;  // the last source under whose flow the vertex was seen to reach the sink
  std::vector<Vertex> queue_;
  std::vector<Vertex> stranded_;
  std::vector<Arc> detour_;  // from its end back to its start
  Weight sink_degree_ = 0;
  std::uint64_t search_count_ = 0;
  std::size_t scans_ = 0;
};

}  // namespace cuttree
