#include "tree/dendrogram.hpp"

#include <algorithm>
#include <numeric>

namespace cuttree {

std::vector<Merge> dendrogram(const RootedTree& tree, Pace pace) {
  const auto count = static_cast<Vertex>(tree.parent.size());
  std::vector<Vertex> merged_into(2 * tree.parent.size());
  std::iota(merged_into.begin(), merged_into.end(), 0);
  const auto largest_cluster = [&](Vertex cluster) {
    while (merged_into[cluster] != cluster) cluster = merged_into[cluster] = merged_into[merged_into[cluster]];
    return cluster;
  };

  std::vector<Merge> merges;
  merges.reserve(count);
  for (const Vertex edge : edges_by_falling_weight(tree, pace)) {
    pace.step();
    const Vertex below = largest_cluster(edge);
    const Vertex above = largest_cluster(tree.parent[edge]);
    merged_into[below] = merged_into[above] = count + static_cast<Vertex>(merges.size());
    merges.push_back({std::min(below, above), std::max(below, above), tree.weight[edge]});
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
