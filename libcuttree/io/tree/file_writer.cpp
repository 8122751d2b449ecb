#include "io/stream/escape.hpp"
#include "io/tree/file.hpp"
#include "io/tree/formats.hpp"

namespace cuttree {
namespace {

// A comment line cannot hold a line end, even in quotes.
std::string percent_encoded(std::string_view text) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string encoded;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte <= ' ' || c == '%' || c == '"') {
      encoded += {'%', hex[byte >> 4U], hex[byte & 15U]};
    } else {
      encoded += c;
    }
  }
  return encoded;
}

}  // namespace

void write_tree_file(const CutTree& tree, const Options& options, TextOutput& output) {
  output.write(tree_file_signature, tree_file_version, "\n# vertices: ", tree.vertex_count(), '\n');
  for (Vertex vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    if (tree.edges().parent[vertex] == no_vertex) output.write("# root: ", vertex, '\n');
  }
  if (tree.vertex_count() == 1) output.write("# label: ", percent_encoded(tree.labels().text(0)), '\n');
  output.write("# scale: ", tree.scale(), "\n# flow_equivalent: ", tree.is_flow_equivalent() ? "true\n" : "false\n");
  write_tree_edges(tree, options, output, [&](std::string& text, const TreeEdgeText& edge) {
    append_all(text, TabCell{edge.child_label}, '\t', TabCell{edge.parent_label}, '\t', edge.weight, '\n');
  });
}

}  // namespace cuttree
