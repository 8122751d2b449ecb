// What all steps of one search for minimum cuts share.
#pragma once

#include <atomic>
#include <cstdint>

#include "base/options.hpp"
#include "base/random.hpp"
#include "cactus/cut_graph.hpp"
#include "cactus/ledger.hpp"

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
};

enum class Goal { one_cut, all_cuts };

struct Search {
  // The heaviest cut that must survive. A search for one cut has no use for another that only ties with the bound.
  [[nodiscard]] Weight kept_value() const { return goal == Goal::all_cuts ? ledger.bound() : ledger.bound() - 1; }
  [[nodiscard]] Monitor& monitor() const { return threads.monitor(); }
  void count_scans(std::size_t scans) const {
    counts.arc_scans.fetch_add(static_cast<std::int64_t>(scans), std::memory_order_relaxed);
  }
  // For steps whose result depends on the timing of threads. That never shows in a cactus, which has a normal form,
  // but it would decide which of several cuts is the one cut.
  [[nodiscard]] Threads racing_threads() const { return {goal == Goal::all_cuts ? threads.count() : 1, monitor()}; }

  Goal goal;
  const CactusSettings& settings;
  const Threads& threads;
  Ledger& ledger;
  Random& random;
  SearchCounts& counts;
};

// A contracted graph, and the piece that each of its vertices stands for.
struct Kernel {
  [[nodiscard]] Vertex vertex_count() const { return graph.vertex_count(); }

  CutGraph graph;
  std::vector<Piece> piece;
};

}  // namespace cuttree
