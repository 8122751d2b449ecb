// A cactus as a weighted graph with the same minimum cuts. Each node lists its labels as a JSON array.
#include "graph/decimal.hpp"
#include "io/cactus/formats.hpp"
#include "io/stream/escape.hpp"

namespace cuttree {

void write_cactus_graphml(const Cactus& cactus, const Options& /*options*/, TextOutput& output) {
  const CactusShape& shape = cactus.shape();
  const std::string value = decimal_text(cactus.value(), cactus.scale());
  output.write(R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="value" for="graph" attr.name="value" attr.type="double"/>
  <key id="size" for="node" attr.name="size" attr.type="int"/>
  <key id="vertices" for="node" attr.name="vertices" attr.type="string"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
  <key id="kind" for="edge" attr.name="kind" attr.type="string"/>
  <key id="cycle" for="edge" attr.name="cycle" attr.type="int"/>
  <graph id="cactus" edgedefault="undirected">
    <data key="value">)",
               value, "</data>\n");
  for (Node node = 0; node < cactus.node_count(); ++node) {
    const std::span<const Vertex> vertices = cactus.vertices_in(node);
    output.write("    <node id=\"n", node, R"("><data key="size">)", vertices.size(),
                 R"(</data><data key="vertices">[)");
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      output.write(i == 0 ? "" : ", ", XmlText{concat(JsonString{cactus.labels().text(vertices[i])})});
    }
    output.write("]</data></node>\n");
  }

  const auto write_edge = [&](Node source, Node target, std::string_view weight, Vertex cycle) {
    output.write("    <edge source=\"n", source, "\" target=\"n", target, R"("><data key="weight">)", weight,
                 R"(</data><data key="kind">)", cycle < 0 ? "tree" : "cycle", R"(</data><data key="cycle">)", cycle,
                 "</data></edge>\n");
  };
  for (const CactusEdge& edge : shape.tree_edges) write_edge(edge.parent, edge.child, value, -1);
  const std::string half = decimal_text(cactus.value() / 2, cactus.scale());
  for (Vertex index = 0; index < shape.cycle_count(); ++index) {
    const std::span<const Node> cycle = shape.cycle(index);
    for (std::size_t i = 0; i < cycle.size(); ++i) write_edge(cycle[i], cycle[(i + 1) % cycle.size()], half, index);
  }
  output.write("  </graph>\n</graphml>\n");
}

}  // namespace cuttree
