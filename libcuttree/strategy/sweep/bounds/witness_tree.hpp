// A guess at the cut tree: every edge is a real cut, though perhaps no minimum one. Hung from the pivot, it bounds each
// terminal by the lightest edge on its way there, and the subtree below that edge is the terminal's *witness*.
#pragma once

#include "graph/rooting.hpp"
#include "strategy/sweep/bounds/ranking.hpp"
#include "strategy/sweep/round/cut_forest.hpp"

namespace cuttree::sweep {

template <class Capacity>
class WitnessTree {
 public:
  explicit WitnessTree(const Loops& loops) : loops_(loops), forest_(loops) {}

  // Filled by whoever guesses. A vertex that is no terminal has the value 0, and no terminal below it.
  Buffer<Vertex> parent;
  Buffer<Capacity> value;

  // Takes terminals other than the pivot with their degrees, and lowers those to bounds.
  void lower_bounds(Vertex pivot, Buffer<Candidate<Capacity>>& terminals) {
    hang_from(pivot);
    loops_.assign(top_, parent.size(), no_vertex);
    forest_.for_subtree(pivot, [&](Vertex vertex) {
      if (value[vertex] == 0) return;
      const Vertex above = top_[parent[vertex]];
      top_[vertex] = above != no_vertex && value[above] < value[vertex] ? above : vertex;
    });
    loops_.for_vertices(terminals.size(), [&](Vertex place) {
      auto& [bound, vertex] = terminals[place];
      if (value[top_[vertex]] < bound) {
        bound = value[top_[vertex]];
      } else {
        top_[vertex] = no_vertex;
      }
    });
  }

  // The vertex of the smallest subtree that holds more than half of the terminals.
  Vertex centroid(Vertex root, Vertex terminal_count) {
    hang_from(root);
    top_.clear();
    forest_.for_subtree(root, [&](Vertex vertex) {
      if (value[vertex] != 0) top_.push_back(vertex);
    });
    Buffer<Vertex> size(parent.size(), 1);
    for (auto vertex = top_.rbegin(); vertex != top_.rend(); ++vertex) {
      if (size[*vertex] > terminal_count / 2) return *vertex;
      size[parent[*vertex]] += size[*vertex];
    }
    return root;
  }

  // The highest vertex of a terminal's witness, or no_vertex if that is the terminal alone.
  [[nodiscard]] Vertex top(Vertex terminal) const { return top_[terminal]; }

  template <class Visit>
  void for_witness(Vertex top, Visit visit) const {
    forest_.for_subtree(top, visit);
  }

 private:
  void hang_from(Vertex root) {
    move_root(parent, value, root);
    const auto vertex_count = static_cast<Vertex>(parent.size());
    forest_.reset(vertex_count);
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
      if (parent[vertex] != no_vertex) forest_.attach(vertex, parent[vertex]);
      loops_.monitor().poll_at(vertex);
    }
  }

  const Loops& loops_;
  Buffer<Vertex> top_;
  CutForest<Capacity> forest_;
};

}  // namespace cuttree::sweep
