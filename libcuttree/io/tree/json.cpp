// The tree as JSON, in the node-link form that networkx and D3 read.
#include "io/stream/escape.hpp"
#include "io/tree/formats.hpp"

namespace cuttree {

void write_tree_json(const CutTree& tree, const Options& /*options*/, TextOutput& output) {
  const auto label = [&](Vertex vertex) { return JsonString{tree.labels().text(vertex)}; };
  output.write("{\n  \"directed\": false,\n  \"multigraph\": false,\n  \"graph\": {\"scale\": ", tree.scale(),
               ", \"flow_equivalent\": ", tree.is_flow_equivalent() ? "true" : "false", "},\n  \"nodes\": [");
  for (Vertex vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    output.write(vertex > 0 ? "," : "", "\n    {\"id\": ", label(vertex), "}");
  }
  output.write("\n  ],\n  \"edges\": [");
  std::string_view separator;
  for_each_tree_edge(tree, [&](Vertex child, Vertex parent, std::string_view weight) {
    output.write(separator, "\n    {\"source\": ", label(child), ", \"target\": ", label(parent),
                 ", \"weight\": ", weight, "}");
    separator = ",";
  });
  output.write("\n  ]\n}\n");
}

}  // namespace cuttree
