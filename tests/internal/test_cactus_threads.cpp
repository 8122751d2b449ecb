// Many threads search for minimum cuts with the result, the work and nearly the memory of one.
#include <string>

#include "cactus/build.hpp"
#include "executor/local_run.hpp"
#include "families.hpp"
#include "faults/allocations.h"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;

namespace {

struct Outcome {
  std::vector<Vertex> answer;
  double scans = 0;
  std::int64_t peak_bytes = 0;  // with the graph
};

std::vector<Vertex> one_cut(const Graph& graph, const Run& run) {
  const GlobalCut cut = find_global_cut(graph.network, run);
  return {cut.side.begin(), cut.side.end()};
}

std::vector<Vertex> all_cuts(const Graph& graph, const Run& run) {
  const std::shared_ptr<const Cactus> cactus = build_cactus(graph, run);
  const CactusShape& shape = cactus->shape();
  std::vector<Vertex> answer = shape.vertex_nodes;
  answer.insert(answer.end(), shape.cycle_nodes.begin(), shape.cycle_nodes.end());
  for (const CactusEdge& edge : shape.tree_edges) answer.insert(answer.end(), {edge.parent, edge.child});
  return answer;
}

Outcome measure(decltype(one_cut)* search, const Graph& graph, int threads) {
  Options options;
  options.set("threads", std::to_string(threads));
  Outcome outcome;
  take_peak_bytes();
  run_locally(options, graph.network, [&](const Run& run) {
    outcome.answer = search(graph, run);
    outcome.scans = run.statistics.number("arc_scans");
  });
  outcome.peak_bytes = take_peak_bytes();
  return outcome;
}

// Between them, these reach every step that runs on threads.
void sixty_four_threads_cost_what_one_does(void** /*state*/) {
  for (const char* recipe : {"ba:200000:5", "grid:700:700:100", "er:20000:1000000:100", "tsp:300000"}) {
    Graph graph;
    graph.network = draw(recipe);
    for (const auto search : {one_cut, all_cuts}) {
      const Outcome one = measure(search, graph, 1);
      const Outcome many = measure(search, graph, 64);
      assert_true(many.answer == one.answer);
      assert_int_equal(many.scans, one.scans);
      if (2 * many.peak_bytes > 3 * one.peak_bytes) {
        fail_msg("%s: %.2f times the memory", recipe,
                 static_cast<double>(many.peak_bytes) / static_cast<double>(one.peak_bytes));
      }
    }
  }
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {cmocka_unit_test(sixty_four_threads_cost_what_one_does)};
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
