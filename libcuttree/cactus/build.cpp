#include "cactus/build.hpp"

#include "base/error.hpp"
#include "base/stopwatch.hpp"
#include "cactus/checks.hpp"
#include "cactus/min_cut.hpp"
#include "cactus/normal_form.hpp"
#include "cactus/recurse/recursion.hpp"
#include "cactus/reduce/kernel.hpp"

namespace cuttree {
namespace {

// Owns what a Search refers to.
class SearchRun {
 public:
  SearchRun(Goal goal, const Network& network, const Run& run)
      : run_(run),
        settings_(run.options),
        ledger_(network.vertex_count),
        random_(run.options.seed()),
        search_{goal, settings_, run.executor.threads(), ledger_, random_, counts_} {
    if (network.vertex_count < 2) {
      fail(CUTTREE_ERROR_ARGUMENT, "a cut needs two vertices, and the graph has ", network.vertex_count);
    }
    run.statistics.set("vertices", network.vertex_count);
    run.statistics.set("edges", network.edges.size());
    run.statistics.set("threads", search_.threads.count());
    run.monitor.begin(network.vertex_count);
  }

  [[nodiscard]] const Search& search() const { return search_; }

  // Records the time since the last phase.
  void end_phase(std::string_view name) {
    const double now = clock_.seconds();
    run_.statistics.set(name, now - std::exchange(phase_start_, now));
  }

  void finish() {
    run_.statistics.set("build_seconds", clock_.seconds());
    run_.statistics.set("arc_scans", counts_.arc_scans.load());
    run_.statistics.set("contractions", counts_.contractions);
    run_.statistics.set("flows", counts_.flows);
    run_.monitor.finish();
  }

 private:
  Stopwatch clock_;
  double phase_start_ = 0;
  const Run& run_;
  CactusSettings settings_;
  Ledger ledger_;
  Random random_;
  SearchCounts counts_;
  Search search_;
};

// Makes the bound exact by a search for one cut, on a copy of the kernel.
void make_bound_exact(Kernel& kernel, const Search& search) {
  if (kernel.vertex_count() < 2 || search.ledger.bound() <= kernel.graph.lightest_weight()) return;
  Ledger ledger(kernel.vertex_count());
  ledger.offer(search.ledger.bound(), {});
  const Search one_cut{Goal::one_cut, search.settings, search.threads, ledger, search.random, search.counts};
  settle_bound(whole_kernel(CutGraph(kernel.graph.network(search.monitor()), search.threads)), one_cut);
  if (ledger.bound() == search.ledger.bound()) return;
  search.ledger.offer(ledger.bound(), {});
  reduce(kernel, search);
}

}  // namespace

GlobalCut find_global_cut(const Network& network, const Run& run) {
  SearchRun search_run(Goal::one_cut, network, run);
  const Search& search = search_run.search();
  Kernel kernel = whole_kernel(CutGraph(network, search.threads));
  find_first_bound(kernel, search);
  run.monitor.advance(network.vertex_count - kernel.vertex_count());
  if (search.ledger.bound() > 0) settle_bound(std::move(kernel), search);
  GlobalCut cut{search.ledger.bound(), search.ledger.best_side(run.monitor)};
  if constexpr (is_checked_build) check_cut(network, cut.side, cut.value);
  make_side_one_smaller(cut.side);
  search_run.finish();
  return cut;
}

std::shared_ptr<const Cactus> build_cactus(const Graph& graph, const Run& run) {
  const Network& network = graph.network;
  SearchRun search_run(Goal::all_cuts, network, run);
  const Search& search = search_run.search();
  Kernel kernel = whole_kernel(CutGraph(network, search.threads));
  const Buffer<Weight> degrees = kernel.graph.degrees();
  search_run.end_phase("setup_seconds");

  find_first_bound(kernel, search);
  const bool is_connected = search.ledger.bound() > 0;
  if (is_connected) reduce(kernel, search);
  run.monitor.advance(network.vertex_count - kernel.vertex_count());
  run.statistics.set("kernel_vertices", kernel.vertex_count());
  run.statistics.set("kernel_edges", kernel.graph.arc_count() / 2);
  search_run.end_phase("kernel_seconds");

  if (is_connected) make_bound_exact(kernel, search);
  search_run.end_phase("value_seconds");

  if (is_connected) find_all_cuts(std::move(kernel), search);
  run.statistics.set("subproblems", search.counts.subproblems);
  search_run.end_phase("recursion_seconds");

  CactusShape shape = normal_form(search.ledger, search.threads);
  if constexpr (is_checked_build) check_cactus(shape, network, search.ledger.bound(), run.monitor);
  std::vector<Weight> volumes(shape.node_count, 0);
  for (Vertex vertex = 0; vertex < network.vertex_count; ++vertex) {
    volumes[shape.vertex_nodes[vertex]] += degrees[vertex];
  }
  auto cactus = std::make_shared<const Cactus>(std::move(shape), search.ledger.bound(), std::move(volumes), graph.scale,
                                               graph.labels, run.monitor);
  search_run.end_phase("assembly_seconds");
  search_run.finish();
  return cactus;
}

}  // namespace cuttree
