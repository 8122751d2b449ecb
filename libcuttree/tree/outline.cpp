#include "tree/outline.hpp"

#include <algorithm>
#include <tuple>

#include "tree/rooted_tree.hpp"

namespace cuttree {
namespace {

// Going up from the leaves, a subtree is split off once it has gathered `least_size` vertices. Gives what each vertex
// has gathered.
std::vector<Vertex> gathered_sizes(const RootedTree& tree, const std::vector<Vertex>& order, Vertex least_size) {
  std::vector<Vertex> size(order.size(), 1);
  for (const Vertex vertex : order) {
    if (tree.parent[vertex] != no_vertex && size[vertex] < least_size) size[tree.parent[vertex]] += size[vertex];
  }
  return size;
}

// Finds the least size that needs no more than `edge_count` edges. Those to spare go to the largest subtrees that
// are left whole, the lightest edge first.
std::vector<bool> edges_to_draw(const RootedTree& tree, Vertex edge_count, Monitor& monitor) {
  const std::vector<Vertex> order = children_first(tree, monitor);
  const auto count = static_cast<Vertex>(order.size());
  Vertex low = 1;
  for (Vertex high = count; low < high;) {
    monitor.poll();
    const Vertex middle = low + (high - low) / 2;
    const std::vector<Vertex> size = gathered_sizes(tree, order, middle);
    if (std::count_if(order.begin(), order.end() - 1, [&](Vertex edge) { return size[edge] >= middle; }) > edge_count) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  const std::vector<Vertex> size = gathered_sizes(tree, order, low);
  const auto rank = [&](Vertex edge) { return std::tuple(-size[edge], tree.weight[edge], edge); };
  monitor.poll();
  std::vector<Vertex> edges(order.begin(), order.end() - 1);
  std::nth_element(edges.begin(), edges.begin() + edge_count, edges.end(),
                   [&](Vertex a, Vertex b) { return rank(a) < rank(b); });
  std::vector<bool> is_drawn(count);
  for (Vertex i = 0; i < edge_count; ++i) is_drawn[edges[i]] = true;
  return is_drawn;
}

}  // namespace

std::vector<OutlineGroup> outline(RootedTree tree, std::int64_t limit, Monitor& monitor) {
  const auto count = static_cast<Vertex>(tree.parent.size());
  const Vertex group_count = limit > 0 && limit < count ? static_cast<Vertex>(limit) : count;
  root_at_centroids(tree, monitor);
  const std::vector<bool> is_drawn =
      group_count < count ? edges_to_draw(tree, group_count - 1, monitor) : std::vector<bool>(count, true);
  const std::vector<Vertex> group_of = parts_without(tree, is_drawn, monitor);

  std::vector<Vertex> degree(count);
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    if (tree.parent[vertex] == no_vertex) continue;
    ++degree[vertex];
    ++degree[tree.parent[vertex]];
  }
  std::vector<OutlineGroup> groups(group_count);
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    monitor.poll_at(vertex);
    OutlineGroup& group = groups[group_of[vertex]];
    if (group.size++ == 0 || degree[vertex] > degree[group.hub]) group.hub = vertex;
    const Vertex parent = tree.parent[vertex];
    if (parent == no_vertex) continue;
    if (group_of[parent] == group_of[vertex]) {
      group.least_inside = std::min(group.least_inside, tree.weight[vertex]);
      group.most_inside = std::max(group.most_inside, tree.weight[vertex]);
    } else {
      group.parent = group_of[parent];
      group.weight = tree.weight[vertex];
    }
  }
  return groups;
}

}  // namespace cuttree
