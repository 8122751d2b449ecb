// Edges with named attributes, held back until the whole file has shown which attribute is the weight.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "graph/label_table.hpp"
#include "io/graph/reading.hpp"

namespace cuttree {

// What a file says of an edge. Only an arc can be the mirror of another: opposite undirected edges are parallel.
enum class EdgeDirection { unknown, directed, undirected };

class AttributedEdges {
 public:
  explicit AttributedEdges(Reading& reading) : reading_(reading), chosen_(reading.options.text("weight_column")) {}

  // The number of the attribute with this name.
  std::int32_t attribute(std::string_view name);
  // For the edge that is added next.
  void add_value(std::int32_t index, std::string_view value, std::int64_t line);
  void add_edge(Vertex u, Vertex v, EdgeDirection direction = EdgeDirection::unknown);
  [[nodiscard]] bool is_empty() const { return ends_.empty(); }
  // The value for each edge that lacks the attribute.
  void set_default(std::int32_t index, std::string_view value, std::int64_t line);
  // Passes the edges to the builder.
  void finish();

 private:
  struct Attribute {
    bool may_be_weight = false;
    bool is_numeric = false;
    std::string default_text;
    std::optional<Numeral> default_weight;
    std::int64_t default_line = 0;
  };
  struct Value {
    std::uint32_t edge;
    std::int32_t attribute;
    std::int64_t line;
  };

  std::optional<std::int32_t> choose_attribute();

  Reading& reading_;
  std::string_view chosen_;
  LabelTable names_;
  std::vector<Attribute> attributes_;
  std::vector<std::pair<Vertex, Vertex>> ends_;
  std::vector<Value> values_;  // only those that may be weights, in the order of their edges
  TextList value_texts_;
};

}  // namespace cuttree
