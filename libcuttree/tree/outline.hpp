// A large tree folded for drawing. Each group is a connected part of the tree, so each edge that is left is still a
// minimum cut. The edges kept are those that split off the most vertices.
#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "graph/network.hpp"

namespace cuttree {

struct OutlineGroup {
  Vertex hub = no_vertex;  // the vertex with the most tree edges, which names the group
  Vertex size = 0;
  Weight least_inside = max_weight_sum;  // the range of values between its vertices, if it has two
  Weight most_inside = 0;
  Vertex parent = no_vertex;  // a group
  Weight weight = 0;
};

// At most `limit` groups, in order of first vertex. With a limit of 0 or of n and more, group v is vertex v.
std::vector<OutlineGroup> outline(RootedTree tree, std::int64_t limit, Monitor& monitor);

}  // namespace cuttree
