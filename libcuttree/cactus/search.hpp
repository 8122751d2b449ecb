// What all steps of one search for minimum cuts share. No step's result or work depends on the number of threads.
#pragma once

#include <atomic>
#include <cstdint>
#include <limits>

#include "base/options.hpp"
#include "base/random.hpp"
#include "cactus/cut_graph.hpp"
#include "cactus/ledger.hpp"
#include "executor/executor.hpp"

namespace cuttree {

enum class EdgeSelection { heavy, weighted_heavy, central, random };

// The options of the group `cactus`.
struct CactusSettings {
  explicit CactusSettings(const Options& options);

  EdgeSelection edge_selection;
  bool label_propagation;
  bool certificates;
  bool heavy_edge;
  bool imbalanced_vertex;
  bool imbalanced_triangle;
  bool heavy_neighborhood;
  bool degree_one;
  bool degree_two;
  bool core_growth;
  bool cycle_equivalence;
  bool growing_sink;
};

struct SearchCounts {
  std::atomic<std::int64_t> arc_scans = 0;
  std::int64_t flows = 0;
  std::int64_t contractions = 0;
  std::int64_t subproblems = 0;
  std::int64_t cut_trees = 0;
};

enum class Goal { one_cut, all_cuts };

struct Search {
  // The heaviest cut that must survive. A search for one cut has no use for another that only ties with the bound.
  [[nodiscard]] Weight kept_value() const { return goal == Goal::all_cuts ? ledger.bound() : ledger.bound() - 1; }
  [[nodiscard]] Monitor& monitor() const { return threads.monitor(); }
  void count_scans(std::size_t scans) const {
    counts.arc_scans.fetch_add(static_cast<std::int64_t>(scans), std::memory_order_relaxed);
  }
  [[nodiscard]] std::int64_t scans_left() const { return scan_limit - counts.arc_scans.load(); }
  // The same search, with flows that give up after their budget for this graph.
  [[nodiscard]] Search within_budget(const CutGraph& graph) const {
    Search search = *this;
    search.scan_limit = counts.arc_scans.load() + flow_budget * graph.arc_count();
    return search;
  }
  [[nodiscard]] Search with(Goal other_goal, Ledger& other_ledger) const {
    return {other_goal, run, settings, threads, other_ledger, random, counts, flow_budget, scan_limit};
  }

  Goal goal;
  const Run& run;
  const CactusSettings& settings;
  const Threads& threads;
  Ledger& ledger;
  Random& random;
  SearchCounts& counts;
  std::int64_t flow_budget;  // in scans an arc
  std::int64_t scan_limit = std::numeric_limits<std::int64_t>::max();
};

// A contracted graph, and the piece that each of its vertices stands for.
struct Kernel {
  [[nodiscard]] Vertex vertex_count() const { return graph.vertex_count(); }

  CutGraph graph;
  std::vector<Piece> piece;
  Weight resisted_value = -1;  // a kept value at which neither a core nor a certificate could shrink this very graph
};

}  // namespace cuttree
