// Walks over a tree that is given by its parents. None recurses. A vertex stands for the edge to its parent.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

// Polls a monitor now and then during a walk. Questions that take no options have none.
class Pace {
 public:
  Pace() = default;
  Pace(Monitor& monitor) : monitor_(&monitor) {}

  void step() {
    if (monitor_ != nullptr) monitor_->poll_at(steps_++);
  }
  // For std::sort: each comparison is a step.
  [[nodiscard]] auto less() {
    return [this](const auto& left, const auto& right) {
      step();
      return left < right;
    };
  }

 private:
  Monitor* monitor_ = nullptr;
  std::size_t steps_ = 0;
};

// The vertices, each before its parent. Those on a cycle of parents are left out.
std::vector<Vertex> children_first(const RootedTree& tree, Pace pace = {});

// The number of vertices in each subtree. `order` is children_first(tree).
std::vector<Vertex> subtree_sizes(const RootedTree& tree, const std::vector<Vertex>& order, Pace pace = {});

// Moves the root to a vertex whose removal leaves no part with over half the vertices. In a forest, every root.
void root_at_centroids(RootedTree& tree, Pace pace = {});

// The part of each vertex once the marked edges are gone, numbered in order of first vertex.
std::vector<Vertex> parts_without(const RootedTree& tree, const std::vector<bool>& is_removed, Pace pace = {});

// The same tree with vertex v called number[v].
RootedTree renumbered(const RootedTree& tree, const std::vector<Vertex>& number, Pace pace = {});

// The edges by falling weight, then by number.
std::vector<Vertex> edges_by_falling_weight(const RootedTree& tree, Pace pace = {});

// The lightest edge on the path between two distinct vertices, the one nearest to u among equals. O(n).
Vertex lightest_edge_between(const RootedTree& tree, Vertex u, Vertex v);

// Writes the cut that an edge makes, with 1 on the side of `inside`.
void write_sides(const RootedTree& tree, Vertex edge, Vertex inside, std::span<std::int8_t> side);

// Fails with an argument error unless the arrays are a spanning tree with weights that a graph could give.
void check_is_tree(const RootedTree& tree);

}  // namespace cuttree
