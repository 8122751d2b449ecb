// A cactus for Graphviz: tree edges are bold and black, cycles dashed and coloured, empty nodes points.
//
// Past the draw limit, only the nodes from which most vertices hang are drawn. Each other one is *folded* into its
// neighbour on the way to node 0, so that every cut in the picture is still a minimum cut.
#include <algorithm>
#include <array>
#include <numeric>

#include "graph/decimal.hpp"
#include "io/cactus/formats.hpp"
#include "io/stream/escape.hpp"

namespace cuttree {
namespace {

// For each node, the one that is drawn in its place.
std::vector<Node> fold_cactus(const Cactus& cactus, std::int64_t limit) {
  std::vector<Node> host(cactus.node_count());
  std::iota(host.begin(), host.end(), 0);
  if (limit == 0 || limit >= cactus.node_count()) return host;

  std::vector<Node> ranking = cactus.top_down();
  std::stable_sort(ranking.begin(), ranking.end(),
                   [&](Node a, Node b) { return cactus.below(a).size() > cactus.below(b).size(); });
  // Components have no neighbour; the small ones share one box.
  std::vector<Node> neighbour(cactus.node_count(), ranking[limit - 1]);
  const CactusShape& shape = cactus.shape();
  for (const CactusEdge& edge : shape.tree_edges) neighbour[edge.child] = edge.parent;
  for (Vertex index = 0; index < shape.cycle_count(); ++index) {
    const std::span<const Node> cycle = shape.cycle(index);
    for (std::size_t i = 1; i < cycle.size(); ++i) neighbour[cycle[i]] = cycle[i - 1];
  }
  for (const Node node : std::span(ranking).subspan(limit)) host[node] = no_vertex;
  for (const Node node : cactus.top_down()) {
    if (host[node] == no_vertex) host[node] = host[neighbour[node]];
  }
  return host;
}

void write_cactus_node(const Cactus& cactus, Node node, Vertex folded_vertices, TextOutput& output) {
  constexpr std::size_t labels_shown = 5;
  const std::span<const Vertex> vertices = cactus.vertices_in(node);
  if (vertices.empty() && folded_vertices == 0) return output.write("  n", node, " [shape=point, width=0.12];\n");
  std::string label;
  for (const Vertex vertex : vertices.first(std::min(vertices.size(), labels_shown))) {
    label += concat(vertex == vertices.front() ? "" : "\n", cactus.labels().text(vertex));
  }
  if (vertices.size() > labels_shown) label += concat("\nand ", vertices.size() - labels_shown, " more");
  if (folded_vertices > 0) label += concat(vertices.empty() ? "" : "\n", '+', folded_vertices, " folded");
  output.write("  n", node, " [label=\"", DotText{label}, folded_vertices > 0 ? "\", peripheries=2];\n" : "\"];\n");
}

}  // namespace

void write_cactus_dot(const Cactus& cactus, const Options& options, TextOutput& output) {
  const CactusShape& shape = cactus.shape();
  const std::vector<Node> host = fold_cactus(cactus, options.integer("draw_limit"));
  std::vector<Vertex> folded_vertices(cactus.node_count(), 0);
  for (const Node node : shape.vertex_nodes) folded_vertices[host[node]] += host[node] != node ? 1 : 0;

  // Ranks would put all neighbours of a node in one row. Routing edges round nodes is slow in a large drawing.
  constexpr Node most_nodes_to_route = 200;
  Node drawn_count = 0;
  for (Node node = 0; node < cactus.node_count(); ++node) drawn_count += host[node] == node ? 1 : 0;
  output.write("graph cactus {\n  graph [layout=neato, overlap=false, sep=\"+20\"",
               drawn_count <= most_nodes_to_route ? ", splines=true" : "", "];\n  label=\"minimum cut value ",
               decimal_text(cactus.value(), cactus.scale()), "\";\n  node [shape=box, style=rounded];\n");
  for (Node node = 0; node < cactus.node_count(); ++node) {
    if (host[node] == node) write_cactus_node(cactus, node, folded_vertices[node], output);
  }
  const auto write_tree_edge = [&](Node a, Node b) { output.write("  n", a, " -- n", b, " [style=bold];\n"); };
  for (const CactusEdge& edge : shape.tree_edges) {
    if (host[edge.child] == edge.child) write_tree_edge(edge.parent, edge.child);
  }
  constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"};
  std::vector<Node> drawn;
  for (Vertex index = 0; index < shape.cycle_count(); ++index) {
    drawn.clear();
    for (const Node node : shape.cycle(index)) {
      if (host[node] == node) drawn.push_back(node);
    }
    if (drawn.size() == 2) write_tree_edge(drawn[0], drawn[1]);
    if (drawn.size() < 3) continue;
    for (std::size_t i = 0; i < drawn.size(); ++i) {
      output.write("  n", drawn[i], " -- n", drawn[(i + 1) % drawn.size()], " [style=dashed, color=\"",
                   colours[index % colours.size()], "\"];\n");
    }
  }
  output.write("}\n");
}

}  // namespace cuttree
