// What the reductions and the recursion have found, written down in any order and added up at the end.
//
// A *piece* is a part of one cactus node. The first n pieces are the vertices. Later ones hold no vertex: they are
// junctions, or they stand in a subproblem for all that lies outside it. A cactus edge is counted in *halves* of the
// minimum cut value: one for an edge of a cycle, two for a tree edge. Putting a vertex back into an edge then takes
// no search: it adds two halves and takes one away.
//
// A *hollow* piece is the outside of a subproblem that is itself one side of a minimum cut. The parent's cactus has
// that cut already, so a tree edge at a hollow piece would repeat it, and becomes a merge.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

using Piece = Vertex;

class Ledger {
 public:
  explicit Ledger(Vertex vertex_count)
      : vertex_count_(vertex_count), hollow_(vertex_count, false), halves_{vertex_count, {}} {}

  // The least cut value seen so far.
  [[nodiscard]] Weight bound() const { return bound_; }
  // Takes note of a cut if it is lighter than the bound. Its side is all that has been merged into these pieces.
  // The tree edges so far are no minimum cuts then, and become merges.
  void offer(Weight value, std::span<const Piece> side);
  // The side of the cut that set the bound, by vertex.
  [[nodiscard]] std::vector<std::int8_t> best_side(Monitor& monitor) const;

  Piece add_piece(bool hollow);
  [[nodiscard]] bool is_hollow(Piece piece) const { return hollow_[piece]; }
  [[nodiscard]] Vertex vertex_count() const { return vertex_count_; }

  void merge(Piece a, Piece b) { merges_.emplace_back(a, b); }
  void add_tree_edge(Piece a, Piece b);
  void add_halves(Piece a, Piece b, Weight halves) { halves_.edges.push_back({a, b, halves}); }

  // For each piece, the least piece that it has been merged with.
  [[nodiscard]] std::vector<Piece> leaders(Monitor& monitor) const { return leaders_after(merges_.size(), monitor); }
  // Between pieces, weighted in halves. Pairs repeat and weights can be negative, until a contraction adds them up.
  [[nodiscard]] const Network& edges() const { return halves_; }

 private:
  [[nodiscard]] std::vector<Piece> leaders_after(std::size_t merge_count, Monitor& monitor) const;

  Vertex vertex_count_;
  std::vector<bool> hollow_;
  std::vector<std::pair<Piece, Piece>> merges_;
  Network halves_;
  Weight bound_ = max_weight_sum + 1;
  std::vector<Piece> best_pieces_;
  std::size_t merges_before_best_ = 0;
};

}  // namespace cuttree
