// Takes leaves and vertices of two edges out of a graph, and later puts them into its cut tree, each in O(1).
//
// A vertex v with a heavy edge to a and a light one to b is replaced by an edge a-b of the light weight, which joins
// an edge that is already there. This keeps every minimum cut among the other vertices, with v on a's side. Repeated,
// it dissolves trees, chains and all series-parallel parts.
//
// Putting v back rests on one fact: if a cut below twice the weight of an edge separates its ends, they are neighbours
// in every cut tree. (Otherwise the vertices between two edges of their tree path would be a cut too light for one of
// the two.) In that case v subdivides the tree edge a-b. Otherwise {v} is a minimum v-a cut.
#pragma once

#include <algorithm>

#include "base/monitor.hpp"
#include "strategy/sweep/flow/local_graph.hpp"
#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

template <class Capacity>
class SeriesReduction {
 public:
  // Leaves the vertices taken out without arcs. Only the constructor uses the graph.
  SeriesReduction(LocalGraph<Capacity>& graph, Monitor& monitor) : graph_(graph) {
    for (Vertex first = 0; first < graph.vertex_count() && uses(Heuristic::series_reduction); ++first) {
      monitor.poll_at(first);
      if (graph.arcs[first].size() > 2) continue;
      pending_.push_back(first);
      take_out_pending(monitor);
    }
    merge_late_twins(monitor);
  }

  // Vertices joined by tree edges of weight `cap` or more count as one, which `leader` names for each.
  void put_back(RootedTree& tree, Buffer<Vertex>& leader, Weight cap, Monitor& monitor) const {
    for (auto step = removed_.rbegin(); step != removed_.rend(); ++step) {
      monitor.poll_at(step - removed_.rbegin());
      const Vertex vertex = step->vertex;
      const Vertex a = leader[step->heavy_end];
      const Vertex b = leader[step->light_end];
      const Weight light = step->light;
      const bool a_below_b = light > 0 && tree.parent[a] == b && tree.weight[a] < 2 * light;
      const bool b_below_a = light > 0 && tree.parent[b] == a && tree.weight[b] < 2 * light;
      const Weight between = a_below_b ? tree.weight[a] : b_below_a ? tree.weight[b] : 2 * light;
      const Weight to_a = between + step->heavy - light;
      tree.parent[vertex] = a;
      tree.weight[vertex] = to_a;
      if (to_a >= cap) {
        leader[vertex] = a;
      } else if (a_below_b) {
        tree.parent[vertex] = b;
        tree.parent[a] = vertex;
        std::swap(tree.weight[a], tree.weight[vertex]);
      } else if (b_below_a) {
        tree.parent[b] = vertex;
      }
    }
  }

  [[nodiscard]] std::int64_t removed_count() const { return std::ssize(removed_); }
  [[nodiscard]] std::uint64_t scans() const { return scans_; }

 private:
  struct Removal {
    Vertex vertex;
    Vertex heavy_end;
    Vertex light_end;
    Capacity heavy;
    Capacity light;  // 0 for a leaf
  };

  void take_out_pending(Monitor& monitor) {
    while (!pending_.empty()) {
      const Vertex vertex = pending_.back();
      pending_.pop_back();
      if (graph_.arcs[vertex].size() == 2) take_out_middle(vertex);
      if (graph_.arcs[vertex].size() == 1) take_out_leaf(vertex);
      monitor.poll_at(removed_.size());
    }
  }

  // One look at each list that was too long to search for each new edge. What that leaves with two edges stays.
  void merge_late_twins(Monitor& monitor) {
    if (unsearched_.empty()) return;
    std::sort(unsearched_.begin(), unsearched_.end());
    unsearched_.erase(std::unique(unsearched_.begin(), unsearched_.end()), unsearched_.end());
    Buffer<Arc> arc_to(graph_.arcs.size(), 0);  // by head; stale unless it lies among the arcs already seen
    for (const Vertex tail : unsearched_) {
      const ArcRange& range = graph_.arcs[tail];
      for (Arc arc = range.begin; arc < range.end; monitor.poll_at(++scans_)) {
        Arc& known = arc_to[graph_.link[arc].head];
        if (known >= range.begin && known < arc && graph_.link[known].head == graph_.link[arc].head) {
          merge_edges(known, arc);
        } else {
          known = arc++;
        }
      }
    }
  }

  void take_out_leaf(Vertex vertex) {
    const Arc arc = graph_.arcs[vertex].begin;
    const Link link = graph_.link[arc];
    removed_.push_back({vertex, link.head, link.head, graph_.capacity[arc], 0});
    graph_.arcs[vertex].end = arc;
    erase_arc(link.head, link.reverse);
    ++scans_;
  }

  void take_out_middle(Vertex vertex) {
    Arc heavy = graph_.arcs[vertex].begin;
    Arc light = heavy + 1;
    scans_ += 2;
    if (graph_.link[heavy].head == graph_.link[light].head) {
      merge_edges(heavy, light);
      return;
    }
    if (graph_.capacity[heavy] < graph_.capacity[light]) std::swap(heavy, light);
    const Link a = graph_.link[heavy];
    const Link b = graph_.link[light];
    removed_.push_back({vertex, a.head, b.head, graph_.capacity[heavy], graph_.capacity[light]});
    graph_.arcs[vertex].end = graph_.arcs[vertex].begin;
    graph_.set_edge({a.head, b.head, graph_.capacity[light]}, a.reverse, b.reverse);
    const Link from = graph_.arcs[a.head].size() <= graph_.arcs[b.head].size() ? a : b;
    merge_with_twin(from.head, from.reverse);
  }

  void merge_with_twin(Vertex tail, Arc arc) {
    const ArcRange range = graph_.arcs[tail];
    if (range.size() > tuning::longest_twin_search || !uses(Heuristic::twin_merging))
      return unsearched_.push_back(tail);
    for (Arc twin = range.begin; twin < range.end; ++twin) {
      ++scans_;
      if (twin != arc && graph_.link[twin].head == graph_.link[arc].head) return merge_edges(twin, arc);
    }
  }

  void merge_edges(Arc kept, Arc dropped) {
    const Link link = graph_.link[dropped];
    const Vertex tail = graph_.link[link.reverse].head;
    graph_.capacity[graph_.link[kept].reverse] = graph_.capacity[kept] += graph_.capacity[dropped];
    erase_arc(tail, dropped);
    erase_arc(link.head, link.reverse);
  }

  void erase_arc(Vertex tail, Arc arc) {
    graph_.erase_arc(tail, arc);
    if (graph_.arcs[tail].size() <= 2) pending_.push_back(tail);
  }

  LocalGraph<Capacity>& graph_;
  Buffer<Removal> removed_;
  Buffer<Vertex> pending_;
  Buffer<Vertex> unsearched_;
  std::uint64_t scans_ = 0;
};

}  // namespace cuttree::sweep
