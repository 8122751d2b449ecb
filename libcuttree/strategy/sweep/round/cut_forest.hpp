// Nested cuts in O(n) memory. A cut is named by its *owner*, the vertex whose flow found it, and its side is the
// owner's subtree. A child that owns no cut is a *member*; an owner and its members are a *group*.
#pragma once

#include <utility>

#include "graph/network.hpp"
#include "strategy/sweep/loops.hpp"

namespace cuttree::sweep {

template <class Capacity>
class CutForest {
 public:
  explicit CutForest(const Loops& loops) : loops_(loops) {}

  void reset(Vertex vertex_count) { loops_.assign(nodes_, vertex_count, Node{0, no_vertex, no_vertex, no_vertex}); }

  [[nodiscard]] Vertex parent(Vertex vertex) const { return nodes_[vertex].parent; }
  // 0 for a vertex that owns no cut.
  [[nodiscard]] Capacity value(Vertex vertex) const { return nodes_[vertex].value; }
  [[nodiscard]] bool has_children(Vertex vertex) const { return nodes_[vertex].first_child != no_vertex; }

  void set_value(Vertex owner, Capacity value) { nodes_[owner].value = value; }
  void attach(Vertex child, Vertex parent) {
    nodes_[child].parent = parent;
    nodes_[child].next_sibling = std::exchange(nodes_[parent].first_child, child);
  }

  template <class Visit>
  void for_children(Vertex parent, Visit visit) const {
    for (Vertex child = nodes_[parent].first_child; child != no_vertex; child = nodes_[child].next_sibling)
      visit(child);
  }

  // Visits the subtree, parents first, and skips what lies below a vertex for which `enter` returns false.
  template <class Enter>
  void walk(Vertex root, Enter enter) const {
    Vertex vertex = root;
    for (Vertex step = 0;; ++step) {
      loops_.monitor().poll_at(step);
      if (enter(vertex) && has_children(vertex)) {
        vertex = nodes_[vertex].first_child;
        continue;
      }
      while (vertex != root && nodes_[vertex].next_sibling == no_vertex) vertex = nodes_[vertex].parent;
      if (vertex == root) return;
      vertex = nodes_[vertex].next_sibling;
    }
  }

  template <class Visit>
  void for_subtree(Vertex root, Visit visit) const {
    walk(root, [&](Vertex vertex) {
      visit(vertex);
      return true;
    });
  }

 private:
  struct Node {
    Capacity value;
    Vertex parent;
    Vertex first_child;
    Vertex next_sibling;
  };

  const Loops& loops_;
  Buffer<Node> nodes_;
};

}  // namespace cuttree::sweep
