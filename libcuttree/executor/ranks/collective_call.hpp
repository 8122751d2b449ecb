// One call of the C API on all ranks of an executor, which ends with the same status and message on each.
#pragma once

#include <string_view>

#include "executor/ranks/rank_executor.hpp"
#include "graph/graph.hpp"

namespace cuttree {

class CollectiveCall {
 public:
  // Claims the options' executor, or fails on this rank alone. Once it is claimed, nothing may leave before settle(),
  // nor allocate after it: the ranks would wait or disagree.
  explicit CollectiveCall(const Options& options);

  // How many threads the strategy takes, given the network, the wanted count and the ranks on this machine.
  using Planner = FunctionRef<int(const Network&, int, int)>;

  // Runs the strategy on rank 0's graph, and delivers its tree on every rank. If another rank fails, this returns
  // without delivering.
  void build_tree(const Graph* given, Planner planner, FunctionRef<RootedTree(const Network&, const Run&)> strategy,
                  FunctionRef<void(RootedTree, const Graph&, const Run&)> deliver);

  // Takes this rank's result, and gives that of all.
  const Outcome& settle(cuttree_status status, std::string_view message) noexcept;

 private:
  void record(cuttree_status status, std::string_view message) noexcept;

  const Options& options_;
  Reporter reporter_;
  Transport& transport_;
  Outcome outcome_;
};

}  // namespace cuttree
