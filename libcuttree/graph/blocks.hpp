// The blocks of block_search.hpp, by vertex and as networks of their own. Edges of weight 0 count as absent.
#pragma once

#include <vector>

#include "base/monitor.hpp"
#include "graph/adjacency.hpp"
#include "graph/network.hpp"

namespace cuttree {

// A block is the *home* of its inner vertices. Each component hangs from its first vertex, the root. So every top but a
// root is a cut node, whose removal splits its component, and so is a root that is top of two blocks.
struct Blocks {
  static constexpr Vertex no_block = -1;

  [[nodiscard]] Vertex count() const { return static_cast<Vertex>(top.size()); }
  // The block of an edge of positive weight.
  [[nodiscard]] Vertex of_edge(Vertex u, Vertex v) const {
    return home[u] != no_block && (home[u] == home[v] || top[home[u]] == v) ? home[u] : home[v];
  }

  std::vector<Vertex> home;  // by vertex; no_block for a root
  std::vector<Vertex> top;   // by block
  std::vector<Vertex> size;  // by block: its vertices, the top included
};

Blocks find_blocks(const Adjacency& graph, Monitor& monitor);

struct Subnetwork {
  Network network;
  std::vector<Vertex> original;  // the number in the whole network of each vertex
};

// Each block as a network of its own, whose vertex 0 is the top.
std::vector<Subnetwork> split_blocks(const Network& network, const Blocks& blocks, Monitor& monitor);

}  // namespace cuttree
