#include "tree/clustering.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/system/process.hpp"
#include "tree/rooted_tree.hpp"

namespace cuttree {

Network network_with_sink(const Graph& graph, Decimal alpha, const Threads& threads) {
  const Vertex count = graph.network.vertex_count;
  if (count == 0) return {1, {}};
  if (count >= max_vertex_count || std::ssize(graph.network.edges) + count > max_edge_count) {
    fail(CUTTREE_ERROR_LIMIT, "with the sink of cut clustering, the graph passes the limit of ", max_vertex_count,
         " vertices or ", max_edge_count, " edges");
  }
  for (; alpha.scale > 0 && alpha.units % 10 == 0; alpha.units /= 10) --alpha.scale;
  const std::int32_t scale = std::max(graph.scale, alpha.scale);
  const std::vector<Edge>& edges = graph.network.edges;
  const auto sum_of = [&](std::size_t first, std::size_t last) {
    Weight sum = 0;
    for (std::size_t i = first; i < last; ++i) sum += edges[i].weight;
    return sum;
  };
  Weight graph_sum = 0;
  for (const Weight sum : threads.map_ranges(edges.size(), pass_grain, sum_of)) graph_sum += sum;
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
  const std::size_t size = edges.size() + count;
  network.edges.reserve(size);
  prefer_huge_pages(network.edges.data(), size * sizeof(Edge));
  threads.fetch_pages(network.edges.data(), size * sizeof(Edge));
  for (; network.edges.size() < size; threads.monitor().poll())
    network.edges.resize(std::min(size, network.edges.size() + 16 * pass_grain));
  threads.for_ranges(size, pass_grain, [&](std::size_t first, std::size_t last, int /*thread*/) {
    for (std::size_t i = first; i < last; ++i) {
      network.edges[i] = i < edges.size() ? Edge{edges[i].u, edges[i].v, edges[i].weight * factor}
                                          : Edge{static_cast<Vertex>(i - edges.size()), count, *to_sink};
    }
  });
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
