// One minimum cut between two vertices, without a tree.
#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "base/options.hpp"
#include "base/statistics.hpp"
#include "graph/network.hpp"

namespace cuttree {

struct SingleCut {
  Weight value = 0;
  std::vector<Vertex> side;  // the smallest around the first vertex, so every method gives the same
};

// By the option `cut_method`. The vertices must differ.
SingleCut single_cut(const Network& network, Vertex u, Vertex v, const Options& options, Monitor& monitor,
                     Statistics& statistics);

}  // namespace cuttree
