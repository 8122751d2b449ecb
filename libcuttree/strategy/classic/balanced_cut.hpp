// The most balanced of the minimum s-t cuts, as far as a limited listing finds it.
// Cohen, Rodrigues and Duarte, "A parallel implementation of Gomory-Hu's cut tree algorithm".
//
// A vertex is free if it is in neither the smallest source side nor the smallest sink side. A piece is a strongly
// connected component of the free vertices in the residual graph. The source sides of the minimum cuts are the
// smallest one plus any set of pieces that no residual arc leaves for another piece.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "flow/push_relabel.hpp"
#include "graph/strong_components.hpp"

namespace cuttree {

class BalancedCut {
 public:
  explicit BalancedCut(Monitor& monitor) : monitor_(&monitor) {}

  // After a run of `flow` on `graph`: the source side nearest to half of the vertices, of up to `limit` cuts and
  // those passed on the way to them. Each takes linear time. The result lasts until the next call.
  std::span<const Vertex> source_side(const Adjacency& graph, PushRelabel& flow, std::int64_t limit);

  // Of all calls so far.
  [[nodiscard]] std::int64_t arc_scans() const { return arc_scans_; }

 private:
  void find_pieces(const Adjacency& graph, std::span<const Weight> residual);
  bool may_take(Vertex piece, const Adjacency& graph, std::span<const Weight> residual);
  std::vector<Vertex> best_pieces(const Adjacency& graph, std::span<const Weight> residual, std::int64_t limit);

  Monitor* monitor_;
  std::vector<Vertex> side_;
  std::vector<std::uint8_t> is_free_;
  StrongComponents pieces_;
  std::vector<std::uint8_t> is_taken_;
  std::int64_t arc_scans_ = 0;
};

}  // namespace cuttree
