// Vertices that a file declares by an id, and may give a name as well.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "graph/labels.hpp"
#include "io/graph/reading.hpp"

namespace cuttree {

// For text that a parser has made UTF-8, and whose line it has counted.
std::string_view checked_label(std::string_view text, const Input& input, std::int64_t line);

class DeclaredVertices {
 public:
  explicit DeclaredVertices(Reading& reading) : reading_(reading) {}

  // An edge may mention a vertex before its declaration. Ids are checked labels.
  Vertex mention(std::string_view id, std::int64_t line);
  Vertex declare(std::string_view id, std::int64_t line);
  [[nodiscard]] bool knows(std::string_view id) const { return ids_.find(id) != no_vertex; }
  // Refuses an id that was never declared.
  std::shared_ptr<const Labels> finish();

 private:
  Reading& reading_;
  LabelTable ids_;
  std::vector<std::int64_t> awaited_since_;  // the line of the first mention, or 0 once declared
};

class VertexNames {
 public:
  // The name is a checked label. A later one replaces an earlier, unless it is only a fallback.
  void add(Vertex vertex, std::string_view name, bool is_fallback = false);
  // The names or the ids, by the option `vertex_labels`. A vertex without a name goes by its id. Names that are not
  // distinct yield to the ids, unless the option asks for them.
  std::shared_ptr<const Labels> choose(Reading& reading, std::shared_ptr<const Labels> ids, bool prefers_names) const;

 private:
  std::vector<Vertex> vertices_;
  std::vector<bool> is_fallback_;
  TextList names_;
};

}  // namespace cuttree
