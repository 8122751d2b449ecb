// Brings weights to the one scale of their graph, rounding only where no scale holds them all.
#pragma once

#include <cstdint>
#include <optional>

#include "base/monitor.hpp"
#include "graph/edge_records.hpp"
#include "graph/graph.hpp"

namespace cuttree {

// Rewrites the weights in common units whose sum is within the limit, and sets the graph's scale, rounding error and
// notes on it. `precision` is the most decimal places that the user wants. The graph must have its labels.
void apply_common_scale(EdgeRecords& records, std::optional<std::int32_t> precision, Graph& graph, Monitor& monitor);

}  // namespace cuttree
