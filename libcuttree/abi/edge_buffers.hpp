#pragma once

#include <cstdint>

#include "abi/guard.hpp"
#include "graph/network.hpp"

namespace cuttree {

// The caller's arrays for edges, of which any may be null.
struct EdgeBuffers {
  int32_t* sources;
  int32_t* targets;
  int64_t* weights;

  [[nodiscard]] bool are_null() const { return sources == nullptr && targets == nullptr && weights == nullptr; }
  void check(int64_t capacity, int64_t needed) const {
    if (sources != nullptr) check_buffer(sources, capacity, needed, "sources");
    if (targets != nullptr) check_buffer(targets, capacity, needed, "targets");
    if (weights != nullptr) check_buffer(weights, capacity, needed, "weights");
  }
  void put(int64_t index, const Edge& edge) const {
    if (sources != nullptr) sources[index] = edge.u;
    if (targets != nullptr) targets[index] = edge.v;
    if (weights != nullptr) weights[index] = edge.weight;
  }
};

}  // namespace cuttree
