// Walks over a tree that is given by its parents. None recurses.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/network.hpp"

namespace cuttree {

// The vertices, each before its parent. Those on a cycle of parents are left out.
std::vector<Vertex> children_first(const RootedTree& tree);

// The vertices that have a parent, each standing for the edge to it: by falling weight, then by number.
std::vector<Vertex> edges_by_falling_weight(const RootedTree& tree);

// The lightest edge on the path between two distinct vertices, the one nearest to u among equals. O(n).
Vertex lightest_edge_between(const RootedTree& tree, Vertex u, Vertex v);

// Writes the cut that an edge makes, with 1 on the side of `inside`.
void write_sides(const RootedTree& tree, Vertex edge, Vertex inside, std::span<std::int8_t> side);

// Fails with an argument error unless the arrays are a spanning tree with weights that a graph could give.
void check_is_tree(const RootedTree& tree);

}  // namespace cuttree
