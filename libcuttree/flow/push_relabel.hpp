// Minimum s-t cuts by highest-label push-relabel, with gap and global relabelling.
// Goldberg and Tarjan, "A new approach to the maximum-flow problem"; Cherkassky and Goldberg, "On implementing the
// push-relabel method for the maximum flow problem".
//
// A height never exceeds the distance to the sink along arcs with residual capacity. A vertex known to have no such
// path is dead; any other with excess, but the sink, is active. Once none is active the cut is known, and the dead
// keep their excess. A set is then the source side of a minimum cut exactly when it holds the source and every vertex
// with excess but the sink, and no residual arc leaves it.
//
// A flow that proves slow starts again on the thick edges alone, and lets in thinner ones step by step.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "base/monitor.hpp"
#include "graph/adjacency.hpp"

namespace cuttree {

class PushRelabel {
 public:
  static constexpr Weight no_limit = std::numeric_limits<Weight>::max();

  explicit PushRelabel(Monitor& monitor) : monitor_(&monitor) {}

  // The graph of the flows to come; it must outlive them. Memory is reused from graph to graph and flow to flow.
  void bind(const Adjacency& graph);

  // The value of a minimum cut, or the limit if that is less. It is quickest from the end of lower degree.
  Weight run(Vertex source, Vertex sink, Weight limit = no_limit);

  // After a run that ended below its limit: the smallest side around either end. The two share one buffer.
  std::span<const Vertex> smallest_source_side();
  std::span<const Vertex> smallest_sink_side();

  // By arc, with the excess of the dead where it stands.
  [[nodiscard]] std::span<const Weight> residual() const { return residual_; }

  // Of all runs so far.
  [[nodiscard]] std::int64_t arc_scans() const { return arc_scans_; }

 private:
  using Height = std::int32_t;
  static constexpr Height dead = std::numeric_limits<Height>::max();
  static constexpr Height unseen = dead - 1;
  static constexpr std::int32_t no_entry = -1;

  struct State {
    Weight excess = 0;
    Arc current = 0;  // no arc before it is admissible
    Vertex next_active = no_vertex;
  };
  struct Level {
    Vertex first_active = no_vertex;
    Vertex size = 0;
    std::int32_t last_entry = no_entry;
  };
  // A vertex that once took a level's height. Entries stay behind when their vertex moves on.
  struct Entry {
    Vertex vertex;
    std::int32_t previous;
  };

  void clear_flow();
  void touch(Vertex vertex);
  void activate(Vertex vertex);
  void enter_level(Vertex vertex, Height height);
  void start_flow(Weight supply);
  void finish_flow(Weight supply);
  void check_preflow(Weight supply) const;
  void drain_thick_edges(Weight least_weight);
  bool drain(std::int64_t most_scans = no_limit);
  void relabel_globally(bool reach_all_active);
  void discharge(Vertex vertex);
  bool relabel(Vertex vertex);
  void close_gap(Height gap);
  void count_scans(Arc arcs);
  template <class IsOpen>
  std::span<const Vertex> grow_side(IsOpen is_open);

  Monitor* monitor_;
  const Adjacency* graph_ = nullptr;
  Vertex source_ = no_vertex;
  Vertex sink_ = no_vertex;
  bool source_is_dead_ = false;

  std::vector<Weight> residual_;
  std::vector<State> state_;
  std::vector<Height> height_;
  std::vector<Level> levels_;
  std::vector<Entry> entries_;
  Height highest_active_ = 0;  // upper bounds
  Height highest_level_ = 0;
  Height plateau_ = 0;  // the height of those that the last global relabelling did not reach; 0 if there are none

  // Only the arcs of vertices that ever had excess carry flow, so clearing a flow costs no more than finding it.
  std::vector<Vertex> touched_;
  std::vector<std::uint8_t> is_touched_;
  std::vector<std::pair<Arc, Weight>> hidden_;  // thin arcs and their residual capacities
  std::vector<Vertex> side_;
  std::vector<std::uint8_t> in_side_;

  std::int64_t arc_scans_ = 0;
  std::int64_t next_poll_ = 0;
  std::int64_t relabel_budget_ = 0;  // the scans left to relabelling before the next global one
};

}  // namespace cuttree
