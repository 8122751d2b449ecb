// The method `cn` is MaxFlow_CN of Araujo, Raupp, Leal and Diallo, "Computing max flows through cut nodes". All flow
// passes the cut nodes between its ends, so its value is the least of the flows from one to the next, each within one
// block. No flow need go beyond the least so far.
#include "strategy/single_cut.hpp"

#include <algorithm>

#include "flow/push_relabel.hpp"
#include "graph/blocks.hpp"
#include "strategy/classic/cut_nodes.hpp"
#include "strategy/classic/pair_cut.hpp"

namespace cuttree {
namespace {

struct Passage {
  Vertex block;
  Vertex entry;
  Vertex exit;
};

// The blocks on the way from u to v, in order. None if there is no way.
std::vector<Passage> passages_between(const Blocks& blocks, Vertex u, Vertex v) {
  const auto height = [&](Vertex vertex) {
    return blocks.home[vertex] == Blocks::no_block ? blocks.count() : blocks.home[vertex];
  };
  std::vector<Passage> up;
  std::vector<Passage> down;
  while (u != v) {
    const Vertex block = std::min(height(u), height(v));
    if (block == blocks.count()) return {};
    if (height(u) == block) {
      up.push_back({block, u, height(v) == block ? v : blocks.top[block]});
      u = up.back().exit;
    } else {
      down.push_back({block, blocks.top[block], v});
      v = blocks.top[block];
    }
  }
  up.insert(up.end(), down.rbegin(), down.rend());
  return up;
}

// Adds to the side all that it reaches without entering the rest of its block.
void extend_side(const Adjacency& graph, std::span<const Vertex> block, std::vector<Vertex>& side, Monitor& monitor) {
  std::vector<std::uint8_t> is_decided(graph.vertex_count(), 0);
  for (const Vertex vertex : block) is_decided[vertex] = 1;
  std::size_t step = 0;
  for (std::size_t index = 0; index < side.size(); ++index) {
    for (Arc arc = graph.begin(side[index]); arc < graph.end(side[index]); ++arc) {
      monitor.poll_at(step++);
      if (is_decided[graph.head[arc]] != 0) continue;
      is_decided[graph.head[arc]] = 1;
      side.push_back(graph.head[arc]);
    }
  }
}

SingleCut cut_through_blocks(const Network& network, const Adjacency& graph, const Blocks& blocks, Vertex u, Vertex v,
                             Monitor& monitor, Statistics& statistics) {
  const std::vector<Passage> passages = passages_between(blocks, u, v);
  const std::vector<Subnetwork> parts = split_blocks(network, blocks, monitor);
  SingleCut best{passages.empty() ? 0 : PushRelabel::no_limit, {u}};
  std::span<const Vertex> best_block(&u, 1);
  Adjacency block_graph;
  PushRelabel flow(monitor);
  for (const Passage& passage : passages) {
    const std::vector<Vertex>& original = parts[passage.block].original;
    const auto number = [&](Vertex vertex) {
      return static_cast<Vertex>(std::find(original.begin(), original.end(), vertex) - original.begin());
    };
    block_graph.assign(parts[passage.block].network, monitor);
    flow.bind(block_graph);
    const Weight value = flow.run(number(passage.entry), number(passage.exit), best.value);
    if (value == best.value) continue;
    best = {value, {}};
    for (const Vertex vertex : flow.smallest_source_side()) best.side.push_back(original[vertex]);
    best_block = original;
  }
  extend_side(graph, best_block, best.side, monitor);
  statistics.set("arc_scans", flow.arc_scans());
  statistics.set("cuts", passages.size());
  return best;
}

}  // namespace

SingleCut single_cut(const Network& network, Vertex u, Vertex v, const Options& options, Monitor& monitor,
                     Statistics& statistics) {
  const Adjacency graph(network, monitor);
  if (options.text("cut_method") == "cn") {
    const Blocks blocks = find_blocks(graph, monitor);
    if (is_worth_splitting(blocks, options.real("cut_block_share"))) {
      return cut_through_blocks(network, graph, blocks, u, v, monitor, statistics);
    }
  }
  PairCutter cutter(monitor, true, 0);
  cutter.bind(graph);
  const PairCut cut = cutter.cut(u, v);
  statistics.set("arc_scans", cutter.arc_scans());
  statistics.set("cuts", 1);
  return {cut.value, {cut.side.begin(), cut.side.end()}};
}

}  // namespace cuttree
