// The *torso* of a tree's vertex, its *centre*, is the graph with each branch at that vertex contracted to one vertex.
#pragma once

#include <vector>

#include "base/monitor.hpp"
#include "flow/star_graph.hpp"
#include "tree/workers.hpp"

namespace cuttree {

// The torsos of all vertices but the leaves, side by side. They have at most 2n vertices and m + n edges together,
// besides those to centres.
struct Torsos {
  struct Branch {
    Vertex centre;
    Vertex top;  // the centre's neighbour in the tree
  };

  // A torso's vertices are consecutive, and go by falling degree.
  StarGraph graph;
  Buffer<Branch> branches;     // by vertex of the graph
  std::vector<Vertex> starts;  // of each torso, and then the end of the last
};

// Each edge of the tree must weigh what its cut does.
Torsos make_torsos(const RootedTree& tree, const Network& network, const Workers& workers, Monitor& monitor);

}  // namespace cuttree
