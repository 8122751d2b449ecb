// A guess at the cut tree: every edge is a real cut, though perhaps no minimum one. Hung from the pivot, it bounds each
// terminal by the lightest edge on its way there, and the subtree below that edge is the terminal's *witness*.
#pragma once

#include "strategy/sweep/bounds/ranking.hpp"
#include "strategy/sweep/round/cut_forest.hpp"

namespace cuttree::sweep {

template <class Capacity>
class WitnessTree {
 public:
  explicit WitnessTree(Monitor& monitor) : monitor_(monitor), forest_(monitor) {}

  // Filled by whoever guesses. A vertex that is no terminal has the value 0, and no terminal below it.
  Buffer<Vertex> parent;
  Buffer<Capacity> value;

  // Takes terminals other than the pivot with their degrees, and lowers those to bounds.
  void lower_bounds(Vertex pivot, Buffer<Candidate<Capacity>>& terminals) {
    hang_from(pivot);
    owner_.assign(parent.size(), no_vertex);
    forest_.for_subtree(pivot, [&](Vertex vertex) {
      if (value[vertex] == 0) return;
      const Vertex above = owner_[parent[vertex]];
      owner_[vertex] = above != no_vertex && value[above] < value[vertex] ? above : vertex;
    });
    for (auto& [bound, vertex] : terminals) {
      monitor_.poll_at(vertex);
      if (value[owner_[vertex]] < bound) {
        bound = value[owner_[vertex]];
      } else {
        owner_[vertex] = no_vertex;
      }
    }
  }

  // The top of a terminal's witness, or no_vertex if that is the terminal alone.
  [[nodiscard]] Vertex owner(Vertex terminal) const { return owner_[terminal]; }

  template <class Visit>
  void for_witness(Vertex owner, Visit visit) const {
    forest_.for_subtree(owner, visit);
  }

 private:
  void hang_from(Vertex root) {
    Vertex below = no_vertex;
    Capacity value_below = 0;
    for (Vertex vertex = root; vertex != no_vertex;) {
      std::swap(value_below, value[vertex]);
      below = std::exchange(vertex, std::exchange(parent[vertex], below));
    }
    const auto vertex_count = static_cast<Vertex>(parent.size());
    forest_.reset(vertex_count);
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
      if (parent[vertex] != no_vertex) forest_.attach(vertex, parent[vertex]);
      monitor_.poll_at(vertex);
    }
  }

  Monitor& monitor_;
  Buffer<Vertex> owner_;
  CutForest<Capacity> forest_;
};

}  // namespace cuttree::sweep
