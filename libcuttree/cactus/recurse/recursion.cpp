#include "cactus/recurse/recursion.hpp"

#include <algorithm>
#include <array>

#include "cactus/recurse/chain.hpp"
#include "cactus/recurse/edge_selection.hpp"
#include "cactus/reduce/kernel.hpp"

namespace cuttree {
namespace {

struct Subproblem {
  Kernel kernel;
  int depth = 0;
  int stalls = 0;  // how many ancestors in a row were hardly larger
};

// Lays a chain into the cactus, from the source's end. A part that is a minimum cut by itself lies on a cycle, between
// two *junctions*; any other part is a junction. Two junctions in a row share a tree edge.
class CactusPath {
 public:
  CactusPath(Ledger& ledger, Piece start) : ledger_(ledger), junction_(start), last_(start) {}

  void add_junction(Piece piece) {
    if (last_ == junction_) {
      ledger_.add_tree_edge(junction_, piece);
    } else {
      ledger_.add_halves(last_, piece, 1);
      ledger_.add_halves(piece, junction_, 1);
    }
    last_ = junction_ = piece;
  }

  // Neighbours on one cycle share half the minimum cut value. Where they do not, two cycles meet in an empty node.
  void add_to_cycle(Piece piece, bool shares_half_with_last) {
    if (last_ != junction_ && !shares_half_with_last) add_junction(ledger_.add_piece(false));
    ledger_.add_halves(last_, piece, 1);
    last_ = piece;
  }

 private:
  Ledger& ledger_;
  Piece junction_;
  Piece last_;
};

// The steps on one subproblem.
class Steps {
 public:
  Steps(const Subproblem& problem, const Search& search, std::vector<Subproblem>& pending)
      : problem_(problem),
        piece_(problem.kernel.piece),
        search_(search),
        pending_(pending),
        flow_(problem.kernel.graph, search),
        chain_(flow_, search),
        index_(piece_.size()) {}

  RecursionEnd run(SelectedEdge edge) {
    sink_ = edge.sink;
    flow_.absorb(sink_);
    RecursionEnd end = step(edge.source);
    while (end == RecursionEnd::done && search_.settings.growing_sink) {
      const Vertex source = flow_.next_source();
      if (source == no_vertex) break;
      end = step(source);
    }
    if (end == RecursionEnd::done && !search_.settings.growing_sink) defer_the_rest();
    search_.count_scans(flow_.scans() + scans_);
    return end;
  }

 private:
  RecursionEnd step(Vertex source) {
    Ledger& ledger = search_.ledger;
    const std::optional<Weight> value = flow_.push(source, ledger.bound() + 1);
    if (!value) return RecursionEnd::over_budget;
    if (*value < ledger.bound()) {
      ledger.offer(*value, {});
      return RecursionEnd::lighter_cut;
    }
    if (*value > ledger.bound()) {
      ledger.merge(piece_[source], piece_[sink_]);
      flow_.absorb(source);
      search_.monitor().advance(1);
      return RecursionEnd::done;
    }
    const std::span<const Vertex> side = flow_.largest_side();
    chain_.split(side);
    CactusPath path(ledger, piece_[source]);
    defer(chain_.members(0), source, piece_[source]);
    for (Vertex part = 1; part < chain_.part_count(); ++part) add_middle_part(part, path);
    path.add_junction(piece_[sink_]);
    for (const Vertex vertex : side) flow_.absorb(vertex);
    search_.monitor().advance(1);
    return RecursionEnd::done;
  }

  void add_middle_part(Vertex part, CactusPath& path) {
    const Adjacency& graph = flow_.graph();
    const std::span<const Vertex> members = chain_.members(part);
    Weight degree = 0;
    Weight to_last_part = 0;
    for (const Vertex vertex : members) {
      for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
        search_.monitor().poll_at(scans_++);
        const Vertex other = chain_.part_of(graph.head[arc]);
        if (other != part) degree += graph.weight[arc];
        if (other == part - 1) to_last_part += graph.weight[arc];
      }
    }
    const bool is_cut = degree == search_.ledger.bound();
    Piece piece = piece_[members.front()];
    if (members.size() > 1) {
      piece = search_.ledger.add_piece(is_cut);
      defer(members, no_vertex, piece);
    } else {
      search_.monitor().advance(1);
    }
    if (is_cut) {
      path.add_to_cycle(piece, 2 * to_last_part == degree);
    } else {
      path.add_junction(piece);
    }
  }

  void defer_the_rest() {
    std::vector<Vertex> rest;
    for (Vertex vertex = 0; vertex < flow_.graph().vertex_count(); ++vertex) {
      if (!flow_.in_sink(vertex)) rest.push_back(vertex);
    }
    defer(rest, no_vertex, piece_[sink_]);
  }

  // Makes a subproblem of the members. Its vertex 0 is everything else, together with the member `joined` if any.
  void defer(std::span<const Vertex> members, Vertex joined, Piece outside) {
    if (members.size() <= (joined == no_vertex ? 0 : 1)) return;
    const Adjacency& graph = flow_.graph();
    std::vector<Piece> pieces{outside};
    for (const Vertex vertex : members) {
      if (vertex == joined) continue;
      index_[vertex] = static_cast<Vertex>(pieces.size());
      pieces.push_back(piece_[vertex]);
    }
    Network network{static_cast<Vertex>(pieces.size()), {}};
    for (const Vertex vertex : members) {
      if (vertex == joined) continue;
      Weight to_outside = 0;
      for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
        search_.monitor().poll_at(scans_++);
        const Vertex other = index_[graph.head[arc]];
        if (other == 0) to_outside += graph.weight[arc];
        if (other > index_[vertex]) network.edges.push_back({index_[vertex], other, graph.weight[arc]});
      }
      if (to_outside > 0) network.edges.push_back({0, index_[vertex], to_outside});
    }
    for (const Vertex vertex : members) index_[vertex] = 0;
    const int stalls =
        pieces.size() > piece_.size() - piece_.size() / cactus_tuning::stall_share ? problem_.stalls + 1 : 0;
    pending_.push_back({{CutGraph(network, search_.threads), std::move(pieces)}, problem_.depth + 1, stalls});
  }

  const Subproblem& problem_;
  const std::vector<Piece>& piece_;
  const Search& search_;
  std::vector<Subproblem>& pending_;
  SinkFlow flow_;
  Chain chain_;
  std::vector<Vertex> index_;  // in the subproblem being made; otherwise 0
  Vertex sink_ = no_vertex;
  std::size_t scans_ = 0;
};

// A growing sink that starts at the far end of a long nest of cuts splits off all the rest, again and again. So a
// subproblem that has hardly shrunk tries another way to its middle.
EdgeSelection selection_for(const Subproblem& problem, const CactusSettings& settings) {
  if (!settings.growing_sink) return settings.edge_selection;
  const std::array turns{settings.edge_selection, EdgeSelection::central, EdgeSelection::weighted_heavy,
                         EdgeSelection::random};
  return turns[problem.stalls % turns.size()];
}

}  // namespace

RecursionEnd find_all_cuts(Kernel kernel, const Search& search) {
  const Weight bound = search.ledger.bound();
  std::vector<Subproblem> pending;
  pending.push_back({std::move(kernel)});
  while (!pending.empty()) {
    Subproblem problem = std::move(pending.back());
    pending.pop_back();
    ++search.counts.subproblems;
    search.monitor().poll();
    const Vertex size = problem.kernel.vertex_count();
    offer_lightest_vertex(problem.kernel, search);
    if (search.ledger.bound() < bound) return RecursionEnd::lighter_cut;
    if ((problem.depth + 1) % cactus_tuning::levels_between_reductions == 0) reduce(problem.kernel, search);
    reduce_low_degrees(problem.kernel, search);
    if (search.ledger.bound() < bound) return RecursionEnd::lighter_cut;
    search.monitor().advance(size - problem.kernel.vertex_count());
    if (problem.kernel.vertex_count() < 2) continue;
    const SelectedEdge edge = select_edge(problem.kernel.graph, selection_for(problem, search.settings), search);
    const RecursionEnd end = Steps(problem, search, pending).run(edge);
    if (end != RecursionEnd::done) return end;
  }
  return RecursionEnd::done;
}

}  // namespace cuttree
