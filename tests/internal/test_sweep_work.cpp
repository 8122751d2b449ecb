// The work that the sweep does, in arc scans, which are exact on one thread.
#include <algorithm>
#include <cstdio>
#include <string>
#include <variant>
#include <vector>

#include "executor/local_run.hpp"
#include "families.hpp"
#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/sweep.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;
using sweep::Heuristic;
using sweep::Path;

namespace {

using Family = std::variant<Band, std::string>;

Network draw_family(const Family& family) {
  return std::visit([](const auto& chosen) { return draw(chosen); }, family);
}

struct Need {
  Heuristic heuristic;
  double most_scans_an_edge;  // met with the heuristic, and missed without it
  Family family;
};

// In the order of the enumeration.
std::vector<Need> needs() {
  using enum Heuristic;
  return {
      {series_reduction, 10, "ladder:2000"},
      {twin_merging, 10, "ladder:2000"},
      {block_in_place, 350, Band{.weight = 1000, .bead = 30, .link = 3, .spoke = 1}},
      {heavy_clusters, 60, "noi:2000:10000:20"},
      {no_clusters_on_even_weights, 14, "er:3000:6000"},
      {dominant_edges_first, 450, "path:2000:10000:1000"},
      {ordered_cuts_as_way_out, 300, "necklace:400:6"},
      {coarse_order, 620,
       Band{.count = 2400,
            .width = 3,
            .is_ring = true,
            .weight = 1000,
            .noise = 100,
            .bead = 3,
            .spoke = 1,
            .chord = 1}},
      {centroid_pivot, 900,
       Band{.count = 2400,
            .width = 3,
            .is_ring = true,
            .weight = 1000,
            .noise = 100,
            .bead = 3,
            .spoke = 1,
            .chord = 1}},
      {scattering, 300, Band{.is_ring = true, .weight = 10, .bead = 600, .link = 2, .is_shuffled = false}},
      {pivot_moves, 100, Band{.width = 5, .weight = 100000, .noise = 100}},
      {early_end, 380, "dblcyc:2000"},
      {jumping_ahead, 770,
       Band{.is_ring = true,
            .weight = 10,
            .fading = 2,
            .bead = 3,
            .link = 3000,
            .link_rise = 1,
            .spoke = 1,
            .is_shuffled = false}},
      {first_guide, 18, "grid:50:50"},
      {guide_renewal, 90, "tsp:3000"},
      {saturating_source, 16, Band{.width = 3, .fading = 2, .bead = 6, .link_rise = 1}},
      {kept_flows, 300, Band{.is_ring = true, .weight = 1200, .rise = 1}},
      {priming, 1200, Band{.count = 8000, .weight = 2000, .rise = 1, .fading = 10, .spoke = 3}},
      {highest_first, 450,
       Band{.width = 3, .is_ring = true, .weight = 100000, .noise = 10000, .fading = 2, .is_shuffled = false}},
      {widest_first, 280,
       Band{.count = 2400,
            .width = 3,
            .is_ring = true,
            .weight = 1000,
            .bead = 3,
            .link = 3000,
            .link_rise = 1,
            .spoke = 1}},
      {fresh_first, 70, "grid:50:50:100"},
      {sleeping, 330,
       Band{.count = 2400, .width = 3, .is_ring = true, .weight = 1000, .rise = 1, .bead = 6, .link = 3000}},
      {survey, 300, "necklace:400:6"},
      {whole_search, 330,
       Band{.count = 2400, .width = 3, .is_ring = true, .weight = 1000, .rise = 1, .bead = 6, .link = 3000}},
      {wide_detour, 100, "wheel:1000"},
      {coarse_flows, 1000,
       Band{.width = 1, .weight = 1000, .noise = 100, .spoke = 1, .chord = 1, .is_shuffled = false}},
      {skipping_blocks, 8, "er:2000:20000"},
      {late_blocks, 60, "parted:2000:12000:40"},
  };
}

void each_heuristic_saves_work_on_its_family(void** /*state*/) {
  const std::vector<Need> rows = needs();
  assert_int_equal(rows.size(), static_cast<std::size_t>(Heuristic::none));
  int wrong_rows = 0;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto& [heuristic, bound, family] = rows[row];
    assert_int_equal(static_cast<std::size_t>(heuristic), row);
    const Network network = draw_family(family);
    const SweepResult with = run_sweep(network);
    sweep::switched_off = heuristic;
    const SweepResult without = run_sweep(network);
    sweep::switched_off = Heuristic::none;
    assert_true(is_cut_tree(with.tree, network));
    assert_int_equal(sum_of_cuts(without.tree, network), sum_of_cuts(with.tree, network));
    const bool is_right = with.scans_an_edge <= bound && without.scans_an_edge > bound;
    std::printf("heuristic %2zu: %7.1f scans an edge, bound %6.0f, %8.1f without it%s\n", row, with.scans_an_edge,
                bound, without.scans_an_edge, is_right ? "" : "  WRONG");
    wrong_rows += is_right ? 0 : 1;
  }
  assert_int_equal(wrong_rows, 0);
}

// A quadratic sweep would take eight times as many.
void eight_times_the_size_at_most_doubles_the_scans_an_edge(void** /*state*/) {
  const std::pair<Family, Family> sizes[] = {
      {"ba:2000:5", "ba:16000:5"},
      {"er:2000:8000:100", "er:16000:64000:100"},
      {"grid:45:45:100", "grid:127:127:100"},
      {"noi:2000:8000:20", "noi:16000:64000:20"},
      {"path:1000:5000:500", "path:8000:40000:4000"},
      {"necklace:150:6", "necklace:1200:6"},
      {"dblcyc:1000", "dblcyc:8000"},
      {"wheel:1000", "wheel:8000"},
      {"tsp:1000", "tsp:8000"},
      {Band{.count = 1000, .is_ring = true, .weight = 1000, .rise = 1},
       Band{.count = 8000, .is_ring = true, .weight = 8000, .rise = 1}},
  };
  for (const auto& [smaller, larger] : sizes) {
    const double growth = run_sweep(draw_family(larger)).scans_an_edge / run_sweep(draw_family(smaller)).scans_an_edge;
    assert_in_range(static_cast<int>(100 * growth), 1, 200);
  }
}

// Two vertices are in one component if no lighter edge lies on their way through the tree.
void components_cost_at_most_twice_the_tree(void** /*state*/) {
  const Family families[] = {
      Band{.count = 6000, .width = 1, .is_ring = true, .weight = 300000, .noise = 300000, .spoke = 900, .chord = 5},
      Band{.count = 3000, .width = 5, .weight = 1000, .noise = 100, .spoke = 10},
      Band{.count = 3000, .is_ring = true, .weight = 3000, .rise = 1},
      "noi:2000:10000:20",
  };
  for (const Family& family : families) {
    const Network network = draw_family(family);
    const auto [tree, tree_scans] = run_sweep(network);
    std::vector<Weight> weights = tree.weight;
    std::sort(weights.begin(), weights.end());
    for (const std::size_t percent : {2, 50, 98}) {
      const Weight k = weights[weights.size() * percent / 100];
      Options options;
      options.set("threads", "1");
      LocalRun local(options, network);
      const std::vector<Vertex> component = sweep_components(network, k, local.run());
      Vertex count = 0;
      for (Vertex vertex = 0; vertex < network.vertex_count; ++vertex) {
        const bool joins_parent = tree.parent[vertex] != no_vertex && tree.weight[vertex] >= k;
        assert_true(!joins_parent || component[vertex] == component[tree.parent[vertex]]);
        count += joins_parent ? 0 : 1;
      }
      assert_int_equal(*std::max_element(component.begin(), component.end()) + 1, count);
      const double scans = local.statistics().number("arc_scans") / static_cast<double>(network.edges.size());
      assert_in_range(static_cast<int>(100 * scans / tree_scans), 1, 200);
    }
  }
}

void large_graphs_take_their_own_paths(void** /*state*/) {
  const Family families[] = {
      "mesh:370:370", "ba:70000:3:100",        "necklace:6000:6",
      "ba:330000:3",  "parted:20000:200000:2", "er:100000:200000:1000",
  };
  sweep::taken_paths = 0;
  run_sweep(draw("grid:20:20:100"), 3);
  assert_int_equal(sweep::taken_paths, 0);
  for (const Family& family : families) {
    const Network network = draw_family(family);
    const RootedTree tree = run_sweep(network).tree;
    const RootedTree shared = run_sweep(network, 64).tree;
    assert_true(shared.parent == tree.parent && shared.weight == tree.weight);
    assert_true(is_cut_tree(tree, network));
  }
  assert_int_equal(sweep::taken_paths, (1U << static_cast<unsigned>(Path::count)) - 1);
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {
      cmocka_unit_test(each_heuristic_saves_work_on_its_family),
      cmocka_unit_test(eight_times_the_size_at_most_doubles_the_scans_an_edge),
      cmocka_unit_test(components_cost_at_most_twice_the_tree),
      cmocka_unit_test(large_graphs_take_their_own_paths),
  };
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
