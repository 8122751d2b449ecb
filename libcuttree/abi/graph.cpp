// Questions to a graph.
#include <algorithm>

#include "abi/edge_buffers.hpp"
#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"

using namespace cuttree;

namespace {

const Graph& graph_of(const cuttree_graph* graph) { return required(graph, "graph").graph; }

void check_side(const int8_t* side, int64_t side_count, Vertex vertex_count) {
  if (side_count != vertex_count) {
    fail(CUTTREE_ERROR_ARGUMENT, "side has ", side_count, " elements and the graph has ", vertex_count, " vertices");
  }
  check_buffer(side, side_count, vertex_count, "side");
  for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
    if (side[vertex] == 0 || side[vertex] == 1) continue;
    fail(CUTTREE_ERROR_ARGUMENT, "the side of vertex ", vertex, " is ", side[vertex], ", not 0 or 1");
  }
}

}  // namespace

void cuttree_graph_free(cuttree_graph* graph) { delete graph; }

cuttree_status cuttree_graph_vertex_count(const cuttree_graph* graph, int32_t* count) {
  return guard([&] { required(count, "count") = graph_of(graph).network.vertex_count; });
}

cuttree_status cuttree_graph_edge_count(const cuttree_graph* graph, int64_t* count) {
  return guard([&] { required(count, "count") = std::ssize(graph_of(graph).network.edges); });
}

cuttree_status cuttree_graph_scale(const cuttree_graph* graph, int32_t* scale) {
  return guard([&] { required(scale, "scale") = graph_of(graph).scale; });
}

cuttree_status cuttree_graph_rounding_error(const cuttree_graph* graph, double* bound) {
  return guard([&] { required(bound, "bound") = graph_of(graph).rounding_error; });
}

cuttree_status cuttree_graph_edges(const cuttree_graph* graph, int32_t* sources, int32_t* targets, int64_t* weights,
                                   int64_t capacity) {
  return guard([&] {
    const std::vector<Edge>& edges = graph_of(graph).network.edges;
    const EdgeBuffers buffers{sources, targets, weights};
    buffers.check(capacity, std::ssize(edges));
    for (int64_t i = 0; i < std::ssize(edges); ++i) buffers.put(i, edges[i]);
  });
}

cuttree_status cuttree_graph_label(const cuttree_graph* graph, int32_t vertex, const char** label) {
  return guard([&] {
    const char*& result = output(label, "label");
    const Labels& labels = *graph_of(graph).labels;
    check_vertex(vertex, labels.size());
    result = labels.text(vertex).data();
  });
}

cuttree_status cuttree_graph_find_vertex(const cuttree_graph* graph, const char* label, int32_t* vertex) {
  return guard([&] {
    const Vertex found = graph_of(graph).labels->find(required_text(label, "label"));
    if (found == no_vertex) fail(CUTTREE_ERROR_ARGUMENT, "the graph has no vertex with the label ", quote(label));
    required(vertex, "vertex") = found;
  });
}

cuttree_status cuttree_graph_note_count(const cuttree_graph* graph, int32_t* count) {
  return guard([&] { required(count, "count") = static_cast<int32_t>(graph_of(graph).notes.size()); });
}

cuttree_status cuttree_graph_note(const cuttree_graph* graph, int32_t index, const char** text, int32_t* is_warning) {
  return guard([&] {
    const char*& result = output(text, "text");
    const std::vector<Note>& notes = graph_of(graph).notes;
    if (index < 0 || index >= std::ssize(notes)) {
      fail(CUTTREE_ERROR_ARGUMENT, "note ", index, " is out of range: there are ", notes.size(), ", numbered from 0");
    }
    required(is_warning, "is_warning") = notes[index].is_warning ? 1 : 0;
    result = notes[index].text.c_str();
  });
}

cuttree_status cuttree_graph_stats(const cuttree_graph* graph, cuttree_stats** stats) {
  return guard([&] {
    cuttree_stats*& result = output(stats, "stats");
    result = new_stats(graph_of(graph).statistics);
  });
}

cuttree_status cuttree_graph_crossing_edges(const cuttree_graph* graph, const int8_t* side, int64_t side_count,
                                            int32_t* sources, int32_t* targets, int64_t* weights, int64_t capacity,
                                            int64_t* count) {
  return guard([&] {
    const Network& network = graph_of(graph).network;
    check_side(side, side_count, network.vertex_count);
    const auto crosses = [&](const Edge& edge) { return side[edge.u] != side[edge.v]; };
    required(count, "count") = std::count_if(network.edges.begin(), network.edges.end(), crosses);
    const EdgeBuffers buffers{sources, targets, weights};
    if (buffers.are_null()) return;
    buffers.check(capacity, *count);
    int64_t next = 0;
    for (const Edge& edge : network.edges) {
      if (crosses(edge)) buffers.put(next++, side[edge.u] == 1 ? edge : Edge{edge.v, edge.u, edge.weight});
    }
  });
}
