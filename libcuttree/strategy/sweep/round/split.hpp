// Turns the cuts of a round into tree edges, and each group of several terminals into a subproblem, in which each
// inner cut and the outside are one vertex. The pivot's group has no outside.
#pragma once

#include <vector>

#include "strategy/sweep/problem.hpp"
#include "strategy/sweep/round/cut_forest.hpp"

namespace cuttree::sweep {

struct Group {
  Vertex owner;
  Vertex terminal_count;
  Vertex first_edge;
};

template <class Capacity>
class Split {
 public:
  explicit Split(Monitor& monitor) : monitor_(monitor) {}

  // Cut edge e has its end 2e in the owner's group and 2e + 1 in the enclosing one.
  void record(const Problem<Capacity>& problem, const CutForest<Capacity>& cuts, Vertex pivot, TreeEdges& tree) {
    problem_ = &problem;
    cuts_ = &cuts;
    groups_.clear();
    edge_of_.resize(problem.identity.size());
    Vertex next_edge = problem.first_edge;
    for (Vertex vertex = 0; vertex < problem.graph.vertex_count(); ++vertex) {
      if (cuts.value(vertex) == 0) continue;
      edge_of_[vertex] = next_edge;
      tree.weight[next_edge++] = cuts.value(vertex);
    }
    edge_count_ = next_edge - problem.first_edge;
    for (Vertex vertex = 0; vertex < problem.graph.vertex_count(); ++vertex) {
      monitor_.poll_at(vertex);
      if (problem.identity[vertex] == absent) continue;
      if (cuts.parent(vertex) == no_vertex && vertex != pivot) tree.end[end_towards(vertex)] = problem.identity[pivot];
      if (cuts.value(vertex) != 0 || vertex == pivot) settle_group(vertex, next_edge, tree);
    }
  }

  [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
  [[nodiscard]] Vertex edge_count() const { return edge_count_; }

  // Many threads may call this, each with its own builder.
  Problem<Capacity> subproblem(const Group& group, ProblemBuilder<Capacity>& builder) const {
    builder.begin(problem_->graph);
    builder.add_vertex(problem_->identity[group.owner]);
    builder.contract(group.owner);
    cuts_->for_children(group.owner, [&](Vertex child) {
      builder.add_vertex(is_member_terminal(child) ? problem_->identity[child] : ~end_towards(child));
      cuts_->for_subtree(child, [&](Vertex vertex) { builder.contract(vertex); });
    });
    if (cuts_->value(group.owner) != 0) builder.add_vertex(~(2 * edge_of_[group.owner]));
    Problem<Capacity> part = builder.finish(
        group.first_edge, [](Vertex) { return true; }, monitor_);
    part.is_most_of_parent =
        group.terminal_count > problem_->terminal_count - problem_->terminal_count / tuning::most_lacks_share;
    return part;
  }

 private:
  [[nodiscard]] bool is_member_terminal(Vertex vertex) const {
    return cuts_->value(vertex) == 0 && problem_->identity[vertex] >= 0;
  }

  // The end that an owner's cut, or a contracted vertex, has in the group that holds it.
  [[nodiscard]] EdgeEnd end_towards(Vertex vertex) const {
    return cuts_->value(vertex) != 0 ? 2 * edge_of_[vertex] + 1 : ~problem_->identity[vertex];
  }

  void settle_group(Vertex owner, Vertex& next_edge, TreeEdges& tree) {
    Vertex terminal_count = 1;
    cuts_->for_children(owner, [&](Vertex child) { terminal_count += is_member_terminal(child) ? 1 : 0; });
    if (terminal_count > 1) {
      groups_.push_back({owner, terminal_count, next_edge});
      next_edge += terminal_count - 1;
      return;
    }
    const Vertex terminal = problem_->identity[owner];
    if (cuts_->value(owner) != 0) tree.end[2 * edge_of_[owner]] = terminal;
    cuts_->for_children(owner, [&](Vertex child) { tree.end[end_towards(child)] = terminal; });
  }

  Monitor& monitor_;
  const Problem<Capacity>* problem_ = nullptr;
  const CutForest<Capacity>* cuts_ = nullptr;
  Buffer<Vertex> edge_of_;  // by owner
  std::vector<Group> groups_;
  Vertex edge_count_ = 0;
};

}  // namespace cuttree::sweep
