// The distinct UTF-8 names of the vertices. A graph shares them with its trees and cacti. Safe for many readers.
#pragma once

#include <memory>
#include <string_view>

#include "graph/network.hpp"

namespace cuttree {

class Labels {
 public:
  // The labels first, first + 1 and so on.
  static std::shared_ptr<const Labels> numbered(Vertex count, std::int64_t first = 0);
  // Refuses null, repeated, invalid and overlong texts. A null array numbers the vertices from 0.
  static std::shared_ptr<const Labels> from_texts(Vertex count, const char* const* texts);

  [[nodiscard]] Vertex size() const;
  // The view ends with a zero byte and lives as long as the labels.
  [[nodiscard]] std::string_view text(Vertex vertex) const;
  // no_vertex if there is none.
  [[nodiscard]] Vertex find(std::string_view text) const;
};

}  // namespace cuttree
