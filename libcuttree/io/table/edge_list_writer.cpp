#include "io/table/edge_list_writer.hpp"

#include <vector>

#include "graph/decimal.hpp"
#include "io/stream/escape.hpp"

namespace cuttree {
namespace {

void append_edge_list_label(std::string& line, const Labels& labels, Vertex vertex) {
  if (labels.are_rising_numbers()) return labels.append_to(line, vertex);
  const std::string_view label = labels.text(vertex);
  if (label.empty() || label.find_first_of(" \t\n\v\f\r\"#%") != std::string_view::npos) {
    append_quoted(line, label, '"');
  } else {
    line += label;
  }
}

}  // namespace

void write_edge_list(const Graph& graph, const Options& options, TextOutput& output) {
  const Labels& labels = *graph.labels;
  output.write(edge_list_mark, '\n');
  std::vector<bool> has_edge(labels.size());
  if (labels.are_rising_numbers()) {
    for (const Edge& edge : graph.network.edges) has_edge[edge.u] = has_edge[edge.v] = true;
  }
  std::string line;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    if (has_edge[vertex]) continue;
    line = labels.are_rising_numbers() ? isolated_line_start : vertex_line_start;
    append_edge_list_label(line, labels, vertex);
    output.write(line, '\n');
  }
  output.write_rows(graph.network.edges.size(), options, [&](std::string& text, std::size_t row) {
    const Edge& edge = graph.network.edges[row];
    for (const Vertex end : {edge.u, edge.v}) {
      append_edge_list_label(text, labels, end);
      text += ' ';
    }
    append_decimal(text, edge.weight, graph.scale);
    text += '\n';
  });
}

}  // namespace cuttree
