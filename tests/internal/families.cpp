#include "families.hpp"

#include <numeric>
#include <string>

#include "executor/local_run.hpp"
#include "generate/recipes.hpp"
#include "graph/contraction.hpp"
#include "strategy/sweep/sweep.hpp"
#include "tree/induced_cuts.hpp"
#include "tree/minimality.hpp"

using namespace cuttree;

Network draw(const Band& band) {
  Random random(1);
  const Vertex count = band.count + (band.spoke > 0 ? 1 : 0);
  Network network{count, {}};
  for (Vertex u = 0; u < band.count; ++u) {
    for (Vertex step = 1; step <= band.width && (band.is_ring || u + step < band.count); ++step) {
      const bool is_link = band.bead > 0 && u / band.bead != (u + step) / band.bead;
      const Weight weight = is_link ? band.link + band.link_rise * u : band.weight + band.rise * u;
      network.edges.push_back(
          {u, (u + step) % band.count, (weight + random.below(band.noise + 1)) >> (band.fading * (step - 1))});
    }
    if (band.spoke > 0) network.edges.push_back({u, band.count, band.spoke});
    if (band.chord > 0) network.edges.push_back({u, random.below(band.count), band.chord});
  }
  std::vector<Vertex> number(count);
  std::iota(number.begin(), number.end(), 0);
  if (band.is_shuffled) random.shuffle(number);
  Monitor monitor{Options()};
  return contract(network, number, count, monitor);
}

Network draw(std::string_view recipe) {
  Monitor monitor{Options()};
  Draft draft(recipe, 1, monitor);
  draw_recipe(recipe, draft);
  return draft.finish().network;
}

SweepResult run_sweep(const Network& network, int threads) {
  Options options;
  options.set("threads", std::to_string(threads));
  LocalRun local(options, network);
  RootedTree tree = sweep_tree(network, local.run());
  return {std::move(tree), local.statistics().number("arc_scans") / static_cast<double>(network.edges.size())};
}

bool is_cut_tree(const RootedTree& tree, const Network& network) {
  Monitor monitor{Options()};
  const auto in_turn = [](std::size_t count, FunctionRef<void(std::size_t, int)> body) {
    for (std::size_t item = 0; item < count; ++item) body(item, 0);
  };
  return sum_of_cuts(tree, network) >= 0 && !find_lighter_cut(tree, network, {1, in_turn}, monitor);
}

Weight sum_of_cuts(const RootedTree& tree, const Network& network) {
  Monitor monitor{Options()};
  if (induced_cut_weights(tree, network, monitor) != tree.weight) return -1;
  return std::accumulate(tree.weight.begin(), tree.weight.end(), Weight{0});
}
