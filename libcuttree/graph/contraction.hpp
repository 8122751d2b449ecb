// Merging vertices, in linear time. Parallel edges add up; loops and edges of weight 0 go.
#pragma once

#include <span>

#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

// Vertex v becomes image[v], from 0 to image_count - 1. An image of no_vertex drops the vertex with its edges.
// The edges of the result have u < v and are sorted by u.
Network contract(const Network& network, std::span<const Vertex> image, Vertex image_count, Monitor& monitor);

}  // namespace cuttree
