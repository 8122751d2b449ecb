// A pivot and bounds for a problem whose degrees mislead, from ordered cuts (Kolmogorov, "OrderedCuts: A new approach
// for computing Gomory-Hu tree").
//
// Each terminal is cut from all terminals before it. These flows are local, and their smallest sides never cross, so
// they form a tree whose every edge is a real cut, though perhaps no minimum one. The pivot is its centroid, so no side
// holds more than half the terminals. A terminal's bound is the lightest edge on its way to the pivot, and the subtree
// below that edge is its *witness*.
#pragma once

#include "strategy/sweep/crew.hpp"
#include "strategy/sweep/cut_forest.hpp"
#include "strategy/sweep/problem.hpp"
#include "strategy/sweep/ranking.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Estimate {
 public:
  // Takes the terminals with their degrees, in the order to cut them. Leaves them with their bounds, the pivot first
  // and each witness's owner before its other vertices.
  void make(Problem<Capacity>& problem, Buffer<Candidate<Capacity>>& terminals, Capacity cap, Crew<Capacity>& crew) {
    cut_in_order(problem, terminals, cap, crew);
    const Vertex pivot = find_centroid(terminals);
    hang_from(pivot, problem.graph.vertex_count());
    assign_bounds(pivot, terminals, problem.graph.vertex_count());
  }

  // The owner of a terminal's witness, or no_vertex if that is the terminal alone.
  [[nodiscard]] Vertex witness(Vertex terminal) const { return witness_[terminal]; }
  [[nodiscard]] const CutForest<Capacity>& tree() const { return tree_; }

 private:
  void cut_in_order(Problem<Capacity>& problem, const Buffer<Candidate<Capacity>>& terminals, Capacity cap,
                    Crew<Capacity>& crew) {
    constexpr std::size_t batch_size = 1U << 14U;
    crew.bind(problem.graph);
    parent_.assign(problem.graph.arcs.size(), terminals.front().vertex);
    value_.assign(problem.graph.arcs.size(), 0);
    order_.resize(terminals.size());
    for (std::size_t i = 0; i < terminals.size(); ++i) order_[i] = terminals[i].vertex;
    parent_[order_.front()] = no_vertex;
    for (std::size_t first = 1; first < terminals.size(); first += jobs_.size()) {
      jobs_.clear();
      for (std::size_t i = first; i < std::min(terminals.size(), first + std::min(batch_size, 8 * first)); ++i) {
        const auto [degree, vertex] = terminals[i];
        jobs_.push_back({vertex, static_cast<Vertex>(i), std::min(degree, cap), degree <= cap});
      }
      crew.run(jobs_, order_.data(), false);
      for (std::size_t job = 0; job < jobs_.size(); ++job) {
        const Vertex owner = jobs_[job].source;
        value_[owner] = crew.outcome(job).value;
        for (const Vertex inner : crew.side(job)) {
          if (inner != owner) parent_[inner] = owner;
        }
      }
    }
  }

  // Parents come before their children in the order, so the first heavy subtree met from behind is the smallest.
  Vertex find_centroid(const Buffer<Candidate<Capacity>>& terminals) {
    Buffer<Vertex>& size = witness_;
    size.assign(parent_.size(), 1);
    for (std::size_t i = terminals.size() - 1; i > 0; --i) {
      const Vertex vertex = order_[i];
      if (size[vertex] > std::ssize(terminals) / 2) return vertex;
      size[parent_[vertex]] += size[vertex];
    }
    return order_.front();
  }

  void hang_from(Vertex root, Vertex vertex_count) {
    Vertex below = no_vertex;
    Capacity value = 0;
    for (Vertex vertex = root; vertex != no_vertex;) {
      std::swap(value, value_[vertex]);
      below = std::exchange(vertex, std::exchange(parent_[vertex], below));
    }
    tree_.reset(vertex_count);
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
      tree_.set_value(vertex, value_[vertex]);
      if (vertex != root) tree_.attach(vertex, parent_[vertex]);
    }
  }

  void assign_bounds(Vertex pivot, Buffer<Candidate<Capacity>>& terminals, Vertex vertex_count) {
    witness_.assign(vertex_count, no_vertex);
    tree_.for_subtree(pivot, [&](Vertex vertex) {
      if (vertex == pivot || tree_.value(vertex) == 0) return;
      const Vertex above = witness_[parent_[vertex]];
      witness_[vertex] = above != no_vertex && tree_.value(above) < tree_.value(vertex) ? above : vertex;
    });
    for (auto& [bound, vertex] : terminals) {
      Vertex& owner = witness_[vertex];
      if (vertex == pivot) {
        bound = capacity_bound<Capacity>;
      } else if (tree_.value(owner) < bound) {
        bound = tree_.value(owner);
      } else {
        owner = no_vertex;
      }
    }
  }

  Buffer<Vertex> order_;
  Buffer<Job<Capacity>> jobs_;
  Buffer<Vertex> parent_;
  Buffer<Capacity> value_;
  Buffer<Vertex> witness_;
  CutForest<Capacity> tree_;
};

}  // namespace cuttree::sweep
