#include "graph/contraction.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace cuttree {
namespace {

// The images of the edges that survive, by a counting sort on their smaller end.
std::vector<Edge> sorted_images(const Network& network, std::span<const Vertex> image, Vertex image_count,
                                Monitor& monitor) {
  const auto for_each_image = [&](auto visit) {
    std::size_t step = 0;
    for (const Edge& edge : network.edges) {
      monitor.poll_at(step++);
      const Vertex low = std::min(image[edge.u], image[edge.v]);
      const Vertex high = std::max(image[edge.u], image[edge.v]);
      if (low != high && low != no_vertex && edge.weight != 0) visit(Edge{low, high, edge.weight});
    }
  };
  std::vector<Arc> next(static_cast<std::size_t>(image_count) + 1, 0);
  for_each_image([&](const Edge& edge) { ++next[edge.u + 1]; });
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Edge> edges(next.back());
  for_each_image([&](const Edge& edge) { edges[next[edge.u]++] = edge; });
  return edges;
}

}  // namespace

Network contract(const Network& network, std::span<const Vertex> image, Vertex image_count, Monitor& monitor) {
  std::vector<Edge> edges = sorted_images(network, image, image_count, monitor);
  std::vector<Arc> latest_to(image_count, 0);  // the last edge kept with this larger end, if there is one
  Arc kept = 0;
  for (std::size_t index = 0; index < edges.size(); ++index) {
    monitor.poll_at(index);
    const Edge edge = edges[index];
    Edge& latest = edges[latest_to[edge.v]];
    if (kept > 0 && latest.u == edge.u && latest.v == edge.v) {
      latest.weight += edge.weight;
    } else {
      latest_to[edge.v] = kept;
      edges[kept++] = edge;
    }
  }
  edges.resize(kept);
  return {image_count, std::move(edges)};
}

}  // namespace cuttree
