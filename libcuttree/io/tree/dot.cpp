// The tree for Graphviz, from its centre outwards. Weights are labels: Graphviz's own `weight` steers the layout.
#include <algorithm>
#include <cmath>

#include "graph/decimal.hpp"
#include "io/stream/escape.hpp"
#include "io/tree/formats.hpp"
#include "tree/outline.hpp"

namespace cuttree {
namespace {

// Beyond this, ranks of nodes make a picture too tall to read.
constexpr std::size_t most_nodes_in_ranks = 40;
// Beyond this, leading edges around nodes takes Graphviz too long.
constexpr std::size_t most_nodes_to_avoid = 200;

// From 1 to 4 points, by the logarithm of the weight.
std::string pen_width(Weight weight, Weight lightest, Weight heaviest) {
  const auto level = [&](Weight value) { return std::log(static_cast<double>(value) / static_cast<double>(lightest)); };
  const double share = heaviest > lightest ? level(weight) / level(heaviest) : 0;
  return decimal_text(10 + std::lround(30 * share), 1);
}

void write_dot_node(const CutTree& tree, const OutlineGroup& group, TextOutput& output) {
  output.write("  n", group.hub, " [label=\"", DotText{tree.labels().text(group.hub)});
  if (group.size == 1) {
    output.write("\"];\n");
    return;
  }
  output.write("\\nand ", group.size - 1, " more\\ncuts ", decimal_text(group.least_inside, tree.scale()));
  if (group.most_inside > group.least_inside) output.write(" to ", decimal_text(group.most_inside, tree.scale()));
  constexpr Vertex large_share = 20;
  output.write("\", fillcolor=\"", group.size > tree.vertex_count() / large_share ? "#f6c26b" : "#fdf0d5", "\"];\n");
}

}  // namespace

void write_tree_dot(const CutTree& tree, const Options& options, TextOutput& output) {
  const std::vector<OutlineGroup> groups = outline(tree.edges(), options.integer("draw_limit"), output.monitor());
  const bool is_in_ranks = groups.size() <= most_nodes_in_ranks;
  output.write("graph cut_tree {\n  graph [", is_in_ranks ? "rankdir=LR" : "layout=neato, overlap=false, sep=\"+20\"",
               groups.size() <= most_nodes_to_avoid ? ", splines=true" : "",
               ", outputorder=edgesfirst, fontname=Helvetica");
  if (std::ssize(groups) < tree.vertex_count() || tree.is_flow_equivalent()) {
    output.write(", label=\"", tree.is_flow_equivalent() ? "Flow-equivalent" : "Cut", " tree of ", tree.vertex_count(),
                 " vertices in ", groups.size(), " nodes\"");
  }
  output.write(
      "];\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#e3eef9\", color=\"#56718c\", fontname=Helvetica, "
      "fontsize=11, width=0.3, height=0.3];\n"
      "  edge [color=\"#9aa7b3\", fontcolor=\"#a02c1c\", fontname=Helvetica, fontsize=11, labeldistance=1.8];\n");
  Weight lightest = max_weight_sum;
  Weight heaviest = 0;
  for (const OutlineGroup& group : groups) {
    write_dot_node(tree, group, output);
    if (group.weight > 0) lightest = std::min(lightest, group.weight);
    heaviest = std::max(heaviest, group.weight);
  }
  for (const OutlineGroup& group : groups) {
    if (group.parent == no_vertex) continue;
    // Around a hub, only the outer end of an edge has room for its weight.
    output.write("  n", groups[group.parent].hub, " -- n", group.hub, is_in_ranks ? " [label=\"" : " [headlabel=\"",
                 decimal_text(group.weight, tree.scale()), "\", ",
                 group.weight == 0 ? "style=dashed" : "penwidth=" + pen_width(group.weight, lightest, heaviest),
                 "];\n");
  }
  output.write("}\n");
}

}  // namespace cuttree
