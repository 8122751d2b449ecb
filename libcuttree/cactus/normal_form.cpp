#include "cactus/normal_form.hpp"

#include <algorithm>
#include <numeric>

#include "cactus/cut_graph.hpp"
#include "cactus/reduce/reductions.hpp"
#include "graph/contraction.hpp"

namespace cuttree {
namespace {

// A depth-first search from node 0 of a cactus whose edges are weighted in halves. Each back edge closes one cycle.
struct CactusWalk {
  CactusWalk(const CutGraph& graph, Monitor& monitor) : parent(graph.vertex_count(), no_vertex) {
    std::vector<Arc> next_arc(graph.vertex_count());
    std::vector<bool> is_open(graph.vertex_count(), false);
    const auto enter = [&](Node node, Node from) {
      parent[node] = from;
      next_arc[node] = graph.begin(node);
      is_open[node] = true;
      preorder.push_back(node);
    };
    enter(0, no_vertex);
    std::size_t step = 0;
    for (Node node = 0; node != no_vertex;) {
      monitor.poll_at(step++);
      if (next_arc[node] == graph.end(node)) {
        is_open[node] = false;
        node = parent[node];
        continue;
      }
      const Arc arc = next_arc[node]++;
      const Node head = graph.head(arc);
      if (head != 0 && parent[head] == no_vertex) {
        if (graph.weight(arc) == 2) shape.tree_edges.push_back({node, head});
        enter(head, node);
        node = head;
      } else if (is_open[head] && head != parent[node]) {
        shape.cycle_nodes.push_back(head);
        for (Node member = node; member != head; member = parent[member]) {
          monitor.poll_at(step++);
          shape.cycle_nodes.push_back(member);
        }
        shape.cycle_starts.push_back(shape.cycle_nodes.size());
      }
    }
    for (Vertex index = 0; index < shape.cycle_count(); ++index) {
      for (const Node member : shape.cycle(index).subspan(1)) parent[member] = shape.cycle(index).front();
    }
  }

  CactusShape shape;
  std::vector<Node> parent;  // in the end, the node from which each hangs
  std::vector<Node> preorder;
};

// The nodes below `filled_count` hold vertices and have their final numbers already.
std::vector<Node> final_numbers(const CactusWalk& walk, Node filled_count, Monitor& monitor) {
  std::vector<Node> number(walk.parent.size());
  std::iota(number.begin(), number.end(), 0);
  if (std::ssize(number) == filled_count) return number;
  std::vector<Node> first_below = number;
  for (std::size_t i = walk.preorder.size() - 1; i > 0; --i) {
    monitor.poll_at(i);
    Node& above = first_below[walk.parent[walk.preorder[i]]];
    above = std::min(above, first_below[walk.preorder[i]]);
  }
  std::vector<Node> next_number(filled_count + 1, 0);
  next_number[0] = filled_count;
  for (std::size_t node = filled_count; node < number.size(); ++node) ++next_number[first_below[node] + 1];
  std::partial_sum(next_number.begin(), next_number.end(), next_number.begin());
  for (const Node node : walk.preorder) {
    if (node >= filled_count) number[node] = next_number[first_below[node]]++;
  }
  return number;
}

// No two tree edges or cycles have the same second node, so one pass over the nodes sorts both.
void list_in_order(const CactusShape& found, const std::vector<Node>& number, CactusShape& shape, Monitor& monitor) {
  std::vector<Node> tree_parent(shape.node_count, no_vertex);
  for (const CactusEdge& edge : found.tree_edges) tree_parent[number[edge.child]] = number[edge.parent];
  std::vector<Vertex> cycle_at(shape.node_count, no_vertex);
  for (Vertex index = 0; index < found.cycle_count(); ++index) {
    cycle_at[std::min(number[found.cycle(index)[1]], number[found.cycle(index).back()])] = index;
  }
  for (Node node = 0; node < shape.node_count; ++node) {
    monitor.poll_at(node);
    if (tree_parent[node] != no_vertex) shape.tree_edges.push_back({tree_parent[node], node});
    if (cycle_at[node] == no_vertex) continue;
    for (const Node member : found.cycle(cycle_at[node])) shape.cycle_nodes.push_back(number[member]);
    const auto second = shape.cycle_nodes.begin() + static_cast<std::ptrdiff_t>(shape.cycle_starts.back()) + 1;
    if (*second != node) std::reverse(second, shape.cycle_nodes.end());
    shape.cycle_starts.push_back(shape.cycle_nodes.size());
  }
}

}  // namespace

CactusShape normal_form(const Ledger& ledger, const Threads& threads) {
  Monitor& monitor = threads.monitor();
  std::vector<Node> node_of = ledger.leaders(monitor);
  CactusShape shape;
  shape.node_count = number_groups(node_of);
  if (ledger.bound() > 0) {
    const CutGraph graph(contract(ledger.edges(), node_of, shape.node_count, monitor), threads);
    const CactusWalk walk(graph, monitor);
    const Node filled_count = 1 + *std::max_element(node_of.begin(), node_of.begin() + ledger.vertex_count());
    list_in_order(walk.shape, final_numbers(walk, filled_count, monitor), shape, monitor);
  }
  node_of.resize(ledger.vertex_count());
  shape.vertex_nodes = std::move(node_of);
  return shape;
}

}  // namespace cuttree
