// Cut clustering: Flake, Tarjan and Tsioutsiouliklis, "Graph clustering and minimum cut trees".
//
// A new vertex, the sink, is joined to every other by an edge of weight alpha. The clusters are the parts of that
// graph's cut tree without the sink. Each is a minimum cut around one of its vertices.
#pragma once

#include <vector>

#include "base/threads/threads.hpp"
#include "graph/decimal.hpp"
#include "graph/graph.hpp"

namespace cuttree {

// The sink is the last vertex. Fails with the limit status if the weights no longer fit.
Network network_with_sink(const Graph& graph, Decimal alpha, const Threads& threads);

// From a cut tree of that network. Clusters are numbered in order of their first vertex.
std::vector<Vertex> clusters_without_sink(const RootedTree& tree);

}  // namespace cuttree
