// The tree as a table of edges, for spreadsheets.
#include "io/stream/escape.hpp"
#include "io/tree/formats.hpp"

namespace cuttree {

void write_tree_csv(const CutTree& tree, const Options& options, TextOutput& output) {
  output.write("source,target,weight\n");
  write_tree_edges(tree, options, output, [&](std::string& text, const TreeEdgeText& edge) {
    append_all(text, CsvCell{edge.child_label}, ',', CsvCell{edge.parent_label}, ',', edge.weight, '\n');
  });
}

}  // namespace cuttree
