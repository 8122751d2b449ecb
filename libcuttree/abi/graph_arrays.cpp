// Graphs from the caller's arrays.
#include <limits>

#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "graph/graph_builder.hpp"

using namespace cuttree;

namespace {

struct EdgeArrays {
  int32_t vertex_count;
  int64_t edge_count;
  const int32_t* sources;
  const int32_t* targets;
};

void check_counts(const EdgeArrays& arrays) {
  if (arrays.vertex_count < 0) fail(CUTTREE_ERROR_ARGUMENT, "vertex_count is negative: ", arrays.vertex_count);
  if (arrays.edge_count < 0) fail(CUTTREE_ERROR_ARGUMENT, "edge_count is negative: ", arrays.edge_count);
  if (arrays.vertex_count > max_vertex_count) {
    fail(CUTTREE_ERROR_LIMIT, "more than the limit of ", max_vertex_count, " vertices");
  }
  check_buffer(arrays.sources, arrays.edge_count, arrays.edge_count, "sources");
  check_buffer(arrays.targets, arrays.edge_count, arrays.edge_count, "targets");
}

std::string edge_place(int64_t index, Vertex u, Vertex v, const char* const* labels) {
  return concat("edge ", index, labels != nullptr ? concat(" (", quote(labels[u]), " - ", quote(labels[v]), ")") : "");
}

// `add_edge(builder, index, u, v)` gives each edge its weight.
template <class AddEdge>
Graph build_graph(const EdgeArrays& arrays, const char* const* texts, const Options& options, const AddEdge& add_edge) {
  check_counts(arrays);
  Monitor monitor(options);
  GraphBuilder builder(options, monitor);
  builder.reserve(arrays.edge_count);
  auto labels = Labels::from_texts(arrays.vertex_count, texts, &monitor);
  for (int64_t i = 0; i < arrays.edge_count; ++i) {
    monitor.poll_at(i);
    for (const Vertex end : {arrays.sources[i], arrays.targets[i]}) {
      if (end >= 0 && end < arrays.vertex_count) continue;
      fail(CUTTREE_ERROR_ARGUMENT, "edge ", i, ": vertex ", end, " is out of range: there are ", arrays.vertex_count,
           " vertices, numbered from 0");
    }
    add_edge(builder, i, arrays.sources[i], arrays.targets[i]);
  }
  return builder.finish(std::move(labels));
}

Numeral numeral_of_units(int64_t units, int32_t scale) {
  if (units == std::numeric_limits<int64_t>::min()) {
    return {.magnitude = {}, .kind = Numeral::Kind::too_large, .is_negative = true};
  }
  return {.magnitude = {units < 0 ? -units : units, scale}, .is_negative = units < 0};
}

}  // namespace

cuttree_status cuttree_graph_from_int64(int32_t vertex_count, int64_t edge_count, const int32_t* sources,
                                        const int32_t* targets, const int64_t* weights, int32_t scale,
                                        const char* const* labels, const cuttree_options* options,
                                        cuttree_graph** graph) {
  return guard([&] {
    cuttree_graph*& result = output(graph, "graph");
    check_scale(scale);
    const Options& settings = options_or_defaults(options);
    // The caller's units go through as whole numbers, so that they are never rounded unasked.
    const int64_t precision = settings.integer("precision");
    const bool keeps_units = precision < 0 || precision >= scale;
    const auto add_edge = [&](GraphBuilder& builder, int64_t i, Vertex u, Vertex v) {
      const int64_t units = weights != nullptr ? weights[i] : 1;
      if (keeps_units && units >= 0) return builder.add(u, v, units);
      const WeightFault fault = builder.add(u, v, numeral_of_units(units, keeps_units ? 0 : scale));
      if (fault == WeightFault::none) return;
      refuse_weight(fault, decimal_text(units, scale), edge_place(i, u, v, labels), CUTTREE_ERROR_ARGUMENT, settings);
    };
    Graph made = build_graph({vertex_count, edge_count, sources, targets}, labels, settings, add_edge);
    if (keeps_units && scale > 0 && !settings.flag("unweighted")) {
      made.scale = scale;
      made.statistics.set("scale", scale);
    }
    result = new cuttree_graph{std::move(made)};
  });
}

cuttree_status cuttree_graph_from_double(int32_t vertex_count, int64_t edge_count, const int32_t* sources,
                                         const int32_t* targets, const double* weights, const char* const* labels,
                                         const cuttree_options* options, cuttree_graph** graph) {
  return guard([&] {
    cuttree_graph*& result = output(graph, "graph");
    const Options& settings = options_or_defaults(options);
    const auto add_edge = [&](GraphBuilder& builder, int64_t i, Vertex u, Vertex v) {
      const double weight = weights != nullptr ? weights[i] : 1;
      const WeightFault fault = builder.add(u, v, numeral_of(weight));
      if (fault == WeightFault::none) return;
      refuse_weight(fault, concat(weight), edge_place(i, u, v, labels), CUTTREE_ERROR_ARGUMENT, settings);
    };
    const EdgeArrays arrays{vertex_count, edge_count, sources, targets};
    result = new cuttree_graph{build_graph(arrays, labels, settings, add_edge)};
  });
}
