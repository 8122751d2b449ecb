// Runs batches of flows, and keeps their base up to date.
//
// A batch behaves as if its jobs ran one by one, each committed before the next, until a budget of scans is spent.
// Threads and ranks only look ahead. So the scans of committed jobs are the same for any crew, and choices may rest on
// them.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "strategy/sweep/round/look_ahead.hpp"
#include "strategy/sweep/round/spells.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Crew {
 public:
  // The calling thread alone.
  explicit Crew(Monitor& monitor) : loops_(monitor), base_(loops_), worker_(monitor) {}
  Crew(Executor& executor, SharedWork& work)
      : loops_(executor.threads(), work),
        base_(loops_),
        worker_(loops_.monitor()),
        work_(&work),
        look_ahead_(std::make_unique<LookAhead<Capacity>>(base_, executor, work)) {}

  [[nodiscard]] const Loops& loops() const { return loops_; }
  // All that this rank made.
  [[nodiscard]] std::uint64_t scans() {
    return base_.scans() + worker_.scans() - checking_scans_ + (look_ahead_ ? look_ahead_->scans() : 0);
  }

  // Starts again, with no sinks.
  void bind(LocalGraph<Capacity>& graph) {
    graph_ = &graph;
    base_.reset(graph, false);
    spells_ = Spells(graph.arc_count());
    unguided_scans_ = 0;
    scans_a_job_ = static_cast<double>(graph.arc_count()) / 4;
  }

  // Between problems.
  void release_memory() {
    if (look_ahead_) look_ahead_->release_memory();
  }

  // Calls commit(job, outcome) in order, for each job whose source is wanted(source) by then, until that returns false
  // or the budget is spent. The sinks so far must be the start of the list, which must stay in place.
  template <class Wanted, class Commit>
  void run(std::span<const Job<Capacity>> jobs, std::span<const Vertex> sinks, Wanted wanted, Commit commit) {
    update_base(sinks);
    worker_.use_arrays(base_.arrays(), base_.keeps_flows());
    const bool looks_ahead = look_ahead_ && !base_.keeps_flows() &&
                             look_ahead_->pays(jobs.size(), scans_a_job_ * static_cast<double>(jobs.size()));
    if (looks_ahead) look_ahead_->begin(jobs, scans_a_job_);
    const std::uint64_t budget = tuning::searches_a_batch * graph_->arc_count();
    const Stopwatch stopwatch;
    std::uint64_t scans = 0;
    std::uint64_t most_scans = 0;
    std::uint64_t job_count = 0;
    // An even count of jobs suits two threads.
    for (std::size_t job = 0; job < jobs.size() && (scans <= budget || job_count % 2 == 1); ++job) {
      if (!looks_ahead) worker_.prefetch_ahead(jobs, job);
      if (!wanted(jobs[job].source)) continue;
      if (spells_.primes()) scans += prime(jobs, job, wanted);
      if (looks_ahead && !look_ahead_->has(job)) look_ahead_->run(job, budget - std::min(scans, budget), wanted);
      const Outcome<Capacity> outcome = looks_ahead ? look_ahead_->outcome(job) : run_in_turn(jobs[job]);
      if (is_checked_build && looks_ahead) check_against_turn(jobs[job], outcome);
      scans += outcome.scans;
      most_scans = std::max(most_scans, outcome.scans);
      if (++job_count % tuning::jobs_between_polls == 0) loops_.monitor().poll();
      if (!commit(jobs[job], outcome)) break;
    }
    if (work_ != nullptr) {
      ++work_->batches;
      if (!looks_ahead && !base_.keeps_flows()) {
        work_->add(stopwatch.seconds(), static_cast<double>(most_scans) / static_cast<double>(scans + 1));
      }
    }
    unguided_scans_ += scans;
    spells_.count(scans, job_count);
    scans_a_job_ =
        (scans_a_job_ + static_cast<double>(scans) / static_cast<double>(std::max<std::uint64_t>(job_count, 1))) / 2;
  }

 private:
  void update_base(std::span<const Vertex> sinks) {
    if (spells_.keeps_flows() != base_.keeps_flows()) base_.reset(*graph_, spells_.keeps_flows());
    base_.set_sinks(sinks);
    const std::size_t guided = base_.guided_count();
    const std::uint64_t arc_count = graph_->arc_count();
    const bool is_first = guided == 0 && arc_count > tuning::least_arcs_for_guide && uses(Heuristic::first_guide);
    const bool is_stale = unguided_scans_ >= tuning::searches_between_guides * arc_count &&
                          sinks.size() >= guided + guided / tuning::guide_growth_share && sinks.size() > guided;
    if (!is_first && !(is_stale && uses(Heuristic::guide_renewal))) return;
    base_.renew_guide();
    unguided_scans_ = 0;
  }

  Outcome<Capacity> run_in_turn(const Job<Capacity>& job) {
    side_.clear();
    const Outcome<Capacity> outcome = *worker_.run(job, side_);
    if (base_.keeps_flows() && job.becomes_sink(outcome.value)) base_.add_sink_to_kept_flows(job.source);
    return outcome;
  }

  // Kept flows fill the thin arcs near a front of sinks, and each must then go past all of those. A later job, run now
  // and withdrawn, makes that way once and leaves a debt nearby, at which the flows up to it can end. Returns its
  // scans.
  template <class Wanted>
  std::uint64_t prime(std::span<const Job<Capacity>> jobs, std::size_t job, Wanted wanted) {
    std::uint64_t scans = 0;
    for (const std::size_t stride : tuning::priming_strides) {
      if (job % stride != 0 || job + stride >= jobs.size() || !wanted(jobs[job + stride].source)) continue;
      Job<Capacity> primer = jobs[job + stride];
      primer.may_become_sink = false;
      scans += run_in_turn(primer).scans;
    }
    return scans;
  }

  void check_against_turn(const Job<Capacity>& job, const Outcome<Capacity>& ahead) {
    const Outcome<Capacity> in_turn = run_in_turn(job);
    checking_scans_ += in_turn.scans;
    check(ahead.value == in_turn.value && ahead.scans == in_turn.scans &&
              std::equal(ahead.side.begin(), ahead.side.end(), in_turn.side.begin(), in_turn.side.end()),
          "a job has the same outcome ahead of its turn");
  }

  Loops loops_;
  Base<Capacity> base_;
  FlowWorker<Capacity> worker_;
  SharedWork* work_ = nullptr;
  std::unique_ptr<LookAhead<Capacity>> look_ahead_;
  LocalGraph<Capacity>* graph_ = nullptr;
  Spells spells_;
  std::vector<Vertex> side_;
  std::uint64_t unguided_scans_ = 0;  // of flows, since the last guide
  std::uint64_t checking_scans_ = 0;
  double scans_a_job_ = 0;
};

}  // namespace cuttree::sweep
