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

void for_each_tree_edge(const CutTree& tree, FunctionRef<void(Vertex, Vertex, std::string_view)> visit) {
  const RootedTree& edges = tree.edges();
  for (Vertex child = 0; child < tree.vertex_count(); ++child) {
    const Vertex parent = edges.parent[child];
    if (parent != no_vertex) visit(child, parent, decimal_text(edges.weight[child], tree.scale()));
  }
}

}  // namespace cuttree
