#include "tree/verify.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "graph/decimal.hpp"
#include "tree/induced_cuts.hpp"
#include "tree/rooted_tree.hpp"

namespace cuttree {
namespace {

constexpr std::string_view other_graph = "the tree is not from this graph: ";

// The weights stay at the tree's scale.
RootedTree with_graph_numbers(const CutTree& tree, const Graph& graph, const Workers& workers, Pace pace = {}) {
  if (&tree.labels() == graph.labels.get()) return tree.edges();
  if (tree.vertex_count() != graph.network.vertex_count) {
    fail(CUTTREE_ERROR_ARGUMENT, other_graph, "it has ", tree.vertex_count(), " vertices and the graph has ",
         graph.network.vertex_count);
  }
  std::vector<Vertex> number(tree.vertex_count());
  workers.for_ranges(tree.vertex_count(), [&](Vertex first, Vertex last) {
    for (Vertex vertex = first; vertex < last; ++vertex) {
      number[vertex] = graph.labels->find(tree.labels().text(vertex));
    }
  });
  if (const auto missing = std::ranges::find(number, no_vertex); missing != number.end()) {
    fail(CUTTREE_ERROR_ARGUMENT, other_graph, "the graph has no vertex ",
         quote(tree.labels().text(static_cast<Vertex>(missing - number.begin()))));
  }
  return renumbered(tree.edges(), number, pace);
}

std::string describe_edge(const Graph& graph, Vertex u, Vertex v, Decimal weight) {
  return concat("the tree edge between ", quote(graph.labels->text(u)), " and ", quote(graph.labels->text(v)),
                " weighs ", decimal_text(weight.units, weight.scale));
}

// Gives each edge the weight of its cut in the graph, and says so if that is not the weight that it had at `scale`.
std::optional<std::string> reweigh(RootedTree& edges, std::int32_t scale, const Graph& graph, const Workers& workers,
                                   Monitor& monitor) {
  std::vector<Weight> induced = induced_cut_weights(edges, graph.network, workers, monitor);
  for (Vertex edge = 0; edge < std::ssize(induced); ++edge) {
    const Decimal claimed{edges.weight[edge], scale};
    if (compare(claimed, {induced[edge], graph.scale}) != 0) {
      return concat(describe_edge(graph, edge, edges.parent[edge], claimed), ", but its cut weighs ",
                    decimal_text(induced[edge], graph.scale));
    }
  }
  edges.weight = std::move(induced);
  return std::nullopt;
}

}  // namespace

RootedTree aligned_edges(const CutTree& tree, const Graph& graph) {
  RootedTree edges = with_graph_numbers(tree, graph, {1, InTurn()});
  for (Vertex edge = 0; edge < tree.vertex_count(); ++edge) {
    const Decimal weight{edges.weight[edge], tree.scale()};
    const std::optional<Weight> units = rescale_exactly(weight, graph.scale);
    if (!units || *units > max_weight_sum) {
      fail(CUTTREE_ERROR_ARGUMENT, other_graph, describe_edge(graph, edge, edges.parent[edge], weight),
           ", which no cut of the graph can");
    }
    edges.weight[edge] = *units;
  }
  return edges;
}

RootedTree aligned_cuts(const CutTree& tree, const Graph& graph, Monitor& monitor) {
  tree.require_cuts();
  RootedTree edges = with_graph_numbers(tree, graph, {1, InTurn{&monitor}});
  if (const auto fault = reweigh(edges, tree.scale(), graph, {1, InTurn{&monitor}}, monitor))
    fail(CUTTREE_ERROR_ARGUMENT, other_graph, *fault);
  return edges;
}

std::optional<std::string> find_fault(const CutTree& tree, const Graph& graph, const Workers& workers,
                                      Monitor& monitor) {
  RootedTree edges = with_graph_numbers(tree, graph, workers, monitor);
  if (tree.is_flow_equivalent()) return "the tree is marked as only flow-equivalent: it holds values but no cuts";
  if (auto fault = reweigh(edges, tree.scale(), graph, workers, monitor)) return fault;
  const std::optional<LighterCut> cut = find_lighter_cut(edges, graph.network, workers, monitor);
  if (!cut) return std::nullopt;
  return concat(describe_edge(graph, cut->u, cut->v, {cut->edge_weight, graph.scale}), ", but a cut of weight ",
                decimal_text(cut->cut_weight, graph.scale), " separates them");
}

}  // namespace cuttree
