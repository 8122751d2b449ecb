// Blocks by low points: Hopcroft and Tarjan, "Efficient algorithms for graph manipulation".
#include "graph/blocks.hpp"

#include <algorithm>

namespace cuttree {

Blocks find_blocks(const Adjacency& graph, Monitor& monitor) {
  struct Visit {
    Vertex vertex;
    Arc next_arc;
    Vertex low;  // the earliest rank that an arc from the subtree reaches
  };
  Blocks blocks;
  blocks.home.assign(graph.vertex_count(), Blocks::no_block);
  std::vector<Vertex> rank(graph.vertex_count(), no_vertex);
  std::vector<Visit> path;
  std::vector<Vertex> homeless;
  Vertex visited = 0;
  std::size_t step = 0;

  const auto enter = [&](Vertex vertex) {
    rank[vertex] = visited++;
    path.push_back({vertex, graph.begin(vertex), rank[vertex]});
  };
  const auto close_block = [&](Vertex top, Vertex child) {
    Vertex size = 1;
    for (; blocks.home[child] == Blocks::no_block; homeless.pop_back(), ++size) {
      blocks.home[homeless.back()] = blocks.count();
    }
    blocks.top.push_back(top);
    blocks.size.push_back(size);
  };

  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (rank[root] == no_vertex) enter(root);
    while (!path.empty()) {
      monitor.poll_at(step++);
      Visit& visit = path.back();
      if (visit.next_arc < graph.end(visit.vertex)) {
        const Vertex head = graph.head[visit.next_arc++];
        if (rank[head] != no_vertex) {
          visit.low = std::min(visit.low, rank[head]);
        } else {
          homeless.push_back(head);
          enter(head);
        }
        continue;
      }
      const Visit child = visit;
      path.pop_back();
      if (path.empty()) break;
      Visit& parent = path.back();
      parent.low = std::min(parent.low, child.low);
      if (child.low >= rank[parent.vertex]) close_block(parent.vertex, child.vertex);
    }
  }
  return blocks;
}

std::vector<Subnetwork> split_blocks(const Network& network, const Blocks& blocks, Monitor& monitor) {
  std::vector<Subnetwork> parts(blocks.count());
  for (Vertex block = 0; block < blocks.count(); ++block) {
    monitor.poll_at(block);
    parts[block].network.vertex_count = blocks.size[block];
    parts[block].original.reserve(blocks.size[block]);
    parts[block].original.push_back(blocks.top[block]);
  }
  std::vector<Vertex> number_at_home(network.vertex_count, 0);
  for (Vertex vertex = 0; vertex < network.vertex_count; ++vertex) {
    monitor.poll_at(vertex);
    if (blocks.home[vertex] == Blocks::no_block) continue;
    std::vector<Vertex>& original = parts[blocks.home[vertex]].original;
    number_at_home[vertex] = static_cast<Vertex>(original.size());
    original.push_back(vertex);
  }
  std::size_t step = 0;
  for (const Edge& edge : network.edges) {
    monitor.poll_at(step++);
    if (edge.weight == 0) continue;
    const Vertex block = blocks.of_edge(edge.u, edge.v);
    const auto number = [&](Vertex vertex) { return vertex == blocks.top[block] ? 0 : number_at_home[vertex]; };
    parts[block].network.edges.push_back({number(edge.u), number(edge.v), edge.weight});
  }
  return parts;
}

}  // namespace cuttree
