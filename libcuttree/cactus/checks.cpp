#include "cactus/checks.hpp"

#include <unordered_set>

#include "graph/contraction.hpp"
#include "tree/induced_cuts.hpp"

namespace cuttree {

void check_sides(const Adjacency& graph, std::span<const Vertex> vertices, std::span<const std::size_t> ends,
                 Weight value) {
  std::unordered_set<Vertex> side;
  Weight weight = 0;
  for (const std::size_t end : ends) {
    while (side.size() < end) {
      const Vertex vertex = vertices[side.size()];
      check(side.insert(vertex).second, "a side holds no vertex twice");
      for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
        weight += side.contains(graph.head[arc]) ? -graph.weight[arc] : graph.weight[arc];
      }
    }
    check(weight == value, "each side that a flow shows weighs its value");
  }
}

void check_cut(const Network& network, std::span<const std::int8_t> side, Weight value) {
  for (const Edge& edge : network.edges) value -= side[edge.u] != side[edge.v] ? edge.weight : 0;
  check(value == 0, "the side of the lightest cut weighs the bound");
}

// If each node of a cycle is such a cut, and so is each run from either end, then neighbours share half the value, and
// every run is one too. Each of the three kinds is the subtrees of one tree.
void check_cactus(const CactusShape& shape, const Network& network, Weight value, Monitor& monitor) {
  const Network nodes = contract(network, shape.vertex_nodes, shape.node_count, monitor);
  check(value > 0 || nodes.edges.empty(), "no edge joins two components");
  if (value == 0) return;
  RootedTree tree{std::vector<Node>(shape.node_count, no_vertex), {}};
  for (const CactusEdge& edge : shape.tree_edges) tree.parent[edge.child] = edge.parent;
  for (const int step : {0, 1, -1}) {
    for (Vertex index = 0; index < shape.cycle_count(); ++index) {
      const std::span<const Node> cycle = shape.cycle(index);
      for (std::size_t i = 1; i < cycle.size(); ++i)
        tree.parent[cycle[i]] = cycle[step == 0 ? 0 : (i + step) % cycle.size()];
    }
    const std::vector<Weight> weight = induced_cut_weights(tree, nodes, monitor);
    for (Node node = 1; node < shape.node_count; ++node)
      check(weight[node] == value, "a cactus holds minimum cuts alone");
  }
}

}  // namespace cuttree
