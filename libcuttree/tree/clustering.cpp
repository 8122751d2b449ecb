#include "tree/clustering.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "tree/rooted_tree.hpp"

namespace cuttree {

Network network_with_sink(const Graph& graph, Decimal alpha) {
  const Vertex count = graph.network.vertex_count;
  if (count == 0) return {1, {}};
  if (count >= max_vertex_count || std::ssize(graph.network.edges) + count > max_edge_count) {
    fail(CUTTREE_ERROR_LIMIT, "with the sink of cut clustering, the graph passes the limit of ", max_vertex_count,
         " vertices or ", max_edge_count, " edges");
  }
  for (; alpha.scale > 0 && alpha.units % 10 == 0; alpha.units /= 10) --alpha.scale;
  const std::int32_t scale = std::max(graph.scale, alpha.scale);
  Weight graph_sum = 0;
  for (const Edge& edge : graph.network.edges) graph_sum += edge.weight;
  const std::optional<Weight> sum = rescale_exactly({graph_sum, graph.scale}, scale);
  std::optional<Weight> to_sink = rescale_exactly(alpha, scale);
  if (!sum || !to_sink || *sum > max_weight_sum || *to_sink > (max_weight_sum - *sum) / count) {
    fail(CUTTREE_ERROR_LIMIT, "with alpha ", decimal_text(alpha.units, alpha.scale),
         " at each vertex, the weights pass ", "the limit of ", max_weight_sum,
         " units; choose an alpha with fewer digits");
  }
  Weight factor = graph_sum > 0 ? *sum / graph_sum : 1;

  // Adding 1/n of a unit to alpha settles each tie in favour of the smaller side and changes nothing else. Every
  // vertex then has one minimum cut to the sink, so all cut trees give the same clusters.
  if (*sum + *to_sink * count < max_weight_sum / count) {
    factor *= count;
    *to_sink = *to_sink * count + 1;
  }

  Network network{count + 1, {}};
  network.edges.reserve(graph.network.edges.size() + count);
  for (const Edge& edge : graph.network.edges) network.edges.push_back({edge.u, edge.v, edge.weight * factor});
  for (Vertex vertex = 0; vertex < count; ++vertex) network.edges.push_back({vertex, count, *to_sink});
  return network;
}

std::vector<Vertex> clusters_without_sink(const RootedTree& tree) {
  const Vertex sink = static_cast<Vertex>(tree.parent.size()) - 1;
  std::vector<bool> is_at_sink(tree.parent.size());
  for (Vertex edge = 0; edge <= sink; ++edge) is_at_sink[edge] = edge == sink || tree.parent[edge] == sink;
  std::vector<Vertex> clusters = parts_without(tree, is_at_sink);
  clusters.pop_back();
  return clusters;
}

}  // namespace cuttree
