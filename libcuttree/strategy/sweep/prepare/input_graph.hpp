// Turns the input's edge list into arc lists, on threads. Each list keeps the order of the edges.
#pragma once

#include <algorithm>
#include <vector>

#include "executor/threads/threads.hpp"
#include "strategy/sweep/flow/local_graph.hpp"
#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

class InputGraph {
 public:
  InputGraph(const Network& network, const Threads& threads)
      : network_(network), threads_(threads), parts_(part_count(network, threads)) {
    if (parts_.size() > 1) took(Path::input_on_threads);
    threads.for_each(parts_.size(), [&](std::size_t part, int) { count_arcs(part); });
  }

  // Whether every weighted degree is below the bound.
  [[nodiscard]] bool degrees_are_below(Weight bound) const {
    Weight sum = 0;
    for (const Part& part : parts_) sum += part.weight_sum;
    if (sum < bound) return true;
    std::vector<Weight> degree(network_.vertex_count, 0);
    return std::all_of(network_.edges.begin(), network_.edges.end(), [&](const Edge& edge) {
      threads_.monitor().poll_at(&edge - network_.edges.data());
      return (degree[edge.u] += edge.weight) < bound && (degree[edge.v] += edge.weight) < bound;
    });
  }

  template <class Capacity>
  LocalGraph<Capacity> build() {
    LocalGraph<Capacity> graph;
    graph.arcs.resize(network_.vertex_count);
    Arc next = 0;
    for (Vertex vertex = 0; vertex < network_.vertex_count; ++vertex) {
      const Arc begin = next;
      for (Part& part : parts_) next += std::exchange(part.next_arc[vertex], next);
      graph.arcs[vertex] = {begin, next};
    }
    graph.link.resize(next);
    graph.capacity.resize(next);
    threads_.for_each(parts_.size(), [&](std::size_t part, int) {
      Arc* const next_arc = parts_[part].next_arc.data();
      for_edges_of(part, [&](const Edge& edge) { graph.set_edge(edge, next_arc[edge.u]++, next_arc[edge.v]++); });
    });
    parts_.clear();
    return graph;
  }

 private:
  // A run of edges that one thread handles.
  struct Part {
    Buffer<Arc> next_arc;  // by vertex: first a count, then a position
    Weight weight_sum = 0;
  };

  static std::size_t part_count(const Network& network, const Threads& threads) {
    // Each part costs four bytes a vertex.
    const std::size_t affordable = 2 + network.edges.size() / (network.vertex_count + 1U);
    return std::min({static_cast<std::size_t>(threads.count()), 1 + network.edges.size() / tuning::least_edges_a_thread,
                     affordable});
  }

  template <class Visit>
  void for_edges_of(std::size_t part, Visit visit) const {
    const Edge* const edges = network_.edges.data();
    const std::size_t last = network_.edges.size() * (part + 1) / parts_.size();
    for (std::size_t i = network_.edges.size() * part / parts_.size(); i < last; ++i) {
      if (edges[i].weight > 0) visit(edges[i]);
      threads_.monitor().poll_at(i);
    }
  }

  void count_arcs(std::size_t part) {
    parts_[part].next_arc.assign(network_.vertex_count, 0);
    Arc* const count = parts_[part].next_arc.data();
    Weight sum = 0;
    for_edges_of(part, [&](const Edge& edge) {
      ++count[edge.u];
      ++count[edge.v];
      sum += edge.weight;
    });
    parts_[part].weight_sum = sum;
  }

  const Network& network_;
  const Threads& threads_;
  std::vector<Part> parts_;
};

}  // namespace cuttree::sweep
