// Solves the blocks of a graph and all their subproblems, and shares them out.
//
// A *large* problem is one that would outlast its siblings: all threads and ranks work on its batches together, one
// such problem at a time. Any other is a *task*, which one thread solves with all its subproblems. The tree is the same
// either way.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

#include "strategy/sweep/prepare/blocks.hpp"
#include "strategy/sweep/round/round.hpp"
#include "strategy/sweep/round/split.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Solver {
 public:
  Solver(Capacity cap, const Run& run, SharedWork& work)
      : cap_(cap),
        run_(run),
        work_(work),
        shared_(cap, run, run.executor, work),
        workers_(run.executor.threads().count()) {}

  // Leaves and chains are a sign of more blocks.
  TreeEdges solve(LocalGraph<Capacity> graph, bool has_had_leaves) {
    std::optional<Problem<Capacity>> whole;
    if (!has_had_leaves && uses(Heuristic::skipping_blocks)) whole = whole_problem(graph, shared_.crew.loops());
    if (whole) {
      try_without_blocks(*std::exchange(whole, std::nullopt));
    } else {
      const BlockPlan plan = search_for_blocks(graph);
      solve_blocks(plan, std::move(graph));
    }
    while (!large_.empty()) {
      Problem<Capacity> problem = std::move(large_.back());
      large_.pop_back();
      shared_.round.run(problem);
      split_large(problem);
    }
    gather_task_edges();
    if constexpr (is_checked_build) {
      check(std::count(tree_.end.begin(), tree_.end.end(), no_vertex) == 0, "every tree edge has found its ends");
    }
    return std::move(tree_);
  }

  [[nodiscard]] std::uint64_t scans() {
    std::uint64_t sum = block_scans_ + shared_.scans();
    for (const auto& worker : workers_) sum += worker != nullptr ? worker->scans() : 0;
    return sum;
  }

 private:
  struct Worker {
    template <class... CrewArguments>
    Worker(Capacity cap, const Run& run, CrewArguments&... arguments)
        : crew(arguments...), round(cap, run.options.seed(), crew), split(crew.loops()) {}

    [[nodiscard]] std::uint64_t scans() { return crew.scans() + round.scans() + builder.scans(); }

    Crew<Capacity> crew;
    Round<Capacity> round;
    Split<Capacity> split;
    ProblemBuilder<Capacity> builder;
    std::vector<Problem<Capacity>> pending;
  };

  void make_room(std::size_t edge_count) {
    shared_.crew.loops().assign(tree_.end, 2 * edge_count, no_vertex);
    shared_.crew.loops().assign(tree_.weight, edge_count, Weight{0});
    if (run_.executor.rank_count() > 1) task_tree_ = tree_;
  }

  BlockPlan search_for_blocks(const LocalGraph<Capacity>& graph) {
    BlockPlan plan = plan_blocks(graph, run_.monitor);
    block_scans_ += plan.list.arc_count;
    return plan;
  }

  // The search for blocks is serial, and finds little in most graphs. So it waits until the round has doubts.
  void try_without_blocks(Problem<Capacity> whole) {
    block_scans_ += whole.terminal_count;
    BlockPlan plan;
    const auto blocks_are_better = [&] {
      plan = search_for_blocks(whole.graph);
      const bool are_better = !plan.in_place || !is_most(plan.in_place->inner_count, whole.terminal_count);
      if (!are_better) plan = {};
      return are_better && uses(Heuristic::late_blocks);
    };
    if (shared_.round.run(whole, blocks_are_better)) {
      make_room(whole.terminal_count - 1);
      split_large(whole);
    } else {
      solve_blocks(plan, std::move(whole.graph));
    }
  }

  void split_large(const Problem<Capacity>& problem) {
    Split<Capacity>& split = shared_.split;
    split.record(problem, shared_.round.cuts(), shared_.round.pivot(), tree_);
    run_.monitor.advance(split.earned_credit());
    share_out(
        split.groups(), [](const Group& group) { return group.terminal_count; },
        [&](const Group& group, ProblemBuilder<Capacity>& builder) { return split.subproblem(group, builder); });
  }

  void solve_blocks(const BlockPlan& plan, LocalGraph<Capacity> graph) {
    const BlockList& list = plan.list;
    make_room(list.inner.size());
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
    Vertex largest = 0;
    for (const Part& part : parts) {
      total += size_of(part);
      largest = std::max(largest, size_of(part));
    }
    // Ranks may differ in their threads, and must agree on what is large.
    const auto crew_size = static_cast<std::int64_t>(ranks > 1 ? tuning::workers_a_rank * ranks : workers_.size());
    const std::int64_t large_size = std::max<std::int64_t>(tuning::least_large_problem, total / (2 * crew_size));

    Buffer<Candidate<Vertex>> tasks;
    std::vector<const Part*> large_parts;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (size_of(parts[i]) >= large_size) {
        large_parts.push_back(&parts[i]);
      } else {
        tasks.push_back({size_of(parts[i]), static_cast<Vertex>(i)});
      }
    }
    Ranking<Vertex>(shared_.crew.loops()).sort_by_bound(tasks);

    const Stopwatch stopwatch;
    const auto rank = static_cast<std::size_t>(executor.rank());
    const std::size_t own_count = (tasks.size() + ranks - 1 - rank) / ranks;
    // A thread takes every k-th task, so the longest ones start first on different threads.
    const std::size_t stride = std::min(own_count, tuning::task_runs_a_worker * workers_.size());
    const std::size_t first_large = large_.size();
    large_.resize(first_large + large_parts.size());
    const std::size_t builders = std::min(large_parts.size(), tuning::most_large_builders);
    executor.threads().for_each(builders + stride, [&](std::size_t item, int thread) {
      if (workers_[thread] == nullptr) workers_[thread] = std::make_unique<Worker>(cap_, run_, run_.monitor);
      Worker& worker = *workers_[thread];
      for (std::size_t part = item; item < builders && part < large_parts.size(); part += builders) {
        large_[first_large + part] = make(*large_parts[part], worker.builder);
      }
      for (std::size_t own = item - builders; item >= builders && own < own_count; own += stride) {
        solve_task(make(parts[tasks[own * ranks + rank].vertex], worker.builder), worker);
      }
    });
    if (total > 0) work_.add(stopwatch.seconds(), static_cast<double>(largest) / static_cast<double>(total));
  }

  void solve_task(Problem<Capacity> task, Worker& worker) {
    TreeEdges& tree = run_.executor.rank_count() > 1 ? task_tree_ : tree_;
    std::int64_t earned_credit = 0;
    for (worker.pending.push_back(std::move(task)); !worker.pending.empty();) {
      Problem<Capacity> problem = std::move(worker.pending.back());
      worker.pending.pop_back();
      worker.round.run(problem);
      worker.split.record(problem, worker.round.cuts(), worker.round.pivot(), tree);
      earned_credit += worker.split.earned_credit();
      for (const Group& group : worker.split.groups()) {
        worker.pending.push_back(worker.split.subproblem(group, worker.builder));
      }
      run_.monitor.poll();
    }
    run_.monitor.advance(earned_credit);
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

  Capacity cap_;
  const Run& run_;
  SharedWork& work_;
  Worker shared_;                                 // for large problems
  std::vector<std::unique_ptr<Worker>> workers_;  // by thread, once it has had a task
  std::vector<Problem<Capacity>> large_;
  TreeEdges tree_;
  TreeEdges task_tree_;  // with several ranks: what only this one knows
  std::uint64_t block_scans_ = 0;
};

}  // namespace cuttree::sweep
