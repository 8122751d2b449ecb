// The connectivity dendrogram: the tree's edges joined from the heaviest down. Two vertices first share a cluster
// at their minimum cut value.
#pragma once

#include <cstdint>
#include <vector>

#include "tree/rooted_tree.hpp"

namespace cuttree {

// Clusters below n are vertices, and merge i makes cluster n + i. `left` is the smaller number.
struct Merge {
  Vertex left;
  Vertex right;
  Weight value;
};

std::vector<Merge> dendrogram(const RootedTree& tree, Pace pace = {});

// The number of vertices in each of the 2n - 1 clusters.
std::vector<Vertex> cluster_sizes(const std::vector<Merge>& merges);

struct ValueCount {
  Weight value;
  std::int64_t pair_count;
};

// The distinct minimum cut values, rising.
std::vector<ValueCount> value_distribution(const RootedTree& tree);

}  // namespace cuttree
