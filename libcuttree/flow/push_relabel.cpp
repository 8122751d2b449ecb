#include "flow/push_relabel.hpp"

#include <algorithm>

#include "base/check.hpp"

namespace cuttree {
namespace {

constexpr std::int64_t scans_between_polls = 1 << 16;
// What a relabelling costs beside its arcs, in arc scans. More brings the next global relabelling sooner.
constexpr std::int64_t relabel_overhead = 12;
// Relabelling between two global ones: enough that tiny flows need none, and so little that entries fit 32 bits.
constexpr std::int64_t least_relabel_budget = 256;
constexpr std::int64_t most_relabel_budget = std::int64_t{1} << 32;
// A plain pass over a vertex costs this share of an arc scan.
constexpr Vertex vertex_pass_share = 4;
// A flow starts again by scaling after this many searches of the graph. Sooner throws away flows that would have ended.
constexpr std::int64_t patient_scans_per_arc = 8;
// A larger step makes fewer passes, and lets more thin edges into each.
constexpr Weight scaling_step = 16;

}  // namespace

void PushRelabel::bind(const Adjacency& graph) {
  const auto vertices = static_cast<std::size_t>(graph.vertex_count());
  graph_ = &graph;
  touched_.clear();
  residual_ = graph.weight;
  state_.assign(vertices, State{});
  height_.resize(vertices);
  levels_.assign(vertices + 1, Level{});
  highest_level_ = 0;
  is_touched_.assign(vertices, 0);
  in_side_.assign(vertices, 0);
}

inline void PushRelabel::count_scans(Arc arcs) {
  arc_scans_ += arcs;
  if (arc_scans_ < next_poll_) return;
  next_poll_ = arc_scans_ + scans_between_polls;
  monitor_->poll();
}

inline void PushRelabel::touch(Vertex vertex) {
  if (is_touched_[vertex] != 0) return;
  touched_.push_back(vertex);
  is_touched_[vertex] = 1;
  state_[vertex].current = graph_->begin(vertex);
}

inline void PushRelabel::activate(Vertex vertex) {
  Level& level = levels_[height_[vertex]];
  state_[vertex].next_active = level.first_active;
  level.first_active = vertex;
  highest_active_ = std::max(highest_active_, height_[vertex]);
}

inline void PushRelabel::enter_level(Vertex vertex, Height height) {
  Level& level = levels_[height];
  entries_.push_back({vertex, level.last_entry});
  level.last_entry = static_cast<std::int32_t>(entries_.size() - 1);
  ++level.size;
  height_[vertex] = height;
  highest_level_ = std::max(highest_level_, height);
}

void PushRelabel::clear_flow() {
  for (const Vertex vertex : touched_) {
    const Arc first = graph_->begin(vertex);
    std::copy_n(graph_->weight.data() + first, graph_->end(vertex) - first, residual_.data() + first);
    state_[vertex].excess = 0;
    is_touched_[vertex] = 0;
  }
  touched_.clear();
}

Weight PushRelabel::run(Vertex source, Vertex sink, Weight limit) {
  const Weight supply = std::min(limit, graph_->degree[source]);
  source_ = source;
  sink_ = sink;
  start_flow(supply);
  if (state_[sink].excess < supply) finish_flow(supply);
  if constexpr (is_checked_build) check_preflow(supply);
  return state_[sink].excess;
}

void PushRelabel::finish_flow(Weight supply) {
  const std::int64_t patience = patient_scans_per_arc * graph_->arc_count();
  if (drain(patience)) return;
  // The flow may be creeping through thin shortcuts. If there are any, it starts again and takes them last.
  if (*std::min_element(graph_->weight.begin(), graph_->weight.end()) < supply / scaling_step) {
    start_flow(supply);
    for (Weight thick = supply / scaling_step; thick > 1; thick /= scaling_step) drain_thick_edges(thick);
  }
  drain();
}

void PushRelabel::check_preflow(Weight supply) const {
  const Adjacency& graph = *graph_;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    Weight excess = vertex == source_ ? supply : 0;
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      check(residual_[arc] >= 0 && residual_[arc] + residual_[graph.reverse[arc]] == 2 * graph.weight[arc],
            "no arc carries more than its capacity");
      excess += residual_[arc] - graph.weight[arc];
    }
    check(excess >= 0 && excess == state_[vertex].excess, "an excess is the flow in, less the flow out");
  }
  std::vector<bool> is_reached(graph.vertex_count());
  std::vector<Vertex> reached{sink_};
  reached.reserve(graph.vertex_count());
  is_reached[sink_] = true;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (Arc arc = graph.begin(reached[i]); arc < graph.end(reached[i]); ++arc) {
      const Vertex tail = graph.head[arc];
      if (is_reached[tail] || residual_[graph.reverse[arc]] == 0) continue;
      check(state_[tail].excess == 0, "no excess that is left reaches the sink");
      is_reached[tail] = true;
      reached.push_back(tail);
    }
  }
}

void PushRelabel::start_flow(Weight supply) {
  const Adjacency& graph = *graph_;
  clear_flow();
  touch(source_);
  // A source that fills all its arcs is dead from the start. Any other is an ordinary vertex with excess.
  source_is_dead_ = supply == graph.degree[source_];
  if (!source_is_dead_) {
    state_[source_].excess = supply;
    return;
  }
  for (Arc arc = graph.begin(source_); arc < graph.end(source_); ++arc) {
    touch(graph.head[arc]);
    state_[graph.head[arc]].excess += residual_[arc];
    residual_[graph.reverse[arc]] += residual_[arc];
    residual_[arc] = 0;
  }
  count_scans(graph.end(source_) - graph.begin(source_));
}

void PushRelabel::drain_thick_edges(Weight least_weight) {
  const Adjacency& graph = *graph_;
  hidden_.clear();
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      if (graph.weight[arc] >= least_weight) continue;
      touch(vertex);
      hidden_.emplace_back(arc, std::exchange(residual_[arc], 0));
    }
    count_scans(graph.end(vertex) - graph.begin(vertex));
  }
  if (!hidden_.empty()) drain();
  for (const auto& [arc, residual] : hidden_) residual_[arc] = residual;
}

// False if it gives up after about that many arc scans.
bool PushRelabel::drain(std::int64_t most_scans) {
  const std::int64_t scans_before = arc_scans_;
  relabel_globally(false);
  while (highest_active_ > 0) {
    Level& level = levels_[highest_active_];
    const Vertex vertex = level.first_active;
    if (vertex == no_vertex) {
      --highest_active_;
    } else if (relabel_budget_ < 0) {
      if (arc_scans_ - scans_before > most_scans) return false;
      relabel_globally(true);
    } else {
      level.first_active = state_[vertex].next_active;
      discharge(vertex);
    }
  }
  return true;
}

// Searches back from the sink, but only until it meets the first active vertex, or all of them. The rest, the
// plateau, are at least as far away and share the last height. Relabelling may then cost as much as this search did.
void PushRelabel::relabel_globally(bool reach_all_active) {
  const Adjacency& graph = *graph_;
  const auto is_active = [&](Vertex vertex) {
    return vertex != sink_ && height_[vertex] != dead && state_[vertex].excess > 0;
  };
  std::fill_n(levels_.begin(), highest_level_ + 1, Level{});
  entries_.clear();
  highest_level_ = highest_active_ = 0;
  Vertex unseen_count = 0;
  if (reach_all_active) {
    for (Height& height : height_) {
      unseen_count += height != dead ? 1 : 0;
      height = std::max(height, unseen);
    }
  } else {
    std::fill(height_.begin(), height_.end(), unseen);
    if (source_is_dead_) height_[source_] = dead;
    unseen_count = graph.vertex_count() - (source_is_dead_ ? 1 : 0);
  }
  std::ptrdiff_t wanted = std::count_if(touched_.begin(), touched_.end(), is_active);
  if (!reach_all_active) wanted = std::min<std::ptrdiff_t>(wanted, 1);

  const std::int64_t scans_before = arc_scans_;
  enter_level(sink_, 0);
  std::size_t scanned = 0;
  Height next_height = 1;
  for (; scanned < entries_.size() && wanted > 0; ++scanned) {
    const Vertex vertex = entries_[scanned].vertex;
    next_height = height_[vertex] + 1;
    const Arc end = graph.end(vertex);
    for (Arc arc = graph.begin(vertex); arc < end; ++arc) {
      const Vertex head = graph.head[arc];
      if (height_[head] != unseen) continue;
      if (is_touched_[head] != 0) {
        if (residual_[graph.reverse[arc]] == 0) continue;
        if (state_[head].excess > 0) --wanted;
      }
      enter_level(head, next_height);
    }
    count_scans(end - graph.begin(vertex));
  }
  unseen_count -= static_cast<Vertex>(entries_.size());

  const bool exhausted = scanned == entries_.size();
  plateau_ = 0;
  if (unseen_count > 0) {
    if (!exhausted) {
      plateau_ = next_height = height_[entries_[scanned].vertex] + 1;
      levels_[plateau_].size += unseen_count;
      highest_level_ = std::max(highest_level_, plateau_);
    }
    const Height rest = exhausted ? dead : next_height;
    for (Height& height : height_) height = height == unseen ? rest : height;
  }
  for (const Vertex vertex : touched_) {
    state_[vertex].current = graph.begin(vertex);
    if (is_active(vertex)) activate(vertex);
  }
  const std::int64_t cost = arc_scans_ - scans_before + static_cast<std::int64_t>(entries_.size()) * relabel_overhead +
                            static_cast<std::int64_t>(touched_.size()) + graph.vertex_count() / vertex_pass_share;
  relabel_budget_ = std::clamp(cost, least_relabel_budget, most_relabel_budget);
}

inline void PushRelabel::discharge(Vertex vertex) {
  const Adjacency& graph = *graph_;
  const Vertex* heads = graph.head.data();
  const Height* heights = height_.data();
  State& state = state_[vertex];
  const Arc end = graph.end(vertex);
  do {
    const Height below = heights[vertex] - 1;
    for (Arc arc = state.current; arc < end; ++arc) {
      const Vertex head = heads[arc];
      if (heights[head] != below || residual_[arc] == 0) continue;
      if (state_[head].excess == 0) {
        touch(head);
        if (head != sink_) activate(head);
      }
      const Weight amount = std::min(state.excess, residual_[arc]);
      residual_[arc] -= amount;
      residual_[graph.reverse[arc]] += amount;
      state_[head].excess += amount;
      state.excess -= amount;
      if (state.excess == 0) {
        count_scans(arc + 1 - state.current);
        state.current = arc;
        return;
      }
    }
    count_scans(end - state.current);
  } while (relabel(vertex));
}

// False if the vertex dies.
inline bool PushRelabel::relabel(Vertex vertex) {
  const Adjacency& graph = *graph_;
  const Height old_height = height_[vertex];
  if (--levels_[old_height].size == 0) {
    height_[vertex] = dead;
    close_gap(old_height);
    return false;
  }
  Height lowest = dead;
  Arc lowest_arc = 0;
  const Arc end = graph.end(vertex);
  Arc arc = graph.begin(vertex);
  // No neighbour that can take flow is below the old height.
  for (; arc < end && lowest != old_height; ++arc) {
    const Height height = residual_[arc] > 0 ? height_[graph.head[arc]] : dead;
    if (height < lowest) {
      lowest = height;
      lowest_arc = arc;
    }
  }
  count_scans(arc - graph.begin(vertex));
  relabel_budget_ -= end - graph.begin(vertex) + relabel_overhead;
  if (lowest >= graph.vertex_count()) {
    height_[vertex] = dead;
    return false;
  }
  enter_level(vertex, lowest + 1);
  state_[vertex].current = lowest_arc;
  return true;
}

// No path to the sink skips a level, so all above an empty one are dead.
void PushRelabel::close_gap(Height gap) {
  if (plateau_ > gap) {
    for (Height& height : height_) height = height > gap ? dead : height;
  } else {
    for (Height height = gap + 1; height <= highest_level_; ++height) {
      for (std::int32_t entry = levels_[height].last_entry; entry != no_entry; entry = entries_[entry].previous) {
        height_[entries_[entry].vertex] = dead;
      }
    }
  }
  if (plateau_ >= gap) plateau_ = 0;
  std::fill(levels_.begin() + gap, levels_.begin() + highest_level_ + 1, Level{});
  highest_level_ = gap - 1;
  highest_active_ = std::min(highest_active_, highest_level_);
}

template <class IsOpen>
std::span<const Vertex> PushRelabel::grow_side(IsOpen is_open) {
  const Adjacency& graph = *graph_;
  for (const Vertex vertex : side_) in_side_[vertex] = 1;
  for (std::size_t index = 0; index < side_.size(); ++index) {
    const Vertex vertex = side_[index];
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      if (in_side_[graph.head[arc]] != 0 || !is_open(arc)) continue;
      side_.push_back(graph.head[arc]);
      in_side_[graph.head[arc]] = 1;
    }
    count_scans(graph.end(vertex) - graph.begin(vertex));
  }
  for (const Vertex vertex : side_) in_side_[vertex] = 0;
  return side_;
}

std::span<const Vertex> PushRelabel::smallest_source_side() {
  side_.assign(1, source_);
  for (const Vertex vertex : touched_) {
    if (vertex != source_ && vertex != sink_ && state_[vertex].excess > 0) side_.push_back(vertex);
  }
  return grow_side([&](Arc arc) { return residual_[arc] > 0; });
}

std::span<const Vertex> PushRelabel::smallest_sink_side() {
  side_.assign(1, sink_);
  // The residual capacities of an arc and its reverse add up to twice the weight.
  return grow_side([&](Arc arc) { return residual_[arc] < 2 * graph_->weight[arc]; });
}

}  // namespace cuttree
