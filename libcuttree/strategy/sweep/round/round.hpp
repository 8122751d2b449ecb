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
// Batches are formed without regard to the crew, and every choice below rests on the cuts and the scans of committed
// jobs. So the tree is the same for any crew.
#pragma once

#include <algorithm>
#include <atomic>
#include <optional>

#include "strategy/sweep/bounds/heavy_clusters.hpp"
#include "strategy/sweep/bounds/ordered_cuts.hpp"
#include "strategy/sweep/round/found_cuts.hpp"
#include "strategy/sweep/round/jumps.hpp"
#include "strategy/sweep/round/progress.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Round {
 public:
  // A flow that reaches `cap` makes its source a leaf of the pivot, at that weight. Such flows show
  // neither witnesses nor a better pivot, so a round in which they grow dear starts again without the cap.
  Round(Capacity cap, std::uint64_t seed, Crew<Capacity>& crew)
      : given_cap_(cap),
        seed_(seed),
        crew_(crew),
        loops_(crew.loops()),
        ranking_(loops_),
        clusters_(loops_),
        witnesses_(loops_),
        found_(loops_) {}

  // It takes from the problem's credit what it has reported as progress. Once the graph shows large sides, it asks
  // `should_stop`, and returns false if that says so.
  bool run(Problem<Capacity>& problem, std::optional<FunctionRef<bool()>> should_stop = std::nullopt) {
    if constexpr (is_checked_build) check_problem(problem);
    problem_ = &problem;
    should_stop_ = should_stop;
    is_stopped_ = false;
    cap_ = given_cap_;
    capped_scans_ = 0;
    random_ = Random(seed_ + static_cast<std::uint64_t>(problem.first_edge));
    measure_degrees();
    bool is_done = sweep_by_cheap_bounds();
    if (!is_done && !is_stopped_ && cap_is_dear()) {
      cap_ = capacity_bound<Capacity>;
      capped_scans_ = 0;
      is_done = sweep(pivot(), true);
    }
    if (!is_done && !stops()) sweep_by_ordered_cuts();
    crew_.release_memory();
    if (is_stopped_) return false;
    if constexpr (is_checked_build) {
      check_nested_cuts(
          problem.graph, pivot(), cap_, [&](Vertex vertex) { return cuts().parent(vertex); },
          [&](Vertex vertex) { return cuts().value(vertex); }, loops_.monitor());
    }
    return true;
  }

  // A vertex that is neither the pivot nor has a parent there belongs to the pivot's group.
  [[nodiscard]] const CutForest<Capacity>& cuts() const { return found_.forest(); }
  [[nodiscard]] Vertex pivot() const { return found_.pivot(); }
  // Those of the guesses; the crew counts the flows'.
  [[nodiscard]] std::uint64_t scans() const { return clusters_.scans() + degree_scans_; }

 private:
  [[nodiscard]] bool cap_is_dear() const {
    return capped_scans_ > tuning::searches_with_cap * problem_->graph.arc_count();
  }

  bool stops() {
    if (should_stop_) is_stopped_ = (*std::exchange(should_stop_, std::nullopt))();
    return is_stopped_;
  }

  // By degrees or heavy clusters. False if those fail: ordered cuts are the way out.
  bool sweep_by_cheap_bounds() {
    const Problem<Capacity>& problem = *problem_;
    const bool is_small = problem.terminal_count < tuning::least_terminals_for_ordered_cuts;
    has_witnesses_ = problem.terminal_count >= tuning::least_terminals_for_clusters &&
                     uses(Heuristic::heavy_clusters) && clusters_.weights_vary(problem.graph, degree_);
    return sweep(has_witnesses_ ? clusters_.guess(problem, degree_, witnesses_) : heaviest_terminal(),
                 !is_small && uses(Heuristic::ordered_cuts_as_way_out));
  }

  // The order is by the length of the degree in bits: a finer one could follow a chain of nested cuts.
  void sweep_by_ordered_cuts() {
    cap_ = capacity_bound<Capacity>;
    Buffer<Candidate<Capacity>>& candidates = list_terminals([](Vertex) { return true; });
    if (!uses(Heuristic::coarse_order)) ranking_.sort_by_bound(candidates);
    ranking_.sort_by_digit(candidates, 64, [](const Candidate<Capacity>& candidate) {
      return std::bit_width(static_cast<std::uint64_t>(candidate.bound));
    });
    progress_.begin(*problem_, size_, tuning::credit_for_guess);
    const Vertex root = guess_by_ordered_cuts(problem_->graph, queue_, crew_, witnesses_, [&](std::size_t count) {
      progress_.report(count, count, loops_.monitor());
    });
    has_witnesses_ = true;
    sweep(uses(Heuristic::centroid_pivot) ? witnesses_.centroid(root, problem_->terminal_count) : root, false);
  }

  void measure_degrees() {
    const LocalGraph<Capacity>& graph = problem_->graph;
    degree_.resize(graph.arcs.size());
    std::atomic<std::int64_t> size = 0;
    loops_.for_ranges(degree_.size(), list_grain(graph), [&](std::size_t first, std::size_t last) {
      for (std::size_t vertex = first; vertex < last; ++vertex)
        degree_[vertex] = graph.degree(static_cast<Vertex>(vertex));
      size += std::count_if(&degree_[first], degree_.data() + last, [](Capacity degree) { return degree > 0; });
    });
    size_ = size;
    degree_scans_ += graph.link.size();
  }

  [[nodiscard]] Vertex heaviest_terminal() const {
    Vertex heaviest = no_vertex;
    Capacity most = 0;
    for (Vertex vertex = 0; vertex < std::ssize(degree_); ++vertex) {
      if (degree_[vertex] > most && problem_->identity[vertex] >= 0) most = degree_[heaviest = vertex];
    }
    return heaviest;
  }

  template <class Wanted>
  Buffer<Candidate<Capacity>>& list_terminals(Wanted wanted) {
    Buffer<Candidate<Capacity>>& candidates = queue_.restart();
    ranking_.scatter(
        degree_, [&](Vertex vertex) { return problem_->identity[vertex] >= 0 && wanted(vertex); }, random_.next(),
        candidates);
    return candidates;
  }

  // Ranks the free terminals by their bounds, each witness's top before its other vertices.
  void start_from_pivot() {
    Buffer<Candidate<Capacity>>& candidates = list_terminals([&](Vertex vertex) { return found_.is_free(vertex); });
    if (has_witnesses_) {
      witnesses_.lower_bounds(pivot(), candidates);
      if constexpr (is_checked_build) {
        check_nested_cuts(
            problem_->graph, pivot(), cap_, [&](Vertex vertex) { return witnesses_.parent[vertex]; },
            [&](Vertex vertex) { return witnesses_.value[vertex]; }, loops_.monitor());
      }
      ranking_.sort_by_digit(candidates, 2, [&](const Candidate<Capacity>& candidate) {
        return witnesses_.top(candidate.vertex) == candidate.vertex ? 1 : 0;
      });
      loops_.assign(held_in_, degree_.size(), 0);
    }
    ranking_.sort_by_bound(candidates);
    crew_.bind(problem_->graph);
    progress_.begin(*problem_, size_, tuning::credit_for_sweep);
    cut_count_ = 0;
    is_calm_ = false;
    batch_number_ = 0;
    checked_sinks_ = 1;
    jumps_.start_from_pivot(pivot_moves_ > 1);
  }

  // False if it gave up.
  bool sweep(Vertex first_pivot, bool may_give_up) {
    found_.reset(*problem_, first_pivot);
    pivot_moves_ = 0;
    jumps_.start_round();
    last_move_value_ = 0;
    vertices_searched_ = 0;
    const auto is_free = [&](Vertex vertex) { return found_.is_free(vertex); };
    for (start_from_pivot(); choose_batch();) {
      found_.lower_level(level_);
      if (splitting_is_cheaper()) {
        found_.gather_at_pivot();
        return true;
      }
      if constexpr (is_checked_build) check_batch();
      const Vertex old_pivot = pivot();
      const bool sinks_were_few = sinks_are_few();
      bool gives_up = false;
      crew_.run(jobs_, found_.sinks(), is_free, [&](const Job<Capacity>& job, const Outcome<Capacity>& outcome) {
        if (job.source == jumper_) jumps_.see_jump(!outcome.side.empty());
        if (pivot_is_off_centre(outcome)) {
          ++pivot_moves_;
          found_.move_pivot(outcome.side, last_move_value_ = outcome.value);
          return false;
        }
        if (outcome.value == cap_) capped_scans_ += outcome.scans;
        gives_up = may_give_up && (bounds_mislead(outcome) || cap_is_dear());
        commit(job, outcome);
        return !gives_up;
      });
      const std::int64_t member_count = found_.taken_count() - static_cast<std::int64_t>(cut_count_);
      if (gives_up || (tuning::few_share * member_count > size_ && sinks_were_few && stops())) return false;
      progress_.report(found_.sinks().size(), found_.taken_count(), loops_.monitor());
      pivot() == old_pivot ? queue_.put_back(is_free) : start_from_pivot();
    }
    return true;
  }

  // Each sink lies in a cut that is no lighter than any bound of the batch. Those of earlier batches were checked then.
  void check_batch() {
    const Capacity level = level_;
    check(checked_sinks_ == 1 || level <= checked_level_, "the level never rises");
    checked_level_ = level;
    for (const Job<Capacity>& job : jobs_) check(job.bound <= level, "no bound is above the level");
    for (Vertex sink : found_.sinks().subspan(std::exchange(checked_sinks_, found_.sinks().size()))) {
      while (cuts().parent(sink) != no_vertex && cuts().value(sink) < level) sink = cuts().parent(sink);
      check(cuts().value(sink) >= level, "a sink lies in a cut of at least the level");
    }
  }

  // The next free terminals, a share of as many as there are cuts. A witness will most likely prove a minimum cut,
  // and then its other terminals need no flow. So they are *held* back while its top is tried, or threads would run
  // them in vain.
  bool choose_batch() {
    const bool pairs = problem_->graph.arc_count() >= tuning::least_arcs_for_pairs && std::exchange(is_calm_, true);
    const std::size_t size =
        std::clamp<std::size_t>(cut_count_ / (2 * tuning::batch_share) * 2, pairs ? 2 : 1, tuning::most_jobs);
    if (pairs && cut_count_ == 1) took(Path::first_batches_in_pairs);
    if (size == tuning::most_jobs) took(Path::full_batch);
    ++batch_number_;
    while (!queue_.empty() && !found_.is_free(queue_[0].vertex)) queue_.take();
    if (queue_.empty()) return false;
    job_cap_ = first_job_needs_no_cap() ? capacity_bound<Capacity> : cap_;
    level_ = std::min(queue_[0].bound, job_cap_);
    jobs_.clear();
    for (bool is_in_turn = true; !queue_.empty() && jobs_.size() < size;) {
      const auto [bound, vertex] = queue_.take();
      loops_.monitor().poll_at(queue_.size());
      if (!found_.is_free(vertex)) continue;
      if (has_witnesses_ && held_in_[vertex] == batch_number_) {
        is_in_turn = false;
        continue;
      }
      jobs_.push_back(job_for(vertex, bound, is_in_turn));
      if (witness_top(vertex) == vertex && bound < cap_) {
        witnesses_.for_witness(vertex, [&](Vertex inner) { held_in_[inner] = batch_number_; });
      }
    }
    jumper_ = no_vertex;
    if (const auto place = jumps_.choose(queue_.size(), random_)) {
      const auto [bound, vertex] = queue_[*place];
      if (found_.is_free(vertex)) jobs_.insert(jobs_.begin(), job_for(jumper_ = vertex, bound, false));
    }
    return true;
  }

  // A cap that takes many arcs to carry makes the first flow a global one anyway. Without the cap it may fill the
  // source's arcs at once, and show a better pivot.
  [[nodiscard]] bool first_job_needs_no_cap() const {
    if (cut_count_ > 0 || pivot_moves_ > 0) return false;
    return cap_ / tuning::arcs_of_a_high_cap > Weight{degree_[pivot()]} / problem_->graph.arcs[pivot()].size();
  }

  [[nodiscard]] bool sinks_are_few() const { return tuning::few_share * std::ssize(found_.sinks()) < size_; }

  [[nodiscard]] Job<Capacity> job_for(Vertex source, Capacity bound, bool is_in_turn) const {
    return {source, std::min(bound, job_cap_), witness_top(source) == no_vertex && bound <= job_cap_, is_in_turn};
  }

  [[nodiscard]] Vertex witness_top(Vertex terminal) const {
    return has_witnesses_ ? witnesses_.top(terminal) : no_vertex;
  }

  void commit(const Job<Capacity>& job, const Outcome<Capacity>& outcome) {
    const Vertex source = job.source;
    const Capacity value = outcome.value;
    if (value < job.bound) {
      const std::int64_t taken_before = found_.taken_count();
      for (const Vertex vertex : outcome.side) found_.put_in_side(vertex, source);
      is_calm_ &= tuning::few_share * std::ssize(outcome.side) < size_;
      jumps_.see_cut(std::ssize(outcome.side), found_.taken_count() - taken_before);
    } else if (value < cap_ && witness_top(source) != no_vertex) {
      witnesses_.for_witness(witness_top(source), [&](Vertex vertex) { found_.put_in_side(vertex, source); });
    }
    found_.close_cut(source, value);
    ++cut_count_;
  }

  // The flows are still global, and contracting the cuts found so far would shrink each.
  [[nodiscard]] bool splitting_is_cheaper() const {
    return found_.waiting_vertex_count() > size_ / tuning::early_end_share && sinks_are_few() &&
           cut_count_ < tuning::most_cuts_for_early_end && uses(Heuristic::early_end);
  }

  // Nearly everything is on the source's side. A move at the last one's value would only creep along a chain of ties.
  [[nodiscard]] bool pivot_is_off_centre(const Outcome<Capacity>& outcome) const {
    return is_most(std::ssize(outcome.side), size_) && pivot_moves_ < tuning::most_pivot_moves &&
           outcome.value != last_move_value_ && uses(Heuristic::pivot_moves);
  }

  // Cuts fall so far below their bounds that the sinks do not grow, and that has cost about as much as ordered cuts.
  bool bounds_mislead(const Outcome<Capacity>& outcome) {
    if (outcome.side.empty()) return false;
    const auto sink_count = std::ssize(found_.sinks());
    vertices_searched_ += std::ssize(outcome.side) + size_ / sink_count;
    return vertices_searched_ > tuning::patience * size_ &&
           found_.waiting_cut_count() >= sink_count + tuning::patience - 1;
  }

  Capacity given_cap_;
  std::uint64_t seed_;
  Crew<Capacity>& crew_;
  const Loops& loops_;
  Progress progress_;
  Ranking<Capacity> ranking_;
  HeavyClusters<Capacity> clusters_;
  WitnessTree<Capacity> witnesses_;
  FoundCuts<Capacity> found_;

  Problem<Capacity>* problem_ = nullptr;
  std::optional<FunctionRef<bool()>> should_stop_;
  bool is_stopped_ = false;
  Capacity cap_ = 0;
  std::uint64_t capped_scans_ = 0;
  std::int64_t size_ = 0;  // vertices that are not absent
  Buffer<Capacity> degree_;
  std::uint64_t degree_scans_ = 0;
  bool has_witnesses_ = false;

  TurnQueue<Capacity> queue_;
  Buffer<Job<Capacity>> jobs_;
  Vertex batch_number_ = 0;
  Buffer<Vertex> held_in_;  // by vertex: the last batch that held it back

  std::size_t cut_count_ = 0;  // from the present pivot
  bool is_calm_ = false;       // the last batch found no large side, which makes the flows beside it vain
  Jumps jumps_;
  Random random_{0};
  int pivot_moves_ = 0;
  Vertex jumper_ = no_vertex;
  Capacity level_ = 0;
  Capacity job_cap_ = 0;
  Capacity last_move_value_ = 0;
  std::int64_t vertices_searched_ = 0;  // a model of the cost of the flows that fell short
  std::size_t checked_sinks_ = 1;
  Capacity checked_level_ = 0;
};

}  // namespace cuttree::sweep
