// Solves the blocks of a graph and all their subproblems, and shares them out.
//
// A *large* problem is one that would outlast its siblings: all threads and ranks work on its batches together, one
// such problem at a time. Any other is a *task*, which one thread solves with all its subproblems. The tree is the same
// either way.
#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "strategy/sweep/prepare/blocks.hpp"
#include "strategy/sweep/round/round.hpp"
#include "strategy/sweep/round/split.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Solver {
 public:
  Solver(Capacity cap, const Run& run) : run_(run) {
    const std::uint64_t seed = run.options.seed();
    for (int thread = 0; thread < run.executor.threads().count(); ++thread) {
      workers_.push_back(std::make_unique<Worker>(cap, seed, run.monitor, shared_work_));
      flow_workers_.push_back(&workers_.back()->own_flow);
    }
    shared_round_ = std::make_unique<Round<Capacity>>(cap, seed, run.monitor);
  }

  TreeEdges solve(LocalGraph<Capacity> graph) {
    solve_blocks(std::move(graph));
    Crew<Capacity> crew(flow_workers_, &run_.executor, run_.monitor, shared_work_);
    Split<Capacity> split(run_.monitor);
    while (!large_.empty()) {
      Problem<Capacity> problem = std::move(large_.back());
      large_.pop_back();
      shared_round_->run(problem, crew);
      for (auto& worker : workers_) worker->own_flow.residual = Buffer<Capacity>();
      split.record(problem, shared_round_->cuts(), shared_round_->pivot(), tree_);
      run_.monitor.advance(split.edge_count());
      share_out(
          split.groups(), [](const Group& group) { return group.terminal_count; },
          [&](const Group& group, ProblemBuilder<Capacity>& builder) { return split.subproblem(group, builder); });
    }
    gather_task_edges();
    if constexpr (is_checked_build) {
      check(std::count(tree_.end.begin(), tree_.end.end(), no_vertex) == 0, "every tree edge has found its ends");
    }
    return std::move(tree_);
  }

  [[nodiscard]] std::uint64_t scans() const {
    std::uint64_t sum = block_scans_ + shared_round_->scans();
    for (const auto& worker : workers_)
      sum += worker->own_flow.flow.scans() + worker->round.scans() + worker->builder.scans();
    return sum;
  }
  [[nodiscard]] const SharedWork& shared_work() const { return shared_work_; }

 private:
  struct Worker {
    Worker(Capacity cap, std::uint64_t seed, Monitor& monitor, SharedWork& shared_work)
        : own_flow(monitor),
          crew(flow_worker, nullptr, monitor, shared_work),
          round(cap, seed, monitor),
          split(monitor) {}

    FlowWorker<Capacity> own_flow;
    std::array<FlowWorker<Capacity>*, 1> flow_worker{&own_flow};
    Crew<Capacity> crew;
    Round<Capacity> round;
    Split<Capacity> split;
    ProblemBuilder<Capacity> builder;
    std::vector<Problem<Capacity>> pending;
  };

  void solve_blocks(LocalGraph<Capacity> graph) {
    const BlockPlan plan = plan_blocks(graph, run_.monitor);
    const BlockList& list = plan.list;
    block_scans_ = list.arc_count;
    tree_.end.assign(2 * list.inner.size(), no_vertex);
    tree_.weight.assign(list.inner.size(), 0);
    if (run_.executor.rank_count() > 1) task_tree_ = tree_;
    share_out(
        list.blocks, [](const Block& block) { return block.inner_count; },
        [&](const Block& block, ProblemBuilder<Capacity>& builder) {
          return copy_block(block, list, graph, builder, run_.monitor);
        });
    if (plan.in_place) large_.push_back(block_in_place(*plan.in_place, list, std::move(graph), run_.monitor));
  }

  template <class Part, class SizeOf, class Make>
  void share_out(const std::vector<Part>& parts, SizeOf size_of, Make make) {
    const Executor& executor = run_.executor;
    const auto ranks = static_cast<std::size_t>(executor.rank_count());
    std::int64_t total = 0;
    for (const Part& part : parts) total += size_of(part);
    // Ranks may differ in their threads, and must agree on what is large.
    const auto crew_size = static_cast<std::int64_t>(ranks > 1 ? tuning::workers_a_rank * ranks : workers_.size());
    const std::int64_t large_size = std::max<std::int64_t>(tuning::least_large_problem, total / (2 * crew_size));

    Buffer<Candidate<Vertex>> tasks;
    std::vector<const Part*> large_parts;
    std::int64_t task_total = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (size_of(parts[i]) >= large_size) {
        large_parts.push_back(&parts[i]);
      } else {
        task_total += size_of(parts[i]);
        tasks.push_back({size_of(parts[i]), static_cast<Vertex>(i)});
      }
    }
    Ranking<Vertex>(run_.monitor).sort_by_bound(tasks);

    const Stopwatch stopwatch;
    const auto rank = static_cast<std::size_t>(executor.rank());
    const std::size_t own_count = (tasks.size() + ranks - 1 - rank) / ranks;
    // A thread takes every k-th task, so the longest ones start first on different threads.
    const std::size_t stride = std::min(own_count, tuning::task_runs_a_worker * workers_.size());
    const std::size_t first_large = large_.size();
    large_.resize(first_large + large_parts.size());
    executor.threads().for_each(large_parts.size() + stride, [&](std::size_t item, int thread) {
      Worker& worker = *workers_[thread];
      if (item < large_parts.size()) {
        large_[first_large + item] = make(*large_parts[item], worker.builder);
        return;
      }
      for (std::size_t own = item - large_parts.size(); own < own_count; own += stride) {
        solve_task(make(parts[tasks[own * ranks + rank].vertex], worker.builder), worker);
      }
    });
    if (!tasks.empty()) shared_work_.add(stopwatch.seconds(), tasks.front().bound / static_cast<double>(task_total));
  }

  void solve_task(Problem<Capacity> task, Worker& worker) {
    TreeEdges& tree = run_.executor.rank_count() > 1 ? task_tree_ : tree_;
    const Vertex edge_count = task.terminal_count - 1;
    for (worker.pending.push_back(std::move(task)); !worker.pending.empty();) {
      Problem<Capacity> problem = std::move(worker.pending.back());
      worker.pending.pop_back();
      worker.round.run(problem, worker.crew);
      worker.split.record(problem, worker.round.cuts(), worker.round.pivot(), tree);
      for (const Group& group : worker.split.groups()) {
        worker.pending.push_back(worker.split.subproblem(group, worker.builder));
      }
      run_.monitor.poll();
    }
    run_.monitor.advance(edge_count);
  }

  // Sends the ends and weights that this rank's tasks found, as pairs of a place and a value.
  void gather_task_edges() {
    if (run_.executor.rank_count() == 1) return;
    Message found;
    for (std::int64_t end = 0; end < std::ssize(task_tree_.end); ++end) {
      if (task_tree_.end[end] != no_vertex) found.insert(found.end(), {end, task_tree_.end[end]});
    }
    for (std::int64_t edge = 0; edge < std::ssize(task_tree_.weight); ++edge) {
      if (task_tree_.weight[edge] != 0) found.insert(found.end(), {~edge, task_tree_.weight[edge]});
    }
    for (const Message& message : run_.executor.exchange(std::move(found))) {
      for (std::size_t i = 0; i < message.size(); i += 2) {
        if (message[i] >= 0) {
          tree_.end[message[i]] = static_cast<Vertex>(message[i + 1]);
        } else {
          tree_.weight[~message[i]] = message[i + 1];
        }
      }
    }
  }

  const Run& run_;
  std::vector<std::unique_ptr<Worker>> workers_;
  std::vector<FlowWorker<Capacity>*> flow_workers_;
  std::unique_ptr<Round<Capacity>> shared_round_;
  std::vector<Problem<Capacity>> large_;
  TreeEdges tree_;
  TreeEdges task_tree_;  // with several ranks: what only this one knows
  std::uint64_t block_scans_ = 0;
  SharedWork shared_work_;
};

}  // namespace cuttree::sweep
