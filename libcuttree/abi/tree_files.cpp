// Saving, exporting and loading a tree.
#include <algorithm>

#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "abi/tree_handle.hpp"
#include "base/option_table.hpp"
#include "io/graph/graph_file.hpp"
#include "io/stream/byte_source.hpp"
#include "io/stream/input.hpp"
#include "io/stream/words.hpp"
#include "io/tree/file.hpp"
#include "io/tree/formats.hpp"

using namespace cuttree;

namespace {

cuttree_tree* load_tree(std::string_view text, const std::string& name, Monitor& monitor) {
  LoadedTree loaded = read_tree_file(text, name, monitor);
  monitor.finish();
  return new cuttree_tree{
      CutTree(std::move(loaded.edges), loaded.scale, std::move(loaded.labels), loaded.is_flow_equivalent)};
}

// The reader of trees would pass over such an option.
bool describes_graph(const Options& options) {
  const auto rows = read_option_rows();
  return std::any_of(rows.begin(), rows.end(), [&](const OptionRow& row) {
    return options.text(row.name) != row.default_value && !is_among(row.name, "encoding expansion_limit");
  });
}

}  // namespace

cuttree_status cuttree_tree_read(const char* path, const cuttree_options* options, cuttree_tree** tree) {
  return guard([&] {
    auto& result = output(tree, "tree");
    const std::string_view file = required_text(path, "path");
    Monitor monitor(options_or_defaults(options));
    result =
        load_tree(read_whole_file(file, "\n", options_or_defaults(options), monitor), path_in_message(file), monitor);
  });
}

cuttree_status cuttree_tree_from_text(const char* text, int64_t size, const cuttree_options* options,
                                      cuttree_tree** tree) {
  return guard([&] {
    auto& result = output(tree, "tree");
    if (size < 0) fail(CUTTREE_ERROR_ARGUMENT, "size is negative: ", size);
    check_buffer(text, size, size, "text");
    Monitor monitor(options_or_defaults(options));
    result = load_tree(read_whole_text(std::string_view(text, size), "\n", options_or_defaults(options), monitor),
                       "the text", monitor);
  });
}

cuttree_status cuttree_tree_or_graph_read(const char* path, const cuttree_options* options, cuttree_tree** tree,
                                          cuttree_graph** graph) {
  return guard([&] {
    if (graph != nullptr) *graph = nullptr;
    auto& loaded_tree = output(tree, "tree");
    auto& loaded_graph = output(graph, "graph");
    const Options& settings = options_or_defaults(options);
    Monitor monitor(settings);
    TextSource source = decode(open_file(required_text(path, "path"), monitor), settings, monitor);
    if (describes_graph(settings)) {
      loaded_graph = new cuttree_graph{read_graph(std::move(source), settings, monitor)};
      return;
    }
    // A pipe can be read only once.
    const std::string text = read_to_end(source, "\r\n");
    const std::string name = source.bytes->name();
    try {
      loaded_tree = load_tree(text, name, monitor);
      return;
    } catch (const Error& error) {
      const bool is_malformed = error.status() == CUTTREE_ERROR_PARSE || error.status() == CUTTREE_ERROR_LIMIT;
      if (!is_malformed || tree_file_signature.starts_with(text.substr(0, tree_file_signature.size()))) throw;
    }
    source.bytes = open_memory(text, monitor, name);
    loaded_graph = new cuttree_graph{read_graph(std::move(source), settings, monitor)};
  });
}

cuttree_status cuttree_tree_write(const cuttree_tree* tree, const char* path, const char* format,
                                  const cuttree_options* options) {
  return guard([&] {
    const CutTree& cut_tree = required(tree, "tree").tree;
    const TreeWriter writer = tree_writer_named(format != nullptr ? format : "tree");
    const Options& settings = options_or_defaults(options);
    Monitor monitor(settings);
    write_file(required_text(path, "path"), monitor, [&](TextOutput& sink) { writer(cut_tree, settings, sink); });
  });
}

cuttree_status cuttree_tree_to_text(const cuttree_tree* tree, const char* format, const cuttree_options* options,
                                    char** text) {
  return guard([&] {
    auto& result = output(text, "text");
    const CutTree& cut_tree = required(tree, "tree").tree;
    const TreeWriter writer = tree_writer_named(format != nullptr ? format : "tree");
    const Options& settings = options_or_defaults(options);
    Monitor monitor(settings);
    result = new_text(write_string(monitor, [&](TextOutput& sink) { writer(cut_tree, settings, sink); }));
  });
}
