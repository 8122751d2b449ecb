#include <algorithm>

#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "base/stopwatch.hpp"
#include "strategy/single_cut.hpp"

using namespace cuttree;

cuttree_status cuttree_graph_cut(const cuttree_graph* graph, int32_t u, int32_t v, const cuttree_options* options,
                                 int64_t* value, int8_t* side, int64_t capacity, cuttree_stats** stats) {
  return guard([&] {
    if (stats != nullptr) *stats = nullptr;
    const Network& network = required(graph, "graph").graph.network;
    required(value, "value");
    check_vertex(u, network.vertex_count);
    check_vertex(v, network.vertex_count);
    if (u == v) fail(CUTTREE_ERROR_ARGUMENT, "a cut needs two different vertices, but both are vertex ", u);
    if (side != nullptr) check_buffer(side, capacity, network.vertex_count, "side");

    const Stopwatch clock;
    Monitor monitor(options_or_defaults(options));
    Statistics statistics;
    statistics.set("threads", 1);
    statistics.set("vertices", network.vertex_count);
    statistics.set("edges", network.edges.size());
    monitor.begin(0);
    const SingleCut cut = single_cut(network, u, v, options_or_defaults(options), monitor, statistics);
    monitor.finish();
    statistics.set("build_seconds", clock.seconds());

    if (stats != nullptr) *stats = new_stats(statistics);
    *value = cut.value;
    if (side == nullptr) return;
    std::fill_n(side, network.vertex_count, 0);
    for (const Vertex vertex : cut.side) side[vertex] = 1;
  });
}
