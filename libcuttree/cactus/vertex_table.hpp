// Weights for a few vertices, in a hash table that grows with them. Each thread has one, where an array by vertex would
// make the memory grow with the number of threads.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cactus/tuning.hpp"
#include "graph/network.hpp"

namespace cuttree {

class alignas(64) VertexTable {
 public:
  struct Entry {
    Vertex vertex;
    std::uint32_t slot;
    Weight weight;
  };

  // In the order in which they came.
  [[nodiscard]] std::span<const Entry> entries() const { return std::span(entries_).subspan(1, count_); }
  // 0 for a vertex that is not there. The table may not be empty.
  [[nodiscard]] Weight weight(Vertex vertex) const { return entries_[slots_[slot_of(vertex)]].weight; }

  // Returns the vertex's new weight.
  Weight add(Vertex vertex, Weight weight) {
    if (count_ + 1 >= entries_.size()) grow();
    const std::uint32_t slot = slot_of(vertex);
    // Whether the vertex is new cannot be predicted, so there is no branch on it.
    const std::uint32_t known = slots_[slot];
    count_ += known == 0 ? 1 : 0;
    const std::uint32_t index = slots_[slot] = known == 0 ? count_ : known;
    entries_[index] = {vertex, slot, entries_[known].weight + weight};
    return entries_[index].weight;
  }

  void clear() {
    for (const Entry& entry : entries()) slots_[entry.slot] = 0;
    count_ = 0;
  }

 private:
  [[nodiscard]] std::uint32_t slot_of(Vertex vertex) const {
    std::uint32_t slot = (static_cast<std::uint32_t>(vertex) * 0x9e3779b1U) >> shift_;
    while (slots_[slot] != 0 && entries_[slots_[slot]].vertex != vertex) slot = (slot + 1) & (~0U >> shift_);
    return slot;
  }

  void grow() {
    shift_ = slots_.empty() ? 32 - cactus_tuning::least_table_bits : shift_ - 1;
    slots_.assign(std::size_t{1} << (32 - shift_), 0);
    entries_.resize(slots_.size() / 4);
    for (std::uint32_t index = 1; index <= count_; ++index) {
      entries_[index].slot = slot_of(entries_[index].vertex);
      slots_[entries_[index].slot] = index;
    }
  }

  std::vector<std::uint32_t> slots_;     // indices of entries, or 0
  std::vector<Entry> entries_{Entry{}};  // the first stands for every absent vertex
  std::uint32_t count_ = 0;
  int shift_ = 0;
};

}  // namespace cuttree
