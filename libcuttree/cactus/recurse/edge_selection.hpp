// Section 3.2.1 of Henzinger, Noe, Schulz and Strash: an edge whose minimum cuts are likely to split the graph evenly.
#pragma once

#include "cactus/search.hpp"

namespace cuttree {

struct SelectedEdge {
  Vertex sink;
  Vertex source;
};

// The graph is connected and has an edge.
SelectedEdge select_edge(const CutGraph& graph, EdgeSelection selection, const Search& search);

}  // namespace cuttree
