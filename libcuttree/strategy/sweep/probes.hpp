// What tests/internal needs to see inside the sweep: it switches each heuristic off, and asks which paths were taken.
// In any build but a checked one, uses() is a constant and took() is nothing.
#pragma once

#include <atomic>
#include <cstdint>

#include "base/check.hpp"

namespace cuttree::sweep {

// The tree is right without any of these. Each needs a row in the tests, with a family that it makes cheaper.
enum class Heuristic : std::uint8_t {
  series_reduction,
  twin_merging,
  block_in_place,
  heavy_clusters,
  no_clusters_on_even_weights,
  dominant_edges_first,
  ordered_cuts_as_way_out,
  coarse_order,
  centroid_pivot,
  scattering,
  pivot_moves,
  early_end,
  jumping_ahead,
  first_guide,
  guide_renewal,
  saturating_source,
  kept_flows,
  priming,
  highest_first,
  widest_first,
  fresh_first,
  sleeping,
  survey,
  whole_search,
  wide_detour,
  coarse_flows,
  skipping_blocks,
  late_blocks,
  none,
};

// Those that only large graphs take.
enum class Path : std::uint8_t {
  input_on_threads,
  renumbering,
  first_batches_in_pairs,
  full_batch,
  tables,
  full_table,
  copied_spaces,
  sinks_on_threads,
  guide_on_threads,
  prefetching,
  builder_gives_back,
  clusters_give_back,
  ranking_gives_back,
  count,
};

inline Heuristic switched_off = Heuristic::none;
inline std::atomic<std::uint32_t> taken_paths = 0;  // a bit for each

inline bool uses(Heuristic heuristic) { return !is_checked_build || heuristic != switched_off; }

inline void took(Path path) {
  if constexpr (is_checked_build) taken_paths.fetch_or(1U << static_cast<unsigned>(path), std::memory_order_relaxed);
}

}  // namespace cuttree::sweep
