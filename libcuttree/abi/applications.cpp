// Components, the dendrogram, k-cuts, odd cuts and clusters.
#include "tree/applications.hpp"

#include <algorithm>

#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "abi/tree_handle.hpp"
#include "executor/local_run.hpp"
#include "strategy/strategies.hpp"
#include "strategy/sweep/sweep.hpp"
#include "tree/clustering.hpp"
#include "tree/dendrogram.hpp"
#include "tree/verify.hpp"

using namespace cuttree;

namespace {

Decimal decimal_parameter(Weight units, std::int32_t scale, const char* name) {
  check_scale(scale);
  if (units < 0) fail(CUTTREE_ERROR_ARGUMENT, name, " is negative: ", decimal_text(units, scale));
  return {units, scale};
}

// The least number of units that reaches k, or one that no cut reaches.
Weight least_units(Decimal k, std::int32_t scale) {
  constexpr Weight unreachable = max_weight_sum + 1;
  return std::min(rescale(k, scale, Rounding::up).value_or(unreachable), unreachable);
}

// Gives the number of parts.
Vertex copy_parts(const std::vector<Vertex>& parts, std::int32_t* buffer) {
  std::copy(parts.begin(), parts.end(), buffer);
  return parts.empty() ? 0 : *std::max_element(parts.begin(), parts.end()) + 1;
}

std::vector<bool> terminal_marks(const CutTree& tree, std::int32_t count, const std::int32_t* terminals) {
  if (count < 0) fail(CUTTREE_ERROR_ARGUMENT, "terminal_count is negative: ", count);
  check_buffer(terminals, count, count, "terminals");
  const bool is_every_vertex = terminals == nullptr;
  std::vector<bool> is_terminal(tree.vertex_count(), is_every_vertex);
  for (const Vertex terminal : std::span(terminals, count)) {
    check_vertex(terminal, tree.vertex_count());
    if (is_terminal[terminal]) {
      fail(CUTTREE_ERROR_ARGUMENT, "the terminal ", quote(tree.labels().text(terminal)), " is given twice");
    }
    is_terminal[terminal] = true;
  }
  if (is_every_vertex) count = tree.vertex_count();
  if (count == 0 || count % 2 != 0) {
    fail(CUTTREE_ERROR_ARGUMENT, "an odd cut needs an even number of terminals, at least 2, not ", count,
         is_every_vertex ? " (every vertex is one unless terminals are given)" : "");
  }
  return is_terminal;
}

}  // namespace

cuttree_status cuttree_tree_components(const cuttree_tree* tree, int64_t k_units, int32_t k_scale, int32_t* components,
                                       int64_t capacity, int32_t* component_count) {
  return guard([&] {
    auto& count = required(component_count, "component_count") = 0;
    const CutTree& cut_tree = required(tree, "tree").tree;
    const Weight k = least_units(decimal_parameter(k_units, k_scale, "k"), cut_tree.scale());
    check_buffer(components, capacity, cut_tree.vertex_count(), "components");
    count = copy_parts(edge_connected_components(cut_tree.edges(), k), components);
  });
}

cuttree_status cuttree_graph_components(const cuttree_graph* graph, int64_t k_units, int32_t k_scale,
                                        const cuttree_options* options, int32_t* components, int64_t capacity,
                                        int32_t* component_count) {
  return guard([&] {
    auto& count = required(component_count, "component_count") = 0;
    const Network& network = required(graph, "graph").graph.network;
    const Weight k = least_units(decimal_parameter(k_units, k_scale, "k"), graph->graph.scale);
    check_buffer(components, capacity, network.vertex_count, "components");
    run_locally(options_or_defaults(options), network, [&](const Run& run) {
      run.monitor.begin(network.vertex_count);
      const std::vector<Vertex> classes = k == 0 || network.vertex_count < 2 ? std::vector<Vertex>(network.vertex_count)
                                                                             : sweep_components(network, k, run);
      run.monitor.finish();
      count = copy_parts(classes, components);
    });
  });
}

cuttree_status cuttree_graph_clusters(const cuttree_graph* graph, int64_t alpha_units, int32_t alpha_scale,
                                      const cuttree_options* options, int32_t* clusters, int64_t capacity,
                                      int32_t* cluster_count) {
  return guard([&] {
    auto& count = required(cluster_count, "cluster_count") = 0;
    check_buffer(clusters, capacity, required(graph, "graph").graph.network.vertex_count, "clusters");
    const Decimal alpha = decimal_parameter(alpha_units, alpha_scale, "alpha");
    Options settings = options_or_defaults(options);
    settings.set("flow_equivalent", "false");
    Network network;
    Monitor monitor(settings);
    with_threads(settings, monitor, graph->graph.network.edges.size(),
                 [&](const Threads& threads) { network = network_with_sink(graph->graph, alpha, threads); });
    with_team(plan_threads(network, settings, thread_count_for(settings, network)).count, [&] {
      LocalRun local(settings, network);
      local.monitor().begin(network.vertex_count);
      const RootedTree tree = build_tree(network, local.run());
      local.monitor().finish();
      count = copy_parts(clusters_without_sink(tree), clusters);
    });
  });
}

cuttree_status cuttree_tree_dendrogram(const cuttree_tree* tree, int32_t* lefts, int32_t* rights, int64_t* values,
                                       int64_t capacity) {
  return guard([&] {
    const Vertex merge_count = std::max(required(tree, "tree").tree.vertex_count() - 1, 0);
    check_buffer(lefts, capacity, merge_count, "lefts");
    check_buffer(rights, capacity, merge_count, "rights");
    check_buffer(values, capacity, merge_count, "values");
    const std::vector<Merge> merges = dendrogram(tree->tree.edges());
    for (Vertex i = 0; i < merge_count; ++i) {
      lefts[i] = merges[i].left;
      rights[i] = merges[i].right;
      values[i] = merges[i].value;
    }
  });
}

cuttree_status cuttree_tree_distribution(const cuttree_tree* tree, int64_t* values, int64_t* pair_counts,
                                         int64_t capacity, int64_t* count) {
  return guard([&] {
    auto& found = required(count, "count") = 0;
    const std::vector<ValueCount> rows = value_distribution(required(tree, "tree").tree.edges());
    found = std::ssize(rows);
    if (values != nullptr) {
      check_buffer(values, capacity, found, "values");
      std::transform(rows.begin(), rows.end(), values, [](ValueCount row) { return row.value; });
    }
    if (pair_counts != nullptr) {
      check_buffer(pair_counts, capacity, found, "pair_counts");
      std::transform(rows.begin(), rows.end(), pair_counts, [](ValueCount row) { return row.pair_count; });
    }
  });
}

cuttree_status cuttree_tree_k_cut(const cuttree_tree* tree, const cuttree_graph* graph, int32_t k, int64_t* value,
                                  int32_t* parts, int64_t capacity) {
  return guard([&] {
    auto& result = required(value, "value");
    const Network& network = required(graph, "graph").graph.network;
    if (k < 1 || k > network.vertex_count) {
      fail(CUTTREE_ERROR_ARGUMENT, "k must be from 1 to the number of vertices, ", network.vertex_count, ", not ", k);
    }
    check_buffer(parts, capacity, network.vertex_count, "parts");
    Monitor monitor(options_or_defaults(nullptr));
    const RootedTree edges = aligned_cuts(required(tree, "tree").tree, graph->graph, monitor);
    const Partition partition = approximate_k_cut(edges, network, k);
    copy_parts(partition.parts, parts);
    result = partition.cut_weight;
  });
}

cuttree_status cuttree_tree_odd_cut(const cuttree_tree* tree, int32_t terminal_count, const int32_t* terminals,
                                    int64_t* value, int8_t* side, int64_t capacity) {
  return guard([&] {
    auto& result = required(value, "value");
    const CutTree& cut_tree = required(tree, "tree").tree;
    cut_tree.require_cuts();
    check_buffer(side, capacity, cut_tree.vertex_count(), "side");
    result = minimum_odd_cut(cut_tree.edges(), terminal_marks(cut_tree, terminal_count, terminals),
                             {side, cut_tree.edges().parent.size()});
  });
}
