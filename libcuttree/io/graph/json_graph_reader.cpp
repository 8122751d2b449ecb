// JSON with a list of nodes and a list of edges, in any order: the node-link form of networkx and D3, Cytoscape's
// elements, and their near kin. An edge gives its ends by their ids, their names or their places in the list of nodes.
#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "io/graph/attributed_edges.hpp"
#include "io/graph/named_vertices.hpp"
#include "io/graph/reading.hpp"
#include "io/stream/json_parser.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

// The nodes, and what the edges call their ends. Only the whole file shows how the two belong together.
class JsonVertices {
 public:
  explicit JsonVertices(Reading& reading) : reading_(reading) {}

  struct Text {
    std::string text;
    bool is_number = false;
  };

  void add_node(const Text* id, const Text* name, std::int64_t line) {
    if (node_count_ == max_vertex_count) fail(CUTTREE_ERROR_LIMIT, "more than the limit of ", node_count_, " vertices");
    if (node_count_ == 0) has_ids_ = id != nullptr;
    if (has_ids_ != (id != nullptr)) refuse(line, "some nodes have an id, and some have none");
    if (name != nullptr) names_.add(node_count_, checked_label(name->text, reading_.input, line));
    if (const Text* handle = has_ids_ ? id : name) {
      const Vertex vertex = handles_.intern(checked_label(handle->text, reading_.input, line));
      if (has_ids_ && vertex != node_count_) refuse(line, concat("a second node has the id ", quote(id->text)));
      has_number_handles_ = has_number_handles_ || handle->is_number;
    }
    ++node_count_;
  }

  Vertex add_end(const Text& end, std::int64_t line) {
    const Vertex mention = ends_.intern(checked_label(end.text, reading_.input, line));
    if (mention == std::ssize(end_lines_)) end_lines_.push_back(line);
    has_text_ends_ = has_text_ends_ || !end.is_number;
    return mention;
  }

  // Rewrites the ends of the builder's edges.
  std::shared_ptr<const Labels> finish(bool prefers_names) {
    if (node_count_ == 0) return names_.choose(reading_, Labels::from_table(std::move(ends_)), false);
    const std::vector<Vertex> vertex_of = resolve_ends();
    std::size_t step = 0;
    for (Edge& edge : reading_.builder.edges()) {
      reading_.monitor.poll_at(++step);
      edge = {vertex_of[edge.u], vertex_of[edge.v], edge.weight};
    }
    auto ids = has_ids_ ? Labels::from_table(std::move(handles_)) : Labels::numbered(node_count_);
    return names_.choose(reading_, std::move(ids), prefers_names || !has_ids_);
  }

 private:
  [[noreturn]] void refuse(std::int64_t line, std::string_view cause) const {
    fail(CUTTREE_ERROR_PARSE, reading_.input.place(line), ": ", cause);
  }

  std::vector<Vertex> resolve_ends() {
    std::vector<Vertex> by_handle;
    std::vector<Vertex> by_place;
    for (Vertex end = 0; end < ends_.size(); ++end) {
      reading_.monitor.poll_at(end);
      by_handle.push_back(handles_.size() == node_count_ ? handles_.find(ends_.text(end)) : no_vertex);
      const std::int64_t place = label_number(ends_.text(end)).value_or(node_count_);
      by_place.push_back(!has_text_ends_ && place < node_count_ ? static_cast<Vertex>(place) : no_vertex);
    }
    const auto misses = [](const std::vector<Vertex>& found) {
      return std::count(found.begin(), found.end(), no_vertex);
    };
    // Where ids fit some ends only, the file is damaged. A number means a place sooner than a name in quotes.
    const bool means_places = has_ids_ ? misses(by_handle) == ends_.size() && misses(by_place) == 0
                                       : !has_text_ends_ && (!has_number_handles_ || misses(by_handle) > 0);
    const std::vector<Vertex>& found = means_places ? by_place : by_handle;
    if (const auto miss = std::find(found.begin(), found.end(), no_vertex); miss != found.end()) {
      const auto end = static_cast<Vertex>(miss - found.begin());
      refuse(end_lines_[end], concat("an edge ends at ", quote(ends_.text(end)), ", which is ",
                                     means_places ? "no place in the list of nodes"
                                     : has_ids_   ? "the id of no node"
                                                  : "not the name of one node among distinct names"));
    }
    if (means_places && !found.empty())
      reading_.builder.note("the edges give their ends as places in the list of nodes");
    return found;
  }

  Reading& reading_;
  Vertex node_count_ = 0;
  LabelTable handles_;  // the ids, or else the names
  VertexNames names_;
  LabelTable ends_;
  std::vector<std::int64_t> end_lines_;
  bool has_ids_ = false;
  bool has_number_handles_ = false;
  bool has_text_ends_ = false;
};

class JsonGraphReader : public JsonHandler {
 public:
  explicit JsonGraphReader(Reading& reading)
      : reading_(reading), skipped_lines_(reading.input.line_number()), vertices_(reading), edges_(reading) {}

  std::shared_ptr<const Labels> read() {
    Input& input = reading_.input;
    parse_json([&] { return input.next_piece(); }, *this,
               [&](std::int64_t line) { return input.place(skipped_lines_ + line); }, reading_.monitor);
    if (!has_edge_list_ && edges_.is_empty()) {
      input.refuse(
          "this JSON is not read: it has no list of \"links\" or \"edges\", as node-link and Cytoscape JSON do");
    }
    if (is_directed_ == true) reading_.note_directed();
    if (is_directed_ == false && may_have_parallels_) reading_.builder.forbid_mirrors();
    if (is_saved_tree_) reading_.builder.warn("this is a saved cut tree, whose edges are not those of its graph");
    edges_.finish();
    return vertices_.finish(is_cytoscape_);
  }

 private:
  using Kind = JsonValue::Kind;
  // A list of elements mixes nodes and edges. A wrapper holds more members of its item.
  enum class Role { graph, graphs, nodes, nodes_by_id, edges, elements, item, wrapper, tuple, ignored };
  enum Field { id, name, source, target, field_count };

  struct FieldText : JsonVertices::Text {
    int rank = 0;  // the higher, the surer; 0 while there is no text
  };
  struct Member {
    std::string key;
    std::string text;
    std::int64_t line;
  };

  template <class... Parts>
  [[noreturn]] void refuse(const Parts&... parts) const {
    fail(CUTTREE_ERROR_PARSE, reading_.input.place(line_), ": ", parts...);
  }

  void take(const JsonValue& value) override {
    line_ = skipped_lines_ + value.line;
    const Role role = path_.empty() ? (value.kind == Kind::array ? Role::elements : Role::graph) : classify(value);
    if (!value.has_members()) return;
    if (path_.size() == max_nesting_depth) {
      fail(CUTTREE_ERROR_LIMIT, reading_.input.place(line_), ": values are nested past the limit of ",
           max_nesting_depth, " levels");
    }
    path_.push_back(role);
  }

  Role classify(const JsonValue& value) {
    switch (const Role parent = path_.back()) {
      case Role::graph:
        return take_graph_member(value);
      case Role::graphs:
        if (++graph_count_ == 2)
          reading_.builder.warn(concat("read only the first graph; another starts on line ", line_));
        return graph_count_ == 1 && value.kind == Kind::object ? Role::graph : Role::ignored;
      case Role::item:
      case Role::wrapper:
        return take_item_member(value, parent == Role::wrapper);
      case Role::tuple:
        return take_tuple_member(value);
      case Role::ignored:
        return parent;
      default:
        return open_item(value, parent);
    }
  }

  Role take_graph_member(const JsonValue& value) {
    const std::string_view key = value.key;
    if (value.kind == Kind::boolean) {
      if (key == "directed" && (path_.size() == 1 || !is_directed_)) is_directed_ = value.text == "true";
      if (key == "multigraph") may_have_parallels_ = value.text == "true";
      if (key == "flow_equivalent") is_saved_tree_ = true;
    }
    if (key == "format" && value.text == "cuttree-cactus") refuse("this is a saved cactus, and not a graph");
    if (!value.has_members()) return Role::ignored;
    const bool is_array = value.kind == Kind::array;
    if (key == "hyperedges") refuse("hyperedges are not read");
    if (key == "graph" && !is_array) return Role::graph;
    if (key == "graphs" && is_array) return Role::graphs;
    if (key == "elements") return is_array ? Role::elements : Role::graph;
    const bool is_edges = is_among(key, "links edges");
    if (!is_edges && !is_among(key, "nodes vertices")) return Role::ignored;
    if (std::exchange(is_edges ? has_edge_list_ : has_node_list_, true)) {
      refuse(quote(key), " is a second list of ", is_edges ? "edges" : "nodes");
    }
    return is_edges ? Role::edges : is_array ? Role::nodes : Role::nodes_by_id;
  }

  Role open_item(const JsonValue& value, Role list) {
    for (FieldText& field : fields_) field.rank = 0;
    members_.clear();
    item_line_ = line_;
    is_wrapped_ = false;
    if (list == Role::nodes_by_id) fields_[id] = {{std::string(value.key)}, surest_rank + 1};
    if (value.kind == Kind::object) return Role::item;
    if (list == Role::nodes && (value.kind == Kind::string || value.kind == Kind::number)) {
      const JsonVertices::Text text{std::string(value.text), value.kind == Kind::number};
      vertices_.add_node(&text, nullptr, line_);
      return Role::ignored;
    }
    refuse("this JSON is not read: each node and edge must be an object, as in node-link and Cytoscape JSON");
  }

  static constexpr int surest_rank = 6;

  // Null unless the key is surer than what the field has. A key of the item itself is surer than any in a wrapper.
  FieldText* field_for(std::string_view key, bool is_in_wrapper) {
    constexpr std::array<std::array<std::string_view, 3>, field_count> keys{
        {{"id", "key", "_id"}, {"name", "label", "title"}, {"source", "from", "src"}, {"target", "to", "dst"}}};
    for (std::size_t field = 0; field < keys.size(); ++field) {
      const auto place = std::find(keys[field].begin(), keys[field].end(), key) - keys[field].begin();
      if (place == std::ssize(keys[field])) continue;
      const int rank = (is_in_wrapper ? surest_rank / 2 : surest_rank) - static_cast<int>(place);
      if (rank == fields_[field].rank) refuse("the key ", quote(key), " stands twice in one object");
      if (rank < fields_[field].rank) return nullptr;
      fields_[field].rank = rank;
      return &fields_[field];
    }
    return nullptr;
  }

  Role take_item_member(const JsonValue& value, bool is_in_wrapper) {
    if (value.kind == Kind::null) return Role::ignored;
    if (value.kind == Kind::object && !is_in_wrapper && is_among(value.key, "data attributes metadata properties")) {
      is_wrapped_ = true;
      return Role::wrapper;
    }
    const bool may_be_field =
        value.kind == Kind::array ? is_among(value.key, "id source target") : !value.has_members();
    if (FieldText* field = may_be_field ? field_for(value.key, is_in_wrapper) : nullptr) {
      field->is_number = value.kind == Kind::number;
      field->text = value.kind == Kind::array ? "(" : value.text;
      tuple_ = &field->text;
      // The label of an edge may be chosen as its weight.
      if (field != &fields_[name]) return Role::tuple;
    }
    if (list_role() == Role::edges) {
      edges_.add_value(edges_.attribute(value.key), value.text, line_);
    } else if (list_role() == Role::elements) {
      members_.push_back({std::string(value.key), std::string(value.text), line_});
    }
    return Role::ignored;
  }

  // networkx writes a node that is a tuple as a list. Its label is the tuple as Python prints it, as in other formats.
  Role take_tuple_member(const JsonValue& value) {
    if (value.kind == Kind::object) refuse("an id must be a string, a number or a list of these");
    if (!tuple_->ends_with('(')) *tuple_ += ", ";
    *tuple_ += value.kind == Kind::array    ? "("
               : value.kind == Kind::string ? concat('\'', value.text, '\'')
                                            : value.text;
    if (tuple_->size() > max_label_bytes) checked_label(*tuple_, reading_.input, line_);
    return Role::tuple;
  }

  [[nodiscard]] Role list_role() const { return path_[path_.size() - (path_.back() == Role::wrapper ? 3 : 2)]; }

  void close() override {
    if (path_.back() == Role::tuple) *tuple_ += ')';
    if (path_.back() == Role::item) close_item(list_role());
    path_.pop_back();
  }

  void close_item(Role list) {
    line_ = item_line_;
    const auto has = [&](Field field) { return fields_[field].rank > 0; };
    const bool is_edge = list == Role::elements ? !is_wrapped_ || (has(source) && has(target)) : list == Role::edges;
    if (!is_edge) {
      // An element with one end is an edge that is damaged; but any node may have an attribute named source.
      if (list == Role::elements && (has(target) || !has(id))) refuse("the element is neither a node nor a whole edge");
      // Cytoscape numbers its nodes anew in each session, so their names say more.
      is_cytoscape_ = is_cytoscape_ || (has(id) && fields_[id].rank <= surest_rank / 2);
      const bool has_name = has(name) && !fields_[name].text.empty();
      return vertices_.add_node(has(id) ? &fields_[id] : nullptr, has_name ? &fields_[name] : nullptr, line_);
    }
    if (!has(source) || !has(target)) {
      refuse("the JSON edge has no \"", has(source) ? "target" : "source", "\" that is a string or a number");
    }
    for (const Member& member : members_) edges_.add_value(edges_.attribute(member.key), member.text, member.line);
    const Vertex u = vertices_.add_end(fields_[source], line_);
    edges_.add_edge(u, vertices_.add_end(fields_[target], line_));
  }

  Reading& reading_;
  std::int64_t skipped_lines_;
  JsonVertices vertices_;
  AttributedEdges edges_;
  std::vector<Role> path_;
  std::int64_t line_ = 0;

  std::array<FieldText, field_count> fields_;
  std::vector<Member> members_;  // of an element, until it shows whether it is an edge
  std::string* tuple_ = nullptr;
  std::int64_t item_line_ = 0;
  bool is_wrapped_ = false;

  std::optional<bool> is_directed_;
  std::int64_t graph_count_ = 0;
  bool may_have_parallels_ = true;
  bool has_node_list_ = false;
  bool has_edge_list_ = false;
  bool is_cytoscape_ = false;
  bool is_saved_tree_ = false;
};

}  // namespace

std::shared_ptr<const Labels> read_json_graph(Reading& reading) { return JsonGraphReader(reading).read(); }

}  // namespace cuttree
