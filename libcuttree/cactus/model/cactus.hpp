// All global minimum cuts of a graph (Dinitz, Karzanov and Lomonosov): each is a tree edge or two edges of one cycle.
//
// The cactus hangs from node 0, which holds vertex 0. Vertices are kept in an order in which all that hangs from a node
// is one *stretch*, and the stretches of a cycle's nodes follow each other. So every cut is a stretch too.
//
// A value of 0 stands for a disconnected graph. Its nodes are the components, and any union of them is a side.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "graph/labels.hpp"
#include "graph/network.hpp"

namespace cuttree {

using Node = Vertex;

struct CactusEdge {
  Node parent;
  Node child;
};

struct CactusShape {
  [[nodiscard]] Vertex cycle_count() const { return static_cast<Vertex>(cycle_starts.size() - 1); }
  // Its first node is the one from which it hangs.
  [[nodiscard]] std::span<const Node> cycle(Vertex index) const {
    return {cycle_nodes.data() + cycle_starts[index], cycle_nodes.data() + cycle_starts[index + 1]};
  }

  Node node_count = 0;
  std::vector<Node> vertex_nodes;
  std::vector<CactusEdge> tree_edges;
  std::vector<Node> cycle_nodes;
  std::vector<std::size_t> cycle_starts{0};
};

// Places in the order of the vertices.
struct Stretch {
  [[nodiscard]] Vertex size() const { return end - begin; }

  Vertex begin = 0;
  Vertex end = 0;
};

class Cactus {
 public:
  // `volumes` has the sum of the degrees in each node. Parts that are no cactus fail with the parse status, since they
  // can only come from a file.
  Cactus(CactusShape shape, Weight value, std::vector<Weight> volumes, std::int32_t scale,
         std::shared_ptr<const Labels> labels, Monitor& monitor);

  [[nodiscard]] const CactusShape& shape() const { return shape_; }
  [[nodiscard]] Weight value() const { return value_; }
  [[nodiscard]] bool is_connected() const { return value_ > 0; }
  [[nodiscard]] const std::vector<Weight>& volumes() const { return volumes_; }
  [[nodiscard]] std::int32_t scale() const { return scale_; }
  [[nodiscard]] const Labels& labels() const { return *labels_; }
  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(order_.size()); }
  [[nodiscard]] Node node_count() const { return shape_.node_count; }

  // The largest integer where the true count is beyond it.
  [[nodiscard]] std::int64_t cut_count() const { return cut_count_; }
  [[nodiscard]] bool is_cut_count_exact() const { return is_connected() || node_count() <= 64; }

  [[nodiscard]] std::span<const Vertex> vertices(Stretch stretch) const {
    return std::span(order_).subspan(stretch.begin, stretch.size());
  }
  // The vertices of the node itself, rising.
  [[nodiscard]] std::span<const Vertex> vertices_in(Node node) const {
    return std::span(order_).subspan(below_[node].begin, sizes_[node]);
  }
  // The node and all that hangs from it.
  [[nodiscard]] Stretch below(Node node) const { return below_[node]; }
  // Every node after the one from which it hangs, and after those before it on its cycle.
  [[nodiscard]] const std::vector<Node>& top_down() const { return top_down_; }
  // Two cycles that are alone at an empty node both have the cut at that node. It counts for the upper one.
  [[nodiscard]] bool repeats_a_cut(std::span<const Node> cycle) const {
    return below_[cycle[1]].begin == below_[cycle[0]].begin && below_[cycle.back()].end == below_[cycle[0]].end;
  }

 private:
  void check_numbers(Monitor& monitor);
  void hang_from_root(Monitor& monitor);
  void line_up_components();
  void count_cuts();

  CactusShape shape_;
  Weight value_;
  std::vector<Weight> volumes_;
  std::int32_t scale_;
  std::shared_ptr<const Labels> labels_;

  std::vector<Vertex> sizes_;
  std::vector<Stretch> below_;
  std::vector<Node> top_down_;
  std::vector<Vertex> order_;
  std::int64_t cut_count_ = 0;
};

// Makes side 1 the one with fewer vertices; of two equal ones, that without vertex 0.
void make_side_one_smaller(std::span<std::int8_t> side);

}  // namespace cuttree
