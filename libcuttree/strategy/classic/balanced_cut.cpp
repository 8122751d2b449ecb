#include "strategy/classic/balanced_cut.hpp"

#include <algorithm>
#include <cstdlib>

namespace cuttree {
namespace {

constexpr Vertex not_free = -2;
constexpr Vertex no_piece_yet = -1;

}  // namespace

std::span<const Vertex> BalancedCut::source_side(const Adjacency& graph, PushRelabel& flow, std::int64_t limit) {
  const std::span<const Vertex> smallest = flow.smallest_source_side();
  side_.assign(smallest.begin(), smallest.end());
  if (2 * std::ssize(side_) >= graph.vertex_count()) return side_;
  piece_.assign(graph.vertex_count(), no_piece_yet);
  for (const Vertex vertex : side_) piece_[vertex] = not_free;
  for (const Vertex vertex : flow.smallest_sink_side()) piece_[vertex] = not_free;
  find_pieces(graph, flow.residual());
  for (const Vertex piece : best_pieces(graph, flow.residual(), limit)) {
    side_.insert(side_.end(), members(piece).begin(), members(piece).end());
  }
  return side_;
}

// Tarjan, "Depth-first search and linear graph algorithms".
void BalancedCut::find_pieces(const Adjacency& graph, std::span<const Weight> residual) {
  struct Visit {
    Vertex vertex;
    Arc next_arc;
    Vertex low;
  };
  std::vector<Visit> path;
  std::vector<Vertex> open;
  std::vector<Vertex> place(graph.vertex_count(), no_vertex);  // in `open`
  const auto enter = [&](Vertex vertex) {
    place[vertex] = static_cast<Vertex>(open.size());
    open.push_back(vertex);
    path.push_back({vertex, graph.begin(vertex), place[vertex]});
  };
  members_.clear();
  first_member_.assign(1, 0);
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (piece_[root] == no_piece_yet) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (visit.next_arc < graph.end(visit.vertex)) {
        monitor_->poll_at(++arc_scans_);
        const Arc arc = visit.next_arc++;
        const Vertex head = graph.head[arc];
        if (residual[arc] == 0 || piece_[head] != no_piece_yet) continue;
        if (place[head] == no_vertex) {
          enter(head);
        } else {
          visit.low = std::min(visit.low, place[head]);
        }
        continue;
      }
      const Visit done = visit;
      path.pop_back();
      if (done.low < place[done.vertex]) {
        path.back().low = std::min(path.back().low, done.low);
        continue;
      }
      for (; std::ssize(open) > done.low; open.pop_back()) {
        piece_[open.back()] = static_cast<Vertex>(first_member_.size() - 1);
        members_.push_back(open.back());
      }
      first_member_.push_back(static_cast<Vertex>(members_.size()));
    }
  }
}

std::span<const Vertex> BalancedCut::members(Vertex piece) const {
  return std::span(members_).subspan(first_member_[piece], first_member_[piece + 1] - first_member_[piece]);
}

bool BalancedCut::may_take(Vertex piece, const Adjacency& graph, std::span<const Weight> residual) {
  for (const Vertex vertex : members(piece)) {
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      monitor_->poll_at(++arc_scans_);
      const Vertex other = piece_[graph.head[arc]];
      if (residual[arc] > 0 && other != not_free && other != piece && is_taken_[other] == 0) return false;
    }
  }
  return true;
}

// Takes piece after piece, where it may, until the side has half of the vertices: more would only be worse. The next
// cut leaves out the last piece taken and goes on from there.
std::vector<Vertex> BalancedCut::best_pieces(const Adjacency& graph, std::span<const Weight> residual,
                                             std::int64_t limit) {
  const auto piece_count = static_cast<Vertex>(first_member_.size() - 1);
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
      const std::int64_t gain = 2 * std::ssize(members(piece));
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
    surplus -= 2 * std::ssize(members(piece++));
  }
  return best;
}

}  // namespace cuttree
