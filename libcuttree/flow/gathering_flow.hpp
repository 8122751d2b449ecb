// Flows into one vertex of a star graph, the *target*, from the centre and all vertices before it, the *sources*. They
// read the graph and own only what they touch. Verification uses them, so they share no code with the default strategy.
//
// All arcs out of sources and into the target are full. That leaves each other vertex a *balance*, a surplus or a
// deficit (Hochbaum, "The pseudoflow algorithm"). The flow is done when no deficit is left, or none that a surplus can
// reach. A *phase* has two halves, which take about equal work:
//
// - A search grows a tree from each deficit, against the arcs with room, until the trees hold enough surplus. Wide
// paths
//   go first, so it follows a heavy backbone and leaves the light edges around it.
// - Push-relabel moves the surplus down the trees, with depths for heights. The highest goes first, so pieces merge.
//
// What a flow leaves behind is a valid start for any later target (Hao and Orlin, "A faster algorithm for finding the
// minimum cut in a directed graph"). Surplus that was fetched from afar then lies ready for the target's neighbours.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "base/monitor.hpp"
#include "base/thread_buffer.hpp"
#include "flow/star_graph.hpp"

namespace cuttree {

class alignas(64) GatheringFlow {
 public:
  // The graph must outlive the flows. They give up when they hold about `most_bytes`.
  GatheringFlow(const StarGraph& graph, std::size_t most_bytes, Monitor& monitor)
      : graph_(graph), most_bytes_(most_bytes), monitor_(monitor) {}

  // Whether paths of one or two arcs fill the target's arcs, as they do for most targets. It leaves no flow.
  bool is_filled_nearby(Vertex target);

  // Drops all flow. The next targets lie in a component whose vertices are among `span` consecutive ones.
  void clear(Vertex span);

  // The maximum flow, or nothing if it takes too much memory or over about `budget` scans. Targets must rise until the
  // next clear(), which must follow any flow that does not fill its target.
  std::optional<Weight> run(Vertex target, std::int64_t budget);

  // Looks at arcs, by all flows so far.
  [[nodiscard]] std::int64_t scans() const { return scans_; }

 private:
  using Index = std::int32_t;
  static constexpr Index none = -1;
  // Widths within a factor of four are one class. Finer finds wider paths, and longer ones.
  static constexpr int bits_a_class = 2;

  // A vertex that a flow has touched. Its *open* links, to neither source nor target, are the last of its list.
  struct Node {
    Weight balance;
    const StarLink* end;
    std::size_t outflow_end;  // in outflows_, which matches the list from its end; 0 until a link carries flow
    Vertex open_count;
    Vertex next_head;  // the balance is right for targets up to this
    Vertex vertex;
    Index visit;

    [[nodiscard]] const StarLink* begin() const { return end - open_count; }
  };
  struct Slot {
    Vertex vertex;
    Index node;
  };
  // Until a step of the search is taken, `node` holds a vertex.
  struct Step {
    Weight width;  // the least room on the way to the root, or the root's deficit
    Index node;
    Index parent;  // a visit
    Vertex link;   // of the parent, counted from the end of its list
    Index tree;
  };
  struct Visit : Step {
    Index height;
    Index next_active;  // of the same height
    int lifts;
  };

  Slot& slot_of(Vertex vertex);
  [[nodiscard]] std::size_t home_of(Vertex vertex) const;
  void resize_table(int bits);
  void prefetch_heads(const StarLink* begin, const StarLink* end) const;
  Index touch(Vertex vertex);
  void catch_up(Node& node);
  [[nodiscard]] Weight outflow(const Node& node, const StarLink* link) const;
  [[nodiscard]] const StarLink* link_to(Index from, Index to) const;
  void send(Index from, const StarLink* link, Index to, const StarLink* back, Weight amount);
  bool can_hold(std::size_t more_bytes);
  void count_scans(std::int64_t count);

  void search(std::int64_t last_scan, bool may_stock);
  void plant_trees();
  [[nodiscard]] int class_of(Weight width) const;
  void take(const Step& step);
  void expand(Index visit, int width_class);

  void push_surplus(std::int64_t search_scans);
  void activate(Index visit);
  void discharge(Index visit, std::int64_t last_lift, std::int64_t last_scan);
  void check_flow();

  const StarGraph& graph_;
  std::size_t most_bytes_;
  Monitor& monitor_;
  Vertex target_ = no_vertex;
  Vertex span_ = 0;
  bool is_out_of_memory_ = false;

  ThreadBuffer<Node> nodes_;
  ThreadBuffer<Weight> outflows_;
  ThreadBuffer<Slot> table_;  // from vertices to nodes, by open addressing
  std::uint32_t multiplier_ = 0;
  int shift_ = 0;

  ThreadBuffer<Index> roots_;    // the nodes with a deficit
  ThreadBuffer<Weight> wanted_;  // by tree: the surplus that it has yet to find
  Weight all_wanted_ = 0;        // the same, if any tree's find could serve any other
  ThreadBuffer<Visit> visits_;
  ThreadBuffer<Index> finds_;                                   // the visits with a surplus
  std::array<ThreadBuffer<Step>, 64 / bits_a_class> narrower_;  // steps that wait for their class
  std::size_t narrower_count_ = 0;
  int widest_bits_ = 0;
  std::optional<std::int64_t> found_at_;  // the scans when a tree last found surplus that it wanted

  ThreadBuffer<Index> first_active_;  // by height
  Index highest_ = 0;
  std::ptrdiff_t deficit_count_ = 0;

  std::int64_t scans_ = 0;
  std::int64_t next_poll_ = 0;
};

}  // namespace cuttree
