// The connectivity dendrogram as Newick. An inner node is named by its value and lies at that depth, so two leaves
// part at the depth of their minimum cut. Merges of equal value are one node, and all leaves lie at the largest value.
#include <algorithm>

#include "graph/decimal.hpp"
#include "io/stream/escape.hpp"
#include "io/tree/formats.hpp"
#include "tree/dendrogram.hpp"

namespace cuttree {
namespace {

// An underscore outside quotes would be read as a space.
std::string newick_label(std::string_view label) {
  const bool is_plain = !label.empty() && std::all_of(label.begin(), label.end(), [](char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '.' || c == '-';
  });
  if (is_plain) return std::string(label);
  std::string quoted;
  append_quoted(quoted, label, '\'');
  return quoted;
}

}  // namespace

void write_tree_newick(const CutTree& tree, const Options& /*options*/, TextOutput& output) {
  const Vertex count = tree.vertex_count();
  if (count < 2) {
    output.write(count == 1 ? newick_label(tree.labels().text(0)) : "", ";\n");
    return;
  }
  const std::vector<Merge> merges = dendrogram(tree.edges(), output.monitor());
  const auto text = [&](Weight units) { return decimal_text(units, tree.scale()); };

  struct Visit {
    Vertex cluster;
    Weight parent_value;
    int children_done;
  };
  std::vector<Visit> path{{2 * count - 2, 0, 0}};
  while (!path.empty()) {
    const Visit visit = path.back();
    if (visit.cluster < count) {
      output.write(newick_label(tree.labels().text(visit.cluster)), ':', text(merges[0].value - visit.parent_value));
      path.pop_back();
      continue;
    }
    const Merge& merge = merges[visit.cluster - count];
    const bool is_node = path.size() == 1 || merge.value > visit.parent_value;
    if (visit.children_done == 2) {
      if (is_node) output.write(')', text(merge.value), ':', text(merge.value - visit.parent_value));
      path.pop_back();
      continue;
    }
    output.write(visit.children_done == 1 ? "," : is_node ? "(" : "");
    ++path.back().children_done;
    path.push_back({visit.children_done == 0 ? merge.left : merge.right, merge.value, 0});
  }
  output.write(";\n");
}

}  // namespace cuttree
