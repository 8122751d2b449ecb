// A witness tree from ordered cuts (Kolmogorov, "OrderedCuts: A new approach for computing Gomory-Hu tree").
//
// Each terminal is cut from those of earlier batches, or waits for the next batch if it lies in a side of this one.
// These flows are local whatever the graph, and their smallest sides never cross, so they form a tree. It finds cuts
// that no weight gives away, at the cost of a flow for each terminal.
#pragma once

#include "strategy/sweep/bounds/witness_tree.hpp"
#include "strategy/sweep/problem.hpp"
#include "strategy/sweep/round/crew.hpp"

namespace cuttree::sweep {

// Takes the terminals with their degrees, in the order to cut them. Returns the first, the root.
template <class Capacity>
Vertex guess_by_ordered_cuts(LocalGraph<Capacity>& graph, TurnQueue<Capacity>& terminals, Crew<Capacity>& crew,
                             WitnessTree<Capacity>& tree, FunctionRef<void(std::size_t)> report) {
  const Vertex root = terminals.take().vertex;
  tree.parent.assign(graph.arcs.size(), root);
  tree.value.assign(graph.arcs.size(), 0);
  tree.parent[root] = no_vertex;
  Buffer<Vertex> sinks{root};
  sinks.reserve(terminals.size() + 1);
  Buffer<Vertex> covered_at(graph.arcs.size(), 0);  // by vertex: the count of sinks when it last lay in a side

  crew.bind(graph);
  Buffer<Job<Capacity>> jobs;
  while (!terminals.empty()) {
    const std::size_t size =
        std::min({terminals.size(), tuning::most_jobs, 2 + sinks.size() / (2 * tuning::ordered_batch_share) * 2});
    for (jobs.clear(); jobs.size() < size;) {
      const auto [degree, vertex] = terminals.take();
      jobs.push_back({vertex, degree, true, true});
    }
    const auto sink_count = static_cast<Vertex>(sinks.size());
    crew.run(
        jobs, sinks, [&](Vertex source) { return covered_at[source] != sink_count; },
        [&](const Job<Capacity>& job, const Outcome<Capacity>& outcome) {
          sinks.push_back(job.source);
          tree.value[job.source] = outcome.value;
          for (const Vertex inner : outcome.side) {
            covered_at[inner] = sink_count;
            if (inner != job.source && tree.parent[inner] == tree.parent[job.source]) tree.parent[inner] = job.source;
          }
          return true;
        });
    terminals.put_back([&](Vertex vertex) { return vertex != root && tree.value[vertex] == 0; });
    report(sinks.size());
  }
  return root;
}

}  // namespace cuttree::sweep
