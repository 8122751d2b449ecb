#include "cactus/cut_graph.hpp"

#include <algorithm>
#include <numeric>

#include "cactus/vertex_table.hpp"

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

  [[nodiscard]] Vertex count() const { return static_cast<Vertex>(first.size() - 2); }
  [[nodiscard]] std::span<const Vertex> of(Vertex group) const {
    return std::span(members).subspan(first[group], first[group + 1] - first[group]);
  }

  std::vector<Vertex> first;
  std::vector<Vertex> members;
  Vertex largest = 0;
};

// Consecutive groups with about equally many arcs, for one thread each.
struct GroupRuns {
  GroupRuns(const CutGraph& graph, const Groups& groups, Monitor& monitor) {
    std::size_t full = cactus_tuning::arc_grain;
    for (Vertex group = 0; group < groups.count(); ++group) {
      monitor.poll_at(group);
      for (const Vertex member : groups.of(group)) arc_count += graph.neighbour_count(member);
      if (arc_count < full && group + 1 < groups.count()) continue;
      first.push_back(group + 1);
      full = arc_count + cactus_tuning::arc_grain;
    }
  }

  [[nodiscard]] std::size_t count() const { return first.size() - 1; }

  std::vector<Vertex> first{0};
  std::size_t arc_count = 0;
};

// The weights from a group to the later ones and to the largest.
void add_up_arcs(const CutGraph& graph, const Groups& groups, Vertex group, std::span<const Vertex> image,
                 VertexTable& sums, Monitor& monitor) {
  for (const Vertex member : groups.of(group)) {
    const Arc end = graph.end(member);
    for (Arc arc = graph.begin(member); arc < end; ++arc) {
      monitor.poll_at(arc);
      const Vertex other = image[graph.head(arc)];
      if (other > group || other == groups.largest) sums.add(other, graph.weight(arc));
    }
  }
}

}  // namespace

CutGraph::CutGraph(const Network& network, const Threads& threads)
    : first_(network.vertex_count + 1), degree_(network.vertex_count), lightest_weight_(max_weight_sum) {
  Monitor& monitor = threads.monitor();
  std::vector<EdgeBlock> blocks = edge_blocks(network, threads.count());
  threads.for_each(blocks.size(), [&](std::size_t i, int) { count_arcs(blocks[i], network.vertex_count, monitor); });

  constexpr std::size_t grain = cactus_tuning::least_shared_grains * cactus_tuning::vertex_grain;
  threads.for_ranges(degree_.size(), grain, [&](std::size_t first, std::size_t last, int) {
    for (std::size_t vertex = first; vertex < last; ++vertex) {
      Arc count = 0;
      for (EdgeBlock& block : blocks) count += std::exchange(block.cursor[vertex], count);
      first_[vertex + 1] = count;
    }
  });
  first_[0] = 0;
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  threads.for_ranges(degree_.size(), grain, [&](std::size_t first, std::size_t last, int) {
    for (EdgeBlock& block : blocks) {
      for (std::size_t vertex = first; vertex < last; ++vertex) block.cursor[vertex] += first_[vertex];
    }
  });
  const Arc arc_count = first_.back();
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
  threads.for_ranges(degree_.size(), grain, [&](std::size_t first, std::size_t last, int) {
    for (std::size_t vertex = first; vertex < last; ++vertex) {
      const Arc from = first_[vertex];
      const Arc to = first_[vertex + 1];
      degree_[vertex] =
          uniform ? heaviest * (to - from) : std::accumulate(weight_.data() + from, weight_.data() + to, Weight{0});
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

// Threads work on one *wave* of runs at a time, so that what they hold is a small part of the result.
CutGraph CutGraph::contracted(std::span<const Vertex> image, Vertex image_count, const Threads& threads) const {
  const Groups groups(image, image_count, threads.monitor());
  const GroupRuns runs(*this, groups, threads.monitor());
  Network network{image_count, {}};
  network.edges.reserve(std::min<std::size_t>(runs.arc_count, arc_count() / 2));
  const std::size_t wave_size = cactus_tuning::least_wave + runs.count() / cactus_tuning::wave_share;
  std::vector<std::vector<Edge>> wave(std::min(wave_size, runs.count()));
  std::vector<VertexTable> tables(threads.count());
  for (std::size_t start = 0; start < runs.count(); start += wave.size()) {
    const std::size_t size = std::min(wave.size(), runs.count() - start);
    threads.for_each(size, [&](std::size_t i, int thread) {
      std::vector<Edge> edges = std::move(wave[i]);
      edges.clear();
      for (Vertex group = runs.first[start + i]; group < runs.first[start + i + 1]; ++group) {
        add_up_arcs(*this, groups, group, image, tables[thread], threads.monitor());
        for (const VertexTable::Entry& sum : tables[thread].entries()) edges.push_back({group, sum.vertex, sum.weight});
        tables[thread].clear();
      }
      wave[i] = std::move(edges);
    });
    for (const std::vector<Edge>& edges : std::span(wave).first(size)) {
      threads.monitor().poll();
      network.edges.insert(network.edges.end(), edges.begin(), edges.end());
    }
  }
  wave.clear();
  tables.clear();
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
