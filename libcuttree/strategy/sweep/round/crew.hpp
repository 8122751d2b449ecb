// Runs a batch of flows against one growing list of sinks: on one worker, or on all threads of all ranks.
//
// Each worker keeps a private copy of the flow state and catches up with the list before a flow. A flow's value and
// smallest side are unique, so they are the same for any crew.
#pragma once

#include <atomic>
#include <span>
#include <vector>

#include "base/atomic_ref.hpp"
#include "base/stopwatch.hpp"
#include "executor/executor.hpp"
#include "strategy/sweep/flow/local_flow.hpp"

namespace cuttree::sweep {

template <class Capacity>
struct Job {
  Vertex source;
  Vertex sink_count;  // it sees this much of the list; never less than the job before it
  Capacity bound;
  bool bound_is_degree;
  bool may_become_sink;  // if it reaches its bound
};

template <class Capacity>
struct Outcome {
  Capacity value;
  Vertex side_size;  // 0 if the flow reached its bound
  std::int32_t store;
  std::size_t side_begin;
  std::uint64_t scans;
};

template <class Capacity>
struct alignas(64) FlowWorker {
  explicit FlowWorker(Monitor& monitor) : flow(monitor) {}

  LocalFlow<Capacity> flow;
  Buffer<Capacity> residual;  // the first worker uses the graph's own array
  std::vector<Vertex> sides;
};

// For a model of the speed-up on more ranks.
struct SharedWork {
  double seconds = 0;
  double critical_seconds = 0;  // the part of those that no number of workers can split
  std::int64_t batches = 0;

  void add(double batch_seconds, double longest_share) {
    seconds += batch_seconds;
    critical_seconds += batch_seconds * longest_share;
    ++batches;
  }
};

template <class Capacity>
class Crew {
 public:
  // Without an executor there is one worker, the calling thread.
  Crew(std::span<FlowWorker<Capacity>* const> workers, Executor* executor, Monitor& monitor, SharedWork& shared_work)
      : workers_(workers), executor_(executor), monitor_(monitor), shared_work_(shared_work) {}

  // Starts again, with no sinks.
  void bind(LocalGraph<Capacity>& graph) {
    const auto bind_worker = [&](std::size_t index, int) {
      FlowWorker<Capacity>& worker = *workers_[index];
      if (index > 0) worker.residual = graph.capacity;
      worker.flow.bind(graph, index > 0 ? worker.residual.data() : graph.capacity.data());
    };
    if (executor_ != nullptr) {
      executor_->threads().for_each(workers_.size(), bind_worker);
    } else {
      bind_worker(0, 0);
    }
    covered_by_.assign(graph.arcs.size(), std::numeric_limits<Vertex>::max());
    jobs_done_ = guide_count_ = 0;
    arc_count_ = graph.link.size();
    unguided_scans_ = 0;
    scans_a_job_ = static_cast<double>(arc_count_) / 4;
  }

  // With `skip_covered`, a job may be left out if its source is in the side that an earlier job found.
  void run(std::span<const Job<Capacity>> jobs, const Vertex* sinks, bool skip_covered) {
    outcomes_.resize(jobs.size());
    for (FlowWorker<Capacity>* worker : workers_) worker->sides.clear();
    update_guide(jobs.front().sink_count);
    const Batch batch{jobs, sinks, skip_covered};
    if (executor_ != nullptr) {
      run_shared(batch);
    } else {
      for (std::size_t index = 0; index < jobs.size(); ++index) {
        run_job(batch, index, 0);
        unguided_scans_ += outcomes_[index].scans;
        if (index % 256 == 255) monitor_.poll();
      }
    }
    jobs_done_ += static_cast<Vertex>(jobs.size());
  }

  // A loop over vertices, on this rank's threads if the crew has them.
  void for_ranges(std::size_t count, FunctionRef<void(std::size_t, std::size_t, int)> body) const {
    const Threads alone(1, monitor_);
    (executor_ != nullptr ? executor_->threads() : alone).for_ranges(count, tuning::vertex_grain, body);
  }

  [[nodiscard]] const Outcome<Capacity>& outcome(std::size_t job) const { return outcomes_[job]; }
  [[nodiscard]] std::span<const Vertex> side(std::size_t job) const {
    const Outcome<Capacity>& result = outcomes_[job];
    return {workers_[result.store]->sides.data() + result.side_begin, static_cast<std::size_t>(result.side_size)};
  }

 private:
  struct Batch {
    std::span<const Job<Capacity>> jobs;
    const Vertex* sinks;
    bool skip_covered;
  };

  // All ranks renew the guide in the same batch, or each would wait for the others in turn.
  void update_guide(Vertex sink_count) {
    const bool is_first =
        guide_count_ == 0 && arc_count_ > tuning::least_arcs_for_guide && uses(Heuristic::first_guide);
    const bool is_stale = unguided_scans_ >= tuning::searches_between_guides * arc_count_ &&
                          sink_count >= guide_count_ + guide_count_ / tuning::guide_growth_share;
    if (!is_first && !(is_stale && uses(Heuristic::guide_renewal))) return;
    guide_count_ = sink_count;
    unguided_scans_ = 0;
  }

  void run_job(const Batch& batch, std::size_t index, int thread) {
    const Job<Capacity>& job = batch.jobs[index];
    FlowWorker<Capacity>& worker = *workers_[thread];
    const Vertex position = jobs_done_ + static_cast<Vertex>(index);
    Outcome<Capacity>& result = outcomes_[index];
    result = {job.bound, 0, thread, worker.sides.size(), 0};
    if (batch.skip_covered && covered_by(job.source).load(std::memory_order_relaxed) < position) return;

    worker.flow.preflow().prefetch_ahead(index, batch.jobs.size(),
                                         [&](std::size_t later) { return batch.jobs[later].source; });
    worker.flow.set_sinks({batch.sinks, batch.sinks + job.sink_count}, guide_count_);
    const std::uint64_t scans_before = worker.flow.scans();
    result.value = worker.flow.run(job.source, job.bound, job.bound_is_degree, job.may_become_sink, worker.sides);
    result.scans = worker.flow.scans() - scans_before;
    result.side_size = static_cast<Vertex>(worker.sides.size() - result.side_begin);
    if (!batch.skip_covered) return;
    for (const Vertex inner : side(index)) covered_by(inner).store(position, std::memory_order_relaxed);
  }

  AtomicRef<Vertex> covered_by(Vertex vertex) { return AtomicRef<Vertex>(covered_by_[vertex]); }

  // A batch stays on one thread if the recent flows, which as a rule get cheaper, say that it is light. So do the next
  // few after a meeting of threads that lost time, as happens when other programs want the cores.
  template <class RunJob>
  void run_on_threads(std::size_t job_count, RunJob run_own_job) {
    const double scans = scans_a_job_ * static_cast<double>(job_count);
    const double start = clock_.seconds();
    const bool is_alone = scans < tuning::least_shared_scans || start < alone_until_;
    const std::size_t grain = is_alone
                                  ? job_count + 1
                                  : std::clamp<std::size_t>(job_count / (tuning::job_ranges_a_worker * workers_.size()),
                                                            1, tuning::longest_job_range);
    if (grain < job_count && workers_.size() > 1) took(Path::batch_on_threads);
    std::atomic<std::int64_t> busy_nanoseconds = 0;
    executor_->threads().for_ranges(job_count, grain, [&](std::size_t first, std::size_t last, int thread) {
      const Stopwatch busy;
      for (std::size_t own = first; own < last; ++own) run_own_job(own, thread);
      busy_nanoseconds += static_cast<std::int64_t>(busy.seconds() * 1e9);
    });
    const double end = clock_.seconds();
    const double busy_seconds = static_cast<double>(busy_nanoseconds) / 1e9;
    if (!is_alone) alone_until_ = end + tuning::pause_per_second_lost * (end - start - busy_seconds);
  }

  // Job i belongs to rank i modulo the number of ranks.
  void run_shared(const Batch& batch) {
    const Stopwatch stopwatch;
    const auto rank = static_cast<std::size_t>(executor_->rank());
    const auto ranks = static_cast<std::size_t>(executor_->rank_count());
    const std::size_t own_count = (batch.jobs.size() + ranks - 1 - rank) / ranks;
    run_on_threads(own_count, [&](std::size_t own, int thread) { run_job(batch, own * ranks + rank, thread); });
    std::uint64_t all_scans = 1;
    std::uint64_t most_scans = 0;
    for (std::size_t index = rank; index < outcomes_.size(); index += ranks) {
      all_scans += outcomes_[index].scans;
      most_scans = std::max(most_scans, outcomes_[index].scans);
    }
    scans_a_job_ = std::max(scans_a_job_ / 2, static_cast<double>(all_scans) / static_cast<double>(own_count + 1));
    shared_work_.add(stopwatch.seconds(), static_cast<double>(most_scans) / static_cast<double>(all_scans));
    unguided_scans_ += all_scans;
    if (ranks == 1) return;
    const std::vector<Message> messages = executor_->exchange(pack(rank, ranks, all_scans));
    for (std::size_t other = 0; other < ranks; ++other) {
      if (other != rank) unpack(messages[other], batch, other, ranks);
    }
  }

  // The rank's scans come first. Only flows that fell short follow: each as its job, its value, and its side behind the
  // size.
  [[nodiscard]] Message pack(std::size_t rank, std::size_t ranks, std::uint64_t scans) const {
    Message message{static_cast<std::int64_t>(scans)};
    for (std::size_t index = rank; index < outcomes_.size(); index += ranks) {
      const Outcome<Capacity>& result = outcomes_[index];
      if (result.side_size == 0) continue;
      message.insert(message.end(), {static_cast<std::int64_t>(index), result.value, result.side_size});
      message.insert(message.end(), side(index).begin(), side(index).end());
    }
    return message;
  }

  void unpack(const Message& message, const Batch& batch, std::size_t rank, std::size_t ranks) {
    for (std::size_t index = rank; index < outcomes_.size(); index += ranks) {
      outcomes_[index] = {batch.jobs[index].bound, 0, 0, 0, 0};
    }
    std::vector<Vertex>& sides = workers_[0]->sides;
    unguided_scans_ += message.front();
    for (auto word = message.begin() + 1; word != message.end();) {
      Outcome<Capacity>& result = outcomes_[*word++];
      result.value = static_cast<Capacity>(*word++);
      result.side_size = static_cast<Vertex>(*word++);
      result.side_begin = sides.size();
      for (Vertex i = 0; i < result.side_size; ++i) sides.push_back(static_cast<Vertex>(*word++));
    }
  }

  std::span<FlowWorker<Capacity>* const> workers_;
  Executor* executor_;
  Monitor& monitor_;
  Buffer<Outcome<Capacity>> outcomes_;
  Buffer<Vertex> covered_by_;  // by vertex: a job whose side holds it
  Vertex jobs_done_ = 0;
  Vertex guide_count_ = 0;  // the guide leads to this much of the list
  std::uint64_t arc_count_ = 0;
  std::uint64_t unguided_scans_ = 0;
  double scans_a_job_ = 0;
  Stopwatch clock_;
  double alone_until_ = 0;
  SharedWork& shared_work_;
};

}  // namespace cuttree::sweep
