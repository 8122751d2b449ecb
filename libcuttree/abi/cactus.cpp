// A cactus's contents, and its best cuts.
#include <algorithm>

#include "abi/cactus_handle.hpp"
#include "abi/edge_buffers.hpp"
#include "cactus/model/balance.hpp"

using namespace cuttree;

void cuttree_cactus_free(cuttree_cactus* cactus) { delete cactus; }

cuttree_status cuttree_cactus_vertex_count(const cuttree_cactus* cactus, int32_t* count) {
  return guard([&] { required(count, "count") = cactus_of(cactus).vertex_count(); });
}

cuttree_status cuttree_cactus_scale(const cuttree_cactus* cactus, int32_t* scale) {
  return guard([&] { required(scale, "scale") = cactus_of(cactus).scale(); });
}

cuttree_status cuttree_cactus_label(const cuttree_cactus* cactus, int32_t vertex, const char** label) {
  return guard([&] {
    auto& result = output(label, "label");
    check_vertex(vertex, cactus_of(cactus).vertex_count());
    result = cactus_of(cactus).labels().text(vertex).data();
  });
}

cuttree_status cuttree_cactus_find_vertex(const cuttree_cactus* cactus, const char* label, int32_t* vertex) {
  return guard([&] {
    auto& result = required(vertex, "vertex") = no_vertex;
    result = cactus_of(cactus).labels().find(required_text(label, "label"));
    if (result == no_vertex) fail(CUTTREE_ERROR_ARGUMENT, "no vertex of the cactus has the label ", quote(label));
  });
}

cuttree_status cuttree_cactus_stats(const cuttree_cactus* cactus, cuttree_stats** stats) {
  return guard([&] {
    auto& result = output(stats, "stats");
    result = new_stats(required(cactus, "cactus").statistics);
  });
}

cuttree_status cuttree_cactus_value(const cuttree_cactus* cactus, int64_t* value) {
  return guard([&] { required(value, "value") = cactus_of(cactus).value(); });
}

cuttree_status cuttree_cactus_cut_count(const cuttree_cactus* cactus, int64_t* count, int32_t* is_exact) {
  return guard([&] {
    required(count, "count") = cactus_of(cactus).cut_count();
    if (is_exact != nullptr) *is_exact = cactus_of(cactus).is_cut_count_exact() ? 1 : 0;
  });
}

cuttree_status cuttree_cactus_node_count(const cuttree_cactus* cactus, int32_t* count) {
  return guard([&] { required(count, "count") = cactus_of(cactus).node_count(); });
}

cuttree_status cuttree_cactus_vertex_nodes(const cuttree_cactus* cactus, int32_t* nodes, int64_t capacity) {
  return guard([&] {
    const std::vector<Node>& vertex_nodes = cactus_of(cactus).shape().vertex_nodes;
    check_buffer(nodes, capacity, std::ssize(vertex_nodes), "nodes");
    std::copy(vertex_nodes.begin(), vertex_nodes.end(), nodes);
  });
}

cuttree_status cuttree_cactus_tree_edges(const cuttree_cactus* cactus, int32_t* sources, int32_t* targets,
                                         int64_t capacity, int64_t* count) {
  return guard([&] {
    const std::vector<CactusEdge>& edges = cactus_of(cactus).shape().tree_edges;
    required(count, "count") = std::ssize(edges);
    const EdgeBuffers buffers{sources, targets, nullptr};
    buffers.check(capacity, *count);
    for (std::int64_t i = 0; i < *count; ++i) buffers.put(i, {edges[i].parent, edges[i].child, 0});
  });
}

cuttree_status cuttree_cactus_cycle_count(const cuttree_cactus* cactus, int32_t* count) {
  return guard([&] { required(count, "count") = cactus_of(cactus).shape().cycle_count(); });
}

cuttree_status cuttree_cactus_cycle(const cuttree_cactus* cactus, int32_t cycle, int32_t* nodes, int64_t capacity,
                                    int64_t* count) {
  return guard([&] {
    const CactusShape& shape = cactus_of(cactus).shape();
    if (cycle < 0 || cycle >= shape.cycle_count()) {
      fail(CUTTREE_ERROR_ARGUMENT, "there is no cycle ", cycle, ": the cactus has ", shape.cycle_count());
    }
    const std::span<const Node> members = shape.cycle(cycle);
    required(count, "count") = std::ssize(members);
    if (nodes == nullptr) return;
    check_buffer(nodes, capacity, *count, "nodes");
    std::copy(members.begin(), members.end(), nodes);
  });
}

cuttree_status cuttree_cactus_separates(const cuttree_cactus* cactus, int32_t u, int32_t v, int32_t* separated) {
  return guard([&] {
    const Cactus& source = cactus_of(cactus);
    check_vertex(u, source.vertex_count());
    check_vertex(v, source.vertex_count());
    required(separated, "separated") = source.shape().vertex_nodes[u] != source.shape().vertex_nodes[v] ? 1 : 0;
  });
}

cuttree_status cuttree_cactus_balanced_cut(const cuttree_cactus* cactus, const int64_t* vertex_weights, int8_t* side,
                                           int64_t capacity) {
  return guard([&] {
    const Cactus& source = cactus_of(cactus);
    check_buffer(side, capacity, source.vertex_count(), "side");
    const auto count = static_cast<std::size_t>(source.vertex_count());
    most_balanced_cut(source, {vertex_weights, vertex_weights == nullptr ? 0 : count}, {side, count});
  });
}

cuttree_status cuttree_cactus_conductance_cut(const cuttree_cactus* cactus, double* conductance, int8_t* side,
                                              int64_t capacity) {
  return guard([&] {
    const Cactus& source = cactus_of(cactus);
    check_buffer(side, capacity, source.vertex_count(), "side");
    const double lowest = lowest_conductance_cut(source, {side, static_cast<std::size_t>(source.vertex_count())});
    if (conductance != nullptr) *conductance = lowest;
  });
}
