// The tree file, as docs/trees.md specifies it. write_tree_file() is declared with the other writers.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "base/monitor.hpp"
#include "graph/labels.hpp"
#include "graph/network.hpp"

namespace cuttree {

constexpr std::string_view tree_file_signature = "# cuttree tree, version ";
constexpr std::int64_t tree_file_version = 1;

struct LoadedTree {
  RootedTree edges;
  std::int32_t scale = 0;
  std::shared_ptr<const Labels> labels;
  bool is_flow_equivalent = false;
};

// Also reads a tree's JSON and CSV, and the bare `u v weight` lines of other tools.
// `name` is the text's name in messages.
LoadedTree read_tree_file(std::string_view text, const std::string& name, Monitor& monitor);

// What the JSON of a tree holds, unchecked and in the order of the file.
class TreeParts {
 public:
  virtual ~TreeParts() = default;
  // As a line of the tree file's header.
  virtual void take_setting(std::string_view key, std::string_view value, std::int64_t line) = 0;
  virtual void take_node(std::string_view label, std::int64_t line) = 0;
  virtual void take_edge(std::string_view child, std::string_view parent, std::string_view weight,
                         std::int64_t line) = 0;
};

void read_tree_json(std::string_view text, const std::string& name, TreeParts& parts, Monitor& monitor);

}  // namespace cuttree
