// The blocks of a graph, by one depth-first search (Hopcroft and Tarjan, "Efficient algorithms for graph
// manipulation"). The cut trees of the blocks, joined at the cut nodes, are a cut tree of the graph.
//
// A block's *top* is its vertex nearest the root of the search; the others are its *members*. Every vertex with arcs,
// but the roots, is a member of one block.
#pragma once

#include <algorithm>
#include <vector>

#include "base/monitor.hpp"
#include "flow/local_graph.hpp"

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
};

template <class Capacity>
BlockList search_blocks(const LocalGraph<Capacity>& graph, Monitor& monitor) {
  struct Frame {
    Vertex vertex;
    ArcRange rest;
    Vertex lowest;  // the earliest visit that its subtree has an arc to
  };
  BlockList list;
  list.members.reserve(graph.arcs.size());
  Buffer<Vertex> visit(graph.arcs.size(), 0);
  Buffer<Vertex> open(graph.arcs.size());  // visited, and in no block yet
  Buffer<Frame> path(graph.arcs.size());
  Vertex clock = 0;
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

  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (visit[root] != 0 || graph.arcs[root].size() == 0) continue;
    Frame* above = path.data();
    Frame frame{root, graph.arcs[root], visit[root] = ++clock};
    while (frame.rest.begin < frame.rest.end || above != path.data()) {
      if (frame.rest.begin == frame.rest.end) {
        const Frame child = std::exchange(frame, *--above);
        if (child.lowest >= visit[frame.vertex]) close_block(frame.vertex, child.vertex);
        frame.lowest = std::min(frame.lowest, child.lowest);
        monitor.poll_at(above - path.data());
        continue;
      }
      const Vertex head = graph.link[frame.rest.begin++].head;
      if (visit[head] != 0) {
        frame.lowest = std::min(frame.lowest, visit[head]);
        continue;
      }
      *above++ = frame;
      *open_end++ = head;
      frame = {head, graph.arcs[head], visit[head] = ++clock};
      monitor.poll_at(clock);
    }
  }
  return list;
}

}  // namespace cuttree::sweep
