#include "graph/adjacency.hpp"

#include <numeric>

namespace cuttree {

void Adjacency::assign(const Network& network, Monitor& monitor) {
  const auto vertices = static_cast<std::size_t>(network.vertex_count);
  // Counting two places ahead leaves the start of vertex v at v + 1, where filling moves it on to the end of v.
  first.assign(vertices + 2, 0);
  degree.assign(vertices, 0);
  std::size_t step = 0;
  for (const Edge& edge : network.edges) {
    monitor.poll_at(step++);
    if (edge.weight == 0) continue;
    ++first[edge.u + 2];
    ++first[edge.v + 2];
    degree[edge.u] += edge.weight;
    degree[edge.v] += edge.weight;
  }
  std::partial_sum(first.begin(), first.end(), first.begin());
  head.resize(first.back());
  reverse.resize(first.back());
  weight.resize(first.back());
  for (const Edge& edge : network.edges) {
    monitor.poll_at(step++);
    if (edge.weight == 0) continue;
    const Arc forward = first[edge.u + 1]++;
    const Arc backward = first[edge.v + 1]++;
    head[forward] = edge.v;
    head[backward] = edge.u;
    reverse[forward] = backward;
    reverse[backward] = forward;
    weight[forward] = weight[backward] = edge.weight;
  }
  first.pop_back();
}

}  // namespace cuttree
