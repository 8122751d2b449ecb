// Numbers for some of a graph's vertices, in memory that follows their count and not the graph's: a hash table with
// linear probing, or a plain array once that is no larger.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "graph/network.hpp"

namespace cuttree::sweep {

class VertexMap {
 public:
  struct Slot {
    Vertex vertex;
    Vertex number;
  };

  // `slot_count` is a power of two, and more than the vertices to come.
  void reset(Slot* slots, std::size_t slot_count, std::size_t graph_size) {
    const bool is_plain = slot_count >= graph_size;
    slots_ = slots;
    mask_ = static_cast<std::uint32_t>(slot_count - 1);
    factor_ = is_plain ? 1 : golden_ratio;
    shift_ = is_plain ? 0 : 32 - std::countr_zero(slot_count);
    std::fill_n(slots, std::min(slot_count, graph_size), Slot{no_vertex, no_vertex});
  }

  [[nodiscard]] bool is_plain() const { return factor_ == 1; }

  // The vertex's slot, or the empty one where it belongs.
  [[nodiscard]] Slot& slot(Vertex vertex) const {
    std::uint32_t place = static_cast<std::uint32_t>(vertex) * factor_ >> shift_;
    // One branch, which is seldom taken: whether the vertex is there cannot be predicted.
    while (std::min<std::uint32_t>(slots_[place].vertex ^ vertex, slots_[place].vertex + 1) != 0) [[unlikely]] {
        place = (place + 1) & mask_;
      }
    return slots_[place];
  }

 private:
  static constexpr std::uint32_t golden_ratio = 0x9e3779b1;

  Slot* slots_ = nullptr;
  std::uint32_t mask_ = 0;
  std::uint32_t factor_ = 1;
  int shift_ = 0;
};

}  // namespace cuttree::sweep
