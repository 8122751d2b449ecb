// A witness tree from the weights alone, without a flow.
//
// The *clusters* are the components that form as edges are added from heavy to light (Kruskal, "On the shortest
// spanning subtree of a graph and the traveling salesman problem"). A terminal's *strength* is the lightest cut among
// its clusters so far. Each cluster is led by its strongest terminal; when two merge, the weaker leader becomes a child
// of the other, with its lightest cluster as its subtree. The last leader is the pivot.
#pragma once

#include <array>
#include <bit>

#include "graph/disjoint_sets.hpp"
#include "strategy/sweep/bounds/witness_tree.hpp"
#include "strategy/sweep/problem.hpp"

namespace cuttree::sweep {

template <class Capacity>
class HeavyClusters {
 public:
  explicit HeavyClusters(Monitor& monitor) : monitor_(monitor) {}

  // Whether enough weights differ for clusters to mean something. It looks at a sample of the vertices.
  bool weights_vary(const LocalGraph<Capacity>& graph) {
    std::int64_t looks = 0;
    std::int64_t differences = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count();
         vertex += 1 + graph.vertex_count() / tuning::sampled_vertices) {
      const ArcRange range = graph.arcs[vertex];
      for (Arc arc = range.begin + 1; arc < range.end && arc < range.begin + tuning::sampled_arcs; ++arc, ++looks) {
        differences += graph.capacity[arc] != graph.capacity[arc - 1] ? 1 : 0;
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

  // The exponent and the first bits of a float.
  static unsigned weight_class(Capacity weight) {
    return (std::bit_cast<std::uint32_t>(static_cast<float>(weight)) >> (23U - tuning::weight_class_bits)) -
           (127U << tuning::weight_class_bits);
  }

  // An edge with more than half of a vertex's degree comes before all others, once more and without weight: joining
  // that vertex to its neighbour makes no cut heavier.
  void sort_edges(const LocalGraph<Capacity>& graph, const Buffer<Capacity>& degree) {
    const auto for_arcs = [&](auto visit) {
      for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const ArcRange range = graph.arcs[vertex];
        for (Arc arc = range.begin; arc < range.end; ++arc) visit(vertex, graph.link[arc].head, graph.capacity[arc]);
        scans_ += range.size();
        monitor_.poll_at(vertex);
      }
    };
    std::array<Arc, (8 * sizeof(Capacity)) << tuning::weight_class_bits> next{};
    edges_.clear();
    for_arcs([&](Vertex tail, Vertex head, Capacity capacity) {
      next[weight_class(capacity)] += head > tail ? 1 : 0;
      if (capacity > degree[tail] / 2 && uses(Heuristic::dominant_edges_first)) edges_.push_back({tail, head, 0});
    });
    auto count = static_cast<Arc>(edges_.size());
    for (auto slot = next.rbegin(); slot != next.rend(); ++slot) count += std::exchange(*slot, count);
    // Each edge is taken from its smaller end. Its other arc goes to a spare place, which spares a branch.
    edges_.resize(std::size_t{count} + 1);
    for_arcs([&](Vertex tail, Vertex head, Capacity capacity) {
      const auto is_taken = static_cast<Arc>(head > tail);
      Arc& place = next[weight_class(capacity)];
      edges_[count - is_taken * (count - place)] = {tail, head, capacity};
      place += is_taken;
    });
    edges_.pop_back();
  }

  void merge_clusters() {
    history_.reset(static_cast<Vertex>(clusters_.size()));
    merges_.clear();
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      const auto [u, v, capacity] = edges_[i];
      const auto [time, absorbed] = history_.unite(u, v);
      monitor_.poll_at(i);
      if (absorbed == no_vertex) {
        merges_[time].between += capacity;
      } else {
        merges_.push_back({absorbed, capacity});
      }
    }
    scans_ += edges_.size();
  }

  Vertex choose_leaders(const Problem<Capacity>& problem, const Buffer<Capacity>& degree, WitnessTree<Capacity>& tree) {
    Buffer<Capacity>& strength = tree.value;
    strength.resize(clusters_.size());
    tree.parent.assign(clusters_.size(), no_vertex);
    for (Vertex vertex = 0; vertex < problem.graph.vertex_count(); ++vertex) {
      const bool is_terminal = problem.identity[vertex] >= 0;
      clusters_[vertex] = {degree[vertex], is_terminal ? 1 : 0, vertex, is_terminal ? -1 : never};
      strength[vertex] = is_terminal ? static_cast<Capacity>(clusters_[vertex].cut) : 0;
    }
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
      monitor_.poll_at(time);
    }
    // What joined a leader after its lightest cluster hangs beside it.
    for (auto time = static_cast<Vertex>(merges_.size()); time-- > 0;) {
      Vertex& parent = tree.parent[merges_[time].absorbed];
      if (parent != pivot && time > clusters_[parent].weakest_time) parent = tree.parent[parent];
    }
    return pivot;
  }

  Monitor& monitor_;
  Buffer<LocalEdge<Capacity>> edges_;
  MergeHistory history_;
  Buffer<Merge> merges_;
  Buffer<Cluster> clusters_;
  std::uint64_t scans_ = 0;
};

}  // namespace cuttree::sweep
