#include "cactus/min_cut.hpp"

#include "cactus/recurse/sink_flow.hpp"
#include "cactus/reduce/kernel.hpp"

namespace cuttree {
namespace {

// A minimum cut has the whole sink on one side until the first source that lies on the other.
void settle_bound_by_flows(const Kernel& kernel, const Search& search) {
  Ledger& ledger = search.ledger;
  SinkFlow flow(kernel.graph, search);
  const Vertex root = kernel.graph.heaviest_vertex();
  flow.absorb(root);
  std::vector<Piece> side;
  for (Vertex source = flow.next_source(); source != no_vertex; source = flow.next_source()) {
    // Where the sink's own cut is the lighter one, this saves a search through all the rest.
    ledger.offer(flow.sink_degree(), {&kernel.piece[root], 1});
    const Weight value = flow.push(source, ledger.bound());
    if (value < ledger.bound()) {
      side.clear();
      for (const Vertex vertex : flow.smallest_side()) side.push_back(kernel.piece[vertex]);
      ledger.offer(value, side);
    }
    flow.absorb(source);
    ledger.merge(kernel.piece[source], kernel.piece[root]);
  }
  search.count_scans(flow.scans());
}

}  // namespace

void settle_bound(Kernel kernel, const Search& search) {
  // In a connected graph no cut is lighter than the lightest edge.
  const auto settled = [&] {
    return kernel.vertex_count() < 2 || search.ledger.bound() <= kernel.graph.lightest_weight();
  };
  if (!settled()) reduce(kernel, search);
  if (search.settings.growing_sink) {
    if (!settled()) settle_bound_by_flows(kernel, search);
  } else {
    while (!settled()) contract_by_certificate(kernel, search);
  }
}

}  // namespace cuttree
