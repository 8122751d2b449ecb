// Vertices by the bit length of a weight, their *level*: the highest level first.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "graph/network.hpp"

namespace cuttree {

class LevelQueue {
 public:
  // Which vertex of a level comes first.
  enum class Ties : std::uint8_t { oldest, newest };

  static int level_of(Weight weight) { return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(weight))); }

  [[nodiscard]] bool empty() const { return filled_ == 0; }

  void push(Vertex vertex, int level) {
    levels_[level].vertices.push_back(vertex);
    filled_ |= std::uint64_t{1} << level;
  }

  Vertex pop(Ties ties) {
    const int top = top_level();
    Level& level = levels_[top];
    const Vertex vertex = ties == Ties::oldest ? level.vertices[level.next++] : level.vertices.back();
    if (ties == Ties::newest) level.vertices.pop_back();
    if (level.next == level.vertices.size()) clear(top);
    return vertex;
  }

  void clear() {
    while (!empty()) clear(top_level());
  }

 private:
  struct Level {
    std::vector<Vertex> vertices;
    std::size_t next = 0;
  };

  [[nodiscard]] int top_level() const { return 63 - std::countl_zero(filled_); }
  void clear(int level) {
    levels_[level].vertices.clear();
    levels_[level].next = 0;
    filled_ ^= std::uint64_t{1} << level;
  }

  std::array<Level, 64> levels_;
  std::uint64_t filled_ = 0;  // a bit for each level that has a vertex
};

}  // namespace cuttree
