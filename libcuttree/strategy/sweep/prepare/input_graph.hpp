// Turns the input's edge list into arc lists, on threads. Each list keeps the order of the edges.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "strategy/sweep/flow/local_graph.hpp"
#include "strategy/sweep/loops.hpp"
#include "strategy/sweep/probes.hpp"

namespace cuttree::sweep {

class InputGraph {
 public:
  InputGraph(const Network& network, const Loops& loops)
      : network_(network), loops_(loops), parts_(std::min(loops.thread_count(), most_parts())) {
    if (parts_.size() > 1) took(Path::input_on_threads);
    for_parts([&](std::size_t part) { count_arcs(part); });
  }

  // Whether every weighted degree is below the bound.
  [[nodiscard]] bool degrees_are_below(Weight bound) const {
    Weight sum = 0;
    for (const Part& part : parts_) sum += part.weight_sum;
    if (sum < bound) return true;
    std::vector<Weight> degree(network_.vertex_count, 0);
    return std::all_of(network_.edges.begin(), network_.edges.end(), [&](const Edge& edge) {
      loops_.monitor().poll_at(&edge - network_.edges.data());
      return (degree[edge.u] += edge.weight) < bound && (degree[edge.v] += edge.weight) < bound;
    });
  }

  template <class Capacity>
  LocalGraph<Capacity> build() {
    LocalGraph<Capacity> graph;
    lay_out(graph);
    for_parts([&](std::size_t part) {
      Arc* const next_arc = parts_[part].next_arc.data();
      const Edge* const edges = network_.edges.data();
      constexpr std::size_t lead = tuning::prefetch_distance;
      const bool prefetches = graph.arcs.size() > tuning::least_vertices_to_prefetch;
      for_edges_of(part, [&](const Edge& edge) {
        if (const Edge* near = &edge + lead; prefetches && near + lead < edges + network_.edges.size()) {
          __builtin_prefetch(next_arc + near[lead].u);
          __builtin_prefetch(next_arc + near[lead].v);
          for (const Arc arc : {next_arc[near->u], next_arc[near->v]}) {
            __builtin_prefetch(graph.link.data() + arc, 1);
            __builtin_prefetch(graph.capacity.data() + arc, 1);
          }
        }
        graph.set_edge(edge, next_arc[edge.u]++, next_arc[edge.v]++);
      });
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

  // Each part costs four bytes a vertex, which the rounds would need later anyway.
  [[nodiscard]] std::size_t most_parts() const {
    const std::size_t affordable = 12 + 2 * network_.edges.size() / (network_.vertex_count + 1U);
    return std::min(1 + network_.edges.size() / tuning::least_edges_a_thread, affordable);
  }

  template <class Body>
  void for_parts(Body body) {
    loops_.for_pieces(parts_.size(), 1.0 / static_cast<double>(most_parts()), body);
  }

  template <class Visit>
  void for_edges_of(std::size_t part, Visit visit) const {
    const Edge* const edges = network_.edges.data();
    const std::size_t last = network_.edges.size() * (part + 1) / parts_.size();
    for (std::size_t i = network_.edges.size() * part / parts_.size(); i < last; ++i) {
      if (edges[i].weight > 0) visit(edges[i]);
      loops_.monitor().poll_at(i);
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

  template <class Capacity>
  void lay_out(LocalGraph<Capacity>& graph) {
    constexpr std::size_t grain = tuning::vertex_grain;
    graph.arcs.resize(network_.vertex_count);
    std::vector<Arc> first_arc(graph.arcs.size() / grain + 2, 0);  // by range
    loops_.for_ranges(graph.arcs.size(), grain, [&](std::size_t first, std::size_t last) {
      for (const Part& part : parts_) {
        first_arc[first / grain + 1] += std::reduce(part.next_arc.data() + first, part.next_arc.data() + last);
      }
    });
    std::partial_sum(first_arc.begin(), first_arc.end(), first_arc.begin());
    loops_.for_ranges(graph.arcs.size(), grain, [&](std::size_t first, std::size_t last) {
      Arc next = first_arc[first / grain];
      for (std::size_t vertex = first; vertex < last; ++vertex) {
        const Arc begin = next;
        for (Part& part : parts_) next += std::exchange(part.next_arc[vertex], next);
        graph.arcs[vertex] = {begin, next};
      }
    });
    graph.link.resize(first_arc.back());
    graph.capacity.resize(first_arc.back());
  }

  const Network& network_;
  const Loops& loops_;
  std::vector<Part> parts_;
};

}  // namespace cuttree::sweep
