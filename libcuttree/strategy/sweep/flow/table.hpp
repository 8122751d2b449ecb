// The part of a shared base that one flow has touched, copied under numbers of its own. So a flow writes nothing that
// other threads read, and stays in its thread's cache.
//
// A vertex *enters* when an arc to it is copied. Its own list is *opened* when the flow first reads it, a long one
// piece by piece. Each list keeps its order, so the flow takes the very steps that it would take in the base.
// An arc whose reverse is not copied yet points at a spare arc.
#pragma once

#include <algorithm>
#include <bit>

#include "strategy/sweep/flow/flow_arrays.hpp"
#include "strategy/sweep/flow/vertex_map.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

// Thrown when a flow outgrows its table. It then starts again in a dense space.
struct TableIsFull {};

// The memory of all tables. Each batch divides it evenly among its workers.
template <class Capacity>
struct TablePool {
  static constexpr std::size_t arcs_a_vertex = 2;
  static constexpr std::size_t slots_a_vertex = 4;

  struct Origin {
    Vertex vertex;
    ArcRange arcs;  // empty until they are looked up
  };

  void resize(std::size_t arc_count) {
    link.resize(arc_count);
    residual.resize(arc_count);
    arcs.resize(arc_count / arcs_a_vertex);
    state.resize(arcs.size());
    origin.resize(arcs.size());
    slots.resize(arcs.size() * slots_a_vertex);
  }

  Buffer<Link> link;
  Buffer<Capacity> residual;
  Buffer<ArcRange> arcs;
  Buffer<VertexState<Capacity>> state;
  Buffer<Origin> origin;
  Buffer<VertexMap::Slot> slots;
};

template <class Capacity>
class Table {
 public:
  // The base must have no flow in it.
  void bind(const FlowArrays<Capacity>& base, TablePool<Capacity>& pool, std::size_t part, std::size_t part_count) {
    base_ = base;
    most_arcs_ = pool.link.size() / part_count;
    most_vertices_ = pool.arcs.size() / part_count;
    link_ = pool.link.data() + part * most_arcs_;
    residual_ = pool.residual.data() + part * most_arcs_;
    arcs_ = pool.arcs.data() + part * most_vertices_;
    state_ = pool.state.data() + part * most_vertices_;
    origin_ = pool.origin.data() + part * most_vertices_;
    slots_ = pool.slots.data() + part * most_vertices_ * Pool::slots_a_vertex;
  }

  [[nodiscard]] FlowArrays<Capacity> arrays() const {
    return {arcs_, link_, residual_, state_, base_.vertex_count, base_.arc_count};
  }

  // Empties the table, and returns the source's number in it.
  Vertex start_at(Vertex source) {
    vertex_count_ = 0;
    arc_count_ = spare_arc + 1;
    residual_[spare_arc] = 0;
    resize_map(1);
    return enter(source);
  }

  [[nodiscard]] Vertex original(Vertex vertex) const { return origin_[vertex].vertex; }

  Arc list_size(Vertex vertex) {
    typename Pool::Origin& origin = origin_[vertex];
    if (origin.arcs.end == 0) origin.arcs = base_.arcs[origin.vertex];
    return origin.arcs.size();
  }

  // Copies at least the first `count` arcs, which may move the list.
  void open(Vertex vertex, Arc count) {
    if (arcs_[vertex].size() < count) extend(vertex, count);
  }

  void prefetch_vertex(Vertex vertex) const { __builtin_prefetch(base_.arcs + origin_[vertex].vertex); }
  void prefetch_list(Vertex vertex) const {
    const ArcRange range = base_.arcs[origin_[vertex].vertex];
    __builtin_prefetch(base_.link + range.begin);
    __builtin_prefetch(base_.residual + range.begin);
  }
  void prefetch_neighbours(Vertex vertex) const { prefetch_heads(base_, origin_[vertex].vertex); }

 private:
  using Pool = TablePool<Capacity>;
  static constexpr Arc spare_arc = 0;

  // Without a branch: a vertex that is there already is written to the next free place as well.
  [[gnu::always_inline]] Vertex enter(Vertex original) {
    VertexMap::Slot& slot = map_.slot(original);
    const Vertex fresh = vertex_count_;
    const Vertex number = static_cast<Vertex>(std::min<std::uint32_t>(slot.number, fresh));
    slot = {original, number};
    arcs_[fresh] = {0, 0};
    state_[fresh] = base_.state[original];
    origin_[fresh] = {original, {0, 0}};
    vertex_count_ += number == fresh ? 1 : 0;
    return number;
  }

  [[gnu::noinline]] void extend(Vertex vertex, Arc count) {
    const ArcRange old = arcs_[vertex];
    count = std::min(list_size(vertex), std::max(count, 2 * old.size()));
    const std::size_t vertices_after = std::size_t{count} - old.size() + vertex_count_ + 1;
    if (std::size_t{arc_count_} + count > most_arcs_ || vertices_after > most_vertices_) throw TableIsFull();
    if (vertices_after > map_room_) resize_map(vertices_after);

    const Arc begin = std::exchange(arc_count_, arc_count_ + count);
    for (Arc offset = 0; offset < old.size(); ++offset) {
      link_[begin + offset] = link_[old.begin + offset];
      residual_[begin + offset] = residual_[old.begin + offset];
      link_[link_[begin + offset].reverse].reverse = begin + offset;
    }
    arcs_[vertex] = {begin, begin + count};
    const Link* const links = base_.link + origin_[vertex].arcs.begin;
    const Capacity* const capacities = base_.residual + origin_[vertex].arcs.begin;
    for (Arc offset = old.size(); offset < count; ++offset) __builtin_prefetch(base_.state + links[offset].head);
    for (Arc offset = old.size(); offset < count; ++offset) {
      const Vertex head = enter(links[offset].head);
      const Arc reverse_offset = links[offset].reverse - origin_[head].arcs.begin;
      const bool has_reverse = reverse_offset < arcs_[head].size();
      const Arc reverse = (arcs_[head].begin + reverse_offset) * static_cast<Arc>(has_reverse);
      residual_[spare_arc] = capacities[offset];
      residual_[begin + offset] = 2 * capacities[offset] - residual_[reverse];
      link_[begin + offset] = {head, reverse};
      link_[reverse].reverse = begin + offset;
    }
    residual_[spare_arc] = 0;
  }

  void resize_map(std::size_t vertex_count) {
    const std::size_t most_slots = std::bit_floor(most_vertices_ * Pool::slots_a_vertex);
    const std::size_t slot_count = std::min(
        most_slots, std::max(tuning::least_table_slots, std::bit_ceil(2 * tuning::sparseness_of_slots * vertex_count)));
    map_.reset(slots_, slot_count, base_.vertex_count);
    map_room_ = slot_count == most_slots || map_.is_plain() ? most_vertices_ : slot_count / tuning::sparseness_of_slots;
    for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) map_.slot(original(vertex)) = {original(vertex), vertex};
  }

  FlowArrays<Capacity> base_;
  Link* link_ = nullptr;
  Capacity* residual_ = nullptr;
  ArcRange* arcs_ = nullptr;  // those that are open
  VertexState<Capacity>* state_ = nullptr;
  typename Pool::Origin* origin_ = nullptr;
  VertexMap::Slot* slots_ = nullptr;
  VertexMap map_;
  std::size_t most_arcs_ = 0;
  std::size_t most_vertices_ = 0;
  std::size_t map_room_ = 0;
  Vertex vertex_count_ = 0;
  Arc arc_count_ = 0;
};

}  // namespace cuttree::sweep
