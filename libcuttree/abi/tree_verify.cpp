// A tree beside its graph.
#include "abi/graph_handle.hpp"
#include "abi/guard.hpp"
#include "abi/tree_handle.hpp"
#include "executor/local_run.hpp"
#include "tree/verify.hpp"

using namespace cuttree;

cuttree_status cuttree_tree_align(const cuttree_tree* tree, const cuttree_graph* graph, cuttree_tree** aligned) {
  return guard([&] {
    auto& result = output(aligned, "aligned");
    const CutTree& source = required(tree, "tree").tree;
    const Graph& target = required(graph, "graph").graph;
    result = new cuttree_tree{CutTree(aligned_edges(source, target), target.scale, target.labels,
                                      source.is_flow_equivalent(), source.statistics())};
  });
}

cuttree_status cuttree_tree_verify(const cuttree_tree* tree, const cuttree_graph* graph, const cuttree_options* options,
                                   int32_t* is_cut_tree) {
  return guard([&] {
    auto& result = required(is_cut_tree, "is_cut_tree") = 0;
    const CutTree& claim = required(tree, "tree").tree;
    const Graph& truth = required(graph, "graph").graph;
    const Options& settings = options_or_defaults(options);
    const int thread_count = thread_count_for(settings, truth.network);
    std::optional<std::string> fault;
    with_team(thread_count, [&] {
      Monitor monitor(settings);
      const Threads threads(thread_count, monitor);
      const auto for_each = [&](std::size_t count, FunctionRef<void(std::size_t, int)> body) {
        threads.for_each(count, body);
      };
      monitor.begin(claim.vertex_count());
      fault = find_fault(claim, truth, {threads.count(), for_each}, monitor);
      monitor.finish();
    });
    if (fault) set_last_error(*fault);
    result = fault ? 0 : 1;
  });
}
