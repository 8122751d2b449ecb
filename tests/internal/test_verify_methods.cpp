// Each of the methods of `verify` against the oracle. Small budgets force those that only large graphs need.
#include <algorithm>
#include <array>
#include <optional>
#include <tuple>
#include <vector>

#include "base/error.hpp"
#include "base/random.hpp"
#include "families.hpp"
#include "graph/contraction.hpp"
#include "proofs.hpp"
#include "tree/induced_cuts.hpp"
#include "tree/rooted_tree.hpp"
// After the core's headers.
#include "cmocka.hpp"
extern "C" {
#include "support/oracle.h"
}

using namespace cuttree;

namespace {

constexpr ProofBudgets by_chains{.trial = 0};
constexpr ProofBudgets by_push_relabel{.trial = 0, .chained = 0};
constexpr std::array all_budgets{by_chains, by_push_relabel, ProofBudgets{.trial = 1, .chained = 1},
                                 ProofBudgets{.least_bytes = 0}, ProofBudgets{.least_bytes = 1U << 18U}};

test_graph plain_graph(const Network& network) {
  test_graph graph{};
  graph.vertex_count = network.vertex_count;
  for (const Edge& edge : network.edges) test_graph_add(&graph, edge.u, edge.v, edge.weight);
  return graph;
}

Network random_network(std::uint64_t seed, Vertex count) {
  test_graph graph = random_graph(seed, count);
  Network network{count, {}};
  for (int i = 0; i < graph.edge_count; ++i) {
    network.edges.push_back({graph.sources[i], graph.targets[i], graph.weights[i]});
  }
  test_graph_free(&graph);
  std::vector<Vertex> same(count);
  for (Vertex vertex = 0; vertex < count; ++vertex) same[vertex] = vertex;
  Monitor monitor{Options()};
  return contract(network, same, count, monitor);
}

// Nearly even weights, so that a flow must go far and only just fails or passes.
Network random_band(std::uint64_t seed, Vertex count) {
  Random random(seed);
  Band band;
  band.count = count;
  band.width = 1 + random.below(3);
  band.is_ring = random.below(4) > 0;
  band.weight = Weight{1} << random.below(12);
  band.rise = random.below(3);
  band.noise = random.below(3);
  band.fading = random.below(2);
  band.spoke = random.below(3);
  band.chord = random.below(4) / 3;
  return draw(band);
}

bool is_below(const RootedTree& tree, Vertex vertex, Vertex top) {
  while (vertex != no_vertex && vertex != top) vertex = tree.parent[vertex];
  return vertex == top;
}

enum class Damage : std::uint8_t { none, moved_subtree, lifted_subtree, swapped_vertices, star, stale, count };

RootedTree damaged_tree(const Network& network, Damage damage, Random& random) {
  Network seen = network;
  if (damage == Damage::stale) {
    for (Edge& edge : seen.edges) edge.weight -= random.below(8) == 0 ? std::min<Weight>(edge.weight, 1) : 0;
  }
  RootedTree tree = run_sweep(seen).tree;
  const Vertex u = random.below(network.vertex_count);
  const Vertex v = random.below(network.vertex_count);
  if (damage == Damage::moved_subtree && !is_below(tree, v, u)) tree.parent[u] = v;
  if (damage == Damage::lifted_subtree && tree.parent[u] != no_vertex && tree.parent[tree.parent[u]] != no_vertex) {
    tree.parent[u] = tree.parent[tree.parent[u]];
  }
  if (damage == Damage::swapped_vertices) {
    std::swap(tree.parent[u], tree.parent[v]);
    for (Vertex& parent : tree.parent) {
      if (parent == u || parent == v) parent = u + v - parent;
    }
  }
  if (damage == Damage::star) {
    const auto heaviest =
        static_cast<Vertex>(std::max_element(tree.weight.begin(), tree.weight.end()) - tree.weight.begin());
    std::fill(tree.parent.begin(), tree.parent.end(), heaviest);
    tree.parent[heaviest] = no_vertex;
  }
  return tree;
}

// By the oracle, so that only flows can tell whether the tree is right.
void weigh_cuts(RootedTree& tree, const test_graph& graph) {
  std::vector<std::int8_t> side(graph.vertex_count);
  for (Vertex top = 0; top < graph.vertex_count; ++top) {
    for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) side[vertex] = is_below(tree, vertex, top) ? 1 : 0;
    tree.weight[top] = oracle_cut_weight(&graph, side.data());
  }
}

auto fields(const std::optional<LighterCut>& cut) {
  const auto [u, v, edge_weight, cut_weight] = cut.value_or(LighterCut{no_vertex, no_vertex, 0, 0});
  return std::tuple(u, v, edge_weight, cut_weight);
}

struct Tally {
  std::array<int, static_cast<std::size_t>(Damage::count)> rejected{};
  int accepted = 0;
  std::int64_t chained_flows = 0;
  std::int64_t push_relabel_flows = 0;
};

void compare_with_oracle(const Network& network, std::uint64_t seed, Tally& tally) {
  Random random(seed);
  test_graph graph = plain_graph(network);
  for (std::size_t damage = 0; damage < tally.rejected.size(); ++damage) {
    RootedTree tree = damaged_tree(network, static_cast<Damage>(damage), random);
    weigh_cuts(tree, graph);
    Monitor monitor{Options()};
    assert_true(induced_cut_weights(tree, network, monitor) == tree.weight);
    const std::optional<LighterCut> cut = prove(tree, network).cut;
    assert_int_equal(!cut, oracle_is_cut_tree(&graph, tree.parent.data(), tree.weight.data()));
    ++(cut ? tally.rejected[damage] : tally.accepted);
    if (cut) {
      assert_true(tree.parent[cut->u] == cut->v || tree.parent[cut->v] == cut->u);
      assert_int_equal(cut->edge_weight, tree.weight[tree.parent[cut->u] == cut->v ? cut->u : cut->v]);
      assert_in_range(cut->cut_weight, oracle_max_flow(&graph, cut->u, cut->v), cut->edge_weight - 1);
    }
    for (const ProofBudgets& budgets : all_budgets) {
      const Proof other = prove(tree, network, seed % 8 == 0 ? 3 : 1, budgets);
      assert_true(fields(other.cut) == fields(cut));
      tally.chained_flows += other.work.chained_flows - other.work.push_relabel_flows;
      tally.push_relabel_flows += other.work.push_relabel_flows;
    }
  }
  test_graph_free(&graph);
}

void assert_all_was_seen(const Tally& tally) {
  assert_int_equal(tally.rejected[0], 0);
  for (std::size_t damage = 1; damage < tally.rejected.size(); ++damage) assert_true(tally.rejected[damage] >= 10);
  assert_true(tally.accepted > 200 && tally.chained_flows > 1000 && tally.push_relabel_flows > 1000);
}

void each_method_agrees_with_the_oracle_on_random_graphs(void** /*state*/) {
  Tally tally;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    compare_with_oracle(random_network(seed, 3 + static_cast<Vertex>(seed % 47)), seed, tally);
  }
  assert_all_was_seen(tally);
}

void each_method_agrees_with_the_oracle_on_bands(void** /*state*/) {
  Tally tally;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    compare_with_oracle(random_band(seed, 20 + static_cast<Vertex>(seed % 61)), seed, tally);
  }
  assert_all_was_seen(tally);
}

// The star is a cut tree of an even ring. Less weight at two opposite places makes each half lighter than a vertex, by
// one unit, and only a flow that goes all the way round can tell.
void each_method_finds_a_far_cut_that_is_one_unit_too_light(void** /*state*/) {
  constexpr Vertex count = 5000;
  for (const Weight shortfall : {0, 1}) {
    Network ring = circulant(count, {1, 2}, 300);
    for (Edge& edge : ring.edges) {
      const bool crosses = (edge.u + count / 4) % count / (count / 2) != (edge.v + count / 4) % count / (count / 2);
      if (crosses) edge.weight = edge.u == count / 4 - 2 ? 200 - shortfall : 200;
    }
    const RootedTree tree = star_of(ring);
    for (const ProofBudgets& budgets : {ProofBudgets{}, by_chains, ProofBudgets{.least_bytes = 0}}) {
      const std::optional<LighterCut> cut = prove(tree, ring, 3, budgets).cut;
      assert_int_equal(cut ? cut->cut_weight : 1200, 1200 - shortfall);
      assert_int_equal(cut.has_value(), shortfall);
    }
  }
}

int cancel_at_zero(std::int64_t /*done*/, std::int64_t /*total*/, void* countdown) {
  return (*static_cast<int*>(countdown))-- == 0 ? 1 : 0;
}

void each_method_can_be_cancelled_at_each_callback(void** /*state*/) {
  const Network network = draw(Band{.count = 60, .is_ring = true, .weight = 60, .rise = 1});
  const RootedTree tree = run_sweep(network).tree;
  for (const ProofBudgets& budgets : all_budgets) {
    int calls = 0;
    for (int countdown = -1; countdown < 0; ++calls) {
      countdown = calls;
      Options options;
      options.set("progress_interval_ms", "0");
      options.progress = cancel_at_zero;
      options.progress_data = &countdown;
      cuttree_status status = CUTTREE_OK;
      try {
        assert_false(prove(tree, network, 1, budgets, options).cut.has_value());
      } catch (const Error& error) {
        status = error.status();
      }
      assert_int_equal(status, countdown < 0 ? CUTTREE_ERROR_CANCELLED : CUTTREE_OK);
    }
    assert_true(calls > 2);
  }
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {
      cmocka_unit_test(each_method_agrees_with_the_oracle_on_random_graphs),
      cmocka_unit_test(each_method_agrees_with_the_oracle_on_bands),
      cmocka_unit_test(each_method_finds_a_far_cut_that_is_one_unit_too_light),
      cmocka_unit_test(each_method_can_be_cancelled_at_each_callback),
  };
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
