// The graph of local flows: each edge as two arcs, in lists that can shrink in place.
// `Capacity` is a 32-bit integer where every weighted degree is below `capacity_bound`, else a 64-bit one.
#pragma once

#include <bit>
#include <limits>
#include <utility>

#include "base/buffer.hpp"
#include "graph/network.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

template <class Capacity>
constexpr Capacity capacity_bound = std::numeric_limits<Capacity>::max() / 2 + 1;

// The exponent and the first bits of a positive weight as a float. Sorting by them is close enough for a guess.
template <class Capacity>
Arc weight_class(Capacity weight) {
  return (std::bit_cast<std::uint32_t>(static_cast<float>(weight)) >> (23U - tuning::weight_class_bits)) -
         (127U << tuning::weight_class_bits);
}
template <class Capacity>
constexpr Arc weight_class_count = (8 * sizeof(Capacity)) << tuning::weight_class_bits;

struct ArcRange {
  Arc begin;
  Arc end;

  [[nodiscard]] Arc size() const { return end - begin; }
};

struct Link {
  Vertex head;
  Arc reverse;
};

// Capacities are positive. Only series reduction gives a pair several edges, for a while.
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

  // The first vertex with arcs from this one on, or the count of vertices.
  [[nodiscard]] Vertex next_with_arcs(Vertex vertex) const {
    while (vertex < vertex_count() && arcs[vertex].size() == 0) ++vertex;
    return vertex;
  }

  [[nodiscard]] Capacity degree(Vertex vertex) const {
    Capacity sum = 0;
    for (Arc arc = arcs[vertex].begin; arc < arcs[vertex].end; ++arc) sum += capacity[arc];
    return sum;
  }

  // Makes room for lists of these lengths, and replaces each length by the start of its list.
  void lay_out(Buffer<Arc>& lengths) {
    arcs.resize(lengths.size());
    Arc next = 0;
    for (std::size_t vertex = 0; vertex < lengths.size(); ++vertex) {
      const Arc begin = next;
      next += std::exchange(lengths[vertex], begin);
      arcs[vertex] = {begin, next};
    }
    link.resize(next);
    capacity.resize(next);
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

// So many vertices have a grain's worth of arcs.
template <class Capacity>
std::size_t list_grain(const LocalGraph<Capacity>& graph) {
  return 1 + tuning::arc_grain * graph.arcs.size() / graph.arc_count();
}

}  // namespace cuttree::sweep
