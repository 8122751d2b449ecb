// A network as lists of arcs, two for each edge. Edges of weight 0 add to no cut and are left out.
#pragma once

#include <vector>

#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

struct Adjacency {
  Adjacency() = default;
  Adjacency(const Network& network, Monitor& monitor) { assign(network, monitor); }

  // Reuses the memory. Each vertex lists its arcs in the order of the network's edges.
  void assign(const Network& network, Monitor& monitor);

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(degree.size()); }
  [[nodiscard]] Arc arc_count() const { return static_cast<Arc>(head.size()); }
  // The arcs that leave a vertex are begin(vertex) to end(vertex) - 1.
  [[nodiscard]] Arc begin(Vertex vertex) const { return first[vertex]; }
  [[nodiscard]] Arc end(Vertex vertex) const { return first[vertex + 1]; }
  [[nodiscard]] Vertex head_of(Arc arc) const { return head[arc]; }

  // By vertex; `first` has one entry more.
  std::vector<Arc> first;
  std::vector<Weight> degree;  // the sum of the weights
  // By arc.
  std::vector<Vertex> head;
  std::vector<Arc> reverse;
  std::vector<Weight> weight;
};

}  // namespace cuttree
