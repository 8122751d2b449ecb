// Vertices with one or two neighbours: sections 3.1.3 and 3.2.2 of Henzinger, Noe, Schulz and Strash.
#include <numeric>

#include "cactus/reduce/reductions.hpp"

namespace cuttree {
namespace {

// A *bead* has two edges of half the minimum cut value each. A string of beads between two other vertices, its
// *anchors*, acts as one such edge, and later goes back into the cactus edge between the anchors' nodes. If the anchors
// share a node, that is a loop, which the normal form drops.
class BeadStrings {
 public:
  BeadStrings(const Kernel& kernel, const Search& search, std::vector<Vertex>& anchor)
      : kernel_(kernel), graph_(kernel.graph), ledger_(search.ledger), monitor_(search.monitor()), anchor_(anchor) {}

  void take_out_string_of(Vertex bead) {
    if (!is_bead(bead) || anchor_[bead] != no_vertex) return;
    // Walk to one end. On a ring of beads alone, this one becomes the anchor.
    Vertex inner = bead;
    Vertex start = graph_.head(graph_.begin(bead));
    while (start != bead && is_bead(start)) inner = std::exchange(start, after(inner, start));
    if (start == bead) anchor_[bead] = bead;

    Vertex previous = start;
    Vertex vertex = inner;
    for (;;) {
      ledger_.add_halves(kernel_.piece[previous], kernel_.piece[vertex], 1);
      if (vertex == start || !is_bead(vertex)) break;
      anchor_[vertex] = start;
      previous = std::exchange(vertex, after(previous, vertex));
    }
    ledger_.add_halves(kernel_.piece[start], kernel_.piece[vertex], -1);
  }

 private:
  // The edge at a hollow piece may never reach the cactus, so such a piece is neither bead nor anchor.
  [[nodiscard]] bool is_bead(Vertex vertex) const {
    if (graph_.neighbour_count(vertex) != 2 || graph_.degree(vertex) != ledger_.bound()) return false;
    const Arc arc = graph_.begin(vertex);
    return graph_.weight(arc) == graph_.weight(arc + 1) && !is_hollow(vertex) && !is_hollow(graph_.head(arc)) &&
           !is_hollow(graph_.head(arc + 1));
  }
  [[nodiscard]] bool is_hollow(Vertex vertex) const { return ledger_.is_hollow(kernel_.piece[vertex]); }

  Vertex after(Vertex previous, Vertex bead) {
    monitor_.poll_at(steps_++);
    const Arc arc = graph_.begin(bead);
    return graph_.head(graph_.head(arc) == previous ? arc + 1 : arc);
  }

  const Kernel& kernel_;
  const CutGraph& graph_;
  Ledger& ledger_;
  Monitor& monitor_;
  std::vector<Vertex>& anchor_;
  std::size_t steps_ = 0;
};

}  // namespace

std::vector<Vertex> take_out_degree_one(const Kernel& kernel, const Search& search) {
  const CutGraph& graph = kernel.graph;
  std::vector<Vertex> leader(graph.vertex_count());
  std::iota(leader.begin(), leader.end(), 0);
  std::vector<Arc> neighbours_left(graph.vertex_count());
  std::vector<Vertex> leaves;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    neighbours_left[vertex] = graph.neighbour_count(vertex);
    if (neighbours_left[vertex] == 1) leaves.push_back(vertex);
  }
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    search.monitor().poll_at(i);
    const Vertex leaf = leaves[i];
    if (neighbours_left[leaf] == 0) continue;  // the last vertex of a tree
    Arc arc = graph.begin(leaf);
    while (leader[graph.head(arc)] != graph.head(arc)) ++arc;
    const Vertex stem = graph.head(arc);
    search.ledger.offer(graph.weight(arc), {&kernel.piece[leaf], 1});
    if (graph.weight(arc) > search.kept_value()) {
      search.ledger.merge(kernel.piece[leaf], kernel.piece[stem]);
    } else {
      search.ledger.add_tree_edge(kernel.piece[leaf], kernel.piece[stem]);
    }
    leader[leaf] = stem;
    if (--neighbours_left[stem] == 1) leaves.push_back(stem);
  }
  for (auto leaf = leaves.rbegin(); leaf != leaves.rend(); ++leaf) leader[*leaf] = leader[leader[*leaf]];
  return leader;
}

std::vector<Vertex> take_out_degree_two(const Kernel& kernel, const Search& search) {
  const CutGraph& graph = kernel.graph;
  VertexSets sets(graph.vertex_count());
  // Where a vertex that is taken out goes. It is in a minimum cut by itself, so no other joins its set.
  std::vector<Vertex> anchor(graph.vertex_count(), no_vertex);
  BeadStrings beads(kernel, search, anchor);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    search.monitor().poll_at(vertex);
    if (graph.neighbour_count(vertex) != 2) continue;
    const Arc arc = graph.begin(vertex);
    if (graph.weight(arc) == graph.weight(arc + 1)) {
      beads.take_out_string_of(vertex);
      continue;
    }
    // No minimum cut holds the heavier edge, except the cut around this vertex.
    const Vertex closer = graph.head(graph.weight(arc) > graph.weight(arc + 1) ? arc : arc + 1);
    if (graph.degree(vertex) > search.ledger.bound()) {
      search.ledger.merge(kernel.piece[vertex], kernel.piece[closer]);
      sets.unite(vertex, closer);
    } else {
      search.ledger.add_tree_edge(kernel.piece[vertex], kernel.piece[closer]);
      anchor[vertex] = closer;
    }
  }
  std::vector<Vertex> leader = std::move(sets).leaders();
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (anchor[vertex] != no_vertex) leader[vertex] = leader[anchor[vertex]];
  }
  return leader;
}

}  // namespace cuttree
