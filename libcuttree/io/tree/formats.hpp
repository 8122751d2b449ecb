// The writers of a tree, one for each format. docs/trees.md describes what they write.
#pragma once

#include <string_view>

#include "base/options.hpp"
#include "io/stream/output_file.hpp"
#include "tree/cut_tree.hpp"

namespace cuttree {

using TreeWriter = void (*)(const CutTree& tree, const Options& options, TextOutput& output);

// An unknown name fails and lists the known ones.
TreeWriter tree_writer_named(std::string_view format);

void write_tree_file(const CutTree& tree, const Options& options, TextOutput& output);
void write_tree_csv(const CutTree& tree, const Options& options, TextOutput& output);
void write_tree_json(const CutTree& tree, const Options& options, TextOutput& output);
void write_tree_graphml(const CutTree& tree, const Options& options, TextOutput& output);
void write_tree_dot(const CutTree& tree, const Options& options, TextOutput& output);
void write_tree_newick(const CutTree& tree, const Options& options, TextOutput& output);

struct TreeEdgeText {
  Vertex child;
  Vertex parent;
  std::string_view child_label;
  std::string_view parent_label;
  std::string_view weight;
};

// Writes a row for each edge, in order of child. `append_row` may run on any thread.
void write_tree_edges(const CutTree& tree, const Options& options, TextOutput& output,
                      FunctionRef<void(std::string&, const TreeEdgeText&)> append_row);

}  // namespace cuttree
