// The searches for global minimum cuts.
#include <algorithm>

#include "abi/cactus_handle.hpp"
#include "abi/graph_handle.hpp"
#include "cactus/build.hpp"
#include "executor/local_run.hpp"

using namespace cuttree;

cuttree_status cuttree_graph_min_cut(const cuttree_graph* graph, const cuttree_options* options, int64_t* value,
                                     int8_t* side, int64_t capacity, cuttree_stats** stats) {
  return guard([&] {
    if (stats != nullptr) *stats = nullptr;
    const Network& network = required(graph, "graph").graph.network;
    required(value, "value");
    if (side != nullptr) check_buffer(side, capacity, network.vertex_count, "side");
    run_locally(options_or_defaults(options), network, [&](const Run& run) {
      const GlobalCut cut = find_global_cut(network, run);
      if (stats != nullptr) *stats = new_stats(run.statistics);
      *value = cut.value;
      if (side != nullptr) std::copy(cut.side.begin(), cut.side.end(), side);
    });
  });
}

cuttree_status cuttree_cactus_build(const cuttree_graph* graph, const cuttree_options* options,
                                    cuttree_cactus** cactus) {
  return guard([&] {
    auto& result = output(cactus, "cactus");
    run_locally(options_or_defaults(options), required(graph, "graph").graph.network, [&](const Run& run) {
      auto built = build_cactus(graph->graph, run);
      result = new cuttree_cactus{std::move(built), std::move(run.statistics)};
    });
  });
}
