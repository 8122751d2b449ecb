// The tree as JSON, in the node-link form that networkx and D3 read.
#include "io/stream/escape.hpp"
#include "io/tree/formats.hpp"

namespace cuttree {

void write_tree_json(const CutTree& tree, const Options& options, TextOutput& output) {
  const auto label = [&](Vertex vertex) { return JsonString{tree.labels().text(vertex)}; };
  output.write("{\n  \"directed\": false,\n  \"multigraph\": false,\n  \"graph\": {\"scale\": ", tree.scale(),
               ", \"flow_equivalent\": ", tree.is_flow_equivalent() ? "true" : "false", "},\n  \"nodes\": [");
  for (Vertex vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    output.write(vertex > 0 ? "," : "", "\n    {\"id\": ", label(vertex), "}");
  }
  output.write("\n  ],\n  \"edges\": [");
  const Vertex first_child = tree.vertex_count() > 0 && tree.edges().parent[0] == no_vertex ? 1 : 0;
  write_tree_edges(tree, options, output, [&](std::string& text, const TreeEdgeText& edge) {
    append_all(text, edge.child > first_child ? "," : "", "\n    {\"source\": ", JsonString{edge.child_label},
               ", \"target\": ", JsonString{edge.parent_label}, ", \"weight\": ", edge.weight, "}");
  });
  output.write("\n  ]\n}\n");
}

}  // namespace cuttree
