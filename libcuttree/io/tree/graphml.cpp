// The tree as GraphML. Ids there must be XML name tokens, so they are n0, n1 and so on, and labels are data.
#include "io/stream/escape.hpp"
#include "io/tree/formats.hpp"

namespace cuttree {

void write_tree_graphml(const CutTree& tree, const Options& options, TextOutput& output) {
  output.write(R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="flow_equivalent" for="graph" attr.name="flow_equivalent" attr.type="boolean"/>
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="weight" for="edge" attr.name="weight" attr.type=")",
               tree.scale() == 0 ? "long" : "double", R"("/>
  <graph id="cut_tree" edgedefault="undirected">
    <data key="flow_equivalent">)",
               tree.is_flow_equivalent() ? "true" : "false", "</data>\n");
  for (Vertex vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    output.write(R"(    <node id="n)", vertex, R"("><data key="label">)", XmlText{tree.labels().text(vertex)},
                 "</data></node>\n");
  }
  write_tree_edges(tree, options, output, [&](std::string& text, const TreeEdgeText& edge) {
    append_all(text, R"(    <edge source="n)", edge.child, R"(" target="n)", edge.parent, R"("><data key="weight">)",
               edge.weight, "</data></edge>\n");
  });
  output.write("  </graph>\n</graphml>\n");
}

}  // namespace cuttree
