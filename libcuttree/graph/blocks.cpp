#include "graph/blocks.hpp"

#include "graph/block_search.hpp"

namespace cuttree {

Blocks find_blocks(const Adjacency& graph, Monitor& monitor) {
  const BlockList list = search_blocks(graph, monitor, [](Vertex) {});
  Blocks blocks;
  blocks.home.assign(graph.vertex_count(), Blocks::no_block);
  for (const Block& block : list.blocks) {
    for (const Vertex vertex : list.inner_of(block)) blocks.home[vertex] = blocks.count();
    monitor.poll_at(blocks.count());
    blocks.top.push_back(block.top);
    blocks.size.push_back(block.inner_count + 1);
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
