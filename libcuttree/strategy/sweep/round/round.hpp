// One round of the sweep: minimum cuts from a pivot p, as a rule until no terminal shares p's group.
//
// Terms. λ(v) is the minimum p-v cut, and a *bound* b(v) ≥ λ(v) is the value of a known cut, v's *witness*: {v}, or a
// better guess. The *level* is the highest bound of a free terminal; terminals take their turn by falling bound.
//
// Invariant. The sinks are p and the sides of minimum cuts whose value is at least the level. A p-v cut below b(v)
// holds none of their owners, and so needs none of their vertices. Hence a flow from v to the sinks, stopped at b(v),
// has the value λ(v). If it reaches the bound, the witness is a minimum cut; if not, the flow shows the smallest one.
// The r-th terminal sees about r sinks, so its flow stays near it. (Hao and Orlin, "A faster algorithm for finding the
// minimum cut in a directed graph", grow a sink set likewise.)
//
// Batches are formed without regard to the crew and committed in order, and every choice below rests on the cuts alone,
// never on the work that they took. So the tree is the same for any crew.
#pragma once

#include <algorithm>

#include "strategy/sweep/bounds/heavy_clusters.hpp"
#include "strategy/sweep/bounds/ordered_cuts.hpp"
#include "strategy/sweep/round/found_cuts.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Round {
 public:
  // A flow that reaches `cap` makes its source a leaf of the pivot, at that weight.
  Round(Capacity cap, std::uint64_t seed, Monitor& monitor)
      : cap_(cap),
        seed_(seed),
        monitor_(monitor),
        ranking_(monitor),
        clusters_(monitor),
        guess_(monitor),
        found_(monitor) {}

  // The cheap bounds come first; ordered cuts are the way out when those fail.
  void run(Problem<Capacity>& problem, Crew<Capacity>& crew) {
    problem_ = &problem;
    crew_ = &crew;
    size_ = std::count_if(problem.identity.begin(), problem.identity.end(), [](Identity id) { return id != absent; });
    random_ = Random(seed_ + static_cast<std::uint64_t>(problem.first_edge));
    measure_degrees();
    const bool is_small = problem.terminal_count < least_terminals_for_ordered_cuts;
    if (is_small || !problem.is_most_of_parent) {
      has_guess_ = problem.terminal_count >= least_terminals_for_clusters && clusters_.weights_vary(problem.graph);
      if (sweep(has_guess_ ? clusters_.guess(problem, degree_, guess_) : heaviest_terminal(), !is_small)) return;
    }
    has_guess_ = true;
    sweep(guess_by_ordered_cuts(problem.graph, rank_coarsely(), cap_, crew, guess_), false);
  }

  // A vertex that is neither the pivot nor has a parent there belongs to the pivot's group.
  [[nodiscard]] const CutForest<Capacity>& cuts() const { return found_.forest(); }
  [[nodiscard]] Vertex pivot() const { return found_.pivot(); }
  // Those of the guesses; the crew counts the flows'.
  [[nodiscard]] std::uint64_t scans() const { return clusters_.scans() + degree_scans_; }

 private:
  static constexpr Vertex least_terminals_for_clusters = 9;
  static constexpr Vertex least_terminals_for_ordered_cuts = 25;
  static constexpr std::size_t least_arcs_for_pairs = 32768;  // below this, the first flows go one by one
  static constexpr std::size_t most_jobs = 1U << 13U;
  static constexpr int most_pivot_moves = 8;

  void measure_degrees() {
    const LocalGraph<Capacity>& graph = problem_->graph;
    degree_.resize(graph.arcs.size());
    crew_->for_ranges(degree_.size(), [&](std::size_t first, std::size_t last, int) {
      for (std::size_t vertex = first; vertex < last; ++vertex)
        degree_[vertex] = graph.degree(static_cast<Vertex>(vertex));
    });
    degree_scans_ += graph.link.size();
  }

  [[nodiscard]] Vertex heaviest_terminal() const {
    Vertex heaviest = no_vertex;
    for (Vertex vertex = 0; vertex < std::ssize(degree_); ++vertex) {
      if (problem_->identity[vertex] >= 0 && (heaviest == no_vertex || degree_[vertex] > degree_[heaviest]))
        heaviest = vertex;
    }
    return heaviest;
  }

  template <class Wanted>
  void list_terminals(Wanted wanted) {
    candidates_.clear();
    candidates_.reserve(problem_->terminal_count);
    for (Vertex vertex = 0; vertex < std::ssize(degree_); ++vertex) {
      if (problem_->identity[vertex] >= 0 && wanted(vertex)) candidates_.push_back({degree_[vertex], vertex});
      monitor_.poll_at(vertex);
    }
    ranking_.scatter(candidates_, random_.next());
  }

  // By the length of the degree in bits: a finer order could follow a chain of nested cuts.
  const Buffer<Candidate<Capacity>>& rank_coarsely() {
    list_terminals([](Vertex) { return true; });
    ranking_.sort_by_digit(candidates_, 64, [](const Candidate<Capacity>& candidate) {
      return std::bit_width(static_cast<std::uint64_t>(candidate.bound));
    });
    return candidates_;
  }

  // Ranks the free terminals by their bounds, each witness's owner before its other vertices.
  void start_from_pivot() {
    list_terminals([&](Vertex vertex) { return found_.is_free(vertex); });
    if (has_guess_) {
      guess_.lower_bounds(pivot(), candidates_);
      ranking_.sort_by_digit(candidates_, 2, [&](const Candidate<Capacity>& candidate) {
        return guess_.owner(candidate.vertex) == candidate.vertex ? 1 : 0;
      });
      held_in_.assign(degree_.size(), 0);
    }
    ranking_.sort_by_bound(candidates_);
    crew_->bind(problem_->graph);
    held_.clear();
    next_ = cut_count_ = 0;
    batch_number_ = 0;
    is_creeping_ = false;
  }

  // False if it gave up.
  bool sweep(Vertex first_pivot, bool may_give_up) {
    found_.reset(*problem_, first_pivot);
    pivot_moves_ = 0;
    last_move_value_ = 0;
    vertices_searched_ = 0;
    for (start_from_pivot(); choose_batch();) {
      found_.lower_level(jobs_.front().bound);
      if (splitting_is_cheaper()) {
        found_.gather_at_pivot();
        return true;
      }
      for (Job<Capacity>& job : jobs_) job.sink_count = static_cast<Vertex>(found_.sinks().size());
      crew_->run(jobs_, found_.sinks().data(), true);
      for (std::size_t job = 0; job < jobs_.size(); ++job) {
        if (!found_.is_free(jobs_[job].source)) continue;
        if (pivot_is_off_centre(job)) {
          ++pivot_moves_;
          last_move_value_ = crew_->outcome(job).value;
          found_.move_pivot(crew_->side(job), last_move_value_);
          start_from_pivot();
          break;
        }
        if (may_give_up && bounds_mislead(job)) return false;
        commit(job);
      }
    }
    return true;
  }

  // The next free terminals, about an eighth as many as there are cuts. A witness will most likely prove a minimum cut,
  // and then its other terminals need no flow. So they are *held* back while its owner is tried. Where cuts
  // creep outwards along a chain, one terminal goes out of turn, at random, to jump ahead: the sinks suit any lower
  // bound.
  bool choose_batch() {
    const std::size_t least_jobs = problem_->graph.link.size() < least_arcs_for_pairs ? 1 : 2;
    const std::size_t size = std::clamp(cut_count_ / 16 * 2, least_jobs, most_jobs);
    ++batch_number_;
    jobs_.clear();
    next_ -= held_.size();
    std::copy(held_.begin(), held_.end(), candidates_.begin() + static_cast<std::ptrdiff_t>(next_));
    held_.clear();
    for (; next_ < candidates_.size() && jobs_.size() < size; ++next_) {
      const auto [bound, vertex] = candidates_[next_];
      monitor_.poll_at(next_);
      if (!found_.is_free(vertex)) continue;
      if (has_guess_ && held_in_[vertex] == batch_number_) {
        held_.push_back(candidates_[next_]);
        continue;
      }
      jobs_.push_back(job_for(vertex, bound, held_.empty()));
      if (witness_owner(vertex) == vertex && bound < cap_)
        guess_.for_witness(vertex, [&](Vertex inner) { held_in_[inner] = batch_number_; });
    }
    if (std::exchange(is_creeping_, false) && next_ < candidates_.size()) {
      const auto [bound, vertex] = candidates_[next_ + random_.below(candidates_.size() - next_)];
      if (found_.is_free(vertex) && !jobs_.empty()) jobs_.push_back(job_for(vertex, bound, false));
    }
    return !jobs_.empty();
  }

  [[nodiscard]] Job<Capacity> job_for(Vertex source, Capacity bound, bool is_in_turn) const {
    return {source, 0, std::min(bound, cap_), witness_owner(source) == no_vertex && bound <= cap_, is_in_turn};
  }

  [[nodiscard]] Vertex witness_owner(Vertex terminal) const { return has_guess_ ? guess_.owner(terminal) : no_vertex; }

  void commit(std::size_t job) {
    const Vertex source = jobs_[job].source;
    const Capacity value = crew_->outcome(job).value;
    if (value < jobs_[job].bound) {
      const std::int64_t waiting_before = found_.waiting_vertex_count();
      for (const Vertex vertex : crew_->side(job)) found_.put_in_side(vertex, source);
      is_creeping_ |= 8 * (found_.waiting_vertex_count() - waiting_before + 1) < crew_->outcome(job).side_size;
    } else if (value < cap_ && witness_owner(source) != no_vertex) {
      guess_.for_witness(witness_owner(source), [&](Vertex vertex) { found_.put_in_side(vertex, source); });
    }
    found_.close_cut(source, value);
    ++cut_count_;
  }

  // The flows are still global, and contracting the cuts found so far would take a quarter off each.
  [[nodiscard]] bool splitting_is_cheaper() const {
    return found_.waiting_vertex_count() > size_ / 4 && 16 * std::ssize(found_.sinks()) < size_ && cut_count_ < 32;
  }

  // Nearly everything is on the source's side. A move at the last one's value would only creep along a chain of ties.
  [[nodiscard]] bool pivot_is_off_centre(std::size_t job) const {
    const Outcome<Capacity>& outcome = crew_->outcome(job);
    return outcome.side_size > size_ - size_ / 8 && pivot_moves_ < most_pivot_moves &&
           outcome.value != last_move_value_;
  }

  // Cuts fall so far below their bounds that the sinks do not grow, and that has cost about as much as ordered cuts.
  bool bounds_mislead(std::size_t job) {
    constexpr std::int64_t patience = 14;
    const auto sink_count = std::ssize(found_.sinks());
    const Vertex side_size = crew_->outcome(job).side_size;
    if (side_size == 0) return false;
    vertices_searched_ += side_size + size_ / sink_count;
    return vertices_searched_ > patience * size_ && found_.waiting_cut_count() >= sink_count + patience - 1;
  }

  Capacity cap_;
  std::uint64_t seed_;
  Monitor& monitor_;
  Ranking<Capacity> ranking_;
  HeavyClusters<Capacity> clusters_;
  WitnessTree<Capacity> guess_;
  FoundCuts<Capacity> found_;

  Problem<Capacity>* problem_ = nullptr;
  Crew<Capacity>* crew_ = nullptr;
  std::int64_t size_ = 0;  // vertices that are not absent
  Buffer<Capacity> degree_;
  std::uint64_t degree_scans_ = 0;
  bool has_guess_ = false;

  Buffer<Candidate<Capacity>> candidates_;
  std::size_t next_ = 0;
  Buffer<Job<Capacity>> jobs_;
  Vertex batch_number_ = 0;
  Buffer<Vertex> held_in_;  // by vertex: the last batch that held it back
  Buffer<Candidate<Capacity>> held_;

  std::size_t cut_count_ = 0;  // from the present pivot
  bool is_creeping_ = false;   // the last batch had a cut that added little to an earlier one
  Random random_{0};
  int pivot_moves_ = 0;
  Capacity last_move_value_ = 0;
  std::int64_t vertices_searched_ = 0;  // a model of the cost of the flows that fell short
};

}  // namespace cuttree::sweep
