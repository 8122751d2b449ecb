// One round of the sweep: minimum cuts from a pivot p, until no terminal shares p's group.
//
// Terms. λ(v) is the minimum p-v cut, and a *bound* b(v) ≥ λ(v) is the value of a known cut, v's *witness*: at first
// {v}. A terminal is *free* until it owns a cut or lies in one. The *level* is the highest bound of a free terminal.
//
// Invariant. The sinks are p and the sides of minimum cuts whose value is at least the level. A p-v cut below b(v)
// holds none of their owners, and so needs none of their vertices. Hence a flow from v to the sinks, stopped at b(v),
// has the value λ(v). If it reaches the bound, the witness is a minimum cut; if not, the flow shows the smallest one.
// The r-th terminal sees about r sinks, so its flow stays near it. (Hao and Orlin, "A faster algorithm for finding the
// minimum cut in a directed graph", grow a sink set likewise.)
//
// Each cut is a split of Gomory and Hu ("Multi-terminal network flows"). An earlier cut goes to the side of its owner,
// which is right even if the two cross. Batches are formed without regard to the crew and committed in order.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "strategy/sweep/estimate.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Round {
 public:
  // A flow that reaches `cap` makes its source a leaf of the pivot, at that weight.
  Round(Capacity cap, std::uint64_t seed, Monitor& monitor) : cap_(cap), seed_(seed), ranking_(monitor) {}

  void run(Problem<Capacity>& problem, Crew<Capacity>& crew) {
    problem_ = &problem;
    crew_ = &crew;
    const bool is_small = problem.terminal_count <= int(tune(1, 24));
    if (is_small || !problem.degrees_mislead) {
      list_by_degree();
      may_give_up_ = !is_small;
      if (sweep()) return;
    }
    list_by_estimate();
    may_give_up_ = false;
    sweep();
  }

  // All vertices outside the cuts are members of the pivot, though not attached to it.
  [[nodiscard]] const CutForest<Capacity>& cuts() const { return cuts_; }
  [[nodiscard]] Vertex pivot() const { return candidates_.front().vertex; }

 private:
  static constexpr std::uint8_t taken_mark = 1;  // not free
  static constexpr std::uint8_t sink_mark = 2;
  static constexpr std::uint8_t held_mark = 4;  // inside a witness that the present batch tries

  void list_terminals() {
    candidates_.clear();
    candidates_.reserve(problem_->terminal_count);
    for (Vertex vertex = 0; vertex < problem_->graph.vertex_count(); ++vertex) {
      if (problem_->identity[vertex] >= 0) candidates_.push_back({problem_->graph.degree(vertex), vertex});
    }
    ranking_.scatter(candidates_, scramble(seed_ + static_cast<std::uint64_t>(problem_->first_edge)));
  }

  void list_by_degree() {
    list_terminals();
    ranking_.sort_by_bound(candidates_);
    estimated_ = false;
  }

  // Degrees order the estimate only by their length in bits: a finer order could follow a chain of nested cuts.
  void list_by_estimate() {
    list_terminals();
    ranking_.sort_by_digit(candidates_, 64, [](const Candidate<Capacity>& candidate) {
      return std::bit_width(static_cast<std::uint64_t>(candidate.bound));
    });
    estimate_.make(*problem_, candidates_, cap_, *crew_);
    ranking_.sort_by_digit(candidates_, 2, [&](const Candidate<Capacity>& candidate) {
      return estimate_.witness(candidate.vertex) == candidate.vertex ? 1 : 0;
    });
    ranking_.sort_by_bound(candidates_);
    estimated_ = true;
  }

  // False if it gave up, since an estimate promises to be cheaper.
  bool sweep() {
    crew_->bind(problem_->graph);
    cuts_.reset(problem_->graph.vertex_count());
    marks_.assign(problem_->graph.arcs.size(), 0);
    sinks_.clear();
    sinks_.reserve(marks_.size());
    sinks_.push_back(pivot());
    marks_[pivot()] = taken_mark | sink_mark;
    waiting_.clear();
    fresh_.clear();
    held_.clear();
    next_ = 1;
    cut_count_ = 0;
    spent_ = 0;
    while (choose_batch()) {
      grow_sinks(jobs_.front().bound);
      for (Job<Capacity>& job : jobs_) job.sink_count = static_cast<Vertex>(sinks_.size());
      crew_->run(jobs_, sinks_.data(), true);
      for (std::size_t job = 0; job < jobs_.size(); ++job) {
        if ((marks_[jobs_[job].source] & taken_mark) != 0) continue;
        if (may_give_up_ && is_going_badly(job)) return false;
        commit(job);
      }
    }
    return true;
  }

  // The next free terminals, about an eighth as many as there are cuts.
  bool choose_batch() {
    constexpr std::size_t most_jobs = 1U << 16U;
    const std::size_t least_jobs = problem_->graph.link.size() < 4096 ? 1 : 2;
    const std::size_t size = std::clamp<std::size_t>(cut_count_ / tune(2, 8) / 2 * 2, least_jobs, most_jobs);
    jobs_.clear();
    for (const Vertex vertex : tried_) marks_[vertex] &= static_cast<std::uint8_t>(~held_mark);
    tried_.clear();
    next_ -= held_.size();
    std::copy(held_.begin(), held_.end(), candidates_.begin() + static_cast<std::ptrdiff_t>(next_));
    held_.clear();
    for (; next_ < candidates_.size() && jobs_.size() < size; ++next_) {
      const auto [bound, vertex] = candidates_[next_];
      if ((marks_[vertex] & taken_mark) != 0) continue;
      if ((marks_[vertex] & held_mark) != 0) {
        held_.push_back(candidates_[next_]);
        continue;
      }
      const Vertex owner = witness(vertex);
      jobs_.push_back({vertex, 0, std::min(bound, cap_), owner == no_vertex && bound <= cap_});
      if (owner == vertex && bound < cap_) hold_subtree(vertex);
    }
    return !jobs_.empty();
  }

  // The witness will most likely be a minimum cut, and then its other terminals need no flow in this round.
  void hold_subtree(Vertex owner) {
    estimate_.tree().for_subtree(owner, [&](Vertex vertex) {
      marks_[vertex] |= held_mark;
      tried_.push_back(vertex);
    });
  }

  [[nodiscard]] Vertex witness(Vertex terminal) const { return estimated_ ? estimate_.witness(terminal) : no_vertex; }

  void grow_sinks(Capacity level) {
    const auto is_lighter = [](const auto& left, const auto& right) { return left.bound < right.bound; };
    for (const Candidate<Capacity>& cut : fresh_) {
      if (cut.bound >= level) {
        add_sinks(cut.vertex);
      } else {
        waiting_.push_back(cut);
        std::push_heap(waiting_.begin(), waiting_.end(), is_lighter);
      }
    }
    fresh_.clear();
    while (!waiting_.empty() && waiting_.front().bound >= level) {
      add_sinks(waiting_.front().vertex);
      std::pop_heap(waiting_.begin(), waiting_.end(), is_lighter);
      waiting_.pop_back();
    }
  }

  void add_sinks(Vertex owner) {
    cuts_.walk(owner, [&](Vertex vertex) {
      if ((marks_[vertex] & sink_mark) != 0) return false;
      marks_[vertex] |= sink_mark;
      sinks_.push_back(vertex);
      return true;
    });
  }

  void commit(std::size_t job) {
    const Vertex owner = jobs_[job].source;
    const Capacity value = crew_->outcome(job).value;
    const auto take = [&](Vertex vertex) {
      if (vertex == owner || cuts_.parent(vertex) != no_vertex) return;
      cuts_.attach(vertex, owner);
      marks_[vertex] |= taken_mark;
    };
    if (value < jobs_[job].bound) {
      for (const Vertex vertex : crew_->side(job)) take(vertex);
    } else if (value < cap_ && witness(owner) != no_vertex) {
      estimate_.tree().for_subtree(witness(owner), take);
    }
    cuts_.set_value(owner, value);
    marks_[owner] |= taken_mark;
    fresh_.push_back({value, owner});
    ++cut_count_;
  }

  // The pivot is off to one side, or cuts fall so far below their bounds that the sinks do not grow.
  bool is_going_badly(std::size_t job) {
    const Outcome<Capacity>& outcome = crew_->outcome(job);
    if (outcome.side_size == 0) return false;
    spent_ += outcome.scans;
    return spent_ > tune(3, 16) * problem_->graph.link.size() && waiting_.size() > sinks_.size() / tune(4, 1);
  }

  Capacity cap_;
  std::uint64_t seed_;
  Problem<Capacity>* problem_ = nullptr;
  Crew<Capacity>* crew_ = nullptr;
  Ranking<Capacity> ranking_;
  Estimate<Capacity> estimate_;
  bool estimated_ = false;
  bool may_give_up_ = false;

  Buffer<Candidate<Capacity>> candidates_;  // the pivot, then by falling bound
  std::size_t next_ = 0;
  Buffer<Candidate<Capacity>> held_;
  Buffer<Vertex> tried_;
  Buffer<Job<Capacity>> jobs_;
  Buffer<std::uint8_t> marks_;
  Buffer<Vertex> sinks_;
  Buffer<Candidate<Capacity>> fresh_;    // cuts of the last batch
  Buffer<Candidate<Capacity>> waiting_;  // a heap of the cuts below the level
  CutForest<Capacity> cuts_;
  std::size_t cut_count_ = 0;
  std::uint64_t spent_ = 0;
};

}  // namespace cuttree::sweep
