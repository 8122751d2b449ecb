// What the ranks of a build share before and after the strategy. All calls are collective.
#pragma once

#include "executor/ranks/channel.hpp"
#include "graph/graph.hpp"

namespace cuttree {

// Fails on a rank whose seed or tree options are not those of rank 0.
void check_same_options(const Options& options, Channel& channel);

// Rank 0's graph. Any other rank passes the same graph, or null and then gets a copy in `storage`.
const Graph& share_graph(const Graph* graph, Graph& storage, Channel& channel, Monitor& monitor);

// Gives every rank the tree of rank 0.
void share_tree(RootedTree& tree, Vertex vertex_count, Channel& channel, Monitor& monitor);

// Adds up `arc_scans`, `messages` and `bytes` over the ranks, and gives each the statistics of rank 0.
void share_statistics(Statistics& statistics, Channel& channel);

}  // namespace cuttree
