// The best of all minimum cuts by a weight on the vertices: section 4 of Henzinger, Noe, Schulz and Strash. Each
// function writes a side for every vertex, in O(n) if the graph is connected.
#pragma once

#include <span>

#include "cactus/model/cactus.hpp"

namespace cuttree {

// The cut whose lighter side, side 1, is heaviest. No weights count the vertices.
void most_balanced_cut(const Cactus& cactus, std::span<const Weight> vertex_weights, std::span<std::int8_t> side);

// Returns the conductance. Side 1 has fewer vertices.
double lowest_conductance_cut(const Cactus& cactus, std::span<std::int8_t> side);

}  // namespace cuttree
