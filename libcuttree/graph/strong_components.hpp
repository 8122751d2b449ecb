// Strongly connected components: Tarjan, "Depth-first search and linear graph algorithms".
// Components are numbered as they close, so a followed arc leads only to the same component or an earlier one.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "graph/adjacency.hpp"

namespace cuttree {

class StrongComponents {
 public:
  // Makes every vertex unvisited.
  void reset(Vertex vertex_count) {
    component_.assign(vertex_count, no_vertex);
    place_ = component_;
    restart_numbers();
  }
  // Visited vertices stay so, and later searches pass them by.
  void restart_numbers() {
    vertices_.clear();
    first_vertex_.assign(1, 0);
  }

  // Adds all that the root reaches over arcs that `follows` accepts. It is asked once about each arc that is read.
  template <class Follows>
  void search_from(Vertex root, const Adjacency& graph, Follows follows) {
    if (place_[root] == no_vertex) enter(root, graph);
    while (!path_.empty()) {
      Visit& visit = path_.back();
      if (visit.next_arc == graph.end(visit.vertex)) {
        leave();
        continue;
      }
      const Arc arc = visit.next_arc++;
      const Vertex head = graph.head[arc];
      if (!follows(arc) || component_[head] != no_vertex) continue;
      if (place_[head] == no_vertex) {
        enter(head, graph);
      } else {
        visit.lowest = std::min(visit.lowest, place_[head]);
      }
    }
  }

  [[nodiscard]] Vertex count() const { return static_cast<Vertex>(first_vertex_.size() - 1); }
  // no_vertex for an unvisited vertex.
  [[nodiscard]] Vertex of(Vertex vertex) const { return component_[vertex]; }
  [[nodiscard]] std::span<const Vertex> vertices(Vertex component) const {
    return {vertices_.data() + first_vertex_[component], vertices_.data() + first_vertex_[component + 1]};
  }

 private:
  struct Visit {
    Vertex vertex;
    Arc next_arc;
    Vertex lowest;  // the least place that its subtree has an arc to
  };

  void enter(Vertex vertex, const Adjacency& graph) {
    place_[vertex] = static_cast<Vertex>(open_.size());
    open_.push_back(vertex);
    path_.push_back({vertex, graph.begin(vertex), place_[vertex]});
  }

  void leave() {
    const Visit done = path_.back();
    path_.pop_back();
    if (done.lowest < place_[done.vertex]) {
      path_.back().lowest = std::min(path_.back().lowest, done.lowest);
      return;
    }
    for (; std::ssize(open_) > done.lowest; open_.pop_back()) {
      component_[open_.back()] = count();
      vertices_.push_back(open_.back());
    }
    first_vertex_.push_back(static_cast<Vertex>(vertices_.size()));
  }

  std::vector<Vertex> component_;
  std::vector<Vertex> place_;  // in `open_`, or no_vertex before the visit
  std::vector<Vertex> open_;   // visited, and in no component yet
  std::vector<Visit> path_;
  std::vector<Vertex> vertices_;      // component by component
  std::vector<Vertex> first_vertex_;  // by component, and one more
};

}  // namespace cuttree
