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
  std::int64_t credit;
};

template <class Capacity>
class Split {
 public:
  explicit Split(const Loops& loops) : loops_(loops) {}

  // Cut edge e has its end 2e in the owner's group and 2e + 1 in the enclosing one.
  void record(const Problem<Capacity>& problem, const CutForest<Capacity>& cuts, Vertex pivot, TreeEdges& tree) {
    problem_ = &problem;
    cuts_ = &cuts;
    const std::size_t vertex_count = problem.identity.size();
    ranges_.assign(1 + vertex_count / tuning::vertex_grain, {});
    const auto for_vertices = [&](auto visit) {
      loops_.for_ranges(vertex_count, tuning::vertex_grain, [&](std::size_t first, std::size_t last) {
        Range range = std::move(ranges_[first / tuning::vertex_grain]);
        for (auto vertex = static_cast<Vertex>(first); vertex < static_cast<Vertex>(last); ++vertex)
          visit(vertex, range);
        ranges_[first / tuning::vertex_grain] = std::move(range);
      });
    };
    for_vertices([&](Vertex vertex, Range& range) { range.next_edge += cuts.value(vertex) != 0 ? 1 : 0; });
    Vertex next_edge = problem.first_edge;
    for (Range& range : ranges_) next_edge += std::exchange(range.next_edge, next_edge);
    edge_of_.resize(vertex_count);
    for_vertices([&](Vertex vertex, Range& range) {
      if (cuts.value(vertex) != 0) tree.weight[edge_of_[vertex] = range.next_edge++] = cuts.value(vertex);
    });
    for_vertices([&](Vertex vertex, Range& range) {
      if (problem.identity[vertex] == absent) return;
      if (cuts.parent(vertex) == no_vertex && vertex != pivot) tree.end[end_towards(vertex)] = problem.identity[pivot];
      if (cuts.value(vertex) != 0 || vertex == pivot) settle_group(vertex, range.groups, tree);
    });

    // Each edge that is left gets an equal share of the credit that is left.
    groups_.clear();
    const auto credit_below = [&](std::int64_t edge) {
      return problem.credit * (edge - problem.first_edge) / (problem.terminal_count - 1);
    };
    earned_credit_ = credit_below(next_edge);
    for (const Range& range : ranges_) {
      for (Group group : range.groups) {
        group.first_edge = std::exchange(next_edge, next_edge + group.terminal_count - 1);
        group.credit = credit_below(next_edge) - credit_below(group.first_edge);
        groups_.push_back(group);
      }
    }
  }

  [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
  // What the subproblems do not inherit.
  [[nodiscard]] std::int64_t earned_credit() const { return earned_credit_; }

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
        group.first_edge, [](Vertex) { return true; }, loops_.monitor());
    part.credit = group.credit;
    return part;
  }

 private:
  struct Range {
    Vertex next_edge = 0;
    std::vector<Group> groups;
  };

  [[nodiscard]] bool is_member_terminal(Vertex vertex) const {
    return cuts_->value(vertex) == 0 && problem_->identity[vertex] >= 0;
  }

  // The end that an owner's cut, or a contracted vertex, has in the group that holds it.
  [[nodiscard]] EdgeEnd end_towards(Vertex vertex) const {
    return cuts_->value(vertex) != 0 ? 2 * edge_of_[vertex] + 1 : ~problem_->identity[vertex];
  }

  void settle_group(Vertex owner, std::vector<Group>& groups, TreeEdges& tree) {
    Vertex terminal_count = 1;
    cuts_->for_children(owner, [&](Vertex child) { terminal_count += is_member_terminal(child) ? 1 : 0; });
    if (terminal_count > 1) return groups.push_back({owner, terminal_count, 0, 0});
    const Vertex terminal = problem_->identity[owner];
    if (cuts_->value(owner) != 0) tree.end[2 * edge_of_[owner]] = terminal;
    cuts_->for_children(owner, [&](Vertex child) { tree.end[end_towards(child)] = terminal; });
  }

  const Loops& loops_;
  const Problem<Capacity>* problem_ = nullptr;
  const CutForest<Capacity>* cuts_ = nullptr;
  Buffer<Vertex> edge_of_;  // by owner
  std::vector<Group> groups_;
  std::vector<Range> ranges_;
  std::int64_t earned_credit_ = 0;
};

}  // namespace cuttree::sweep
