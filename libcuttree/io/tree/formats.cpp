#include "io/tree/formats.hpp"

#include <array>

#include "graph/decimal.hpp"

namespace cuttree {

TreeWriter tree_writer_named(std::string_view format) {
  struct Row {
    std::string_view name;
    TreeWriter writer;
  };
  constexpr std::array rows{Row{"tree", write_tree_file}, Row{"csv", write_tree_csv},
                            Row{"json", write_tree_json}, Row{"graphml", write_tree_graphml},
                            Row{"dot", write_tree_dot},   Row{"newick", write_tree_newick}};
  std::string known;
  for (const Row& row : rows) {
    if (row.name == format) return row.writer;
    known += concat(known.empty() ? "" : ", ", row.name);
  }
  fail(CUTTREE_ERROR_ARGUMENT, "unknown tree format ", quote(format), "; the formats are ", known);
}

void write_tree_edges(const CutTree& tree, const Options& options, TextOutput& output,
                      FunctionRef<void(std::string&, const TreeEdgeText&)> append_row) {
  const RootedTree& edges = tree.edges();
  output.write_rows(edges.parent.size(), options, [&](std::string& text, std::size_t row) {
    const auto child = static_cast<Vertex>(row);
    const Vertex parent = edges.parent[child];
    if (parent == no_vertex) return;
    std::array<Labels::Digits, 2> digits{};
    append_row(text, {child, parent, tree.labels().text(child, digits[0]), tree.labels().text(parent, digits[1]),
                      decimal_text(edges.weight[child], tree.scale())});
  });
}

}  // namespace cuttree
