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
        witnesses_(monitor),
        found_(monitor) {}

  void run(Problem<Capacity>& problem, Crew<Capacity>& crew) {
    if constexpr (is_checked_build) check_problem(problem);
    problem_ = &problem;
    crew_ = &crew;
    size_ = std::count_if(problem.identity.begin(), problem.identity.end(), [](Identity id) { return id != absent; });
    random_ = Random(seed_ + static_cast<std::uint64_t>(problem.first_edge));
    measure_degrees();
    if (!sweep_by_cheap_bounds()) {
      has_witnesses_ = true;
      sweep(guess_by_ordered_cuts(problem.graph, rank_coarsely(), cap_, crew, witnesses_), false);
    }
    if constexpr (is_checked_build) {
      check_nested_cuts(
          problem.graph, pivot(), cap_, [&](Vertex vertex) { return cuts().parent(vertex); },
          [&](Vertex vertex) { return cuts().value(vertex); }, monitor_);
    }
  }

  // A vertex that is neither the pivot nor has a parent there belongs to the pivot's group.
  [[nodiscard]] const CutForest<Capacity>& cuts() const { return found_.forest(); }
  [[nodiscard]] Vertex pivot() const { return found_.pivot(); }
  // Those of the guesses; the crew counts the flows'.
  [[nodiscard]] std::uint64_t scans() const { return clusters_.scans() + degree_scans_; }

 private:
  // By degrees or heavy clusters. False if those fail, or did so in the round before: ordered cuts are the way out.
  bool sweep_by_cheap_bounds() {
    const Problem<Capacity>& problem = *problem_;
    const bool is_small = problem.terminal_count < tuning::least_terminals_for_ordered_cuts;
    if (!is_small && problem.is_most_of_parent && uses(Heuristic::ordered_cuts_after_little_gain)) return false;
    has_witnesses_ = problem.terminal_count >= tuning::least_terminals_for_clusters &&
                     uses(Heuristic::heavy_clusters) && clusters_.weights_vary(problem.graph);
    return sweep(has_witnesses_ ? clusters_.guess(problem, degree_, witnesses_) : heaviest_terminal(),
                 !is_small && uses(Heuristic::ordered_cuts_as_way_out));
  }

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
    if (uses(Heuristic::scattering)) ranking_.scatter(candidates_, random_.next());
  }

  // By the length of the degree in bits: a finer order could follow a chain of nested cuts.
  const Buffer<Candidate<Capacity>>& rank_coarsely() {
    list_terminals([](Vertex) { return true; });
    if (!uses(Heuristic::coarse_order)) ranking_.sort_by_bound(candidates_);
    ranking_.sort_by_digit(candidates_, 64, [](const Candidate<Capacity>& candidate) {
      return std::bit_width(static_cast<std::uint64_t>(candidate.bound));
    });
    return candidates_;
  }

  // Ranks the free terminals by their bounds, each witness's top before its other vertices.
  void start_from_pivot() {
    list_terminals([&](Vertex vertex) { return found_.is_free(vertex); });
    if (has_witnesses_) {
      witnesses_.lower_bounds(pivot(), candidates_);
      if constexpr (is_checked_build) {
        check_nested_cuts(
            problem_->graph, pivot(), cap_, [&](Vertex vertex) { return witnesses_.parent[vertex]; },
            [&](Vertex vertex) { return witnesses_.value[vertex]; }, monitor_);
      }
      ranking_.sort_by_digit(candidates_, 2, [&](const Candidate<Capacity>& candidate) {
        return witnesses_.top(candidate.vertex) == candidate.vertex ? 1 : 0;
      });
      held_in_.assign(degree_.size(), 0);
    }
    ranking_.sort_by_bound(candidates_);
    crew_->bind(problem_->graph);
    held_.clear();
    next_ = cut_count_ = 0;
    batch_number_ = 0;
    checked_sinks_ = 1;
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
      if constexpr (is_checked_build) check_batch();
      crew_->run(jobs_, found_.sinks().data(), uses(Heuristic::skipping_covered));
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

  // Each sink lies in a cut that is no lighter than any bound of the batch. Those of earlier batches were checked then.
  void check_batch() {
    const Capacity level = jobs_.front().bound;
    check(checked_sinks_ == 1 || level <= checked_level_, "the level never rises");
    checked_level_ = level;
    for (const Job<Capacity>& job : jobs_) check(job.bound <= level, "no bound is above the level");
    for (Vertex sink : found_.sinks().subspan(std::exchange(checked_sinks_, found_.sinks().size()))) {
      while (cuts().parent(sink) != no_vertex && cuts().value(sink) < level) sink = cuts().parent(sink);
      check(cuts().value(sink) >= level, "a sink lies in a cut of at least the level");
    }
  }

  // The next free terminals, a share of as many as there are cuts. A witness will most likely prove a minimum cut,
  // and then its other terminals need no flow. So they are *held* back while its top is tried. Where cuts
  // creep outwards along a chain, one terminal goes out of turn, at random, to jump ahead: the sinks suit any lower
  // bound.
  bool choose_batch() {
    const std::size_t least_jobs = problem_->graph.link.size() < tuning::least_arcs_for_pairs ? 1 : 2;
    const std::size_t size = std::clamp(cut_count_ / (2 * tuning::batch_share) * 2, least_jobs, tuning::most_jobs);
    if (cut_count_ == 0 && size == 2) took(Path::first_batches_in_pairs);
    if (size == tuning::most_jobs) took(Path::full_batch);
    ++batch_number_;
    jobs_.clear();
    next_ -= held_.size();
    std::copy(held_.begin(), held_.end(), candidates_.begin() + static_cast<std::ptrdiff_t>(next_));
    held_.clear();
    for (; next_ < candidates_.size() && jobs_.size() < size; ++next_) {
      const auto [bound, vertex] = candidates_[next_];
      monitor_.poll_at(next_);
      if (!found_.is_free(vertex)) continue;
      if (has_witnesses_ && held_in_[vertex] == batch_number_) {
        held_.push_back(candidates_[next_]);
        continue;
      }
      jobs_.push_back(job_for(vertex, bound, held_.empty()));
      if (witness_top(vertex) == vertex && bound < cap_ && uses(Heuristic::holding_back)) {
        witnesses_.for_witness(vertex, [&](Vertex inner) { held_in_[inner] = batch_number_; });
      }
    }
    if (std::exchange(is_creeping_, false) && next_ < candidates_.size() && uses(Heuristic::jumping_ahead)) {
      const auto [bound, vertex] = candidates_[next_ + random_.below(candidates_.size() - next_)];
      if (found_.is_free(vertex) && !jobs_.empty()) jobs_.push_back(job_for(vertex, bound, false));
    }
    return !jobs_.empty();
  }

  [[nodiscard]] Job<Capacity> job_for(Vertex source, Capacity bound, bool is_in_turn) const {
    return {source, 0, std::min(bound, cap_), witness_top(source) == no_vertex && bound <= cap_, is_in_turn};
  }

  [[nodiscard]] Vertex witness_top(Vertex terminal) const {
    return has_witnesses_ ? witnesses_.top(terminal) : no_vertex;
  }

  void commit(std::size_t job) {
    const Vertex source = jobs_[job].source;
    const Capacity value = crew_->outcome(job).value;
    if (value < jobs_[job].bound) {
      const std::int64_t waiting_before = found_.waiting_vertex_count();
      for (const Vertex vertex : crew_->side(job)) found_.put_in_side(vertex, source);
      is_creeping_ |=
          tuning::creep_share * (found_.waiting_vertex_count() - waiting_before + 1) < crew_->outcome(job).side_size;
    } else if (value < cap_ && witness_top(source) != no_vertex) {
      witnesses_.for_witness(witness_top(source), [&](Vertex vertex) { found_.put_in_side(vertex, source); });
    }
    found_.close_cut(source, value);
    ++cut_count_;
  }

  // The flows are still global, and contracting the cuts found so far would shrink each.
  [[nodiscard]] bool splitting_is_cheaper() const {
    return found_.waiting_vertex_count() > size_ / tuning::early_end_share &&
           tuning::early_end_sink_share * std::ssize(found_.sinks()) < size_ &&
           cut_count_ < tuning::most_cuts_for_early_end && uses(Heuristic::early_end);
  }

  // Nearly everything is on the source's side. A move at the last one's value would only creep along a chain of ties.
  [[nodiscard]] bool pivot_is_off_centre(std::size_t job) const {
    const Outcome<Capacity>& outcome = crew_->outcome(job);
    return outcome.side_size > size_ - size_ / tuning::most_lacks_share && pivot_moves_ < tuning::most_pivot_moves &&
           outcome.value != last_move_value_ && uses(Heuristic::pivot_moves);
  }

  // Cuts fall so far below their bounds that the sinks do not grow, and that has cost about as much as ordered cuts.
  bool bounds_mislead(std::size_t job) {
    const auto sink_count = std::ssize(found_.sinks());
    const Vertex side_size = crew_->outcome(job).side_size;
    if (side_size == 0) return false;
    vertices_searched_ += side_size + size_ / sink_count;
    return vertices_searched_ > tuning::patience * size_ &&
           found_.waiting_cut_count() >= sink_count + tuning::patience - 1;
  }

  Capacity cap_;
  std::uint64_t seed_;
  Monitor& monitor_;
  Ranking<Capacity> ranking_;
  HeavyClusters<Capacity> clusters_;
  WitnessTree<Capacity> witnesses_;
  FoundCuts<Capacity> found_;

  Problem<Capacity>* problem_ = nullptr;
  Crew<Capacity>* crew_ = nullptr;
  std::int64_t size_ = 0;  // vertices that are not absent
  Buffer<Capacity> degree_;
  std::uint64_t degree_scans_ = 0;
  bool has_witnesses_ = false;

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
  std::size_t checked_sinks_ = 1;
  Capacity checked_level_ = 0;
};

}  // namespace cuttree::sweep
