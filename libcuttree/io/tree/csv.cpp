// The tree as a table of edges, for spreadsheets.
#include "io/stream/escape.hpp"
#include "io/tree/formats.hpp"

namespace cuttree {

void write_tree_csv(const CutTree& tree, const Options& /*options*/, TextOutput& output) {
  output.write("source,target,weight\n");
  for_each_tree_edge(tree, [&](Vertex child, Vertex parent, std::string_view weight) {
    output.write(CsvCell{tree.labels().text(child)}, ',', CsvCell{tree.labels().text(parent)}, ',', weight, '\n');
  });
}

}  // namespace cuttree
