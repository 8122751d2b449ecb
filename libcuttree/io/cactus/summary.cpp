// A cactus for people to read: its figures, and the start of its lists.
#include <algorithm>

#include "cactus/model/balance.hpp"
#include "graph/decimal.hpp"
#include "io/cactus/formats.hpp"

namespace cuttree {
namespace {

constexpr std::size_t summary_rows = 20;
constexpr std::size_t summary_row_items = 10;

void write_summary_items(std::size_t count, TextOutput& output, FunctionRef<std::string(std::size_t)> item) {
  for (std::size_t i = 0; i < std::min(count, summary_row_items); ++i) output.write(' ', item(i));
  if (count > summary_row_items) output.write(" and ", count - summary_row_items, " more");
}

void write_summary_rows(std::string_view title, std::size_t count, TextOutput& output, FunctionRef<void(Vertex)> row) {
  output.write(title, ": ", count, '\n');
  for (std::size_t i = 0; i < std::min(count, summary_rows); ++i) {
    output.write("  ");
    row(static_cast<Vertex>(i));
    output.write('\n');
  }
  if (count > summary_rows) output.write("  and ", count - summary_rows, " more\n");
}

// In quotes unless it is one short, plain word.
std::string summary_label(std::string_view label) {
  const std::string quoted = quote(label);
  const bool is_plain = !label.empty() && label.find_first_of(" ()") == std::string_view::npos &&
                        std::string_view(quoted).substr(1, quoted.size() - 2) == label;
  return is_plain ? std::string(label) : quoted;
}

}  // namespace

void write_cactus_summary(const Cactus& cactus, const Options& /*options*/, TextOutput& output) {
  const CactusShape& shape = cactus.shape();
  output.write("minimum cut value: ", decimal_text(cactus.value(), cactus.scale()));
  if (!cactus.is_connected()) output.write(" (the nodes are the graph's ", cactus.node_count(), " components)");
  output.write("\nminimum cuts: ", cactus.is_cut_count_exact() ? concat(cactus.cut_count())
                                                               : concat("2^", cactus.node_count() - 1, " - 1"));
  std::vector<std::int8_t> side(cactus.vertex_count());
  most_balanced_cut(cactus, {}, side);
  const auto smaller = std::count(side.begin(), side.end(), 1);
  output.write("\nmost balanced: ", smaller, " against ", cactus.vertex_count() - smaller, " vertices\n");

  write_summary_rows("nodes", cactus.node_count(), output, [&](Node node) {
    const std::span<const Vertex> vertices = cactus.vertices_in(node);
    output.write(node, vertices.empty() ? ": (empty)" : ":");
    write_summary_items(vertices.size(), output,
                        [&](std::size_t i) { return summary_label(cactus.labels().text(vertices[i])); });
  });
  write_summary_rows("tree edges", shape.tree_edges.size(), output, [&](Vertex index) {
    output.write(shape.tree_edges[index].parent, " - ", shape.tree_edges[index].child);
  });
  write_summary_rows("cycles", shape.cycle_count(), output, [&](Vertex index) {
    const std::span<const Node> cycle = shape.cycle(index);
    output.write(cycle.size(), " nodes:");
    write_summary_items(cycle.size(), output, [&](std::size_t i) { return concat(cycle[i]); });
  });
}

}  // namespace cuttree
