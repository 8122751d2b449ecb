// A tree held against a graph. Vertices are matched by label, and other labels are an argument error.
#pragma once

#include <optional>
#include <string>

#include "graph/graph.hpp"
#include "tree/cut_tree.hpp"
#include "tree/minimality.hpp"

namespace cuttree {

// The tree's edges with the graph's vertex numbers and scale.
RootedTree aligned_edges(const CutTree& tree, const Graph& graph);

// As aligned_edges(), and fails unless each edge weighs what its cut does in the graph. Near-linear.
RootedTree aligned_cuts(const CutTree& tree, const Graph& graph, Monitor& monitor);

// Why the tree is no cut tree of the graph, or nothing if it is one. Advances the monitor by one for each edge.
std::optional<std::string> find_fault(const CutTree& tree, const Graph& graph, const Workers& workers,
                                      Monitor& monitor);

}  // namespace cuttree
