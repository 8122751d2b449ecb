// An edge leaves every subtree on the way from each of its ends up to their lowest common ancestor. So it is added at
// its ends and taken off twice at that ancestor, and subtrees are summed.
#include "tree/induced_cuts.hpp"

#include <utility>

#include "tree/heavy_paths.hpp"

namespace cuttree {

std::vector<Weight> induced_cut_weights(const RootedTree& tree, const Network& network, const Workers& workers,
                                        Monitor& monitor) {
  const std::vector<Vertex> order = children_first(tree, monitor);
  const HeavyPaths paths(tree, order, monitor);
  std::vector<Weight> leaving(order.size());
  workers.for_ranges(network.edges.size(), [&](std::size_t first, std::size_t last) {
    // Most edges share one ancestor, which the threads would fight over.
    Vertex ancestor = 0;
    Weight meeting = 0;
    for (std::size_t i = first; i < last; ++i) {
      const Edge& edge = network.edges[i];
      workers.add(leaving[edge.u], edge.weight);
      workers.add(leaving[edge.v], edge.weight);
      const Vertex next = paths.fork(edge.u, edge.v).ancestor;
      if (next != ancestor) workers.add(leaving[std::exchange(ancestor, next)], -2 * std::exchange(meeting, 0));
      meeting += edge.weight;
    }
    workers.add(leaving[ancestor], -2 * meeting);
  });
  Pace pace(monitor);
  for (const Vertex vertex : order) {
    pace.step();
    if (tree.parent[vertex] != no_vertex) leaving[tree.parent[vertex]] += leaving[vertex];
  }
  return leaving;
}

std::vector<Weight> induced_cut_weights(const RootedTree& tree, const Network& network, Monitor& monitor) {
  return induced_cut_weights(tree, network, {1, InTurn{&monitor}}, monitor);
}

}  // namespace cuttree
