// A witness tree from the weights alone, without a flow.
//
// The *clusters* are the components that form as edges are added from heavy to light (Kruskal, "On the shortest
// spanning subtree of a graph and the traveling salesman problem"). A terminal's *strength* is the lightest cut among
// its clusters so far. Each cluster is led by its strongest terminal; when two merge, the weaker leader becomes a child
// of the other, with its lightest cluster as its subtree. The last leader is the pivot.
#pragma once

#include <span>

#include "graph/disjoint_sets.hpp"
#include "strategy/sweep/bounds/witness_tree.hpp"
#include "strategy/sweep/problem.hpp"

namespace cuttree::sweep {

template <class Capacity>
class HeavyClusters {
 public:
  explicit HeavyClusters(const Loops& loops) : loops_(loops) {}

  // Whether enough weights differ for clusters to mean something. It looks at a sample of the vertices.
  bool weights_vary(const LocalGraph<Capacity>& graph, const Buffer<Capacity>& degree) {
    std::int64_t looks = 0;
    std::int64_t differences = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count();
         vertex += 1 + graph.vertex_count() / tuning::sampled_vertices) {
      const ArcRange range = graph.arcs[vertex];
      const Weight mean = Weight{degree[vertex]} / std::max<Arc>(range.size(), 1);
      for (Arc arc = range.begin + 1; arc < range.end && arc < range.begin + tuning::sampled_arcs; ++arc, ++looks) {
        const Capacity capacity = graph.capacity[arc];
        differences += capacity != graph.capacity[arc - 1] || capacity < mean / 2 ? 1 : 0;
      }
    }
    scans_ += looks;
    return tuning::least_share_of_varying_weights * differences > looks ||
           !uses(Heuristic::no_clusters_on_even_weights);
  }

  Vertex guess(const Problem<Capacity>& problem, const Buffer<Capacity>& degree, WitnessTree<Capacity>& tree) {
    clusters_.resize(problem.graph.arcs.size());
    sort_edges(problem.graph, degree);
    merge_clusters();
    const Vertex pivot = choose_leaders(problem, degree, tree);
    if (edges_.size() > tuning::longest_kept_list) {
      took(Path::clusters_give_back);
      edges_ = Buffer<LocalEdge<Capacity>>();
      clusters_ = Buffer<Cluster>();
      history_ = MergeHistory();
      merges_ = Buffer<Merge>();
    }
    return pivot;
  }

  [[nodiscard]] std::uint64_t scans() const { return scans_; }

 private:
  static constexpr Vertex never = std::numeric_limits<Vertex>::max();

  struct Merge {
    Vertex absorbed;
    Weight between;  // the weight of all edges between the two clusters
  };

  struct Cluster {
    Weight cut;
    Vertex size;
    Vertex leader;
    Vertex weakest_time;  // by leader: the merge that set its strength
  };

  // An edge with more than half of a vertex's degree comes before all others, once more and without weight: joining
  // that vertex to its neighbour makes no cut heavier. Each other edge is taken from its smaller end.
  void sort_edges(const LocalGraph<Capacity>& graph, const Buffer<Capacity>& degree) {
    constexpr std::size_t dominant = weight_class_count<Capacity> - 1;
    const std::size_t grain = list_grain(graph);
    loops_.distribute(
        graph.arcs.size(), grain, dominant + 1, edges_, [&](std::size_t first, std::size_t last, auto put) {
          for (auto tail = static_cast<Vertex>(first); tail < static_cast<Vertex>(last); ++tail) {
            const ArcRange range = graph.arcs[tail];
            const Capacity half = degree[tail] / 2;
            for (Arc arc = range.begin; arc < range.end; ++arc) {
              const Vertex head = graph.link[arc].head;
              const Capacity capacity = graph.capacity[arc];
              if (capacity > half && uses(Heuristic::dominant_edges_first)) put(dominant, {tail, head, 0});
              const auto is_taken = static_cast<std::size_t>(head > tail);
              put(dominant + 1 - is_taken * (dominant + 1 - weight_class(capacity)), {tail, head, capacity});
            }
          }
        });
    scans_ += 2 * graph.arc_count();
  }

  // Threads first look up which edges of a stretch lie within a cluster already, and when their ends met. Those take
  // the longest ways through the history.
  void merge_clusters() {
    history_.reset(static_cast<Vertex>(clusters_.size()));
    merges_.clear();
    merges_.reserve(clusters_.size());
    for (std::size_t first = 0; first < edges_.size();) {
      const std::size_t count = std::min(edges_.size() - first, std::max(tuning::least_merged_edges, first / 8));
      const std::span<LocalEdge<Capacity>> stretch = std::span(edges_).subspan(first, count);
      if (first >= clusters_.size() / 2 && count > tuning::vertex_grain && loops_.is_shared())
        look_up_meetings(stretch);
      for (const auto [u, v, capacity] : stretch) {
        const auto [time, absorbed] = u == no_vertex ? MergeHistory::Meeting{v, no_vertex} : history_.unite(u, v);
        if (absorbed == no_vertex) {
          merges_[time].between += capacity;
        } else {
          merges_.push_back({absorbed, capacity});
        }
        loops_.monitor().poll_at(++first);
      }
    }
    scans_ += edges_.size();
  }

  void look_up_meetings(std::span<LocalEdge<Capacity>> stretch) {
    loops_.for_vertices(stretch.size(), [&](Vertex place) {
      auto& [u, v, capacity] = stretch[place];
      const Vertex time = history_.climb(u, v);
      if (u == v) stretch[place] = {no_vertex, time, capacity};
    });
  }

  Vertex choose_leaders(const Problem<Capacity>& problem, const Buffer<Capacity>& degree, WitnessTree<Capacity>& tree) {
    Buffer<Capacity>& strength = tree.value;
    strength.resize(clusters_.size());
    tree.parent.resize(clusters_.size());
    loops_.for_vertices(clusters_.size(), [&](Vertex vertex) {
      tree.parent[vertex] = no_vertex;
      const bool is_terminal = problem.identity[vertex] >= 0;
      clusters_[vertex] = {degree[vertex], is_terminal ? 1 : 0, vertex, is_terminal ? -1 : never};
      strength[vertex] = is_terminal ? static_cast<Capacity>(clusters_[vertex].cut) : 0;
    });
    const Vertex half = problem.terminal_count / 2;
    Vertex pivot = no_vertex;
    for (Vertex time = 0; time < std::ssize(merges_); ++time) {
      Merge& merge = merges_[time];
      const Cluster& absorbed = clusters_[merge.absorbed];
      Cluster& kept = clusters_[history_.absorber(merge.absorbed)];
      // Once a cluster holds most terminals, its cut tells about the others and not about its leader.
      const bool keeps_leader =
          kept.size > half || (absorbed.size <= half && strength[kept.leader] >= strength[absorbed.leader]);
      const Vertex loser = keeps_leader ? absorbed.leader : std::exchange(kept.leader, absorbed.leader);
      tree.parent[loser] = pivot = kept.leader;
      kept.cut = (kept.cut - merge.between) + (absorbed.cut - merge.between);
      kept.size += absorbed.size;
      if (kept.size <= half && kept.cut < strength[pivot]) {
        strength[pivot] = static_cast<Capacity>(kept.cut);
        clusters_[pivot].weakest_time = time;
      }
      merge.absorbed = loser;
      loops_.monitor().poll_at(time);
    }
    // What joined a leader after its lightest cluster hangs beside it.
    for (auto time = static_cast<Vertex>(merges_.size()); time-- > 0;) {
      Vertex& parent = tree.parent[merges_[time].absorbed];
      if (parent != pivot && time > clusters_[parent].weakest_time) parent = tree.parent[parent];
    }
    return pivot;
  }

  const Loops& loops_;
  Buffer<LocalEdge<Capacity>> edges_;
  MergeHistory history_;
  Buffer<Merge> merges_;
  Buffer<Cluster> clusters_;
  std::uint64_t scans_ = 0;
};

}  // namespace cuttree::sweep
