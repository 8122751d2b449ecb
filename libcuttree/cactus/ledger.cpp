#include "cactus/ledger.hpp"

#include "base/error.hpp"
#include "graph/disjoint_sets.hpp"

namespace cuttree {

void Ledger::offer(Weight value, std::span<const Piece> side) {
  if (value >= bound_) return;
  for (const Edge& edge : halves_.edges) merge(edge.u, edge.v);
  halves_.edges.clear();
  bound_ = value;
  best_pieces_.assign(side.begin(), side.end());
  merges_before_best_ = merges_.size();
}

std::vector<std::int8_t> Ledger::best_side(Monitor& monitor) const {
  const std::vector<Piece> leader = leaders_after(merges_before_best_, monitor);
  std::vector<std::int8_t> side(vertex_count_, 0);
  for (const Piece piece : best_pieces_) side[leader[piece]] = 1;
  for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) side[vertex] = side[leader[vertex]];
  return side;
}

Piece Ledger::add_piece(bool hollow) {
  if (halves_.vertex_count >= 2 * max_vertex_count) {
    fail(CUTTREE_ERROR_LIMIT, "the cactus needs more than ", 2 * max_vertex_count, " nodes while it is built");
  }
  hollow_.push_back(hollow);
  return halves_.vertex_count++;
}

void Ledger::add_tree_edge(Piece a, Piece b) {
  if (is_hollow(a) || is_hollow(b)) {
    merge(a, b);
  } else {
    add_halves(a, b, 2);
  }
}

std::vector<Piece> Ledger::leaders_after(std::size_t merge_count, Monitor& monitor) const {
  VertexSets sets(halves_.vertex_count);
  for (std::size_t i = 0; i < merge_count; ++i) {
    monitor.poll_at(i);
    sets.unite(merges_[i].first, merges_[i].second);
  }
  return std::move(sets).leaders();
}

}  // namespace cuttree
