// An edge leaves every subtree on the way from each of its ends up to their lowest common ancestor. So it is added at
// its ends and taken off twice at that ancestor, and subtrees are summed. Ancestors are found along heavy paths
// (Sleator and Tarjan, "A data structure for dynamic trees"), of which any way up meets O(log n).
#include "tree/induced_cuts.hpp"

#include "tree/rooted_tree.hpp"

namespace cuttree {

std::vector<Weight> induced_cut_weights(const RootedTree& tree, const Network& network, Monitor& monitor) {
  const std::vector<Vertex> order = children_first(tree, monitor);
  const std::vector<Vertex> size = subtree_sizes(tree, order, monitor);
  struct Path {
    Vertex top_size;  // of the subtree at the path's top
    Vertex top;
  };
  Pace pace(monitor);
  std::vector<Path> path(order.size());
  for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) {
    pace.step();
    const Vertex parent = tree.parent[*vertex];
    const bool is_heavy = parent != no_vertex && 2 * size[*vertex] > size[parent];
    path[*vertex] = is_heavy ? path[parent] : Path{size[*vertex], *vertex};
  }
  const auto common_ancestor = [&](Vertex u, Vertex v) {
    while (path[u].top != path[v].top) {
      Vertex& lower = path[u].top_size < path[v].top_size ? u : v;
      lower = tree.parent[path[lower].top];
    }
    return size[u] > size[v] ? u : v;
  };

  std::vector<Weight> leaving(order.size());
  for (const Edge& edge : network.edges) {
    pace.step();
    leaving[edge.u] += edge.weight;
    leaving[edge.v] += edge.weight;
    leaving[common_ancestor(edge.u, edge.v)] -= 2 * edge.weight;
  }
  for (const Vertex vertex : order) {
    pace.step();
    if (tree.parent[vertex] != no_vertex) leaving[tree.parent[vertex]] += leaving[vertex];
  }
  return leaving;
}

}  // namespace cuttree
