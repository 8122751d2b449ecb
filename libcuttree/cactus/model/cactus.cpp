#include "cactus/model/cactus.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/error.hpp"

namespace cuttree {
namespace {

template <class... Parts>
[[noreturn]] void refuse_cactus(const Parts&... parts) {
  fail(CUTTREE_ERROR_PARSE, parts...);
}

// Visits each node but the root with the one from which it hangs.
template <class Visit>
void for_each_hanging_node(const CactusShape& shape, Monitor& monitor, const Visit& visit) {
  std::size_t step = 0;
  for (const CactusEdge& edge : shape.tree_edges) {
    monitor.poll_at(step++);
    visit(edge.parent, edge.child);
  }
  for (Vertex index = 0; index < shape.cycle_count(); ++index) {
    const std::span<const Node> cycle = shape.cycle(index);
    if (cycle.size() < 3) refuse_cactus("cycle ", index, " has fewer than 3 nodes");
    for (const Node node : cycle.subspan(1)) {
      monitor.poll_at(step++);
      visit(cycle.front(), node);
    }
  }
}

}  // namespace

Cactus::Cactus(CactusShape shape, Weight value, std::vector<Weight> volumes, std::int32_t scale,
               std::shared_ptr<const Labels> labels, Monitor& monitor)
    : shape_(std::move(shape)),
      value_(value),
      volumes_(std::move(volumes)),
      scale_(scale),
      labels_(std::move(labels)),
      sizes_(shape_.node_count, 0),
      below_(shape_.node_count),
      order_(shape_.vertex_nodes.size()) {
  check_numbers(monitor);
  if (is_connected()) {
    hang_from_root(monitor);
  } else {
    line_up_components();
  }
  std::fill(sizes_.begin(), sizes_.end(), 0);
  for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
    monitor.poll_at(vertex);
    const Node node = shape_.vertex_nodes[vertex];
    order_[below_[node].begin + sizes_[node]++] = vertex;
  }
  count_cuts();
}

void Cactus::check_numbers(Monitor& monitor) {
  Node filled_count = 0;
  for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
    monitor.poll_at(vertex);
    const Node node = shape_.vertex_nodes[vertex];
    if (node >= node_count()) refuse_cactus("vertex ", vertex, " lies in node ", node, ", which does not exist");
    if (node > filled_count) refuse_cactus("node ", node, " is not numbered in the order of first vertices");
    filled_count = std::max(filled_count, node + 1);
    ++sizes_[node];
  }
  if (filled_count < 2) refuse_cactus("fewer than two nodes hold a vertex");
  if (std::ssize(volumes_) != node_count()) {
    refuse_cactus("there are ", volumes_.size(), " volumes for ", node_count(), " nodes");
  }
  Weight room = 2 * max_weight_sum;
  for (Node node = 0; node < node_count(); ++node) {
    const bool fits = sizes_[node] > 0 ? volumes_[node] >= value_ : volumes_[node] == 0;
    if (!fits || volumes_[node] > room) refuse_cactus("node ", node, " cannot have the volume ", volumes_[node]);
    room -= volumes_[node];
  }
  if (shape_.cycle_count() > 0 && value_ % 2 != 0) refuse_cactus("a value of an odd number of units allows no cycle");
}

void Cactus::hang_from_root(Monitor& monitor) {
  std::vector<Node> parent(node_count(), no_vertex);
  std::vector<Node> first_child(node_count() + std::size_t{2}, 0);
  for_each_hanging_node(shape_, monitor, [&](Node above, Node node) {
    if (std::max(above, node) >= node_count()) refuse_cactus("node ", std::max(above, node), " does not exist");
    if (node == 0 || parent[node] != no_vertex) refuse_cactus("node ", node, " is reached twice from node 0");
    parent[node] = above;
    ++first_child[above + 2];
  });
  std::partial_sum(first_child.begin(), first_child.end(), first_child.begin());
  std::vector<Node> children(first_child.back());
  for_each_hanging_node(shape_, monitor, [&](Node above, Node node) { children[first_child[above + 1]++] = node; });
  const auto children_of = [&](Node node) {
    return std::span(children.data() + first_child[node], children.data() + first_child[node + 1]);
  };

  top_down_.reserve(node_count());
  top_down_.push_back(0);
  for (std::size_t i = 0; i < top_down_.size(); ++i) {
    monitor.poll_at(i);
    for (const Node child : children_of(top_down_[i])) top_down_.push_back(child);
  }
  if (std::ssize(top_down_) < node_count()) refuse_cactus("the edges and cycles do not connect all nodes");

  std::vector<Vertex> size_below = sizes_;
  for (Node i = node_count() - 1; i > 0; --i) {
    monitor.poll_at(i);
    const Node node = top_down_[i];
    if (sizes_[node] == 0 && children_of(node).size() < 2) refuse_cactus("the empty node ", node, " is not needed");
    size_below[parent[node]] += size_below[node];
  }
  below_[0] = {0, vertex_count()};
  for (Node i = 0; i < node_count(); ++i) {
    monitor.poll_at(i);
    Vertex place = below_[top_down_[i]].begin + sizes_[top_down_[i]];
    for (const Node child : children_of(top_down_[i])) {
      below_[child] = {place, place + size_below[child]};
      place = below_[child].end;
    }
  }
}

void Cactus::line_up_components() {
  if (!shape_.tree_edges.empty() || shape_.cycle_count() > 0 || sizes_.back() == 0) {
    refuse_cactus("a value of 0 allows no edge, cycle or empty node");
  }
  top_down_.resize(node_count());
  std::iota(top_down_.begin(), top_down_.end(), 0);
  Vertex place = 0;
  for (Node node = 0; node < node_count(); ++node) {
    below_[node] = {place, place + sizes_[node]};
    place = below_[node].end;
  }
}

void Cactus::count_cuts() {
  if (!is_connected()) {
    cut_count_ = std::numeric_limits<std::int64_t>::max() >> std::max(0, 64 - node_count());
    return;
  }
  std::vector<bool> ends_tree_edge(node_count(), false);
  for (const CactusEdge& edge : shape_.tree_edges) ends_tree_edge[edge.child] = true;
  cut_count_ = std::ssize(shape_.tree_edges);
  for (Vertex index = 0; index < shape_.cycle_count(); ++index) {
    const std::span<const Node> cycle = shape_.cycle(index);
    cut_count_ += std::ssize(cycle) * (std::ssize(cycle) - 1) / 2;
    if (!repeats_a_cut(cycle)) continue;
    if (ends_tree_edge[cycle.front()]) refuse_cactus("the empty node ", cycle.front(), " is not needed");
    --cut_count_;
  }
}

void make_side_one_smaller(std::span<std::int8_t> side) {
  const auto doubled = 2 * std::count(side.begin(), side.end(), 1);
  if (doubled < std::ssize(side) || (doubled == std::ssize(side) && side.front() == 0)) return;
  for (std::int8_t& entry : side) entry = entry == 0 ? 1 : 0;
}

}  // namespace cuttree
