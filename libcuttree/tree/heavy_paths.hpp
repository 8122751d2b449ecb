// Where the ways up from two vertices of a tree meet. Any way up meets O(log n) heavy paths (Sleator and Tarjan, "A
// data structure for dynamic trees").
#pragma once

#include <vector>

#include "tree/rooted_tree.hpp"

namespace cuttree {

class HeavyPaths {
 public:
  // The children of the lowest common ancestor that lead to each vertex; no_vertex for the one that is the ancestor.
  struct Fork {
    Vertex ancestor;
    Vertex to_u;
    Vertex to_v;
  };

  // `order` is children_first(tree).
  HeavyPaths(const RootedTree& tree, const std::vector<Vertex>& order, Pace pace)
      : places_(order.size()), heavy_child_(order.size(), no_vertex) {
    const std::vector<Vertex> size = subtree_sizes(tree, order, pace);
    for (auto next = order.rbegin(); next != order.rend(); ++next) {
      pace.step();
      const Vertex vertex = *next;
      const Vertex parent = tree.parent[vertex];
      if (parent != no_vertex && 2 * size[vertex] > size[parent]) {
        heavy_child_[parent] = vertex;
        places_[vertex] = places_[parent];
        places_[vertex].size = size[vertex];
      } else {
        places_[vertex] = {vertex, size[vertex], parent, size[vertex]};
      }
    }
  }

  void prefetch(Vertex vertex) const { __builtin_prefetch(&places_[vertex]); }

  // For distinct vertices.
  [[nodiscard]] Fork fork(Vertex u, Vertex v) const {
    Vertex to_u = no_vertex;
    Vertex to_v = no_vertex;
    while (places_[u].top != places_[v].top) {
      const Place& of_u = places_[u];
      const Place& of_v = places_[v];
      if (of_u.above_top == of_v.above_top) return {of_u.above_top, of_u.top, of_v.top};
      if (of_u.top_size < of_v.top_size) {
        to_u = of_u.top;
        u = of_u.above_top;
      } else {
        to_v = of_v.top;
        v = of_v.above_top;
      }
    }
    if (u == v) return {u, to_u, to_v};
    return places_[u].size > places_[v].size ? Fork{u, to_u, heavy_child_[u]} : Fork{v, heavy_child_[v], to_v};
  }

 private:
  // Sizes are those of subtrees.
  struct Place {
    Vertex top;  // of the vertex's path
    Vertex top_size;
    Vertex above_top;
    Vertex size;
  };

  std::vector<Place> places_;
  std::vector<Vertex> heavy_child_;
};

}  // namespace cuttree
