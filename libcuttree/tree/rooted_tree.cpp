#include "tree/rooted_tree.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace cuttree {

std::vector<Vertex> children_first(const RootedTree& tree, Pace pace) {
  const auto count = static_cast<Vertex>(tree.parent.size());
  std::vector<Vertex> waiting_children(count);
  for (const Vertex parent : tree.parent) {
    pace.step();
    if (parent != no_vertex) ++waiting_children[parent];
  }
  std::vector<Vertex> order;
  order.reserve(count);
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    if (waiting_children[vertex] == 0) order.push_back(vertex);
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    pace.step();
    const Vertex parent = tree.parent[order[i]];
    if (parent != no_vertex && --waiting_children[parent] == 0) order.push_back(parent);
  }
  return order;
}

std::vector<Vertex> subtree_sizes(const RootedTree& tree, const std::vector<Vertex>& order, Pace pace) {
  std::vector<Vertex> size(order.size(), 1);
  for (const Vertex vertex : order) {
    pace.step();
    if (tree.parent[vertex] != no_vertex) size[tree.parent[vertex]] += size[vertex];
  }
  return size;
}

void root_at_centroids(RootedTree& tree, Pace pace) {
  const std::vector<Vertex> order = children_first(tree, pace);
  const std::vector<Vertex> size = subtree_sizes(tree, order, pace);
  std::vector<Vertex> tree_size(order.size());
  for (auto next = order.rbegin(); next != order.rend(); ++next) {
    pace.step();
    const Vertex vertex = *next;
    const Vertex parent = tree.parent[vertex];
    tree_size[vertex] = parent == no_vertex ? size[vertex] : tree_size[parent];
    // Subtrees with over half the vertices form a path down from the root, so this parent is the root by now.
    if (parent != no_vertex && 2 * size[vertex] > tree_size[vertex]) {
      tree.parent[parent] = vertex;
      tree.parent[vertex] = no_vertex;
      std::swap(tree.weight[parent], tree.weight[vertex]);
    }
  }
}

std::vector<Vertex> parts_without(const RootedTree& tree, const std::vector<bool>& is_removed, Pace pace) {
  const std::vector<Vertex> order = children_first(tree, pace);
  std::vector<Vertex> top(order.size());
  for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) {
    pace.step();
    const Vertex parent = tree.parent[*vertex];
    top[*vertex] = parent == no_vertex || is_removed[*vertex] ? *vertex : top[parent];
  }
  std::vector<Vertex> number(order.size(), no_vertex);
  Vertex count = 0;
  for (Vertex& part : top) {
    if (number[part] == no_vertex) number[part] = count++;
    part = number[part];
  }
  return top;
}

RootedTree renumbered(const RootedTree& tree, const std::vector<Vertex>& number, Pace pace) {
  RootedTree result{std::vector<Vertex>(number.size(), no_vertex), std::vector<Weight>(number.size())};
  for (std::size_t vertex = 0; vertex < number.size(); ++vertex) {
    pace.step();
    if (tree.parent[vertex] != no_vertex) result.parent[number[vertex]] = number[tree.parent[vertex]];
    result.weight[number[vertex]] = tree.weight[vertex];
  }
  return result;
}

std::vector<Vertex> edges_by_falling_weight(const RootedTree& tree, Pace pace) {
  std::vector<std::pair<Weight, Vertex>> keys;
  keys.reserve(tree.parent.size());
  for (Vertex vertex = 0; vertex < std::ssize(tree.parent); ++vertex) {
    if (tree.parent[vertex] != no_vertex) keys.emplace_back(-tree.weight[vertex], vertex);
  }
  std::sort(keys.begin(), keys.end(), pace.less());
  std::vector<Vertex> edges(keys.size());
  std::transform(keys.begin(), keys.end(), edges.begin(), [](const auto& key) { return key.second; });
  return edges;
}

Vertex lightest_edge_between(const RootedTree& tree, Vertex u, Vertex v) {
  std::vector<bool> is_above_u(tree.parent.size());
  for (Vertex vertex = u; vertex != no_vertex; vertex = tree.parent[vertex]) is_above_u[vertex] = true;
  Vertex from_v = no_vertex;
  for (; !is_above_u[v]; v = tree.parent[v]) {
    if (from_v == no_vertex || tree.weight[v] <= tree.weight[from_v]) from_v = v;
  }
  Vertex from_u = no_vertex;
  for (; u != v; u = tree.parent[u]) {
    if (from_u == no_vertex || tree.weight[u] < tree.weight[from_u]) from_u = u;
  }
  if (from_u == no_vertex) return from_v;
  return from_v != no_vertex && tree.weight[from_v] < tree.weight[from_u] ? from_v : from_u;
}

void write_sides(const RootedTree& tree, Vertex edge, Vertex inside, std::span<std::int8_t> side) {
  constexpr std::int8_t unknown = -1;
  Vertex top = inside;
  while (top != edge && tree.parent[top] != no_vertex) top = tree.parent[top];
  const std::int8_t root_side = top == edge ? 0 : 1;

  std::fill(side.begin(), side.end(), unknown);
  side[edge] = top == edge ? 1 : 0;
  for (Vertex start = 0; start < std::ssize(side); ++start) {
    Vertex known = start;
    while (known != no_vertex && side[known] == unknown) known = tree.parent[known];
    const std::int8_t found = known == no_vertex ? root_side : side[known];
    for (Vertex vertex = start; vertex != known; vertex = tree.parent[vertex]) side[vertex] = found;
  }
}

void check_is_tree(const RootedTree& tree) {
  const auto count = static_cast<Vertex>(tree.parent.size());
  Vertex root = no_vertex;
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    const Vertex parent = tree.parent[vertex];
    const Weight weight = tree.weight[vertex];
    if (parent < no_vertex || parent >= count) {
      fail(CUTTREE_ERROR_ARGUMENT, "the parent of vertex ", vertex, " is ", parent, ", which is out of range");
    }
    if (weight < 0) fail(CUTTREE_ERROR_ARGUMENT, "the weight of vertex ", vertex, " is negative: ", weight);
    if (weight > max_weight_sum) {
      fail(CUTTREE_ERROR_LIMIT, "the weight of vertex ", vertex, " passes the limit of ", max_weight_sum, " units");
    }
    if (parent != no_vertex) continue;
    if (root != no_vertex) {
      fail(CUTTREE_ERROR_ARGUMENT, "the arrays are no tree: vertices ", root, " and ", vertex, " are both roots");
    }
    if (weight != 0) fail(CUTTREE_ERROR_ARGUMENT, "the root, vertex ", vertex, ", must have weight 0, not ", weight);
    root = vertex;
  }
  std::vector<bool> is_ordered(count);
  for (const Vertex vertex : children_first(tree)) is_ordered[vertex] = true;
  const auto on_cycle = std::find(is_ordered.begin(), is_ordered.end(), false) - is_ordered.begin();
  if (on_cycle < count) {
    fail(CUTTREE_ERROR_ARGUMENT, "the arrays are no tree: vertex ", on_cycle, " lies on a cycle of parents");
  }
}

}  // namespace cuttree
