#include "io/graph/named_vertices.hpp"

namespace cuttree {

std::string_view checked_label(std::string_view text, const Input& input, std::int64_t line) {
  check_label(text, CUTTREE_ERROR_PARSE, [&] { return input.place(line); });
  return text;
}

Vertex DeclaredVertices::mention(std::string_view id, std::int64_t line) {
  const Vertex vertex = ids_.intern(id);
  if (vertex == std::ssize(awaited_since_)) awaited_since_.push_back(line);
  return vertex;
}

Vertex DeclaredVertices::declare(std::string_view id, std::int64_t line) {
  const Vertex vertex = mention(id, line);
  if (awaited_since_[vertex] == 0) {
    fail(CUTTREE_ERROR_PARSE, reading_.input.place(line), ": a second node has the id ", quote(id));
  }
  awaited_since_[vertex] = 0;
  return vertex;
}

std::shared_ptr<const Labels> DeclaredVertices::finish() {
  for (Vertex vertex = 0; vertex < ids_.size(); ++vertex) {
    if (awaited_since_[vertex] == 0) continue;
    fail(CUTTREE_ERROR_PARSE, reading_.input.place(awaited_since_[vertex]), ": an edge ends at ",
         quote(ids_.text(vertex)), ", which is the id of no node");
  }
  return Labels::from_table(std::move(ids_));
}

void VertexNames::add(Vertex vertex, std::string_view name, bool is_fallback) {
  vertices_.push_back(vertex);
  is_fallback_.push_back(is_fallback);
  names_.add(name);
}

std::shared_ptr<const Labels> VertexNames::choose(Reading& reading, std::shared_ptr<const Labels> ids,
                                                  bool prefers_names) const {
  const std::string_view choice = reading.options.text("vertex_labels");
  reading.builder.statistics().set_text("vertex_labels", "id");
  if (choice == "id" || ids->size() == 0) return ids;
  if (vertices_.empty()) {
    if (choice == "auto") return ids;
    fail(CUTTREE_ERROR_PARSE, reading.input.name(), ": the vertices have no names; use ",
         reading.options.mention("vertex_labels", "id"));
  }
  if (choice == "auto" && !prefers_names) {
    reading.builder.note(concat("the vertices go by their ids; ", reading.options.mention("vertex_labels", "name"),
                                " takes their names"));
    return ids;
  }
  std::vector<std::int64_t> name_of(ids->size(), -1);
  for (std::int64_t i = 0; i < std::ssize(vertices_); ++i) {
    if (!is_fallback_[i] || name_of[vertices_[i]] < 0) name_of[vertices_[i]] = i;
  }
  LabelTable table;
  std::string label;
  for (Vertex vertex = 0; vertex < ids->size(); ++vertex) {
    reading.monitor.poll_at(vertex);
    label.clear();
    if (name_of[vertex] >= 0) {
      label = names_[name_of[vertex]];
    } else {
      ids->append_to(label, vertex);
    }
    if (table.intern(label) == vertex) continue;
    const std::string cause = concat("two vertices have the name ", quote(label));
    if (choice == "name")
      fail(CUTTREE_ERROR_PARSE, reading.input.name(), ": ", cause, "; use ",
           reading.options.mention("vertex_labels", "id"));
    reading.builder.note(cause + ", so all go by their ids");
    return ids;
  }
  reading.builder.statistics().set_text("vertex_labels", "name");
  reading.builder.note(
      concat("the vertices go by their names; ", reading.options.mention("vertex_labels", "id"), " takes their ids"));
  return Labels::from_table(std::move(table));
}

}  // namespace cuttree
