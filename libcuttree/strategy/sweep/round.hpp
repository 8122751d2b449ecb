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

#include "strategy/sweep/heavy_clusters.hpp"
#include "strategy/sweep/ordered_cuts.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Round {
 public:
  // A flow that reaches `cap` makes its source a leaf of the pivot, at that weight.
  Round(Capacity cap, std::uint64_t seed, Monitor& monitor)
      : cap_(cap), seed_(seed), ranking_(monitor), clusters_(monitor) {}

  void run(Problem<Capacity>& problem, Crew<Capacity>& crew) {
    problem_ = &problem;
    crew_ = &crew;
    size_ = std::count_if(problem.identity.begin(), problem.identity.end(), [](Identity id) { return id != absent; });
    const bool is_small = problem.terminal_count <= 24;
    if (is_small || !problem.degrees_mislead) {
      estimated_ = problem.terminal_count > 8 && clusters_.weights_vary(problem.graph);
      may_give_up_ = !is_small;
      if (estimated_) pivot_ = clusters_.guess(problem, estimate_);
      const bool done = sweep();
      if (done) return;
    }
    estimate();
    estimated_ = true;
    may_give_up_ = false;
    sweep();
  }

  // All vertices outside the cuts are members of the pivot, though not attached to it.
  [[nodiscard]] const CutForest<Capacity>& cuts() const { return cuts_; }
  [[nodiscard]] Vertex pivot() const { return pivot_; }

 private:
  static constexpr std::uint8_t taken_mark = 1;  // not free
  static constexpr std::uint8_t sink_mark = 2;
  static constexpr std::uint8_t held_mark = 4;  // inside a witness that the present batch tries

  void list_free_terminals() {
    candidates_.clear();
    candidates_.reserve(problem_->terminal_count);
    for (Vertex vertex = 0; vertex < problem_->graph.vertex_count(); ++vertex) {
      if (problem_->identity[vertex] < 0 || (marks_[vertex] & taken_mark) != 0) continue;
      candidates_.push_back({problem_->graph.degree(vertex), vertex});
    }
    ranking_.scatter(candidates_, scramble(seed_ + static_cast<std::uint64_t>(problem_->first_edge)));
  }

  // Degrees order the estimate only by their length in bits: a finer order could follow a chain of nested cuts.
  void estimate() {
    marks_.assign(problem_->graph.arcs.size(), 0);
    list_free_terminals();
    ranking_.sort_by_digit(candidates_, 64, [](const Candidate<Capacity>& candidate) {
      return std::bit_width(static_cast<std::uint64_t>(candidate.bound)) / 1;
    });
    pivot_ = guess_by_ordered_cuts(problem_->graph, candidates_, cap_, *crew_, estimate_);
  }

  void rank_by_degree() {
    list_free_terminals();
    ranking_.sort_by_bound(candidates_);
    pivot_ = candidates_.front().vertex;
    next_ = 0;
  }

  // A witness's owner comes before its other vertices.
  void rank_by_estimate() {
    marks_[pivot_] |= taken_mark;
    list_free_terminals();
    estimate_.lower_bounds(pivot_, candidates_);
    ranking_.sort_by_digit(candidates_, 2, [&](const Candidate<Capacity>& candidate) {
      return estimate_.owner(candidate.vertex) == candidate.vertex ? 1 : 0;
    });
    ranking_.sort_by_bound(candidates_);
    next_ = 0;
  }

  void start_from_pivot() {
    crew_->bind(problem_->graph);
    sinks_.assign(1, pivot_);
    marks_[pivot_] |= taken_mark | sink_mark;
    held_.clear();
    cut_count_ = 0;
  }

  // False if it gave up, since an estimate promises to be cheaper.
  bool sweep() {
    cuts_.reset(problem_->graph.vertex_count());
    marks_.assign(problem_->graph.arcs.size(), 0);
    sinks_.reserve(marks_.size());
    waiting_.clear();
    fresh_.clear();
    tried_.clear();
    spent_ = 0;
    moves_ = 0;
    estimated_ ? rank_by_estimate() : rank_by_degree();
    start_from_pivot();
    while (choose_batch()) {
      grow_sinks(jobs_.front().bound);
      for (Job<Capacity>& job : jobs_) job.sink_count = static_cast<Vertex>(sinks_.size());
      crew_->run(jobs_, sinks_.data(), true);
      for (std::size_t job = 0; job < jobs_.size(); ++job) {
        if ((marks_[jobs_[job].source] & taken_mark) != 0) continue;
        if (crew_->outcome(job).side_size > size_ - size_ / 8 && moves_ < 8 &&
            (moves_ == 0 || crew_->outcome(job).value != last_move_value_)) {
          move_pivot(job);
          break;
        }
        if (may_give_up_ && is_going_badly(job)) return false;
        commit(job);
      }
    }
    return true;
  }

  // The cut leaves little beside the pivot, so that becomes its side, and the source the pivot. The minimum cuts
  // that remain outside that side are no heavier than this one, and so are minimum cuts from the new pivot too.
  void move_pivot(std::size_t job) {
    constexpr std::uint8_t side_mark = 8;
    for (const Vertex vertex : crew_->side(job)) marks_[vertex] |= side_mark;
    for (Vertex vertex = 0; vertex < problem_->graph.vertex_count(); ++vertex) {
      if ((marks_[vertex] & side_mark) == 0 && problem_->identity[vertex] != absent) take(vertex, pivot_);
      marks_[vertex] &= taken_mark;
    }
    record_cut(pivot_, crew_->outcome(job).value);
    pivot_ = jobs_[job].source;
    ++moves_;
    last_move_value_ = crew_->outcome(job).value;
    next_ = batch_begin_;
    if (estimated_) rank_by_estimate();
    start_from_pivot();
  }

  // The next free terminals, about an eighth as many as there are cuts.
  bool choose_batch() {
    constexpr std::size_t most_jobs = 1U << 16U;
    const std::size_t least_jobs = problem_->graph.link.size() < 4096 ? 1 : 2;
    const std::size_t size = std::clamp<std::size_t>(cut_count_ / 8 / 2 * 2, least_jobs, most_jobs);
    jobs_.clear();
    for (const Vertex vertex : tried_) marks_[vertex] &= static_cast<std::uint8_t>(~held_mark);
    tried_.clear();
    next_ -= held_.size();
    std::copy(held_.begin(), held_.end(), candidates_.begin() + static_cast<std::ptrdiff_t>(next_));
    held_.clear();
    batch_begin_ = next_;
    for (; next_ < candidates_.size() && jobs_.size() < size; ++next_) {
      const auto [bound, vertex] = candidates_[next_];
      if ((marks_[vertex] & taken_mark) != 0) continue;
      if ((marks_[vertex] & held_mark) != 0) {
        held_.push_back(candidates_[next_]);
        continue;
      }
      const Vertex owner = witness(vertex);
      jobs_.push_back({vertex, 0, std::min(bound, cap_), owner == no_vertex && bound <= cap_, held_.empty()});
      if (owner == vertex && bound < cap_) hold_subtree(vertex);
    }
    return !jobs_.empty();
  }

  // The witness will most likely be a minimum cut, and then its other terminals need no flow in this round.
  void hold_subtree(Vertex owner) {
    estimate_.for_witness(owner, [&](Vertex vertex) {
      marks_[vertex] |= held_mark;
      tried_.push_back(vertex);
    });
  }

  [[nodiscard]] Vertex witness(Vertex terminal) const { return estimated_ ? estimate_.owner(terminal) : no_vertex; }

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
    if (cuts_.parent(owner) != no_vertex) return;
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
    if (value < jobs_[job].bound) {
      for (const Vertex vertex : crew_->side(job)) take(vertex, owner);
    } else if (value < cap_ && witness(owner) != no_vertex) {
      estimate_.for_witness(witness(owner), [&](Vertex vertex) { take(vertex, owner); });
    }
    record_cut(owner, value);
    crew_->count_towards_guide(job);
  }

  void take(Vertex vertex, Vertex owner) {
    if (vertex == owner || cuts_.parent(vertex) != no_vertex) return;
    cuts_.attach(vertex, owner);
    marks_[vertex] |= taken_mark;
  }

  void record_cut(Vertex owner, Capacity value) {
    cuts_.set_value(owner, value);
    marks_[owner] |= taken_mark;
    fresh_.push_back({value, owner});
    ++cut_count_;
  }

  // The pivot is off to one side, or cuts fall so far below their bounds that the sinks do not grow.
  bool is_going_badly(std::size_t job) {
    const Vertex side_size = crew_->outcome(job).side_size;
    if (side_size > 0) spent_ += side_size + size_ / std::ssize(sinks_);
    return spent_ > 14 * size_ && waiting_.size() > sinks_.size() + 12;
  }

  Capacity cap_;
  std::uint64_t seed_;
  Problem<Capacity>* problem_ = nullptr;
  Crew<Capacity>* crew_ = nullptr;
  Ranking<Capacity> ranking_;
  HeavyClusters<Capacity> clusters_;
  WitnessTree<Capacity> estimate_;
  Vertex pivot_ = no_vertex;
  std::int64_t size_ = 0;
  unsigned moves_ = 0;
  Capacity last_move_value_ = 0;
  std::size_t batch_begin_ = 0;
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
  std::int64_t spent_ = 0;
};

}  // namespace cuttree::sweep
