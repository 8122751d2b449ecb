// Runs the jobs of a batch ahead of their turn, on all threads of all ranks. It may leave any job out but the first:
// the crew then asks again. A job's outcome, scans included, is the same wherever it ran.
//
// All threads read one base, and each flow writes to a table. Flows that outgrow their tables, or would, follow in a
// few dense *spaces*: the base itself, and as many copies as a budget of memory allows.
#pragma once

#include <atomic>
#include <memory>
#include <numeric>

#include "executor/executor.hpp"
#include "strategy/sweep/flow/base.hpp"
#include "strategy/sweep/flow/flow_worker.hpp"

namespace cuttree::sweep {

template <class Capacity>
class LookAhead {
 public:
  using Wanted = FunctionRef<bool(Vertex)>;

  LookAhead(const Base<Capacity>& base, Executor& executor, SharedWork& work)
      : base_(base), executor_(executor), work_(work), loops_(executor.threads(), work) {}

  // Whether a batch of about so many scans repays a meeting. It must not depend on the rank.
  [[nodiscard]] bool pays(std::size_t job_count, double scans) const {
    if (job_count < 2) return false;
    if (executor_.rank_count() > 1) return scans >= tuning::least_scans_for_ranks;
    return loops_.thread_count() > 1 && scans >= tuning::least_scans_for_threads;
  }

  void begin(std::span<const Job<Capacity>> jobs, double scans_a_job) {
    if (covered_by_.empty()) loops_.assign(covered_by_, base_.arrays().vertex_count, Position{0});
    first_position_ += static_cast<Position>(jobs_.size());
    jobs_ = jobs;
    scans_a_job_ = scans_a_job;
    results_.assign(jobs.size(), Result{0, 0, not_run, 0, 0});
    for (auto& seat : seats_) seat->sides.clear();
  }

  // Goes on from the job `first`, until about `budget` scans are spent.
  void run(std::size_t first, std::uint64_t budget, Wanted wanted) {
    const auto ranks = static_cast<std::size_t>(executor_.rank_count());
    pass_ = {first, budget / ranks, 0};
    own_jobs_.clear();
    for (std::size_t job = first; job < jobs_.size(); ++job) {
      if (!has(job) && (ranks == 1 || rank_of(job) == executor_.rank())) own_jobs_.push_back(static_cast<Vertex>(job));
    }
    if (const std::size_t table_count = worthwhile_tables(); table_count > 0) run_in_tables(table_count, wanted);
    if (!own_jobs_.empty()) run_in_spaces(wanted);
    if (ranks > 1) exchange(first);
  }

  [[nodiscard]] bool has(std::size_t job) const { return results_[job].seat != not_run; }
  [[nodiscard]] Outcome<Capacity> outcome(std::size_t job) const {
    const Result& result = results_[job];
    if (result.side_size == 0) return {jobs_[job].bound, {}, result.scans};
    return {result.value, std::span(seats_[result.seat]->sides).subspan(result.side_begin, result.side_size),
            result.scans};
  }

  // Before the base changes its graph.
  void release_memory() {
    scans_ = scans();
    seats_.clear();
    copies_.clear();
    pool_ = {};
    covered_by_ = Buffer<Position>();
    jobs_ = {};
    first_position_ = 1;
  }

  [[nodiscard]] std::uint64_t scans() const {
    std::uint64_t sum = scans_;
    for (const auto& seat : seats_) sum += seat->worker.scans();
    return sum;
  }

 private:
  // Of a job among all since the memory was released. If it wraps round, a job may run in vain or wait for its turn.
  using Position = std::uint32_t;
  static constexpr std::int32_t not_run = -1;
  static constexpr auto relaxed = std::memory_order_relaxed;

  struct Result {
    Capacity value;
    Vertex side_size;
    std::int32_t seat;
    std::size_t side_begin;
    std::uint64_t scans;
  };

  struct Seat {
    explicit Seat(Monitor& monitor) : worker(monitor) {}

    FlowWorker<Capacity> worker;
    std::vector<Vertex> sides;
    std::vector<Vertex> outgrown;
    std::uint64_t most_scans = 0;
  };

  struct Copy {
    Buffer<Capacity> residual;
    Buffer<VertexState<Capacity>> state;
    std::uint64_t version = 0;
  };

  struct Pass {
    std::size_t first;
    std::uint64_t budget;
    std::uint64_t spent;
  };

  // Runs of jobs, so that a rank finds the lists of its sources side by side.
  [[nodiscard]] int rank_of(std::size_t job) const {
    const auto ranks = static_cast<std::size_t>(executor_.rank_count());
    return static_cast<int>(job / range_length(jobs_.size(), ranks) % ranks);
  }
  static std::size_t range_length(std::size_t job_count, std::size_t seat_count) {
    return std::clamp<std::size_t>(job_count / (tuning::job_ranges_a_seat * seat_count), 1, tuning::longest_job_range);
  }

  [[nodiscard]] std::size_t space_count() const {
    const FlowArrays<Capacity>& arrays = base_.arrays();
    const std::size_t bytes = arrays.arc_count * sizeof(Capacity) + arrays.vertex_count * tuning::space_bytes_a_vertex;
    return std::min(
        {loops_.thread_count(), own_jobs_.size(), std::max<std::size_t>(2, tuning::bytes_for_spaces / bytes)});
  }

  [[nodiscard]] std::size_t pool_size() const {
    return std::max<std::size_t>(tuning::least_pool_arcs, base_.arrays().arc_count / tuning::pool_share);
  }

  // None, if spaces would do better: a flow is quicker in them, but each copy must follow the base.
  [[nodiscard]] std::size_t worthwhile_tables() const {
    const auto fitting = static_cast<std::size_t>(static_cast<double>(pool_size()) / tuning::table_reserve /
                                                  std::max(scans_a_job_, tuning::least_scans_a_table));
    const std::size_t count = std::min({loops_.thread_count(), own_jobs_.size(), fitting});
    const double scans = scans_a_job_ * static_cast<double>(own_jobs_.size());
    const bool repays_copies =
        scans * tuning::copied_vertices_a_scan >= base_.arrays().vertex_count * static_cast<double>(count);
    return count > space_count() || (count > 1 && count == space_count() && !repays_copies) ? count : 0;
  }

  void run_in_tables(std::size_t count, Wanted wanted) {
    took(Path::tables);
    pool_.resize(pool_size());
    run_own_jobs(count, wanted, [&](FlowWorker<Capacity>& worker, std::size_t seat) {
      worker.use_table(base_.arrays(), pool_, seat, count);
    });
    own_jobs_.clear();
    for (auto& seat : seats_) {
      own_jobs_.insert(own_jobs_.end(), seat->outgrown.begin(), seat->outgrown.end());
      seat->outgrown.clear();
    }
    std::sort(own_jobs_.begin(), own_jobs_.end());
  }

  void run_in_spaces(Wanted wanted) {
    const std::size_t count = space_count();
    const FlowArrays<Capacity>& base = base_.arrays();
    if (count > 1) took(Path::copied_spaces);
    if (copies_.size() < count - 1) copies_.resize(count - 1);
    for (Copy& copy : std::span(copies_).first(count - 1)) {
      if (copy.residual.empty()) loops_.copy(copy.residual, base.residual, base.arc_count);
      if (copy.version != base_.version()) loops_.copy(copy.state, base.state, base.vertex_count);
      copy.version = base_.version();
    }
    run_own_jobs(count, wanted, [&](FlowWorker<Capacity>& worker, std::size_t seat) {
      FlowArrays<Capacity> arrays = base;
      if (seat > 0) {
        arrays.residual = copies_[seat - 1].residual.data();
        arrays.state = copies_[seat - 1].state.data();
      }
      worker.use_arrays(arrays, false);
    });
  }

  void add_seats(std::size_t count) {
    while (seats_.size() < count) seats_.push_back(std::make_unique<Seat>(loops_.monitor()));
  }

  template <class Prepare>
  void run_own_jobs(std::size_t seat_count, Wanted wanted, Prepare prepare) {
    add_seats(seat_count);
    const Stopwatch stopwatch;
    const std::size_t length = range_length(own_jobs_.size(), seat_count);
    const std::uint64_t spent_before = pass_.spent;
    alignas(64) std::atomic<std::size_t> next = 0;
    executor_.threads().for_each(seat_count, [&](std::size_t seat, int) {
      prepare(seats_[seat]->worker, seat);
      for (std::size_t first = next.fetch_add(length); first < own_jobs_.size(); first = next.fetch_add(length)) {
        if (!run_range(std::span(own_jobs_).subspan(first, std::min(length, own_jobs_.size() - first)), seat, wanted)) {
          return;
        }
      }
    });
    std::uint64_t most_scans = 0;
    for (auto& seat : seats_) most_scans = std::max(most_scans, std::exchange(seat->most_scans, 0));
    work_.add(stopwatch.seconds(),
              static_cast<double>(most_scans) / static_cast<double>(pass_.spent - spent_before + 1));
  }

  // False once the budget is spent.
  bool run_range(std::span<const Vertex> range, std::size_t seat_number, Wanted wanted) {
    Seat& seat = *seats_[seat_number];
    const AtomicRef spent(pass_.spent);
    const std::uint64_t spent_before = spent.load(relaxed);
    const std::uint64_t scans_before = seat.worker.scans();
    bool has_budget = true;
    for (const std::size_t job : range) {
      has_budget = spent_before + seat.worker.scans() - scans_before <= pass_.budget || job == pass_.first;
      if (!has_budget) break;
      seat.worker.prefetch_ahead(jobs_, job);
      if (wanted(jobs_[job].source) && !is_covered(job)) run_job(job, seat_number);
    }
    spent.fetch_add(seat.worker.scans() - scans_before, relaxed);
    loops_.monitor().poll();
    return has_budget;
  }

  // Its source lies in the side of an earlier job of this pass, and so will hardly be wanted.
  bool is_covered(std::size_t job) {
    const Position earlier = AtomicRef(covered_by_[jobs_[job].source]).load(relaxed) - first_position_;
    return earlier >= pass_.first && earlier < job;
  }

  void run_job(std::size_t job, std::size_t seat_number) {
    Seat& seat = *seats_[seat_number];
    const std::size_t side_begin = seat.sides.size();
    const std::optional<Outcome<Capacity>> outcome = seat.worker.run(jobs_[job], seat.sides);
    if (!outcome) return seat.outgrown.push_back(static_cast<Vertex>(job));
    results_[job] = {outcome->value, static_cast<Vertex>(outcome->side.size()), static_cast<std::int32_t>(seat_number),
                     side_begin, outcome->scans};
    seat.most_scans = std::max(seat.most_scans, outcome->scans);
    for (const Vertex inner : outcome->side) {
      AtomicRef(covered_by_[inner]).store(first_position_ + static_cast<Position>(job), relaxed);
    }
  }

  // A word for each of a rank's jobs: twice its scans, or -1. An odd word is followed by the value, the size of the
  // side, and the side.
  void exchange(std::size_t first) {
    Message own;
    for (std::size_t job = first; job < jobs_.size(); ++job) {
      if (rank_of(job) != executor_.rank()) continue;
      const auto [value, side, scans] = outcome(job);
      own.push_back(has(job) ? static_cast<std::int64_t>(2 * scans) + (side.empty() ? 0 : 1) : not_run);
      if (side.empty()) continue;
      own.insert(own.end(), {value, std::ssize(side)});
      own.insert(own.end(), side.begin(), side.end());
    }
    const std::vector<Message> messages = executor_.exchange(std::move(own));
    std::vector<const std::int64_t*> words(messages.size());
    std::transform(messages.begin(), messages.end(), words.begin(), [](const Message& sent) { return sent.data(); });
    add_seats(1);
    std::vector<Vertex>& sides = seats_[0]->sides;
    for (std::size_t job = first; job < jobs_.size(); ++job) {
      if (rank_of(job) == executor_.rank()) continue;
      const std::int64_t*& word = words[rank_of(job)];
      const std::int64_t head = *word++;
      if (head == not_run) continue;
      Result& result = results_[job] = {0, 0, 0, sides.size(), static_cast<std::uint64_t>(head / 2)};
      if (head % 2 == 0) continue;
      result.value = static_cast<Capacity>(*word++);
      result.side_size = static_cast<Vertex>(*word++);
      for (Vertex i = 0; i < result.side_size; ++i) sides.push_back(static_cast<Vertex>(*word++));
    }
  }

  const Base<Capacity>& base_;
  Executor& executor_;
  SharedWork& work_;
  Loops loops_;
  std::vector<std::unique_ptr<Seat>> seats_;
  std::vector<Copy> copies_;
  TablePool<Capacity> pool_;
  Buffer<Position> covered_by_;  // by vertex: a job whose side holds it
  std::span<const Job<Capacity>> jobs_;
  Position first_position_ = 1;
  double scans_a_job_ = 0;
  Buffer<Result> results_;
  Buffer<Vertex> own_jobs_;
  std::uint64_t scans_ = 0;
  alignas(64) Pass pass_{};
};

}  // namespace cuttree::sweep
