// The invariants of the flows and the rounds, for a checked build. Each is worked out afresh from the graph.
#pragma once

#include <algorithm>
#include <numeric>

#include "base/check.hpp"
#include "strategy/sweep/flow/flow_arrays.hpp"
#include "strategy/sweep/problem.hpp"
#include "tree/induced_cuts.hpp"

namespace cuttree::sweep {

template <class Capacity>
Weight capacity_of(const FlowArrays<Capacity>& flow, Arc arc) {
  return (Weight{flow.residual[arc]} + flow.residual[flow.link[arc].reverse]) / 2;
}

// Every balance is what flows in, less the capacity to the sinks. supply(vertex) is what came from outside the arcs.
// Returns the excess.
template <class Capacity, class Supply>
Weight check_conservation(const FlowArrays<Capacity>& flow, Supply supply) {
  Weight excess = 0;
  for (Vertex vertex = 0; vertex < flow.vertex_count; ++vertex) {
    if (flow.state[vertex].height == sink_height) continue;
    Weight balance = supply(vertex);
    for (Arc arc = flow.arcs[vertex].begin; arc < flow.arcs[vertex].end; ++arc) {
      check(flow.residual[arc] >= 0, "no arc carries more than its capacity");
      const bool leads_to_sink = flow.state[flow.link[arc].head].height == sink_height;
      balance += (leads_to_sink ? 0 : flow.residual[arc]) - capacity_of(flow, arc);
    }
    check(flow.state[vertex].balance == balance, "a balance is the flow in, less the capacity to the sinks");
    excess += std::max<Weight>(balance, 0);
  }
  return excess;
}

template <class Capacity>
void check_at_base(const FlowArrays<Capacity>& flow) {
  check(check_conservation(flow, [](Vertex) { return 0; }) == 0, "no excess is left between flows");
  for (const VertexState<Capacity>& state : std::span(flow.state, flow.vertex_count)) {
    check(state.cursor == untouched && (state.height < seen_height || state.height == sink_height),
          "every vertex is at its base between flows");
  }
}

// No cut is lighter than `value`. With check_side(), that proves a minimum cut.
template <class Capacity>
void check_flow(const FlowArrays<Capacity>& flow, Vertex source, Capacity bound, bool is_saturated, Capacity value) {
  Weight degree = 0;
  for (Arc arc = flow.arcs[source].begin; arc < flow.arcs[source].end; ++arc) degree += capacity_of(flow, arc);
  check(flow.state[source].height != sink_height && bound > 0, "a flow starts outside the sinks, with a bound");
  check(is_saturated ? bound == degree : bound <= degree, "no bound is above the degree");
  const Weight excess = check_conservation(flow, [&](Vertex vertex) {
    Weight supply = vertex == source && !is_saturated ? bound : 0;
    for (Arc arc = flow.arcs[vertex].begin; is_saturated && arc < flow.arcs[vertex].end; ++arc) {
      if (flow.link[arc].head == source) supply += capacity_of(flow, arc);
    }
    return supply;
  });
  check(value == bound - excess, "a flow's value is its bound, less the stuck excess");
}

template <class Capacity>
void check_side(const FlowArrays<Capacity>& flow, std::span<const Vertex> side, Capacity value) {
  const auto rest = side.subspan(1);
  check(std::adjacent_find(rest.begin(), rest.end(), std::greater_equal()) == rest.end(), "a side's numbers rise");
  Weight weight = 0;
  for (const Vertex vertex : side) {
    check(flow.state[vertex].height != sink_height, "a side holds no sink");
    for (Arc arc = flow.arcs[vertex].begin; arc < flow.arcs[vertex].end; ++arc) {
      const Vertex head = flow.link[arc].head;
      if (head != side[0] && !std::binary_search(rest.begin(), rest.end(), head)) weight += capacity_of(flow, arc);
    }
  }
  check(weight == value, "a flow's side weighs its value");
}

template <class Capacity>
void check_problem(const Problem<Capacity>& problem) {
  const LocalGraph<Capacity>& graph = problem.graph;
  Vertex terminal_count = 0;
  std::vector<Vertex> last_tail(graph.arcs.size(), no_vertex);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    terminal_count += problem.identity[vertex] >= 0 ? 1 : 0;
    check((problem.identity[vertex] == absent) == (graph.arcs[vertex].size() == 0), "only absent vertices lack arcs");
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      const auto [head, reverse] = graph.link[arc];
      check(reverse >= graph.begin(head) && reverse < graph.end(head) && graph.link[reverse].reverse == arc &&
                graph.capacity[arc] > 0 && graph.capacity[arc] == graph.capacity[reverse],
            "an edge is two arcs of one positive capacity");
      check(std::exchange(last_tail[head], vertex) != vertex, "a pair has one edge at most");
    }
  }
  check(terminal_count == problem.terminal_count && terminal_count > 1, "a problem has its count of terminals");
}

// Below each vertex with a value from 1 to cap - 1 lies a cut of that weight. A vertex without a parent hangs from the
// root. It serves the cuts of a round, and witness trees.
template <class Capacity, class Parent, class Value>
void check_nested_cuts(const LocalGraph<Capacity>& graph, Vertex root, Capacity cap, Parent parent, Value value,
                       Monitor& monitor) {
  Network network{graph.vertex_count(), {}};
  network.edges.reserve(graph.arc_count() / 2);
  RootedTree tree{std::vector<Vertex>(graph.arcs.size()), {}};
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    tree.parent[vertex] = parent(vertex) == no_vertex && vertex != root ? root : parent(vertex);
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      if (graph.head_of(arc) > vertex) network.edges.push_back({vertex, graph.head_of(arc), graph.capacity[arc]});
    }
  }
  check(tree.parent[root] == no_vertex && value(root) == 0, "no cut holds the pivot");
  const std::vector<Weight> weight = induced_cut_weights(tree, network, monitor);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    check(value(vertex) == 0 || value(vertex) >= cap || value(vertex) == weight[vertex], "a cut weighs its value");
  }
}

}  // namespace cuttree::sweep
