// The proof of `verify` with chosen threads and budgets, and trees that need no build.
#pragma once

#include <initializer_list>
#include <optional>
#include <vector>

#include "base/threads/threads.hpp"
#include "tree/minimality.hpp"

struct Proof {
  std::optional<cuttree::LighterCut> cut;
  cuttree::ProofWork work;
};

inline Proof prove(const cuttree::RootedTree& tree, const cuttree::Network& network, int thread_count = 1,
                   const cuttree::ProofBudgets& budgets = {}, const cuttree::Options& options = {}) {
  Proof proof;
  cuttree::with_team(thread_count, [&] {
    cuttree::Monitor monitor(options);
    const cuttree::Threads threads(thread_count, monitor);
    const auto for_each = [&](std::size_t count, cuttree::FunctionRef<void(std::size_t, int)> body) {
      threads.for_each(count, body);
    };
    proof.cut = find_lighter_cut(tree, network, {threads.count(), for_each}, monitor, budgets, proof.work);
  });
  return proof;
}

// A ring in which each vertex is joined to those so many steps ahead. All its vertices are alike, so if it is
// connected, a star is a cut tree.
inline cuttree::Network circulant(cuttree::Vertex count, std::initializer_list<cuttree::Vertex> steps,
                                  cuttree::Weight weight) {
  cuttree::Network network{count, {}};
  network.edges.reserve(count * steps.size());
  for (cuttree::Vertex u = 0; u < count; ++u) {
    for (const cuttree::Vertex step : steps) network.edges.push_back({u, (u + step) % count, weight});
  }
  return network;
}

// Around vertex 0, with the weights of its cuts.
inline cuttree::RootedTree star_of(const cuttree::Network& network) {
  cuttree::RootedTree star{std::vector<cuttree::Vertex>(network.vertex_count),
                           std::vector<cuttree::Weight>(network.vertex_count)};
  for (const cuttree::Edge& edge : network.edges) {
    star.weight[edge.u] += edge.weight;
    star.weight[edge.v] += edge.weight;
  }
  star.parent[0] = cuttree::no_vertex;
  star.weight[0] = 0;
  return star;
}
