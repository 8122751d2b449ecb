// Graphs from and to files.
#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "io/graph/graph_file.hpp"
#include "io/table/edge_list_writer.hpp"

using namespace cuttree;

cuttree_status cuttree_graph_read(const char* path, const cuttree_options* options, cuttree_graph** graph) {
  return guard([&] {
    cuttree_graph*& result = output(graph, "graph");
    const Options& settings = options_or_defaults(options);
    Monitor monitor(settings);
    result = new cuttree_graph{read_graph(open_file(required_text(path, "path"), monitor), settings, monitor)};
  });
}

cuttree_status cuttree_graph_from_text(const char* text, int64_t size, const cuttree_options* options,
                                       cuttree_graph** graph) {
  return guard([&] {
    cuttree_graph*& result = output(graph, "graph");
    if (size < 0) fail(CUTTREE_ERROR_ARGUMENT, "size is negative: ", size);
    check_buffer(text, size, size, "text");
    const Options& settings = options_or_defaults(options);
    Monitor monitor(settings);
    result = new cuttree_graph{read_graph(open_memory({text, static_cast<size_t>(size)}, monitor), settings, monitor)};
  });
}

cuttree_status cuttree_graph_write(const cuttree_graph* graph, const char* path, const cuttree_options* options) {
  return guard([&] {
    const Graph& written = required(graph, "graph").graph;
    const Options& settings = options_or_defaults(options);
    Monitor monitor(settings);
    write_file(required_text(path, "path"), monitor,
               [&](TextOutput& text) { write_edge_list(written, settings, text); });
  });
}
