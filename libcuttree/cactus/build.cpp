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
  SearchRun(Goal goal, const Network& network, const Run& run, std::int64_t flow_budget)
      : run_(run),
        settings_(run.options),
        ledger_(network.vertex_count),
        random_(run.options.seed()),
        search_{goal, run, settings_, run.executor.threads(), ledger_, random_, counts_, flow_budget} {
    if (network.vertex_count < 2) {
      fail(CUTTREE_ERROR_ARGUMENT, "a cut needs two vertices, and the graph has ", network.vertex_count);
    }
    run.statistics.set("vertices", network.vertex_count);
    run.statistics.set("edges", network.edges.size());
    run.statistics.set("threads", search_.threads.count());
    run.monitor.begin(network.vertex_count);
  }

  [[nodiscard]] const Search& search() const { return search_; }

  // Adds the time since the last call to a phase.
  void end_phase(std::string_view name) {
    const double now = clock_.seconds();
    run_.statistics.add(name, now - std::exchange(phase_start_, now));
  }

  void finish() {
    run_.statistics.set("build_seconds", clock_.seconds());
    run_.statistics.set("arc_scans", counts_.arc_scans.load());
    run_.statistics.set("contractions", counts_.contractions);
    run_.statistics.set("flows", counts_.flows);
    run_.statistics.set("cut_trees", counts_.cut_trees);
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

// In a connected graph no cut is lighter than the lightest edge.
bool is_bound_plainly_exact(const Kernel& kernel, const Search& search) {
  return kernel.vertex_count() < 2 || search.ledger.bound() <= kernel.graph.lightest_weight();
}

// Searches for one cut, on a copy of the kernel, and reduces the kernel further if that is below `old_bound`.
void make_bound_exact(Kernel& kernel, Weight old_bound, const Search& search) {
  if (!is_bound_plainly_exact(kernel, search)) {
    Ledger ledger(kernel.vertex_count());
    ledger.offer(search.ledger.bound(), {});
    settle_bound(whole_kernel(kernel.graph), search.with(Goal::one_cut, ledger));
    search.ledger.offer(ledger.bound(), {});
  }
  if (search.ledger.bound() < old_bound) reduce(kernel, search);
}

// A recursion on copies. One that fails leaves only its bound behind. Where a cut tree could contract little, the flows
// would have to run again after it, so they have no budget.
RecursionEnd try_recursion(const Kernel& kernel, const Search& search) {
  Ledger ledger = search.ledger;
  const Search trial = search.with(Goal::all_cuts, ledger);
  const RecursionEnd end =
      find_all_cuts(kernel, has_few_heavy_vertices(kernel.graph, search) ? trial : trial.within_budget(kernel.graph));
  if (end == RecursionEnd::done) {
    search.ledger = std::move(ledger);
  } else {
    search.ledger.offer(ledger.bound(), {});
  }
  return end;
}

// The bound is mostly exact already, and proving so first would run most flows twice. So with a growing sink the
// recursion starts on trust.
void record_all_cuts(Kernel kernel, SearchRun& search_run) {
  const Search& search = search_run.search();
  const Weight first_bound = search.ledger.bound();
  if (!search.settings.growing_sink) {
    make_bound_exact(kernel, first_bound, search);
  } else if (!is_bound_plainly_exact(kernel, search)) {
    RecursionEnd end = try_recursion(kernel, search);
    if (end == RecursionEnd::lighter_cut) {
      make_bound_exact(kernel, first_bound, search);
      search_run.end_phase("value_seconds");
      end = try_recursion(kernel, search);
    }
    if (end == RecursionEnd::done) return;
    contract_by_cut_tree(kernel, search);
  }
  search_run.end_phase("value_seconds");
  if (find_all_cuts(std::move(kernel), search) != RecursionEnd::done) {
    fail(CUTTREE_ERROR_INTERNAL, "a flow of the cactus is below the minimum cut");
  }
}

}  // namespace

GlobalCut find_global_cut(const Network& network, const Run& run, std::int64_t flow_budget) {
  SearchRun search_run(Goal::one_cut, network, run, flow_budget);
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

std::shared_ptr<const Cactus> build_cactus(const Graph& graph, const Run& run, std::int64_t flow_budget) {
  const Network& network = graph.network;
  SearchRun search_run(Goal::all_cuts, network, run, flow_budget);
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

  run.statistics.set("value_seconds", 0);
  if (is_connected) record_all_cuts(std::move(kernel), search_run);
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
