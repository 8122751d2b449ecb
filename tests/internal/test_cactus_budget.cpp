// The work of the searches for minimum cuts, in arc scans, which are exact; and their way out when flows take too much.
#include <algorithm>
#include <numeric>
#include <set>
#include <vector>

#include "base/random.hpp"
#include "cactus/build.hpp"
#include "cactus/model/cut_iterator.hpp"
#include "executor/local_run.hpp"
#include "families.hpp"
#include "graph/contraction.hpp"
// After the core's headers.
#include "cmocka.hpp"

using namespace cuttree;

namespace {

// Layers of edges on the same vertices.
class Layers {
 public:
  explicit Layers(Vertex count, std::uint64_t seed = 1) : count_(count), network_{count, {}}, random_(seed) {}

  // Each vertex is joined to the one `step` further round a ring, with a weight that swings by `wave`.
  Layers& ring(Vertex step, Weight weight, Weight wave = 0) {
    for (Vertex u = 0; u < count_; ++u) add(u, (u + step) % count_, weight + wave * std::min(u, count_ - u) / count_);
    return *this;
  }
  // Rings of `size` vertices each.
  Layers& subtours(Vertex size, Weight weight) {
    for (Vertex u = 0; u < count_; ++u) add(u, u / size * size + (u + 1) % size, weight);
    return *this;
  }
  // A ring through all vertices, in their order but for `count` reversals of up to `reach` of them.
  Layers& tour(int count, Vertex reach, Weight weight) {
    std::vector<Vertex> order(count_);
    std::iota(order.begin(), order.end(), 0);
    for (int i = 0; i < count; ++i) {
      const Vertex length = 2 + random_.below(reach - 1);
      const auto first = order.begin() + random_.below(count_ - length + 1);
      std::reverse(first, first + length);
    }
    for (Vertex i = 0; i < count_; ++i) add(order[i], order[(i + 1) % count_], weight);
    return *this;
  }
  Layers& random_tour(Weight weight) { return tour(count_, count_, weight); }
  Layers& near_tours(Weight unit) {
    for (const Weight weight : {17, 83, 41, 5, 64, 29}) tour(count_ / 15, 12, weight * unit);
    return *this;
  }
  Layers& hub(Weight weight) {
    for (Vertex u = 0; u < count_; ++u) add(u, network_.vertex_count, weight);
    ++network_.vertex_count;
    return *this;
  }

  [[nodiscard]] Network merged() const {
    std::vector<Vertex> image(network_.vertex_count);
    std::iota(image.begin(), image.end(), 0);
    Monitor monitor{Options()};
    return contract(network_, image, network_.vertex_count, monitor);
  }

 private:
  void add(Vertex u, Vertex v, Weight weight) { network_.edges.push_back({u, v, weight}); }

  Vertex count_;
  Network network_;
  Random random_;
};

struct Case {
  const char* name;
  Network network;
  double most_scans = 0;  // an edge, at 12,000 vertices
};

std::vector<Case> heavy_structures(Vertex count) {
  return {
      {"a heavy tour under lighter ones", Layers(count).ring(1, 1000).random_tour(30).random_tour(1).merged(), 200},
      {"a heavy tour with a hub",
       Layers(count).ring(1, 1'000'000).random_tour(30'000).random_tour(1000).hub(2000).merged(), 75},
      {"a band whose weights swing",
       Layers(count).ring(1, 160'000, 320'000).ring(2, 40'000, 80'000).ring(3, 10'000, 20'000).merged(), 40},
      {"near tours", Layers(count).near_tours(1).merged(), 150},
      {"near tours and subtours", Layers(count).near_tours(1).subtours(30, 40).merged(), 100},
      {"near tours with a hub", Layers(count).near_tours(1000).hub(500).merged(), 55},
      {"a hub that is the lightest cut", Layers(count).near_tours(1000).hub(8).merged(), 5},
      {"a prism with a hub", Layers(count).subtours(2, 2 * count / 12).ring(2, count / 12).hub(1).merged(), 45},
      {"a wheel with thin spokes", Layers(count).ring(1, count / 12).hub(1).merged(), 30},
      {"two heavy rings with swinging links", Layers(count).ring(2, 1'000'000).ring(1, 1000, 4000).merged(), 65},
      {"two heavy rings with thin links", Layers(count).ring(2, 1100, 400).ring(3, 2, 4).merged(), 75},
      {"two heavy rings under near tours", Layers(count).ring(2, 30'000).tour(count / 3, 100, 30).merged(), 150},
      {"heavy rings in a torus", Layers(count).subtours(40, 30'000).ring(40, 1000).merged(), 110},
  };
}

struct Work {
  double scans = 0;
  int cut_trees = 0;
};

struct Answers {
  GlobalCut cut;
  std::shared_ptr<const Cactus> cactus;
  Work cut_work;
  Work cactus_work;
};

Answers search_both(const Network& network, std::int64_t flow_budget, const Options& options = {}) {
  Graph graph;
  graph.network = network;
  Answers answers;
  run_locally(options, network, [&](const Run& run) {
    const auto work = [&] {
      return Work{run.statistics.number("arc_scans"), static_cast<int>(run.statistics.number("cut_trees"))};
    };
    answers.cut = find_global_cut(network, run, flow_budget);
    answers.cut_work = work();
    answers.cactus = build_cactus(graph, run, flow_budget);
    answers.cactus_work = work();
  });
  return answers;
}

using Side = std::vector<std::int8_t>;

Weight weigh(const Network& network, const Side& side) {
  Weight crossing = 0;
  for (const Edge& edge : network.edges) crossing += side[edge.u] != side[edge.v] ? edge.weight : 0;
  return crossing;
}

Side without_vertex_zero(Side side) {
  const std::int8_t first = side[0];
  for (std::int8_t& entry : side) entry = entry != first ? 1 : 0;
  return side;
}

std::multiset<Side> cuts_of(const std::shared_ptr<const Cactus>& cactus) {
  std::multiset<Side> sides;
  for (CutIterator cuts(cactus); cuts.next();) {
    Side side(cactus->vertex_count(), 0);
    cuts.for_each_stretch([&](Stretch stretch) {
      for (const Vertex vertex : cactus->vertices(stretch)) side[vertex] = 1;
    });
    sides.insert(without_vertex_zero(side));
  }
  return sides;
}

std::multiset<Side> lightest_of_all_cuts(const Network& network) {
  std::multiset<Side> sides;
  Weight least = max_weight_sum;
  Side side(network.vertex_count);
  for (unsigned bits = 2; bits < 1U << side.size(); bits += 2) {
    for (std::size_t vertex = 0; vertex < side.size(); ++vertex) side[vertex] = (bits >> vertex & 1U) != 0 ? 1 : 0;
    const Weight weight = weigh(network, side);
    if (weight < least) sides.clear();
    least = std::min(least, weight);
    if (weight == least) sides.insert(side);
  }
  return sides;
}

// Nearly equal degrees and many ties, with cuts that are lighter than any vertex.
Network small_layers(std::uint64_t seed) {
  Random random(seed);
  const Vertex size = 2 + random.below(3);
  Layers layers(12, seed);
  layers.tour(random.below(3), 5, 1 + random.below(3));
  if (random.below(2) == 0) layers.subtours(size, 1 + random.below(4));
  if (random.below(2) == 0) layers.tour(1 + random.below(3), 4, 1 + random.below(2));
  if (random.below(3) == 0) layers.subtours(6, 1 + random.below(3));
  if (random.below(4) == 0) layers.random_tour(1);
  if (random.below(4) == 0) layers.hub(1);
  return layers.merged();
}

// A budget of 0 ends the flows at their first search, and the others at any later point. The reductions would leave
// little of so small a graph, so most runs do without.
void every_budget_gives_the_cuts_of_the_oracle(void** /*state*/) {
  int cut_trees_for_one = 0;
  int cut_trees_for_all = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Network network = small_layers(seed);
    const std::multiset<Side> expected = lightest_of_all_cuts(network);
    Options options;
    for (const char* reduction : {"label_propagation", "core_growth", "certificates", "cycle_equivalence", "heavy_edge",
                                  "imbalanced_vertex", "imbalanced_triangle", "heavy_neighborhood"}) {
      options.set(reduction, seed % 4 == 0 ? "true" : "false");
    }
    for (const std::int64_t budget : {0, 1, 2, 4, 100}) {
      const Answers found = search_both(network, budget, options);
      assert_true(expected.contains(without_vertex_zero(found.cut.side)));
      assert_int_equal(found.cut.value, weigh(network, *expected.begin()));
      assert_int_equal(found.cactus->value(), found.cut.value);
      assert_true(cuts_of(found.cactus) == expected);
      cut_trees_for_one += found.cut_work.cut_trees;
      cut_trees_for_all += found.cactus_work.cut_trees;
    }
  }
  assert_true(cut_trees_for_one >= 200 && cut_trees_for_all >= 200);
}

void a_cut_tree_takes_over_with_the_same_cuts(void** /*state*/) {
  std::vector<Case> cases = heavy_structures(240);
  for (const char* recipe : {"tsp:400", "dblcyc:200", "wheel:100", "necklace:30:5", "similarity:60:3"}) {
    cases.push_back({recipe, draw(recipe)});
  }
  int cut_trees_for_one = 0;
  int cut_trees_for_all = 0;
  for (const Case& each : cases) {
    const std::multiset<Side> expected = cuts_of(search_both(each.network, cactus_tuning::flow_budget).cactus);
    for (const std::int64_t budget : {0, 1, 3, 10}) {
      const Answers found = search_both(each.network, budget);
      assert_true(cuts_of(found.cactus) == expected);
      assert_true(expected.contains(without_vertex_zero(found.cut.side)));
      assert_int_equal(found.cut.value, weigh(each.network, found.cut.side));
      cut_trees_for_one += found.cut_work.cut_trees;
      cut_trees_for_all += found.cactus_work.cut_trees;
    }
  }
  assert_true(cut_trees_for_one >= 10 && cut_trees_for_all >= 10);
}

// A cut tree that took over would count too, after flows that have scanned far more than this.
void flows_are_quick_on_heavy_structure(void** /*state*/) {
  for (const Case& each : heavy_structures(12'000)) {
    const Answers answers = search_both(each.network, cactus_tuning::flow_budget);
    const double scans =
        std::max(answers.cut_work.scans, answers.cactus_work.scans) / static_cast<double>(each.network.edges.size());
    if (scans > each.most_scans) fail_msg("%s: %.0f scans an edge", each.name, scans);
  }
}

void jumps_shorten_the_flows_on_a_heavy_ring(void** /*state*/) {
  const Network network = Layers(12'000).ring(1, 1'000'000).random_tour(1000).ring(100, 30).merged();
  const double scans = search_both(network, cactus_tuning::flow_budget).cut_work.scans;
  assert_in_range(scans / static_cast<double>(network.edges.size()), 1, 80);
}

}  // namespace

int main() {
  const CMUnitTest tests[] = {
      cmocka_unit_test(every_budget_gives_the_cuts_of_the_oracle),
      cmocka_unit_test(a_cut_tree_takes_over_with_the_same_cuts),
      cmocka_unit_test(flows_are_quick_on_heavy_structure),
      cmocka_unit_test(jumps_shorten_the_flows_on_a_heavy_ring),
  };
  return cmocka_run_group_tests(tests, nullptr, nullptr);
}
