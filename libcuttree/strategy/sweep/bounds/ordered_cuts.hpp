// A witness tree from ordered cuts (Kolmogorov, "OrderedCuts: A new approach for computing Gomory-Hu tree").
//
// Each terminal is cut from all terminals before it. These flows are local whatever the graph, and their smallest sides
// never cross, so they form a tree. It finds cuts that no weight gives away, at the cost of a flow for each terminal.
#pragma once

#include "strategy/sweep/bounds/witness_tree.hpp"
#include "strategy/sweep/problem.hpp"
#include "strategy/sweep/round/crew.hpp"

namespace cuttree::sweep {

// Takes the terminals with their degrees, in the order to cut them. Returns the tree's centroid, as a pivot.
template <class Capacity>
Vertex guess_by_ordered_cuts(LocalGraph<Capacity>& graph, const Buffer<Candidate<Capacity>>& terminals, Capacity cap,
                             Crew<Capacity>& crew, WitnessTree<Capacity>& tree) {
  Buffer<Vertex> order(terminals.size());
  for (std::size_t i = 0; i < terminals.size(); ++i) order[i] = terminals[i].vertex;
  tree.parent.assign(graph.arcs.size(), order.front());
  tree.value.assign(graph.arcs.size(), 0);
  tree.parent[order.front()] = no_vertex;

  crew.bind(graph);
  Buffer<Job<Capacity>> jobs;
  for (std::size_t first = 1; first < order.size(); first += jobs.size()) {
    jobs.clear();
    for (std::size_t i = first; i < std::min(order.size(), first + std::min(tuning::most_ordered_jobs, first + 1));
         ++i) {
      const auto [degree, vertex] = terminals[i];
      jobs.push_back({vertex, static_cast<Vertex>(i), std::min(degree, cap), degree <= cap, true});
    }
    if (jobs.size() == tuning::most_ordered_jobs) took(Path::full_ordered_batch);
    crew.run(jobs, order.data(), false);
    for (std::size_t job = 0; job < jobs.size(); ++job) {
      const Vertex source = jobs[job].source;
      tree.value[source] = crew.outcome(job).value;
      for (const Vertex inner : crew.side(job)) {
        if (inner != source) tree.parent[inner] = source;
      }
    }
  }

  if (!uses(Heuristic::centroid_pivot)) return order.front();
  // Parents come before their children in the order, so the first heavy subtree met from behind is the smallest.
  Buffer<Vertex> size(graph.arcs.size(), 1);
  std::size_t last = order.size() - 1;
  for (; size[order[last]] <= std::ssize(order) / 2; --last) size[tree.parent[order[last]]] += size[order[last]];
  return order[last];
}

}  // namespace cuttree::sweep
