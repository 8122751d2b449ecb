#include "cactus/min_cut.hpp"

#include <utility>

#include "cactus/recurse/edge_selection.hpp"
#include "cactus/recurse/sink_flow.hpp"
#include "cactus/reduce/kernel.hpp"
#include "graph/disjoint_sets.hpp"

namespace cuttree {
namespace {

// The sink's neighbours are mostly the cheapest sources. But a sink in one piece on a heavy ring has only thin credit
// elsewhere, which long flows gather bit by bit. So as much work as long flows take goes into *jumps*
// to random sources, which leave plenty around them.
class Sources {
 public:
  Sources(SinkFlow& flow, Random& random) : flow_(flow), random_(random), scans_before_(flow.scans()) {}

  // no_vertex once the sink has everything.
  Vertex next() {
    const std::size_t scans = flow_.scans() - std::exchange(scans_before_, flow_.scans());
    if (jumped_) {
      jump_scans_ += scans;
    } else if (scans > cactus_tuning::long_search_scans) {
      long_scans_ += scans - cactus_tuning::long_search_scans;
    }
    const Vertex far = jump_scans_ < long_scans_ ? random_.below(flow_.graph().vertex_count()) : no_vertex;
    jumped_ = far != no_vertex && !flow_.in_sink(far);
    return jumped_ ? far : flow_.next_source();
  }

 private:
  SinkFlow& flow_;
  Random& random_;
  std::size_t scans_before_;
  std::size_t jump_scans_ = 0;
  std::size_t long_scans_ = 0;
  bool jumped_ = false;
};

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
  Sources sources(flow, search.random);
  Vertex source = sources.next();
  for (; source != no_vertex; source = sources.next()) {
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
