// The checks of a checked build accept what is right, and name the invariant that a planted fault breaks.
#include <array>
#include <string>

#include "cactus/checks.hpp"
#include "families.hpp"
#include "strategy/sweep/checks.hpp"
#include "strategy/sweep/flow/base.hpp"
#include "strategy/sweep/flow/preflow.hpp"
#include "strategy/sweep/prepare/input_graph.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;
using namespace cuttree::sweep;

namespace {

bool breaks(const char* invariant, FunctionRef<void()> checking) {
  try {
    checking();
  } catch (const Error& error) {
    return error.status() == CUTTREE_ERROR_INTERNAL && std::string(error.what()).find(invariant) != std::string::npos;
  }
  return false;
}

Network ring_of_five() { return {5, {{0, 1, 3}, {1, 2, 3}, {2, 3, 3}, {3, 4, 3}, {4, 0, 3}}}; }

LocalGraph<int> arcs_of(const Network& network, Monitor& monitor) {
  const Loops loops(monitor);
  return InputGraph(network, loops).build<int>();
}

void faults_of_a_flow_are_found(void** /*state*/) {
  Monitor monitor{Options()};
  LocalGraph<int> graph = arcs_of(ring_of_five(), monitor);
  const Loops loops(monitor);
  Base<int> base(loops);
  base.reset(graph, false);
  const std::array sinks{0};
  base.set_sinks(sinks);
  const FlowArrays<int>& arrays = base.arrays();
  Preflow<int> flow(monitor);
  flow.bind(arrays, true);
  check_at_base(arrays);

  flow.receive(2, 6);
  assert_true(breaks("a balance is", [&] { check_at_base(arrays); }));
  flow.push(2, graph.begin(2), 3);
  check_flow(arrays, 2, 6, false, 3);
  assert_true(breaks("a flow's value", [&] { check_flow(arrays, 2, 6, false, 6); }));
  assert_true(breaks("above the degree", [&] { check_flow(arrays, 2, 7, false, 3); }));
  flow.push(2, graph.begin(2), 1);
  assert_true(breaks("more than its capacity", [&] { check_flow(arrays, 2, 6, false, 3); }));
  flow.undo();
  check_at_base(arrays);
  flow.relabel(3, stuck_height);
  assert_true(breaks("at its base", [&] { check_at_base(arrays); }));

  check_side(arrays, std::array{2, 1, 3}, 6);
  assert_true(breaks("weighs its value", [&] { check_side(arrays, std::array{2, 4}, 6); }));
  assert_true(breaks("numbers rise", [&] { check_side(arrays, std::array{2, 3, 1}, 6); }));
  assert_true(breaks("holds no sink", [&] { check_side(arrays, std::array{1, 0}, 6); }));
}

void faults_of_a_round_are_found(void** /*state*/) {
  Monitor monitor{Options()};
  Problem<int> problem{arcs_of(ring_of_five(), monitor), {0, 1, 2, 3, ~0}, 4};
  check_problem(problem);
  std::array parent{no_vertex, no_vertex, 1, no_vertex, no_vertex};
  const std::array value{0, 6, 6, 6, 0};
  const auto check_cuts = [&] {
    check_nested_cuts(
        problem.graph, 0, 100, [&](Vertex vertex) { return parent[vertex]; },
        [&](Vertex vertex) { return value[vertex]; }, monitor);
  };
  check_cuts();
  parent[4] = 1;
  assert_true(breaks("a cut weighs its value", check_cuts));
  problem.terminal_count = 5;
  assert_true(breaks("count of terminals", [&] { check_problem(problem); }));
  ++problem.graph.capacity[3];
  assert_true(breaks("two arcs of one", [&] { check_problem(problem); }));
}

void faults_of_a_cactus_are_found(void** /*state*/) {
  Monitor monitor{Options()};
  const Network ring = ring_of_five();
  CactusShape shape{5, {0, 1, 2, 3, 4}, {}, {0, 1, 2, 3, 4}, {0, 5}};
  check_cactus(shape, ring, 6, monitor);
  assert_true(breaks("no edge joins", [&] { check_cactus(shape, ring, 0, monitor); }));
  shape.cycle_nodes = {0, 1, 4, 2, 3};
  assert_true(breaks("minimum cuts alone", [&] { check_cactus(shape, ring, 6, monitor); }));

  const Adjacency graph(ring, monitor);
  const std::array<std::size_t, 2> ends{1, 2};
  check_sides(graph, std::array{1, 2}, ends, 6);
  assert_true(breaks("weighs its value", [&] { check_sides(graph, std::array{1, 3}, ends, 6); }));
  assert_true(breaks("weighs the bound", [&] { check_cut(ring, std::array<std::int8_t, 5>{1, 0, 1, 0, 0}, 6); }));
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {
      cmocka_unit_test(faults_of_a_flow_are_found),
      cmocka_unit_test(faults_of_a_round_are_found),
      cmocka_unit_test(faults_of_a_cactus_are_found),
  };
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
