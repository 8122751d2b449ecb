// From the edges of a forest to parents, and from one root to another.
#pragma once

#include <span>
#include <utility>

#include "base/buffer.hpp"
#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

// Edge e of a forest has the ends 2e and 2e + 1.
using EdgeEnd = std::int32_t;

// Calls hang(vertex, parent, edge) for each vertex but the roots, children first. `ends` gives the vertex at each end.
// A tree that does not hold `root` hangs from whichever vertex is left last.
template <class Hang>
void peel_leaves(std::span<const Vertex> ends, Vertex vertex_count, Vertex root, Monitor& monitor, Hang hang) {
  struct Incidence {
    Vertex count;
    EdgeEnd far_ends;  // their exclusive or, which names the last one
  };
  Buffer<Incidence> incidence(vertex_count, Incidence{0, 0});
  for (EdgeEnd end = 0; end < std::ssize(ends); ++end) {
    Incidence& at = incidence[ends[end]];
    ++at.count;
    at.far_ends ^= end ^ 1;
    monitor.poll_at(end);
  }
  if (root != no_vertex) incidence[root].count += 2;
  for (Vertex first = 0; first < vertex_count; ++first) {
    for (Vertex vertex = first; vertex <= first && incidence[vertex].count == 1;) {
      const EdgeEnd far_end = incidence[vertex].far_ends;
      const Vertex parent = ends[far_end];
      hang(vertex, parent, far_end / 2);
      incidence[vertex].count = 0;
      --incidence[parent].count;
      incidence[parent].far_ends ^= far_end ^ 1;
      vertex = parent;
    }
    monitor.poll_at(first);
  }
}

// Turns the path from the new root to the old one round. Each vertex holds the weight of the edge to its parent.
template <class Parents, class Weights>
void move_root(Parents& parent, Weights& weight, Vertex root) {
  Vertex below = no_vertex;
  typename Weights::value_type weight_below = 0;
  for (Vertex vertex = root; vertex != no_vertex;) {
    std::swap(weight_below, weight[vertex]);
    below = std::exchange(vertex, std::exchange(parent[vertex], below));
  }
}

}  // namespace cuttree
