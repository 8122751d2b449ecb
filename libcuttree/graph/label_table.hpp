// Texts stored end to end, and a table that numbers distinct texts in order of arrival.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "graph/network.hpp"

namespace cuttree {

class TextList {
 public:
  void add(std::string_view text) {
    bytes_.append(text).push_back('\0');
    ends_.push_back(bytes_.size());
  }
  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  // The view ends with a zero byte and lasts until the next add.
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return {bytes_.data() + start, ends_[index] - start - 1};
  }

 private:
  std::string bytes_;
  std::vector<std::size_t> ends_;
};

// The hash has a secret key, so no choice of texts makes lookups slow. No result depends on the key.
class LabelTable {
 public:
  // The number of this text, which is the former size() if it is new. It checks nothing: see label_fault.
  Vertex intern(std::string_view text);
  // no_vertex if there is none.
  [[nodiscard]] Vertex find(std::string_view text) const;
  [[nodiscard]] Vertex size() const { return static_cast<Vertex>(texts_.size()); }
  [[nodiscard]] std::string_view text(Vertex vertex) const { return texts_[vertex]; }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Vertex vertex = no_vertex;
  };

  [[nodiscard]] std::size_t slot_of(std::string_view text, std::uint32_t hash) const;
  void grow();

  TextList texts_;
  std::vector<Slot> slots_;  // linear probing; a power of two, at most half full
};

}  // namespace cuttree
