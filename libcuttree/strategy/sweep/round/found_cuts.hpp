// The minimum cuts that a round has found from its pivot, and the sinks that they yield.
//
// Each cut is a split of Gomory and Hu ("Multi-terminal network flows"). An earlier cut goes to the side that holds its
// owner, which is right even if the two cross. A vertex is *free* until it owns a cut or lies in one. A cut *waits*
// until the round's level has fallen to its value; then its whole side joins the sinks.
#pragma once

#include <algorithm>
#include <span>

#include "strategy/sweep/bounds/ranking.hpp"
#include "strategy/sweep/problem.hpp"
#include "strategy/sweep/round/cut_forest.hpp"

namespace cuttree::sweep {

template <class Capacity>
class FoundCuts {
 public:
  explicit FoundCuts(const Loops& loops) : monitor_(loops.monitor()), forest_(loops) {}

  void reset(const Problem<Capacity>& problem, Vertex pivot) {
    problem_ = &problem;
    forest_.reset(problem.graph.vertex_count());
    marks_.assign(problem.identity.size(), 0);
    sinks_.reserve(marks_.size());
    fresh_.clear();
    waiting_.clear();
    taken_count_ = 0;
    set_pivot(pivot);
  }

  [[nodiscard]] Vertex pivot() const { return sinks_.front(); }
  [[nodiscard]] const CutForest<Capacity>& forest() const { return forest_; }
  [[nodiscard]] bool is_free(Vertex vertex) const { return (marks_[vertex] & taken_mark) == 0; }
  // The list grows in place until the pivot changes.
  [[nodiscard]] std::span<const Vertex> sinks() const { return sinks_; }
  [[nodiscard]] std::int64_t taken_count() const { return taken_count_; }
  [[nodiscard]] std::int64_t waiting_cut_count() const { return std::ssize(waiting_); }
  [[nodiscard]] std::int64_t waiting_vertex_count() const { return taken_count_ - std::ssize(sinks_); }

  // A cut is made by putting its vertices in its owner's side, and then closing it.
  void put_in_side(Vertex vertex, Vertex owner) {
    if (vertex == owner || forest_.parent(vertex) != no_vertex) return;
    forest_.attach(vertex, owner);
    mark_taken(vertex);
    marks_[vertex] |= linked_mark;
    marks_[owner] |= linked_mark;
  }
  void close_cut(Vertex owner, Capacity value) {
    forest_.set_value(owner, value);
    mark_taken(owner);
    fresh_.push_back({value, owner});
  }

  void lower_level(Capacity level) {
    const auto is_lighter = [](const auto& left, const auto& right) {
      return std::pair(left.bound, left.vertex) < std::pair(right.bound, right.vertex);
    };
    for (const Candidate<Capacity>& cut : fresh_) {
      if (cut.bound >= level && (marks_[cut.vertex] & linked_mark) == 0) {
        add_sink(cut.vertex);
      } else if (cut.bound >= level) {
        add_sinks(cut.vertex);
      } else {
        waiting_.push_back(cut);
        std::push_heap(waiting_.begin(), waiting_.end(), is_lighter);
      }
    }
    fresh_.clear();
    for (; !waiting_.empty() && waiting_.front().bound >= level; waiting_.pop_back()) {
      add_sinks(waiting_.front().vertex);
      std::pop_heap(waiting_.begin(), waiting_.end(), is_lighter);
    }
  }

  // Records a cut the other way round: the old pivot owns all but `side`, whose first vertex is the new pivot. Earlier
  // cuts within `side` are no heavier than this one, and so are minimum cuts from the new pivot too.
  void move_pivot(std::span<const Vertex> side, Capacity value) {
    for (const Vertex vertex : side) marks_[vertex] |= side_mark;
    gather_at_pivot();
    for (std::uint8_t& mark : marks_) mark &= taken_mark | linked_mark;
    close_cut(pivot(), value);
    set_pivot(side.front());
  }

  // Leaves the free terminals in the pivot's group, for a subproblem to separate.
  void gather_at_pivot() {
    for (Vertex vertex = 0; vertex < std::ssize(marks_); ++vertex) {
      if ((marks_[vertex] & side_mark) == 0 && problem_->identity[vertex] != absent) put_in_side(vertex, pivot());
      monitor_.poll_at(vertex);
    }
  }

 private:
  static constexpr std::uint8_t taken_mark = 1;  // not free
  static constexpr std::uint8_t sink_mark = 2;
  static constexpr std::uint8_t side_mark = 4;
  static constexpr std::uint8_t linked_mark = 8;  // has a parent or a child; the others spare a look at the forest

  void set_pivot(Vertex pivot) {
    mark_taken(pivot);
    marks_[pivot] |= sink_mark;
    sinks_.assign(1, pivot);
  }

  void mark_taken(Vertex vertex) {
    taken_count_ += is_free(vertex) ? 1 : 0;
    marks_[vertex] |= taken_mark;
  }

  // An enclosed cut joins with the cut around it.
  void add_sinks(Vertex owner) {
    if (forest_.parent(owner) != no_vertex) return;
    forest_.walk(owner, [&](Vertex vertex) {
      if ((marks_[vertex] & sink_mark) != 0) return false;
      add_sink(vertex);
      return true;
    });
  }

  void add_sink(Vertex vertex) {
    marks_[vertex] |= sink_mark;
    sinks_.push_back(vertex);
  }

  Monitor& monitor_;
  const Problem<Capacity>* problem_ = nullptr;
  CutForest<Capacity> forest_;
  Buffer<std::uint8_t> marks_;
  Buffer<Vertex> sinks_;
  Buffer<Candidate<Capacity>> fresh_;    // cuts that have not met the level yet
  Buffer<Candidate<Capacity>> waiting_;  // a heap
  std::int64_t taken_count_ = 0;
};

}  // namespace cuttree::sweep
