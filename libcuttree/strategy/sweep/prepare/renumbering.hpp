// Gives a shuffled mesh the order of a breadth-first search, in which a local flow stays in few lines of the cache.
#pragma once

#include <cstdlib>
#include <vector>

#include "strategy/sweep/flow/local_graph.hpp"
#include "strategy/sweep/loops.hpp"
#include "strategy/sweep/probes.hpp"

namespace cuttree::sweep {

// Whether a ball has little surface, although most neighbours have numbers far apart.
template <class Capacity>
bool is_shuffled_mesh(const LocalGraph<Capacity>& graph) {
  if (graph.vertex_count() <= tuning::least_vertices_to_renumber) return false;
  const Vertex centre = graph.next_with_arcs(graph.vertex_count() / 2);
  if (centre == graph.vertex_count()) return false;
  std::vector<bool> is_seen(graph.arcs.size());
  std::vector<Vertex> ball{centre};
  is_seen[centre] = true;
  std::size_t inside = 0;
  std::int64_t arc_count = 0;
  std::int64_t near_count = 0;
  for (; inside < ball.size() && std::ssize(ball) < tuning::near_vertices; ++inside) {
    for (Arc arc = graph.begin(ball[inside]); arc < graph.end(ball[inside]); ++arc, ++arc_count) {
      const Vertex head = graph.head_of(arc);
      near_count += std::abs(head - ball[inside]) < tuning::near_vertices ? 1 : 0;
      if (!is_seen[head]) ball.push_back(head);
      is_seen[head] = true;
    }
  }
  return 2 * inside > ball.size() && 4 * near_count < arc_count;
}

// Drops the vertices without arcs, and returns the old number of each other.
template <class Capacity>
Buffer<Vertex> renumber(LocalGraph<Capacity>& graph, const Loops& loops) {
  took(Path::renumbering);
  struct Place {
    Vertex number;
    Arc shift;  // of its list
  };
  Buffer<Place> places;
  loops.assign(places, graph.arcs.size(), Place{no_vertex, 0});
  Buffer<Vertex> order;
  order.reserve(graph.arcs.size());
  LocalGraph<Capacity> copy;
  copy.arcs.reserve(graph.arcs.size());
  const auto visit = [&](Vertex vertex) {
    if (places[vertex].number != no_vertex) return;
    __builtin_prefetch(&graph.arcs[vertex]);
    places[vertex].number = static_cast<Vertex>(order.size());
    order.push_back(vertex);
  };
  Arc arc_count = 0;
  for (Vertex root = graph.next_with_arcs(0); root < graph.vertex_count(); root = graph.next_with_arcs(root + 1)) {
    loops.monitor().poll_at(root);
    for (visit(root); copy.arcs.size() < order.size();) {
      const std::size_t next = copy.arcs.size();
      if (constexpr std::size_t lead = tuning::prefetch_distance; next + lead < order.size()) {
        __builtin_prefetch(&graph.link[graph.begin(order[next + lead])]);
        const ArcRange near = graph.arcs[order[next + lead / 2]];
        for (Arc arc = near.begin; arc < near.end; ++arc) __builtin_prefetch(&places[graph.head_of(arc)]);
      }
      const ArcRange range = graph.arcs[order[next]];
      places[order[next]].shift = arc_count - range.begin;
      copy.arcs.push_back({arc_count, arc_count + range.size()});
      arc_count += range.size();
      for (Arc arc = range.begin; arc < range.end; ++arc) visit(graph.head_of(arc));
      loops.monitor().poll_at(next);
    }
  }
  copy.link.resize(arc_count);
  copy.capacity.resize(arc_count);
  loops.for_vertices(graph.arcs.size(), [&](Vertex vertex) {
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      const Place head = places[graph.head_of(arc)];
      copy.link[arc + places[vertex].shift] = {head.number, graph.link[arc].reverse + head.shift};
      copy.capacity[arc + places[vertex].shift] = graph.capacity[arc];
    }
  });
  graph = std::move(copy);
  return order;
}

}  // namespace cuttree::sweep
