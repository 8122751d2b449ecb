#include "cactus/min_cut.hpp"

#include "cactus/recurse/edge_selection.hpp"
#include "cactus/recurse/sink_flow.hpp"
#include "cactus/reduce/kernel.hpp"
#include "graph/disjoint_sets.hpp"

namespace cuttree {
namespace {

// A minimum cut has the whole sink on one side until the first source that lies on the other. False if the flows gave
// up; the sink is then one vertex of the kernel.
bool settle_bound_by_flows(Kernel& kernel, const Search& search) {
  Ledger& ledger = search.ledger;
  SinkFlow flow(kernel.graph, search);
  // A hub gives all its neighbours credit, and would be the dearest of all sources.
  const Vertex root = select_edge(kernel.graph, EdgeSelection::heavy, search).sink;
  flow.absorb(root);
  std::vector<Piece> side;
  VertexSets absorbed(kernel.vertex_count());
  Vertex source = flow.next_source();
  for (; source != no_vertex; source = flow.next_source()) {
    // Where the sink's own cut is the lighter one, this saves a search through all the rest.
    ledger.offer(flow.sink_degree(), {&kernel.piece[root], 1});
    const std::optional<Weight> value = flow.push(source, ledger.bound());
    if (!value) break;
    if (*value < ledger.bound()) {
      side.clear();
      for (const Vertex vertex : flow.smallest_side()) side.push_back(kernel.piece[vertex]);
      ledger.offer(*value, side);
    }
    flow.absorb(source);
    ledger.merge(kernel.piece[source], kernel.piece[root]);
    absorbed.unite(source, root);
  }
  search.count_scans(flow.scans());
  if (source != no_vertex) merge_groups(kernel, std::move(absorbed).leaders(), search);
  return source == no_vertex;
}

}  // namespace

void settle_bound(Kernel kernel, const Search& search) {
  // In a connected graph no cut is lighter than the lightest edge.
  const auto settled = [&] {
    return kernel.vertex_count() < 2 || search.ledger.bound() <= kernel.graph.lightest_weight();
  };
  if (!settled()) reduce(kernel, search);
  if (search.settings.growing_sink) {
    if (settled() || settle_bound_by_flows(kernel, search.within_budget(kernel.graph))) return;
    contract_by_cut_tree(kernel, search);
  } else {
    while (!settled()) contract_by_certificate(kernel, search);
  }
}

}  // namespace cuttree
