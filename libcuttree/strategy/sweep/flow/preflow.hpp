// The state of one local flow, which is undone at the cost of what it touched. All changes go through this class.
// The terms are in flow_arrays.hpp.
//
// Invariants. Heights only steer, so a wrong one costs time and nothing else. A vertex is called *stuck* only when it
// is proven to reach no negative balance. No step depends on the numbers of vertices or arcs, so a flow takes the same
// scans in a table as in dense arrays.
#pragma once

#include <cstdint>
#include <span>
#include <type_traits>

#include "base/inline_list.hpp"
#include "base/monitor.hpp"
#include "strategy/sweep/flow/table.hpp"
#include "strategy/sweep/probes.hpp"

namespace cuttree::sweep {

template <class Capacity>
class Preflow {
 public:
  using State = VertexState<Capacity>;

  struct Touch {
    Vertex vertex;
    Height height;
    Capacity balance;
  };

  explicit Preflow(Monitor& monitor) : monitor_(monitor) {}

  // Undoing needs a base without flow, where an arc's capacity is the mean of its two directions.
  void bind(const FlowArrays<Capacity>& arrays, bool may_undo) {
    arrays_ = arrays;
    may_undo_ = may_undo;
    table_ = nullptr;
    forget();
  }
  void bind(Table<Capacity>& table) {
    bind(table.arrays(), false);
    table_ = &table;
  }

  [[nodiscard]] Monitor& monitor() const { return monitor_; }
  [[nodiscard]] Table<Capacity>* table() const { return table_; }
  [[nodiscard]] const FlowArrays<Capacity>& arrays() const { return arrays_; }
  [[nodiscard]] Vertex head(Arc arc) const { return arrays_.link[arc].head; }
  [[nodiscard]] Capacity residual(Arc arc) const { return arrays_.residual[arc]; }
  // The head's whole list must be open.
  [[nodiscard]] Capacity residual_back(Arc arc) const { return arrays_.residual[arrays_.link[arc].reverse]; }
  [[nodiscard]] const State& state(Vertex vertex) const { return arrays_.state[vertex]; }
  [[nodiscard]] const State& head_state(Arc arc) const { return state(head(arc)); }
  // The vertices with excess that await their turn.
  [[nodiscard]] std::span<const Vertex> active() const { return active_.view(); }
  // The changed vertices, as they were in the base.
  [[nodiscard]] std::span<const Touch> touched() const { return touched_.view(); }
  [[nodiscard]] bool any_stuck() const { return any_stuck_; }
  [[nodiscard]] std::uint64_t scans() const { return scans_; }

  [[nodiscard]] Arc list_size(Vertex vertex) const {
    return table_ != nullptr ? table_->list_size(vertex) : arrays_.arcs[vertex].size();
  }
  // Where the list starts, with at least `count` arcs open.
  [[nodiscard]] Arc open(Vertex vertex, Arc count) const {
    if (table_ != nullptr) table_->open(vertex, count);
    return arrays_.arcs[vertex].begin;
  }
  [[nodiscard]] ArcRange arcs(Vertex vertex) const {
    if (table_ != nullptr) table_->open(vertex, table_->list_size(vertex));
    return arrays_.arcs[vertex];
  }

  // For a loop over the arcs of vertices[position], whose two dependent reads would each wait for memory.
  [[gnu::always_inline]] void prefetch_ahead(std::span<const Vertex> vertices, std::size_t position) const {
    constexpr std::size_t lead = tuning::prefetch_distance;
    if (position + lead >= vertices.size() || std::size_t(arrays_.vertex_count) <= tuning::least_vertices_to_prefetch) {
      return;
    }
    took(Path::prefetching);
    if (table_ != nullptr) {
      table_->prefetch_vertex(vertices[position + lead]);
      table_->prefetch_list(vertices[position + lead / 2]);
      table_->prefetch_neighbours(vertices[position + lead / 6]);
      return;
    }
    __builtin_prefetch(arrays_.arcs + vertices[position + lead]);
    const ArcRange range = arrays_.arcs[vertices[position + lead / 2]];
    __builtin_prefetch(arrays_.link + range.begin);
    __builtin_prefetch(arrays_.link + range.end);
    __builtin_prefetch(arrays_.residual + range.begin);
    __builtin_prefetch(arrays_.residual + range.end);
    prefetch_heads(arrays_, vertices[position + lead / 6]);
  }

  // Sets a height, and starts the vertex's list again.
  void relabel(Vertex vertex, Height height) {
    State& own = touch(vertex);
    own.cursor = own.cursor == undischarged ? undischarged : 0;
    own.height = height;
  }
  // For a touched vertex, as the two below.
  void set_height(Vertex vertex, Height height) { arrays_.state[vertex].height = height; }
  void move_cursor(Vertex vertex, Arc cursor) { arrays_.state[vertex].cursor = cursor; }
  void strand(Vertex vertex) {
    set_height(vertex, stuck_height);
    any_stuck_ = true;
  }

  // The tail must be touched. It may send more than it has, and owes the rest.
  void push(Vertex tail, Arc arc, Capacity amount) {
    const Link to = arrays_.link[arc];
    Capacity& back = arrays_.residual[to.reverse];
    used_arcs_.push_back_if(arc, may_undo_ & (arrays_.residual[arc] == back));
    arrays_.residual[arc] -= amount;
    // A table's spare arc may overflow.
    back = static_cast<Capacity>(static_cast<std::make_unsigned_t<Capacity>>(back) + amount);
    receive(to.head, amount);
    arrays_.state[tail].balance -= amount;
  }

  void receive(Vertex vertex, Capacity amount) {
    State& own = touch(vertex);
    table_ != nullptr ? table_->prefetch_vertex(vertex) : __builtin_prefetch(arrays_.arcs + vertex);
    active_.push_back_if(vertex, (own.balance <= 0) & (own.balance + amount > 0));
    own.balance += amount;
  }

  void activate(Vertex vertex) {
    touch(vertex);
    active_.push_back(vertex);
  }
  void forget_active(std::size_t count) {
    active_.end_at(std::copy(active_.begin() + count, active_.end(), active_.begin()));
  }
  void take_active(InlineList<Vertex>& taken) {
    std::swap(taken, active_);
    active_.clear();
  }

  // Fills all arcs of a source that is never entered again, and leaves their capacities alone.
  void saturate_arcs_of(Vertex source) {
    const ArcRange range = arcs(source);
    Vertex* last = active_.room_for(range.size());
    Touch* log = touched_.room_for(range.size());
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Vertex neighbour = *last = head(arc);
      State& own = arrays_.state[neighbour];
      *log++ = {neighbour, own.height, own.balance};
      own.cursor = undischarged;
      last += static_cast<int>((own.balance += residual(arc)) > 0);
    }
    active_.end_at(last);
    touched_.end_at(log);
    relabel(source, stuck_height);
    count_scans(range.size());
  }

  // Undoes what is known to be stuck or seen, and makes all excess active.
  void release_stuck() {
    for (const Touch& old : touched_) {
      State& own = arrays_.state[old.vertex];
      if (own.height >= seen_height) own = {own.balance, old.height, undischarged};
      if (own.balance > 0) active_.push_back(old.vertex);
    }
  }

  // Makes a flow without excess part of the base. Its heights stay too, and spare the next flow the same relabelling.
  void keep() {
    for (const Touch& old : touched_) {
      State& own = arrays_.state[old.vertex];
      own = {own.balance, own.height == stuck_height ? old.height : own.height, untouched};
    }
    forget();
  }

  void undo() {
    Capacity* const residuals = arrays_.residual;
    for (const Arc arc : used_arcs_) {
      const Arc reverse = arrays_.link[arc].reverse;
      residuals[arc] = residuals[reverse] = (residuals[arc] + residuals[reverse]) / 2;
    }
    for (const Touch& old : touched_) arrays_.state[old.vertex] = {old.balance, old.height, untouched};
    forget();
  }

  void count_scans(std::uint64_t count) {
    constexpr std::uint64_t scans_between_polls = 1U << 16U;
    if ((scans_ += count) < next_poll_) return;
    next_poll_ = scans_ + scans_between_polls;
    monitor_.poll();
  }

 private:
  State& touch(Vertex vertex) {
    State& own = arrays_.state[vertex];
    touched_.push_back_if({vertex, own.height, own.balance}, own.cursor == untouched);
    own.cursor = std::min(own.cursor, undischarged);
    return own;
  }

  void forget() {
    active_.clear();
    touched_.clear();
    used_arcs_.clear();
    any_stuck_ = false;
  }

  Monitor& monitor_;
  FlowArrays<Capacity> arrays_;
  Table<Capacity>* table_ = nullptr;
  bool may_undo_ = false;

  InlineList<Vertex> active_;
  InlineList<Touch> touched_;
  InlineList<Arc> used_arcs_;
  bool any_stuck_ = false;
  std::uint64_t scans_ = 0;
  std::uint64_t next_poll_ = 0;
};

}  // namespace cuttree::sweep
