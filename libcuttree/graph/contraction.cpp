#include "graph/contraction.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <vector>

namespace cuttree {
namespace {

constexpr std::size_t arcs_between_polls = 1U << 16U;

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

void Contractor::contract(std::span<const Vertex> vertices, std::span<const Vertex> part_starts, Adjacency& result,
                          Monitor& monitor) {
  constexpr Vertex unnamed = std::numeric_limits<Vertex>::max();
  const auto rest = static_cast<Vertex>(part_starts.size() - 1);
  const auto members = [&](Vertex part) {
    return vertices.subspan(part_starts[part], part_starts[part + 1] - part_starts[part]);
  };
  image_.resize(graph_.vertex_count(), unnamed);
  for (Vertex part = 0; part < rest; ++part) {
    for (const Vertex vertex : members(part)) image_[vertex] = part;
  }

  merged_.vertex_count = rest + (std::ssize(vertices) < graph_.vertex_count() ? 1 : 0);
  merged_.edges.clear();
  weight_to_.assign(rest + 1, 0);
  neighbours_.resize(rest + 2);
  std::size_t unpolled_arcs = 0;
  for (Vertex part = 0; part < rest; ++part) {
    std::size_t neighbour_count = 0;
    for (const Vertex vertex : members(part)) {
      const Arc first = graph_.begin(vertex);
      const Arc end = graph_.end(vertex);
      // No branches: earlier parts have listed their edges to this one, and count as loops here.
      for (Arc arc = first; arc < end; ++arc) {
        const Vertex other = std::max(std::min(image_[graph_.head[arc]], rest), part);
        neighbours_[neighbour_count] = other;
        neighbour_count += weight_to_[other] == 0 ? 1 : 0;
        weight_to_[other] += graph_.weight[arc];
      }
      unpolled_arcs += end - first + 1;
      if (unpolled_arcs < arcs_between_polls) continue;
      unpolled_arcs = 0;
      monitor.poll();
    }
    for (const Vertex other : std::span(neighbours_).first(neighbour_count)) {
      if (other != part) merged_.edges.push_back({part, other, weight_to_[other]});
      weight_to_[other] = 0;
    }
  }
  for (const Vertex vertex : vertices) image_[vertex] = unnamed;
  result.assign(merged_, monitor);
}

}  // namespace cuttree
