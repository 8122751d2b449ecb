// The blocks of a graph, by one depth-first search (Hopcroft and Tarjan, "Efficient algorithms for graph
// manipulation"). A block is a largest connected piece that no single vertex splits; a bridge is a block of two.
//
// A block's *top* is its vertex nearest the root of the search, and the others are its *inner* vertices. Every vertex
// with arcs, but the roots, is inner to one block. A block comes before the block that it hangs from.
#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

struct Block {
  Vertex top;
  Vertex first_inner;
  Vertex inner_count;
  std::uint64_t arc_count;  // of the inner vertices
};

struct BlockList {
  [[nodiscard]] std::span<const Vertex> inner_of(const Block& block) const {
    return {inner.data() + block.first_inner, static_cast<std::size_t>(block.inner_count)};
  }

  std::vector<Block> blocks;
  Buffer<Vertex> inner;  // block by block, each in the order of the search
  std::uint64_t arc_count = 0;
};

// Calls see_head(head) for each arc, which may prefetch.
template <class Graph, class SeeHead>
BlockList search_blocks(const Graph& graph, Monitor& monitor, SeeHead see_head) {
  struct Frame {
    Vertex vertex;
    Vertex lowest;  // the earliest visit that its subtree has an arc to
    Arc first_lead;
  };
  const auto vertex_count = static_cast<std::size_t>(graph.vertex_count());
  BlockList list;
  list.inner.reserve(vertex_count);
  constexpr Vertex unvisited = std::numeric_limits<Vertex>::max();
  Buffer<Vertex> visit(vertex_count, unvisited);
  Buffer<Vertex> open(vertex_count);  // visited, and in no block yet
  Buffer<Frame> path;
  Buffer<Vertex> leads;  // the neighbours of the path's vertices that were unvisited when those were entered
  path.reserve(vertex_count);
  leads.reserve(graph.arc_count() / 2 + vertex_count);
  Vertex clock = 0;
  Vertex* open_end = open.data();
  const auto arcs_at = [&](Vertex vertex) { return graph.end(vertex) - graph.begin(vertex); };

  const auto close_block = [&](Vertex top, Vertex first) {
    Block block{top, static_cast<Vertex>(list.inner.size()), 0, 0};
    Vertex* const end = open_end;
    do {
      block.arc_count += arcs_at(*--open_end);
    } while (*open_end != first);
    list.inner.insert(list.inner.end(), open_end, end);
    block.inner_count = static_cast<Vertex>(end - open_end);
    list.arc_count += block.arc_count;
    list.blocks.push_back(block);
  };

  // All arcs are read at once and without a branch, so that their cache misses overlap. A neighbour that is visited
  // later is a descendant, which cannot lower `lowest`.
  const auto enter = [&](Vertex vertex) {
    const Arc begin = graph.begin(vertex);
    const Arc end = graph.end(vertex);
    std::size_t lead_count = leads.size();
    const auto first_lead = static_cast<Arc>(lead_count);
    Vertex lowest = visit[vertex] = ++clock;
    leads.resize(lead_count + (end - begin));
    for (Arc arc = end; arc-- > begin;) {
      const Vertex head = leads[lead_count] = graph.head_of(arc);
      lead_count += visit[head] == unvisited ? 1 : 0;
      lowest = std::min(lowest, visit[head]);
      see_head(head);
    }
    leads.resize(lead_count);
    path.push_back({vertex, lowest, first_lead});
    monitor.poll_at(clock);
  };

  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    monitor.poll_at(root);
    if (visit[root] != unvisited || arcs_at(root) == 0) continue;
    for (enter(root); !path.empty();) {
      if (leads.size() > path.back().first_lead) {
        const Vertex lead = leads.back();
        leads.pop_back();
        if (visit[lead] == unvisited) enter(*open_end++ = lead);
        continue;
      }
      const Frame child = path.back();
      path.pop_back();
      if (path.empty()) break;
      if (child.lowest >= visit[path.back().vertex]) close_block(path.back().vertex, child.vertex);
      path.back().lowest = std::min(path.back().lowest, child.lowest);
      monitor.poll_at(path.size());
    }
  }
  return list;
}

}  // namespace cuttree
