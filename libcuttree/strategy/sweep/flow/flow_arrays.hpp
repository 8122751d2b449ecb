// What a flow works on. The arrays may be a problem's base, a dense copy of it, or a table of the part touched.
//
// A vertex's *balance* is its excess if positive. If negative it is what the vertex can still take, as a rule through
// its arcs to sinks, so those arcs are never walked. Its *height* guesses its residual distance to a negative balance.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "strategy/sweep/flow/local_graph.hpp"

namespace cuttree::sweep {

using Height = std::int32_t;
constexpr Height sink_height = std::numeric_limits<Height>::max();
constexpr Height stuck_height = sink_height - 1;
constexpr Height seen_height = sink_height - 2;  // by the search under way

// Cursors of vertices that the flow has not changed, and that it has changed but never discharged.
constexpr Arc untouched = std::numeric_limits<Arc>::max();
constexpr Arc undischarged = untouched - 1;

// Sorts by height, then by place.
inline std::uint64_t height_key(Height height, std::size_t place) {
  return std::uint64_t{static_cast<Arc>(height)} << 32U | place;
}
inline Height height_of(std::uint64_t key) { return static_cast<Height>(key >> 32U); }
inline Arc place_of(std::uint64_t key) { return static_cast<Arc>(key); }

template <class Capacity>
struct VertexState {
  Capacity balance;
  Height height;
  Arc cursor;  // how far the vertex has got with its list
};

template <class Capacity>
struct FlowArrays {
  const ArcRange* arcs = nullptr;
  const Link* link = nullptr;
  Capacity* residual = nullptr;
  VertexState<Capacity>* state = nullptr;
  Vertex vertex_count = 0;  // of the whole graph, like the next
  std::uint64_t arc_count = 0;
};

// The states of the first neighbours, where those do not stay in the cache.
template <class Capacity>
[[gnu::always_inline]] inline void prefetch_heads(const FlowArrays<Capacity>& arrays, Vertex vertex) {
  if (arrays.vertex_count < tuning::least_vertices_to_prefetch_heads) return;
  const ArcRange range = arrays.arcs[vertex];
  const Arc end = std::min(range.end, range.begin + tuning::window);
  for (Arc arc = range.begin; arc < end; ++arc) __builtin_prefetch(arrays.state + arrays.link[arc].head);
}

}  // namespace cuttree::sweep
