// The edge list that reads back as the same graph: a first line that marks it, then comments that declare vertices,
// then `u v weight` for each edge.
#pragma once

#include <string_view>

#include "graph/graph.hpp"
#include "io/stream/output_file.hpp"

namespace cuttree {

constexpr std::string_view edge_list_mark = "# cuttree edge list";
// Where labels are not rising numbers, each vertex has this line, which fixes its number.
constexpr std::string_view vertex_line_start = "# vertex ";
// Otherwise only those without edges have one.
constexpr std::string_view isolated_line_start = "# isolated ";

void write_edge_list(const Graph& graph, const Options& options, TextOutput& output);

}  // namespace cuttree
