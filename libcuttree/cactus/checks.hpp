// The invariants of the searches for minimum cuts, for a checked build. Each is worked out afresh from the graph.
#pragma once

#include <span>

#include "base/check.hpp"
#include "cactus/model/cactus.hpp"
#include "graph/adjacency.hpp"

namespace cuttree {

// Each prefix of the vertices that ends at one of the rising `ends` is a side of this weight.
void check_sides(const Adjacency& graph, std::span<const Vertex> vertices, std::span<const std::size_t> ends,
                 Weight value);

void check_cut(const Network& network, std::span<const std::int8_t> side, Weight value);

// Every tree edge, and every two edges of a cycle, are a cut of this weight in the graph.
void check_cactus(const CactusShape& shape, const Network& network, Weight value, Monitor& monitor);

}  // namespace cuttree
