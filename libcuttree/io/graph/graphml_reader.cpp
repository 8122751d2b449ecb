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
    parse_xml(reading_, *this);
    if (graph_count_ == 0) reading_.input.refuse("the GraphML file has no graph element");
    edges_.finish();
    return names_.choose(reading_, vertices_.finish(), false);
  }

 private:
  enum class Role {
    root,
    key,
    graph,
    node,
    edge,
    node_drawing,  // any other data of a node, where yEd keeps its labels
    edge_drawing,
    unknown,
    ignored,  // with all that is within it
    // The text of the rest is wanted.
    key_default,
    node_name,
    drawn_name,
    edge_value
  };

  struct OpenElement {
    Role role = Role::ignored;
    Vertex u = no_vertex;  // the node, or the ends of the edge
    Vertex v = no_vertex;
    EdgeDirection direction = EdgeDirection::unknown;  // of the edge, or of the graph's edges
    std::int32_t attribute = -1;                       // that the text is a value of
    std::int64_t line = 0;
  };

  struct Key {
    std::string name;
    bool is_for_edges = false;
    bool is_node_name = false;
    std::int32_t attribute = -1;  // of the edges, once one has it
  };

  bool open(const XmlElement& element) override {
    if (path_.empty() && element.name != "graphml") {
      element.refuse("this is XML, but not GraphML: its root element is ", quote(element.name));
    }
    path_.push_back(path_.empty() ? OpenElement{Role::root} : classify(element, path_.back()));
    path_.back().line = element.line;
    return path_.back().role >= Role::key_default;
  }

  OpenElement classify(const XmlElement& element, const OpenElement& parent) {
    const std::string_view name = element.name;
    const Role place = parent.role;
    if (place == Role::node_drawing || place == Role::edge_drawing || place == Role::edge_value) {
      return open_drawing(element, parent);
    }
    if (place >= Role::ignored) return {};
    if (place == Role::root && name == "key") return open_key(element);
    if (place == Role::key && name == "default") return {.role = Role::key_default, .attribute = edge_attribute()};
    if (place == Role::graph && name == "node")
      return {Role::node, vertices_.declare(element.label("id"), element.line)};
    if (place == Role::graph && name == "edge") return open_edge(element, parent.direction);
    if (name == "graph" && (place == Role::root || place == Role::graph || place == Role::node)) {
      return open_graph(element, parent);
    }
    if (name == "data") return place == Role::node || place == Role::edge ? open_data(element, parent) : OpenElement{};
    if (name == "hyperedge") element.refuse("hyperedges are not read");
    if (name == "locator") element.refuse("a locator points to a graph outside the file, which is not read");
    if (name == "graph")
      element.refuse("a graph within ", place == Role::edge ? "an edge" : "this element", " is not read");
    if (name == "node" || name == "edge") element.refuse("the ", name, " is in no graph, or not directly");
    return {name == "desc" ? Role::ignored : Role::unknown};
  }

  static bool is_name_key(std::string_view name) {
    return is_among(lower_case(name.substr(0, sizeof "label")), "name label");
  }

  OpenElement open_key(const XmlElement& element) {
    const std::string_view id = element.required("id");
    const std::string_view domain = element.attribute("for").value_or("all");
    const std::string_view name = element.attribute("attr.name").value_or(id);
    key_ = key_ids_.intern(id);
    if (key_ == std::ssize(keys_)) keys_.emplace_back();
    // Some writers use one id for a key of the nodes and a key of the edges.
    Key& key = keys_[key_];
    if (!key.is_for_edges) key.name = name;
    key.is_node_name = key.is_node_name || is_name_key(name);
    const bool is_for_edges = domain == "edge" || domain == "all";
    key.is_for_edges = key.is_for_edges || is_for_edges;
    return {is_for_edges ? Role::key : Role::ignored};
  }

  OpenElement open_graph(const XmlElement& element, const OpenElement& parent) {
    if (parent.role == Role::root && ++graph_count_ > 1) {
      if (graph_count_ == 2) {
        reading_.builder.warn(concat("read only the first graph; another starts on line ", element.line));
      }
      return {};
    }
    const auto kind = element.attribute("edgedefault");
    if (kind == "directed") reading_.note_directed();
    return {.role = Role::graph,
            .direction = kind == "undirected" ? EdgeDirection::undirected : EdgeDirection::unknown};
  }

  OpenElement open_edge(const XmlElement& element, EdgeDirection direction) {
    if (const auto is_directed = element.attribute("directed")) {
      direction = is_among(*is_directed, "true 1") ? EdgeDirection::directed : EdgeDirection::undirected;
    }
    for (const char** pair = element.attributes; *pair != nullptr; pair += 2) {
      if (!is_among(pair[0], "id source target directed sourceport targetport"))
        edges_.add_value(edges_.attribute(pair[0]), pair[1], element.line);
    }
    const Vertex u = vertices_.mention(element.label("source"), element.line);
    return {Role::edge, u, vertices_.mention(element.label("target"), element.line), direction};
  }

  OpenElement open_data(const XmlElement& element, const OpenElement& parent) {
    const std::string_view id = element.required("key");
    // A key that was never declared goes by its id.
    key_ = key_ids_.intern(id);
    if (key_ == std::ssize(keys_)) keys_.push_back({.name = std::string(id), .is_node_name = is_name_key(id)});
    if (parent.role == Role::edge) return {.role = Role::edge_value, .attribute = edge_attribute()};
    return {keys_[key_].is_node_name ? Role::node_name : Role::node_drawing, parent.u};
  }

  // yEd writes NodeLabel and EdgeLabel; yEd Live writes Label, with its text in an attribute or an element.
  OpenElement open_drawing(const XmlElement& element, const OpenElement& parent) {
    const bool is_node = parent.role == Role::node_drawing;
    const auto text = element.name == "Label" ? element.attribute("Text") : std::nullopt;
    if (!text && !is_among(element.name, "NodeLabel EdgeLabel Label.Text")) {
      return {is_node ? Role::node_drawing : Role::edge_drawing, parent.u};
    }
    const OpenElement label{.role = is_node ? Role::drawn_name : Role::edge_value,
                            .u = parent.u,
                            .attribute = is_node ? -1 : edges_.attribute("EdgeLabel"),
                            .line = element.line};
    if (!text) return label;
    take_text(label, trimmed(*text));
    return {};
  }

  std::int32_t edge_attribute() {
    Key& key = keys_[key_];
    if (key.attribute < 0) key.attribute = edges_.attribute(key.name);
    return key.attribute;
  }

  void take_text(const OpenElement& element, std::string_view text) {
    if (element.role == Role::key_default) edges_.set_default(element.attribute, text, element.line);
    if (element.role == Role::edge_value) edges_.add_value(element.attribute, text, element.line);
    if ((element.role == Role::node_name || element.role == Role::drawn_name) && !text.empty()) {
      names_.add(element.u, checked_label(text, reading_.input, element.line), element.role == Role::drawn_name);
    }
  }

  void close(std::string_view text) override {
    const OpenElement element = path_.back();
    path_.pop_back();
    take_text(element, text);
    if (element.role == Role::edge) edges_.add_edge(element.u, element.v, element.direction);
  }

  Reading& reading_;
  DeclaredVertices vertices_;
  VertexNames names_;
  AttributedEdges edges_;
  LabelTable key_ids_;
  std::vector<Key> keys_;
  std::vector<OpenElement> path_;
  std::int32_t key_ = 0;  // of the open key or data element
  std::int64_t graph_count_ = 0;
};

}  // namespace

std::shared_ptr<const Labels> read_graphml(Reading& reading) { return GraphmlReader(reading).read(); }

}  // namespace cuttree
