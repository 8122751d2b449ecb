#pragma once

#include <memory>

#include "base/monitor.hpp"
#include "base/options.hpp"
#include "graph/graph.hpp"
#include "io/stream/encoding.hpp"

namespace cuttree {

// Reads a graph in any format. docs/reading.md has the rules.
Graph read_graph(std::unique_ptr<ByteSource> source, const Options& options, Monitor& monitor);
Graph read_graph(TextSource source, const Options& options, Monitor& monitor);

}  // namespace cuttree
