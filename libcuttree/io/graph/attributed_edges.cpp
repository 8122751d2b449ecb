#include "io/graph/attributed_edges.hpp"

#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/row.hpp"

namespace cuttree {

std::int32_t AttributedEdges::attribute(std::string_view name) {
  const std::int32_t index = names_.intern(name);
  if (index == std::ssize(attributes_)) {
    if (attributes_.size() == max_column_count) refuse_column_count(reading_.input);
    attributes_.emplace_back().may_be_weight =
        !reading_.builder.ignores_weights() &&
        (chosen_.empty() ? weight_rank(name).has_value() : lower_case(name) == lower_case(chosen_));
  }
  return index;
}

void AttributedEdges::add_value(std::int32_t index, std::string_view value, std::int64_t line) {
  Attribute& known = attributes_[index];
  value = trimmed(value);
  known.is_numeric = known.is_numeric || parse_numeral(value).kind == Numeral::Kind::finite;
  if (!known.may_be_weight || value.empty()) return;
  values_.push_back({static_cast<std::uint32_t>(ends_.size()), index, line});
  value_texts_.add(value);
}

void AttributedEdges::add_edge(Vertex u, Vertex v, EdgeDirection direction) {
  if (direction == EdgeDirection::directed) reading_.note_directed();
  if (direction == EdgeDirection::undirected && u != v) reading_.builder.forbid_mirrors();
  if (ends_.size() == max_edge_count) fail(CUTTREE_ERROR_LIMIT, "more than the limit of ", max_edge_count, " edges");
  ends_.emplace_back(u, v);
}

void AttributedEdges::set_default(std::int32_t index, std::string_view value, std::int64_t line) {
  Attribute& known = attributes_[index];
  known.default_text = trimmed(value);
  if (!known.default_text.empty()) known.default_weight = parse_numeral(known.default_text);
  known.is_numeric = known.is_numeric || (known.default_weight && known.default_weight->kind == Numeral::Kind::finite);
  known.default_line = line;
}

std::optional<std::int32_t> AttributedEdges::choose_attribute() {
  std::vector<std::string> names;
  std::vector<std::string> numeric_names;
  for (std::int32_t i = 0; i < names_.size(); ++i) {
    const std::string& name = names.emplace_back(names_.text(i));
    if (attributes_[i].is_numeric && !is_among(plain_name(name), "id key label name edgeid suid index networkxkey") &&
        !is_time_name(name)) {
      numeric_names.push_back(name);
    }
  }
  const auto chosen = reading_.choose_weight(names);
  if (!chosen) {
    reading_.note_no_weights(numeric_names);
    return std::nullopt;
  }
  reading_.note_weights(concat("the attribute ", quote(names[*chosen])), names[*chosen]);
  return static_cast<std::int32_t>(*chosen);
}

void AttributedEdges::finish() {
  const auto weight = choose_attribute();
  reading_.builder.reserve(std::ssize(ends_));
  std::size_t next_value = 0;
  for (std::size_t edge = 0; edge < ends_.size(); ++edge) {
    reading_.monitor.poll_at(edge);
    const auto [u, v] = ends_[edge];
    std::optional<std::size_t> found;
    for (; next_value < values_.size() && values_[next_value].edge == edge; ++next_value) {
      if (values_[next_value].attribute != weight) continue;
      if (found && value_texts_[*found] != value_texts_[next_value]) {
        fail(CUTTREE_ERROR_PARSE, reading_.input.place(values_[next_value].line), ": the edge has two weights");
      }
      found = next_value;
    }
    if (!weight) {
      reading_.builder.add(u, v, 1);
    } else if (found) {
      reading_.add_edge(u, v, value_texts_[*found], values_[*found].line);
    } else if (const Attribute& known = attributes_[*weight]; known.default_weight) {
      reading_.add_edge(u, v, *known.default_weight, known.default_text, known.default_line);
    } else {
      reading_.add_edge_without_weight(u, v);
    }
  }
}

}  // namespace cuttree
