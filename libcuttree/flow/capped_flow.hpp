// Flows from one vertex to a range of sinks that stop at a limit, and cost only what they explore. Verification
// uses them, so they share no code with the default strategy.
//
// A phase searches breadth-first until the arcs into sinks that it has seen could take the rest of the flow. It then
// pushes a blocking flow along arcs to sinks and to vertices found later (after Dinitz, "Algorithm for solution of a
// problem of maximum flow in networks with power estimation"). Sinks are never scanned.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/monitor.hpp"
#include "graph/adjacency.hpp"

namespace cuttree {

struct VertexRange {
  Vertex begin;
  Vertex end;

  [[nodiscard]] bool holds(Vertex vertex) const {
    return static_cast<std::uint32_t>(vertex - begin) < static_cast<std::uint32_t>(end - begin);
  }
};

class CappedFlow {
 public:
  // The graph must outlive the flows. After an exception no further flow may run.
  CappedFlow(const Adjacency& graph, Monitor& monitor);

  // The value of a minimum cut between the source and the sinks, or the limit if that is less. Nothing if it takes
  // more than about `scan_budget` looks at arcs.
  std::optional<Weight> run(Vertex source, VertexRange sinks, Weight limit, std::int64_t scan_budget);

 private:
  struct Step {
    Vertex vertex;
    Weight offered;
    Weight sent;
  };

  bool search(Vertex source, VertexRange sinks, Weight wanted);
  Weight push(Vertex source, VertexRange sinks, Weight wanted);
  void send(Arc arc, Weight amount);
  void count_scans(std::int64_t arcs);

  const Adjacency& graph_;
  Monitor& monitor_;
  std::vector<Weight> residual_;
  std::vector<Arc> changed_;  // one arc of each edge that may carry flow

  std::vector<Vertex> found_;     // in the order of the search
  std::vector<Vertex> rank_;      // by vertex: its index in found_, or no_vertex
  std::vector<Arc> current_arc_;  // by rank, for those that the search scanned
  std::vector<Step> path_;

  std::int64_t scans_ = 0;
  std::int64_t next_poll_ = 0;
};

}  // namespace cuttree
