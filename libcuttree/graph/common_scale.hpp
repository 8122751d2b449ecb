// Brings weights to the one scale of their graph, rounding only where no scale holds them all.
#pragma once

#include "base/options.hpp"
#include "base/threads/threads.hpp"
#include "graph/edge_records.hpp"
#include "graph/graph.hpp"

namespace cuttree {

// Rewrites the weights in common units whose sum is within the limit, and sets the graph's scale, rounding error and
// notes on it. It heeds the option `precision`. The graph must have its labels.
void apply_common_scale(EdgeRecords& records, const Options& options, Graph& graph, const Threads& threads);

}  // namespace cuttree
