// The blocks of a graph, by one depth-first search (Hopcroft and Tarjan, "Efficient algorithms for graph
// manipulation"). The cut trees of the blocks, joined at the cut nodes, are a cut tree of the graph.
//
// A block's *top* is its vertex nearest the root of the search; the others are its *members*. Every vertex with arcs,
// but the roots, is a member of one block.
#pragma once

#include <algorithm>
#include <vector>

#include "base/monitor.hpp"
#include "strategy/sweep/flow/local_graph.hpp"

namespace cuttree::sweep {

struct Block {
  Vertex top;
  Vertex first_member;
  Vertex member_count;
  std::uint64_t arc_count;  // of the members
};

struct BlockList {
  std::vector<Block> blocks;
  Buffer<Vertex> members;  // block by block, each in the order of the search
  std::uint64_t scans = 0;
  bool order_is_more_local = false;  // than the graph's own numbers: so it is for a large, shuffled mesh or ring
};

template <class Capacity>
BlockList search_blocks(const LocalGraph<Capacity>& graph, Monitor& monitor) {
  struct Frame {
    Vertex vertex;
    Vertex lowest;  // the earliest visit that its subtree has an arc to
    Arc first_lead;
  };
  BlockList list;
  list.members.reserve(graph.arcs.size());
  constexpr Vertex unvisited = std::numeric_limits<Vertex>::max();
  Buffer<Vertex> visit(graph.arcs.size(), unvisited);
  Buffer<Vertex> open(graph.arcs.size());  // visited, and in no block yet
  Buffer<Frame> path;
  Buffer<Vertex> leads;  // the neighbours of the path's vertices that were unvisited when those were entered
  path.reserve(graph.arcs.size());
  leads.reserve(graph.link.size() / 2 + graph.arcs.size());
  Vertex clock = 0;
  constexpr Vertex near = 1 << 12;
  std::int64_t near_in_order = 0;   // edges
  std::int64_t near_in_number = 0;  // arcs
  Vertex* open_end = open.data();

  const auto close_block = [&](Vertex top, Vertex first) {
    Block block{top, static_cast<Vertex>(list.members.size()), 0, 0};
    Vertex* const end = open_end;
    do {
      block.arc_count += graph.arcs[*--open_end].size();
    } while (*open_end != first);
    list.members.insert(list.members.end(), open_end, end);
    block.member_count = static_cast<Vertex>(end - open_end);
    list.scans += block.arc_count;
    list.blocks.push_back(block);
  };

  // All arcs are read at once and without a branch, so that their cache misses overlap. A neighbour that is visited
  // later is a descendant, which cannot lower `lowest`.
  const auto enter = [&](Vertex vertex) {
    const ArcRange range = graph.arcs[vertex];
    std::size_t lead_count = leads.size();
    const auto first_lead = static_cast<Arc>(lead_count);
    Vertex lowest = visit[vertex] = ++clock;
    leads.resize(lead_count + range.size());
    for (Arc arc = range.end; arc-- > range.begin;) {
      const Vertex head = leads[lead_count] = graph.link[arc].head;
      __builtin_prefetch(&graph.arcs[head]);
      lead_count += visit[head] == unvisited ? 1 : 0;
      lowest = std::min(lowest, visit[head]);
      near_in_order += static_cast<std::uint32_t>(clock - visit[head]) < near ? 1 : 0;
      near_in_number += static_cast<std::uint32_t>(vertex - head + near) < 2 * near ? 1 : 0;
    }
    leads.resize(lead_count);
    path.push_back({vertex, lowest, first_lead});
    monitor.poll_at(clock);
  };

  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (visit[root] != unvisited || graph.arcs[root].size() == 0) continue;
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
  // The edges of the search tree are near in any graph, and so say nothing.
  constexpr Vertex most_cached_vertices = 1 << 17;
  const auto edge_count = static_cast<std::int64_t>(list.scans / 2);
  list.order_is_more_local = clock > most_cached_vertices && 2 * (near_in_order - clock) > edge_count - clock &&
                             near_in_number < edge_count / 2;
  return list;
}

}  // namespace cuttree::sweep
