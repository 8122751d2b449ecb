// Whether a graph is connected, on threads and without reading most of its arcs.
#pragma once

#include <atomic>

#include "graph/disjoint_sets.hpp"
#include "strategy/sweep/flow/local_graph.hpp"
#include "strategy/sweep/loops.hpp"

namespace cuttree::sweep {

// The count of vertices with arcs, or 0 if they are not connected. One arc of each vertex joins much of a graph, and
// then the lists of one part need not be read (Sutton, Ben-Nun and Barak, "Optimizing parallel graph connectivity
// computation via subgraph sampling").
template <class Capacity>
Vertex connected_size(const LocalGraph<Capacity>& graph, const Loops& loops) {
  VertexSets sets(graph.vertex_count());
  // A set's leader is its least vertex, so the anchor stays one.
  const Vertex anchor = graph.next_with_arcs(0);
  loops.for_vertices(graph.arcs.size(), [&](Vertex vertex) {
    if (graph.arcs[vertex].size() > 0) sets.unite(vertex, graph.head_of(graph.begin(vertex)));
  });
  loops.for_vertices(graph.arcs.size(), [&](Vertex vertex) {
    if (sets.find(vertex) == anchor) return;
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) sets.unite(vertex, graph.head_of(arc));
  });
  std::atomic<Vertex> size = 0;
  std::atomic<bool> is_connected = true;
  loops.for_ranges(graph.arcs.size(), tuning::vertex_grain, [&](std::size_t first, std::size_t last) {
    Vertex count = 0;
    for (auto vertex = static_cast<Vertex>(first); vertex < static_cast<Vertex>(last); ++vertex) {
      if (graph.arcs[vertex].size() == 0) continue;
      ++count;
      if (sets.find(vertex) != anchor) is_connected = false;
    }
    size += count;
  });
  return is_connected ? size.load() : 0;
}

}  // namespace cuttree::sweep
