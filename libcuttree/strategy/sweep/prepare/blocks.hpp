// Makes a problem of each block. The cut trees of the blocks, joined at the cut nodes, are a cut tree of the graph.
#pragma once

#include <algorithm>
#include <optional>

#include "graph/block_search.hpp"
#include "strategy/sweep/prepare/connection.hpp"
#include "strategy/sweep/problem.hpp"

namespace cuttree::sweep {

struct BlockPlan {
  BlockList list;  // without the block that stays in place
  std::optional<Block> in_place;
};

// The graph as one problem without a search for its blocks, if it is connected.
template <class Capacity>
std::optional<Problem<Capacity>> whole_problem(LocalGraph<Capacity>& graph, const Loops& loops) {
  const Vertex size = connected_size(graph, loops);
  if (size == 0) return std::nullopt;
  Buffer<Identity> identity(graph.arcs.size());
  loops.for_vertices(identity.size(),
                     [&](Vertex vertex) { identity[vertex] = graph.arcs[vertex].size() > 0 ? vertex : absent; });
  return Problem<Capacity>{std::move(graph), std::move(identity), size, 0, size - 1};
}

// A block with most of the arcs stays where it is.
template <class Capacity>
BlockPlan plan_blocks(const LocalGraph<Capacity>& graph, Monitor& monitor) {
  BlockList list = search_blocks(graph, monitor, [&](Vertex head) { __builtin_prefetch(&graph.arcs[head]); });
  const auto giant = std::find_if(list.blocks.begin(), list.blocks.end(), [&](const Block& block) {
    return block.arc_count > list.arc_count / 2 &&
           block.inner_count >= graph.vertex_count() / tuning::least_share_in_place;
  });
  if (giant == list.blocks.end() || !uses(Heuristic::block_in_place)) return {std::move(list), {}};
  const Block kept = *giant;
  list.blocks.erase(giant);
  return {std::move(list), kept};
}

template <class Capacity>
Problem<Capacity> copy_block(const Block& block, const BlockList& list, const LocalGraph<Capacity>& whole,
                             ProblemBuilder<Capacity>& builder, Monitor& monitor) {
  builder.begin(whole);
  for (const Vertex vertex : list.inner_of(block)) {
    builder.add_vertex(vertex);
    builder.contract(vertex);
  }
  builder.add_vertex(block.top);
  return builder.finish(
      block.first_inner, [&](Vertex vertex) { return vertex == block.top; }, monitor);
}

// The vertices of the other blocks become absent.
template <class Capacity>
Problem<Capacity> block_in_place(const Block& block, const BlockList& list, LocalGraph<Capacity> whole,
                                 Monitor& monitor) {
  Problem<Capacity> problem{std::move(whole), {}, block.inner_count + 1, block.first_inner, block.inner_count};
  LocalGraph<Capacity>& graph = problem.graph;
  problem.identity.assign(graph.arcs.size(), absent);
  problem.identity[block.top] = block.top;
  for (const Vertex vertex : list.inner_of(block)) {
    problem.identity[vertex] = vertex;
    monitor.poll_at(vertex);
  }
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    monitor.poll_at(vertex);
    if (problem.identity[vertex] != absent) continue;
    for (ArcRange& range = graph.arcs[vertex]; range.begin < range.end; ++range.begin) {
      const Link link = graph.link[range.begin];
      if (problem.identity[link.head] != absent) graph.erase_arc(link.head, link.reverse);
    }
  }
  return problem;
}

}  // namespace cuttree::sweep
