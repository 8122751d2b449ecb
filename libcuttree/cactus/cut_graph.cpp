#include "cactus/cut_graph.hpp"

#include <algorithm>
#include <numeric>

namespace cuttree {
namespace {

// A run of edges that one thread turns into arcs.
struct EdgeBlock {
  std::span<const Edge> edges;
  Buffer<Arc> cursor;  // by vertex: first its number of arcs in the block, then where the next one goes
  Weight lightest = max_weight_sum;
  Weight heaviest = 0;
};

// Each block has a counter for every vertex, so there are never more counters than arcs.
std::vector<EdgeBlock> edge_blocks(const Network& network, int thread_count) {
  const std::size_t edge_count = network.edges.size();
  const std::size_t affordable =
      2 * edge_count / std::max<std::size_t>(network.vertex_count, cactus_tuning::least_arcs_a_thread);
  std::vector<EdgeBlock> blocks(std::clamp<std::size_t>(affordable, 1, thread_count));
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const std::size_t first = edge_count * i / blocks.size();
    blocks[i].edges = std::span(network.edges).subspan(first, edge_count * (i + 1) / blocks.size() - first);
  }
  return blocks;
}

void count_arcs(EdgeBlock& block, Vertex vertex_count, Monitor& monitor) {
  block.cursor.assign(vertex_count, 0);
  Weight lightest = block.lightest;
  Weight heaviest = block.heaviest;
  std::size_t step = 0;
  for (const Edge& edge : block.edges) {
    monitor.poll_at(step++);
    if (edge.weight == 0) continue;
    ++block.cursor[edge.u];
    ++block.cursor[edge.v];
    lightest = std::min(lightest, edge.weight);
    heaviest = std::max(heaviest, edge.weight);
  }
  block.lightest = lightest;
  block.heaviest = heaviest;
}

// Null `weights` are not written.
void place_arcs(EdgeBlock& block, Vertex* heads, Weight* weights, Monitor& monitor) {
  constexpr std::size_t lead = cactus_tuning::prefetch_distance;
  for (std::size_t i = 0; i < block.edges.size(); ++i) {
    monitor.poll_at(i);
    if (i + 2 * lead < block.edges.size()) {
      __builtin_prefetch(&block.cursor[block.edges[i + 2 * lead].v]);
      const Arc later = block.cursor[block.edges[i + lead].v];
      __builtin_prefetch(heads + later);
      if (weights != nullptr) __builtin_prefetch(weights + later);
    }
    const Edge& edge = block.edges[i];
    if (edge.weight == 0) continue;
    const Arc forward = block.cursor[edge.u]++;
    const Arc backward = block.cursor[edge.v]++;
    heads[forward] = edge.v;
    heads[backward] = edge.u;
    if (weights != nullptr) weights[forward] = weights[backward] = edge.weight;
  }
}

// The members of every group of a contraction but the one with most vertices.
struct Groups {
  Groups(std::span<const Vertex> image, Vertex count, Monitor& monitor) : first(count + 2, 0) {
    for (const Vertex group : image) ++first[group + 2];
    largest = static_cast<Vertex>(std::max_element(first.begin() + 2, first.end()) - first.begin() - 2);
    first[largest + 2] = 0;
    std::partial_sum(first.begin(), first.end(), first.begin());
    members.resize(first.back());
    for (std::size_t vertex = 0; vertex < image.size(); ++vertex) {
      monitor.poll_at(vertex);
      if (image[vertex] != largest) members[first[image[vertex] + 1]++] = static_cast<Vertex>(vertex);
    }
  }

  std::vector<Vertex> first;
  std::vector<Vertex> members;
  Vertex largest = 0;
};

}  // namespace

CutGraph::CutGraph(const Network& network, const Threads& threads)
    : first_(network.vertex_count + 1), degree_(network.vertex_count), lightest_weight_(max_weight_sum) {
  Monitor& monitor = threads.monitor();
  std::vector<EdgeBlock> blocks = edge_blocks(network, threads.count());
  threads.for_each(blocks.size(), [&](std::size_t i, int) { count_arcs(blocks[i], network.vertex_count, monitor); });

  Arc arc_count = first_[0] = 0;
  for (Vertex vertex = 0; vertex < network.vertex_count; ++vertex) {
    monitor.poll_at(vertex);
    for (EdgeBlock& block : blocks) arc_count += std::exchange(block.cursor[vertex], arc_count);
    first_[vertex + 1] = arc_count;
  }
  Weight heaviest = 0;
  for (const EdgeBlock& block : blocks) {
    lightest_weight_ = std::min(lightest_weight_, block.lightest);
    heaviest = std::max(heaviest, block.heaviest);
  }

  const bool uniform = heaviest <= lightest_weight_;
  head_.resize(arc_count);
  weight_.resize(uniform ? 1 : arc_count);
  weight_[0] = heaviest;
  weight_mask_ = uniform ? 0 : ~Arc{0};
  threads.for_each(blocks.size(), [&](std::size_t i, int) {
    place_arcs(blocks[i], head_.data(), uniform ? nullptr : weight_.data(), monitor);
  });
  threads.for_ranges(degree_.size(), cactus_tuning::least_shared_grains * cactus_tuning::vertex_grain,
                     [&](std::size_t first, std::size_t last, int) {
                       for (std::size_t vertex = first; vertex < last; ++vertex) {
                         const Arc from = first_[vertex];
                         const Arc to = first_[vertex + 1];
                         degree_[vertex] = uniform
                                               ? heaviest * (to - from)
                                               : std::accumulate(weight_.data() + from, weight_.data() + to, Weight{0});
                       }
                     });
}

Vertex CutGraph::lightest_vertex() const {
  return static_cast<Vertex>(std::min_element(degree_.begin(), degree_.end()) - degree_.begin());
}

Vertex CutGraph::heaviest_vertex() const {
  return static_cast<Vertex>(std::max_element(degree_.begin(), degree_.end()) - degree_.begin());
}

Network CutGraph::network(Monitor& monitor) const {
  Network network{vertex_count(), {}};
  network.edges.reserve(arc_count() / 2);
  for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
    for (Arc arc = begin(vertex); arc < end(vertex); ++arc) {
      monitor.poll_at(arc);
      if (vertex < head(arc)) network.edges.push_back({vertex, head(arc), weight(arc)});
    }
  }
  return network;
}

CutGraph CutGraph::contracted(std::span<const Vertex> image, Vertex image_count, const Threads& threads) const {
  const Groups groups(image, image_count, threads.monitor());
  std::vector<std::vector<Edge>> edges_by_range((image_count + cactus_tuning::vertex_grain - 1) /
                                                cactus_tuning::vertex_grain);
  std::vector<std::vector<Weight>> sums_by_thread(threads.count());
  std::vector<std::vector<Vertex>> neighbours_by_thread(threads.count());
  threads.for_ranges(image_count, cactus_tuning::vertex_grain, [&](std::size_t first, std::size_t last, int thread) {
    sums_by_thread[thread].resize(image_count);
    neighbours_by_thread[thread].resize(image_count + 1);
    Weight* const sum = sums_by_thread[thread].data();
    Vertex* const neighbours = neighbours_by_thread[thread].data();
    std::vector<Edge> edges;
    std::size_t step = 0;
    for (auto group = static_cast<Vertex>(first); group < static_cast<Vertex>(last); ++group) {
      std::size_t count = 0;
      for (Vertex i = groups.first[group]; i < groups.first[group + 1]; ++i) {
        const Arc end_arc = end(groups.members[i]);
        for (Arc arc = begin(groups.members[i]); arc < end_arc; ++arc) {
          threads.monitor().poll_at(step++);
          const Vertex other = image[head(arc)];
          neighbours[count] = other;
          count += sum[other] == 0 ? 1 : 0;
          sum[other] += weight(arc);
        }
      }
      for (const Vertex other : std::span(neighbours, count)) {
        if (other > group || other == groups.largest) edges.push_back({group, other, sum[other]});
        sum[other] = 0;
      }
    }
    edges_by_range[first / cactus_tuning::vertex_grain] = std::move(edges);
  });

  std::size_t edge_count = 0;
  for (const auto& edges : edges_by_range) edge_count += edges.size();
  Network network{image_count, {}};
  network.edges.reserve(edge_count);
  for (auto& edges : edges_by_range) {
    threads.monitor().poll();
    network.edges.insert(network.edges.end(), edges.begin(), edges.end());
    edges = std::vector<Edge>();
  }
  return {network, threads};
}

std::vector<Vertex> breadth_first(const CutGraph& graph, Vertex root, std::vector<Vertex>& parent, Monitor& monitor) {
  std::vector<Vertex> order{root};
  parent[root] = root;
  std::size_t step = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Vertex vertex = order[i];
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      monitor.poll_at(step++);
      if (parent[graph.head(arc)] != no_vertex) continue;
      parent[graph.head(arc)] = vertex;
      order.push_back(graph.head(arc));
    }
  }
  return order;
}

}  // namespace cuttree
