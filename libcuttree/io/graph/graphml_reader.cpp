// GraphML: `key` elements name the attributes, and `node` and `edge` elements hold them as `data`. The nodes and edges
// of nested graphs count like any others.
#include <vector>

#include "io/graph/attributed_edges.hpp"
#include "io/graph/named_vertices.hpp"
#include "io/graph/reading.hpp"
#include "io/graph/xml_parser.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

class GraphmlReader : public XmlHandler {
 public:
  explicit GraphmlReader(Reading& reading) : reading_(reading), vertices_(reading), edges_(reading) {}

  std::shared_ptr<const Labels> read() {
    parse_xml(reading_.input, reading_.options, *this);
    if (graph_count_ == 0) reading_.input.refuse("the GraphML file has no graph element");
    edges_.finish();
    return names_.choose(reading_, vertices_.finish(), false);
  }

 private:
  enum class Role { root, key, key_default, graph, node, edge, node_name, edge_data, ignored };

  struct OpenElement {
    Role role = Role::ignored;
    Vertex u = no_vertex;  // the node, or the ends of the edge
    Vertex v = no_vertex;
  };

  struct Key {
    std::string name;
    bool is_for_edges = false;
    std::int32_t attribute = -1;  // of the edges, once one has it
  };

  void encoding(std::string_view name) override {
    reading_.builder.statistics().set_text("encoding", lower_case(name));
  }

  void open(const XmlElement& element) override {
    line_ = element.line;
    if (path_.empty() && element.name != "graphml") {
      refuse(concat("this is XML, but not GraphML: its root element is ", quote(element.name)));
    }
    path_.push_back(path_.empty() ? OpenElement{Role::root} : classify(element, path_.back()));
  }

  OpenElement classify(const XmlElement& element, const OpenElement& parent) {
    const std::string_view name = element.name;
    if (parent.role == Role::root && name == "key") return open_key(element);
    if (parent.role == Role::key && name == "default") return collect_text(Role::key_default);
    if (parent.role == Role::graph && name == "node") {
      return {Role::node, vertices_.declare(vertex_id(element, "id"), line_)};
    }
    if (parent.role == Role::graph && name == "edge") return open_edge(element);
    if (parent.role == Role::graph && name == "hyperedge") refuse("hyperedges are not read");
    const bool is_in_item = parent.role == Role::node || parent.role == Role::edge;
    if (name == "graph" && parent.role == Role::edge) refuse("a graph within an edge is not read");
    if (name == "graph" && (is_in_item || parent.role == Role::root)) return open_graph(element, is_in_item);
    if (name == "data" && is_in_item) return open_data(element, parent);
    if (parent.role == Role::root && (name == "node" || name == "edge"))
      refuse(concat("the ", name, " is in no graph"));
    return {};
  }

  OpenElement open_key(const XmlElement& element) {
    const std::string_view id = required_attribute(element, "id");
    const std::string_view domain = element.attribute("for").value_or("all");
    key_ = key_ids_.intern(id);
    if (key_ == std::ssize(keys_)) keys_.emplace_back();
    // Some writers use one id for a key of the nodes and a key of the edges.
    if (!keys_[key_].is_for_edges) keys_[key_].name = element.attribute("attr.name").value_or(id);
    const bool is_for_edges = domain == "edge" || domain == "all";
    keys_[key_].is_for_edges = keys_[key_].is_for_edges || is_for_edges;
    return {is_for_edges ? Role::key : Role::ignored};
  }

  OpenElement open_graph(const XmlElement& element, bool is_nested) {
    if (!is_nested && ++graph_count_ > 1) {
      if (graph_count_ == 2) reading_.builder.warn(concat("read only the first graph; another starts on line ", line_));
      return {};
    }
    if (element.attribute("edgedefault") == "directed") reading_.note_directed();
    return {Role::graph};
  }

  OpenElement open_edge(const XmlElement& element) {
    if (element.attribute("directed") == "true") reading_.note_directed();
    for (const char** pair = element.attributes; *pair != nullptr; pair += 2) {
      if (!is_among(pair[0], "id source target directed sourceport targetport"))
        edges_.add_value(edges_.attribute(pair[0]), pair[1], line_);
    }
    const Vertex u = vertices_.mention(vertex_id(element, "source"), line_);
    return {Role::edge, u, vertices_.mention(vertex_id(element, "target"), line_)};
  }

  OpenElement open_data(const XmlElement& element, const OpenElement& parent) {
    const std::string_view id = required_attribute(element, "key");
    // A key that was never declared goes by its id.
    key_ = key_ids_.intern(id);
    if (key_ == std::ssize(keys_)) keys_.push_back({std::string(id)});
    if (parent.role == Role::edge) return collect_text(Role::edge_data);
    const std::string name = lower_case(std::string_view(keys_[key_].name).substr(0, sizeof "label"));
    return name == "name" || name == "label" ? collect_text(Role::node_name) : OpenElement{};
  }

  std::int32_t edge_attribute() {
    Key& key = keys_[key_];
    if (key.attribute < 0) key.attribute = edges_.attribute(key.name);
    return key.attribute;
  }

  OpenElement collect_text(Role role) {
    text_.clear();
    text_line_ = line_;
    return {role};
  }

  void text(std::string_view piece) override {
    const Role role = path_.back().role;
    if (role != Role::key_default && role != Role::node_name && role != Role::edge_data) return;
    text_ += piece;
    if (std::ssize(text_) <= max_xml_token_bytes) return;
    fail(CUTTREE_ERROR_LIMIT, reading_.input.place(text_line_), ": a value is longer than the limit of ",
         max_xml_token_bytes >> 20, " MiB");
  }

  void close() override {
    const OpenElement element = path_.back();
    path_.pop_back();
    if (element.role == Role::key_default) edges_.set_default(edge_attribute(), text_, text_line_);
    if (element.role == Role::edge_data) edges_.add_value(edge_attribute(), text_, text_line_);
    if (element.role == Role::edge) edges_.add_edge(element.u, element.v);
    if (element.role == Role::node_name && !trimmed(text_).empty()) names_.add(path_.back().u, checked(trimmed(text_)));
  }

  [[nodiscard]] std::string_view required_attribute(const XmlElement& element, std::string_view name) const {
    const auto value = element.attribute(name);
    if (!value) refuse(concat("the ", element.name, " has no ", name));
    return *value;
  }

  [[nodiscard]] std::string_view vertex_id(const XmlElement& element, std::string_view name) const {
    return checked(required_attribute(element, name));
  }

  [[nodiscard]] std::string_view checked(std::string_view label) const {
    check_label(label, CUTTREE_ERROR_PARSE, [&] { return reading_.input.place(line_); });
    return label;
  }

  [[noreturn]] void refuse(std::string_view cause) const {
    fail(CUTTREE_ERROR_PARSE, reading_.input.place(line_), ": ", cause);
  }

  Reading& reading_;
  DeclaredVertices vertices_;
  VertexNames names_;
  AttributedEdges edges_;
  LabelTable key_ids_;
  std::vector<Key> keys_;
  std::vector<OpenElement> path_;
  std::int32_t key_ = 0;  // of the open key or data element
  std::string text_;
  std::int64_t text_line_ = 0;
  std::int64_t line_ = 0;
  std::int64_t graph_count_ = 0;
};

}  // namespace

std::shared_ptr<const Labels> read_graphml(Reading& reading) { return GraphmlReader(reading).read(); }

}  // namespace cuttree
