// Merging vertices, in linear time. Parallel edges add up; loops and edges of weight 0 go.
#pragma once

#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "graph/adjacency.hpp"
#include "graph/network.hpp"

namespace cuttree {

// Vertex v becomes image[v], from 0 to image_count - 1. An image of no_vertex drops the vertex with its edges.
// The edges of the result have u < v and are sorted by u.
Network contract(const Network& network, std::span<const Vertex> image, Vertex image_count, Monitor& monitor);

// Many contractions of one graph, each at the cost of the arcs of the vertices that it names.
class Contractor {
 public:
  explicit Contractor(const Adjacency& graph) : graph_(graph) {}

  // The vertices from `part_starts[p]` up to `part_starts[p + 1]` become vertex p, and all that are not named become
  // one more, if there are any.
  void contract(std::span<const Vertex> vertices, std::span<const Vertex> part_starts, Adjacency& result,
                Monitor& monitor);

 private:
  const Adjacency& graph_;
  std::vector<Vertex> image_;
  std::vector<Weight> weight_to_;
  std::vector<Vertex> neighbours_;
  Network merged_;
};

}  // namespace cuttree
