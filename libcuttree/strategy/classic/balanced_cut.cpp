#include "strategy/classic/balanced_cut.hpp"

#include <algorithm>
#include <cstdlib>

namespace cuttree {

std::span<const Vertex> BalancedCut::source_side(const Adjacency& graph, PushRelabel& flow, std::int64_t limit) {
  const std::span<const Vertex> smallest = flow.smallest_source_side();
  side_.assign(smallest.begin(), smallest.end());
  if (2 * std::ssize(side_) >= graph.vertex_count()) return side_;
  is_free_.assign(graph.vertex_count(), 1);
  for (const Vertex vertex : side_) is_free_[vertex] = 0;
  for (const Vertex vertex : flow.smallest_sink_side()) is_free_[vertex] = 0;
  find_pieces(graph, flow.residual());
  for (const Vertex piece : best_pieces(graph, flow.residual(), limit)) {
    side_.insert(side_.end(), pieces_.vertices(piece).begin(), pieces_.vertices(piece).end());
  }
  return side_;
}

void BalancedCut::find_pieces(const Adjacency& graph, std::span<const Weight> residual) {
  pieces_.reset(graph.vertex_count());
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (is_free_[root] == 0) continue;
    pieces_.search_from(root, graph, [&](Arc arc) {
      monitor_->poll_at(++arc_scans_);
      return residual[arc] > 0 && is_free_[graph.head[arc]] != 0;
    });
  }
}

bool BalancedCut::may_take(Vertex piece, const Adjacency& graph, std::span<const Weight> residual) {
  for (const Vertex vertex : pieces_.vertices(piece)) {
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      monitor_->poll_at(++arc_scans_);
      const Vertex other = pieces_.of(graph.head[arc]);
      if (residual[arc] > 0 && other != no_vertex && other != piece && is_taken_[other] == 0) return false;
    }
  }
  return true;
}

// Takes piece after piece, where it may, until the side has half of the vertices: more would only be worse. The next
// cut leaves out the last piece taken and goes on from there.
std::vector<Vertex> BalancedCut::best_pieces(const Adjacency& graph, std::span<const Weight> residual,
                                             std::int64_t limit) {
  const Vertex piece_count = pieces_.count();
  is_taken_.assign(piece_count, 0);
  std::vector<Vertex> taken;
  std::vector<Vertex> best;
  std::int64_t surplus = 2 * std::ssize(side_) - graph.vertex_count();  // of the source side over the other
  std::int64_t least_imbalance = -surplus;
  const auto consider = [&] {
    if (std::abs(surplus) >= least_imbalance) return;
    least_imbalance = std::abs(surplus);
    best = taken;
  };
  Vertex piece = 0;
  for (std::int64_t listed = 0; listed < limit && least_imbalance > 1; ++listed) {
    monitor_->poll();
    for (; piece < piece_count && surplus < 0; ++piece) {
      if (!may_take(piece, graph, residual)) continue;
      const std::int64_t gain = 2 * std::ssize(pieces_.vertices(piece));
      if (surplus + gain > 0) consider();
      surplus += gain;
      taken.push_back(piece);
      is_taken_[piece] = 1;
    }
    consider();
    if (taken.empty()) break;
    piece = taken.back();
    taken.pop_back();
    is_taken_[piece] = 0;
    surplus -= 2 * std::ssize(pieces_.vertices(piece++));
  }
  return best;
}

}  // namespace cuttree
