#include "tree/applications.hpp"

#include <algorithm>

#include "tree/rooted_tree.hpp"

namespace cuttree {

std::vector<Vertex> edge_connected_components(const RootedTree& tree, Weight k) {
  std::vector<bool> is_light(tree.weight.size());
  for (std::size_t edge = 0; edge < tree.weight.size(); ++edge) is_light[edge] = tree.weight[edge] < k;
  return parts_without(tree, is_light);
}

Partition approximate_k_cut(const RootedTree& tree, const Network& network, Vertex k) {
  const std::vector<Vertex> edges = edges_by_falling_weight(tree);
  std::vector<bool> is_dropped(tree.parent.size());
  for (auto edge = edges.end() - (k - 1); edge != edges.end(); ++edge) is_dropped[*edge] = true;
  Partition result{parts_without(tree, is_dropped)};
  for (const Edge& edge : network.edges) {
    if (result.parts[edge.u] != result.parts[edge.v]) result.cut_weight += edge.weight;
  }
  return result;
}

Weight minimum_odd_cut(const RootedTree& tree, std::vector<bool> is_terminal, std::span<std::int8_t> side) {
  std::vector<bool> is_odd = std::move(is_terminal);
  Vertex best = no_vertex;
  // The root's subtree is even.
  for (const Vertex vertex : children_first(tree)) {
    if (!is_odd[vertex]) continue;
    is_odd[tree.parent[vertex]].flip();
    if (best == no_vertex || tree.weight[vertex] < tree.weight[best]) best = vertex;
  }
  write_sides(tree, best, best, side);
  if (2 * std::count(side.begin(), side.end(), 1) > std::ssize(side)) {
    for (std::int8_t& mark : side) mark = mark == 0 ? 1 : 0;
  }
  return tree.weight[best];
}

}  // namespace cuttree
