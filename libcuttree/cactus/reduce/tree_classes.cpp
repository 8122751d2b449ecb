// The way out for flows that pass their budget. A cut tree has a minimum cut as its lightest edge, and a heavier edge
// joins two vertices that no minimum cut separates. So one sweep makes the bound exact and the kernel as small as it
// can be.
#include "cactus/reduce/reductions.hpp"
#include "strategy/sweep/sweep.hpp"

namespace cuttree {
namespace {

void offer_lightest_tree_edge(const RootedTree& tree, const Kernel& kernel, const Search& search) {
  Vertex lightest = no_vertex;
  for (Vertex vertex = 0; vertex < kernel.vertex_count(); ++vertex) {
    if (tree.parent[vertex] == no_vertex) continue;
    if (lightest == no_vertex || tree.weight[vertex] < tree.weight[lightest]) lightest = vertex;
  }
  VertexSets sides(kernel.vertex_count());
  for (Vertex vertex = 0; vertex < kernel.vertex_count(); ++vertex) {
    search.monitor().poll_at(vertex);
    if (vertex != lightest && tree.parent[vertex] != no_vertex) sides.unite(vertex, tree.parent[vertex]);
  }
  const std::vector<Vertex> leader = std::move(sides).leaders();
  std::vector<Piece> side;
  for (Vertex vertex = 0; vertex < kernel.vertex_count(); ++vertex) {
    if (leader[vertex] == leader[lightest]) side.push_back(kernel.piece[vertex]);
  }
  search.ledger.offer(tree.weight[lightest], side);
}

}  // namespace

void unite_by_cut_tree(const Kernel& kernel, const Search& search, VertexSets& sets) {
  Statistics statistics;
  const Run run{search.run.options, search.run.monitor, search.run.executor, statistics};
  const RootedTree tree = sweep_tree(kernel.graph.network(search.monitor()), run);
  search.count_scans(static_cast<std::size_t>(statistics.number("arc_scans")));
  ++search.counts.cut_trees;
  offer_lightest_tree_edge(tree, kernel, search);
  for (Vertex vertex = 0; vertex < kernel.vertex_count(); ++vertex) {
    search.monitor().poll_at(vertex);
    if (tree.parent[vertex] != no_vertex && tree.weight[vertex] > search.kept_value()) {
      sets.unite(vertex, tree.parent[vertex]);
    }
  }
}

}  // namespace cuttree
