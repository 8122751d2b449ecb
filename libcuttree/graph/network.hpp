// The graph as algorithms see it: numbered vertices and integer weights, without labels or scale.
#pragma once

#include <cstdint>
#include <vector>

namespace cuttree {

using Vertex = std::int32_t;
using Arc = std::uint32_t;
using Weight = std::int64_t;

constexpr Vertex no_vertex = -1;

// Twice each limit still fits its type: a dendrogram has 2n nodes, an edge two arcs, and degrees add up to twice
// the weights.
constexpr std::int64_t max_vertex_count = 1'000'000'000;
constexpr std::int64_t max_edge_count = 2'000'000'000;
constexpr Weight max_weight_sum = (Weight{1} << 62) - 1;

struct Edge {
  Vertex u;
  Vertex v;
  Weight weight;
};

// No self loops and no pair twice. Weights may be 0 and add up to at most max_weight_sum.
struct Network {
  Vertex vertex_count = 0;
  std::vector<Edge> edges;
};

// A spanning tree, with the weight of the edge from each vertex to its parent. The root has no_vertex and 0.
struct RootedTree {
  std::vector<Vertex> parent;
  std::vector<Weight> weight;
};

}  // namespace cuttree
