// The sweep from end to end: arc lists, series reduction, blocks and rounds, then the rooted tree. README.md has
// the terms.
//
// With a *cap*, no flow need exceed it. Vertices that no lighter cut separates then form a class, joined by tree edges
// of at least the cap; the edges between classes are those of a cut tree.
#include "strategy/sweep/sweep.hpp"

#include <algorithm>
#include <numeric>

#include "strategy/sweep/prepare/input_graph.hpp"
#include "strategy/sweep/prepare/renumbering.hpp"
#include "strategy/sweep/prepare/series_reduction.hpp"
#include "strategy/sweep/solver.hpp"

namespace cuttree {
namespace sweep {
namespace {

constexpr Weight no_cap = max_weight_sum + 1;

struct ClassForest {
  RootedTree tree;        // every parent leads its class
  Buffer<Vertex> leader;  // by vertex
};

ClassForest root_forest(const TreeEdges& edges, Vertex vertex_count, Weight cap, Monitor& monitor) {
  ClassForest forest{{std::vector<Vertex>(vertex_count, no_vertex), std::vector<Weight>(vertex_count, 0)},
                     Buffer<Vertex>(vertex_count)};
  std::iota(forest.leader.begin(), forest.leader.end(), 0);
  Buffer<Vertex> peeled;
  peel_leaves(edges.end, vertex_count, no_vertex, monitor, [&](Vertex vertex, Vertex parent, Vertex edge) {
    forest.tree.parent[vertex] = parent;
    forest.tree.weight[vertex] = edges.weight[edge];
    if (cap != no_cap) peeled.push_back(vertex);
  });
  for (auto vertex = peeled.rbegin(); vertex != peeled.rend(); ++vertex) {
    Vertex& parent = forest.tree.parent[*vertex];
    parent = forest.leader[parent];
    if (forest.tree.weight[*vertex] >= cap) forest.leader[*vertex] = parent;
  }
  return forest;
}

template <class Capacity>
ClassForest solve(LocalGraph<Capacity> graph, Weight cap, const Run& run, SharedWork& shared) {
  const Vertex vertex_count = graph.vertex_count();
  const SeriesReduction<Capacity> reduction(graph, run.monitor);
  run.monitor.advance(reduction.removed_count());
  const Loops loops(run.executor.threads(), shared);
  const bool has_had_leaves = reduction.removed_count() * tuning::leaf_share_for_blocks >= vertex_count;
  const Buffer<Vertex> old_number = is_shuffled_mesh(graph) ? renumber(graph, loops) : Buffer<Vertex>();
  TreeEdges edges;
  {
    Solver<Capacity> solver(static_cast<Capacity>(std::min<Weight>(cap, capacity_bound<Capacity>)), run, shared);
    edges = solver.solve(std::move(graph), has_had_leaves);
    run.statistics.add("arc_scans", reduction.scans() + solver.scans());
  }
  if (!old_number.empty()) {
    loops.for_vertices(edges.end.size(), [&](EdgeEnd end) { edges.end[end] = old_number[edges.end[end]]; });
  }
  ClassForest forest = root_forest(edges, vertex_count, cap, run.monitor);
  reduction.put_back(forest.tree, forest.leader, cap, run.monitor);
  run.statistics.add("reduced_vertices", reduction.removed_count());
  return forest;
}

ClassForest solve(const Network& network, Weight cap, const Run& run) {
  const Stopwatch stopwatch;
  SharedWork shared;
  const Loops loops(run.executor.threads(), shared);
  InputGraph input(network, loops);
  ClassForest forest = input.degrees_are_below(capacity_bound<std::int32_t>)
                           ? solve(input.build<std::int32_t>(), cap, run, shared)
                           : solve(input.build<std::int64_t>(), cap, run, shared);
  run.statistics.add("batches", shared.batches);
  run.statistics.add("shared_seconds", shared.seconds);
  run.statistics.add("critical_seconds", shared.critical_seconds);
  run.statistics.add("serial_seconds", stopwatch.seconds() - shared.seconds);
  return forest;
}

}  // namespace
}  // namespace sweep

RootedTree sweep_tree(const Network& network, const Run& run) {
  RootedTree tree = sweep::solve(network, sweep::no_cap, run).tree;
  const auto root = std::find(tree.parent.begin(), tree.parent.end(), no_vertex);
  if (root != tree.parent.end()) {
    std::replace(root + 1, tree.parent.end(), no_vertex, static_cast<Vertex>(root - tree.parent.begin()));
  }
  return tree;
}

std::vector<Vertex> sweep_components(const Network& network, Weight k, const Run& run) {
  std::vector<Vertex> component(network.vertex_count, k > 0 ? no_vertex : 0);
  if (k <= 0) return component;
  const Buffer<Vertex> leader = sweep::solve(network, std::min(k, sweep::no_cap), run).leader;
  Vertex count = 0;
  for (Vertex vertex = 0; vertex < network.vertex_count; ++vertex) {
    if (component[leader[vertex]] == no_vertex) component[leader[vertex]] = count++;
    component[vertex] = component[leader[vertex]];
  }
  return component;
}

}  // namespace cuttree
