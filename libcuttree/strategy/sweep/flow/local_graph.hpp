// The graph of local flows: each edge as two arcs, in lists that can shrink in place.
// `Capacity` is a 32-bit integer where every weighted degree is below `capacity_bound`, else a 64-bit one.
#pragma once

#include <limits>

#include "base/buffer.hpp"
#include "graph/network.hpp"

namespace cuttree::sweep {

template <class Capacity>
constexpr Capacity capacity_bound = std::numeric_limits<Capacity>::max() / 2 + 1;

struct ArcRange {
  Arc begin;
  Arc end;

  [[nodiscard]] Arc size() const { return end - begin; }
};

struct Link {
  Vertex head;
  Arc reverse;
};

// Capacities are positive. A pair may have several edges.
template <class Capacity>
struct LocalGraph {
  Buffer<ArcRange> arcs;  // by vertex
  Buffer<Link> link;      // by arc
  Buffer<Capacity> capacity;

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(arcs.size()); }
  [[nodiscard]] std::size_t arc_count() const { return link.size(); }
  [[nodiscard]] Arc begin(Vertex vertex) const { return arcs[vertex].begin; }
  [[nodiscard]] Arc end(Vertex vertex) const { return arcs[vertex].end; }
  [[nodiscard]] Vertex head_of(Arc arc) const { return link[arc].head; }

  [[nodiscard]] Capacity degree(Vertex vertex) const {
    Capacity sum = 0;
    for (Arc arc = arcs[vertex].begin; arc < arcs[vertex].end; ++arc) sum += capacity[arc];
    return sum;
  }

  void set_edge(const Edge& edge, Arc from_u, Arc from_v) {
    link[from_u] = {edge.v, from_v};
    link[from_v] = {edge.u, from_u};
    capacity[from_u] = capacity[from_v] = static_cast<Capacity>(edge.weight);
  }

  // The last arc of the list takes its place. The reverse arc is left to the caller.
  void erase_arc(Vertex tail, Arc arc) {
    const Arc last = --arcs[tail].end;
    if (arc == last) return;
    link[arc] = link[last];
    capacity[arc] = capacity[last];
    link[link[arc].reverse].reverse = arc;
  }
};

}  // namespace cuttree::sweep
