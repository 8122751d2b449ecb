#include "tree/value_index.hpp"

#include <algorithm>
#include <bit>
#include <limits>

#include "tree/dendrogram.hpp"

namespace cuttree {
namespace {

constexpr Vertex block_size = 32;
constexpr Weight no_gap = std::numeric_limits<Weight>::max();

}  // namespace

ValueIndex::ValueIndex(const RootedTree& tree) : places_(tree.parent.size()), gaps_(tree.parent.size(), no_gap) {
  const auto count = static_cast<Vertex>(tree.parent.size());
  const std::vector<Merge> merges = dendrogram(tree);
  const std::vector<Vertex> sizes = cluster_sizes(merges);
  std::vector<Vertex> first_position(sizes.size());
  for (Vertex i = count - 2; i >= 0; --i) {
    const Merge& merge = merges[i];
    first_position[merge.left] = first_position[count + i];
    first_position[merge.right] = first_position[count + i] + sizes[merge.left];
    gaps_[first_position[merge.right] - 1] = merge.value;
  }
  std::vector<Vertex> vertex_at(count);
  for (Vertex vertex = 0; vertex < count; ++vertex) vertex_at[first_position[vertex]] = vertex;

  spans_.emplace_back();
  for (Vertex start = 0; start < count; start += block_size) {
    const Vertex end = std::min(count, start + block_size);
    Weight least = no_gap;
    for (Vertex position = start; position < end; ++position) {
      places_[vertex_at[position]] = {least, no_gap, position};
      least = std::min(least, gaps_[position]);
    }
    spans_[0].push_back(least);
    least = no_gap;
    for (Vertex position = end - 1; position >= start; --position) {
      places_[vertex_at[position]].least_after = least = std::min(least, gaps_[position]);
    }
  }
  for (std::size_t half = 1; half < spans_.back().size(); half *= 2) {
    const std::vector<Weight>& halves = spans_.back();
    std::vector<Weight> wholes(halves.size() - half);
    for (std::size_t i = 0; i < wholes.size(); ++i) wholes[i] = std::min(halves[i], halves[i + half]);
    spans_.push_back(std::move(wholes));
  }
}

Weight ValueIndex::value(Vertex u, Vertex v) const {
  const bool is_in_order = places_[u].position < places_[v].position;
  const Place& left = places_[is_in_order ? u : v];
  const Place& right = places_[is_in_order ? v : u];
  const Vertex first_block = left.position / block_size + 1;
  const Vertex end_block = right.position / block_size;
  if (first_block > end_block) return *std::min_element(gaps_.data() + left.position, gaps_.data() + right.position);
  const Weight at_ends = std::min(left.least_after, right.least_before);
  if (first_block == end_block) return at_ends;
  const auto level = std::bit_width(static_cast<unsigned>(end_block - first_block)) - 1;
  return std::min({at_ends, spans_[level][first_block], spans_[level][end_block - (1 << level)]});
}

}  // namespace cuttree
