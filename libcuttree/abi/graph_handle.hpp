#pragma once

#include "graph/graph.hpp"

struct cuttree_graph {
  cuttree::Graph graph;
};
