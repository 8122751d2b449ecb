// Gives each minimum cut once and stores none: the tree edges in their order, then the pairs of edges of each cycle.
// For a disconnected graph it counts in binary through the unions of all components but the first.
#pragma once

#include <memory>
#include <vector>

#include "base/function_ref.hpp"
#include "cactus/model/cactus.hpp"
#include "graph/graph.hpp"

namespace cuttree {

class CutIterator {
 public:
  explicit CutIterator(std::shared_ptr<const Cactus> cactus) : cactus_(std::move(cactus)) {}

  [[nodiscard]] const Cactus& cactus() const { return *cactus_; }
  bool next();
  [[nodiscard]] bool has_cut() const { return has_cut_; }

  // The rest is about side 1, the smaller, of the current cut.
  [[nodiscard]] Vertex side_size() const { return is_inverted() ? cactus_->vertex_count() - size_ : size_; }
  void for_each_stretch(FunctionRef<void(Stretch)> visit) const;
  // Each with `u` on side 1. Fails unless the graph fits the cactus. The first call for a graph takes O(n + m), later
  // ones only the edges between nodes that have an end on side 1.
  std::vector<Edge> crossing_edges(const Graph& graph);

 private:
  // The edges of a graph whose ends lie in different nodes, once from each end, by the node's place.
  struct Links {
    std::shared_ptr<const Labels> labels;  // kept alive, so that no other graph can pass for this one
    const Edge* graph_edges = nullptr;
    std::vector<Arc> first;
    std::vector<Edge> edges;
  };

  bool next_stretch();
  bool next_union();
  [[nodiscard]] bool is_inverted() const { return size_ > cactus_->vertex_count() - size_; }
  [[nodiscard]] bool is_on_side(Node node) const;
  [[nodiscard]] Links links_of(const Graph& graph) const;

  std::shared_ptr<const Cactus> cactus_;
  bool has_cut_ = false;
  // The side without vertex 0 is a stretch, or else a union in which bit i is node i + 1.
  Stretch stretch_;
  std::uint64_t union_ = 0;
  Vertex size_ = 0;
  // The next cut: a tree edge, or the nodes from first_ to last_ of a cycle.
  std::size_t tree_edge_ = 0;
  Vertex cycle_ = 0;
  std::size_t first_ = 1;
  std::size_t last_ = 1;
  Links links_;
};

}  // namespace cuttree
