#include "tree/dendrogram.hpp"

#include <algorithm>
#include <numeric>

#include "graph/disjoint_sets.hpp"

namespace cuttree {

std::vector<Merge> dendrogram(const RootedTree& tree, Pace pace) {
  const auto count = static_cast<Vertex>(tree.parent.size());
  VertexSets sets(count);
  std::vector<Vertex> cluster(count);  // by leader
  std::iota(cluster.begin(), cluster.end(), 0);
  std::vector<Merge> merges;
  merges.reserve(count);
  for (const Vertex edge : edges_by_falling_weight(tree, pace)) {
    pace.step();
    const Vertex u = sets.find(edge);
    const Vertex v = sets.find(tree.parent[edge]);
    merges.push_back({std::min(cluster[u], cluster[v]), std::max(cluster[u], cluster[v]), tree.weight[edge]});
    sets.unite(u, v);
    cluster[u] = cluster[v] = count + static_cast<Vertex>(merges.size()) - 1;
  }
  return merges;
}

std::vector<Vertex> cluster_sizes(const std::vector<Merge>& merges) {
  std::vector<Vertex> sizes(merges.size() + 1, 1);
  sizes.reserve(2 * merges.size() + 1);
  for (const Merge& merge : merges) sizes.push_back(sizes[merge.left] + sizes[merge.right]);
  return sizes;
}

std::vector<ValueCount> value_distribution(const RootedTree& tree) {
  const std::vector<Merge> merges = dendrogram(tree);
  const std::vector<Vertex> sizes = cluster_sizes(merges);
  std::vector<ValueCount> counts;
  for (auto merge = merges.rbegin(); merge != merges.rend(); ++merge) {
    if (counts.empty() || counts.back().value != merge->value) counts.push_back({merge->value, 0});
    counts.back().pair_count += std::int64_t{sizes[merge->left]} * sizes[merge->right];
  }
  return counts;
}

}  // namespace cuttree
