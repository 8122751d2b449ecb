// GEXF: a `graph` holds `nodes` and `edges`, and a node may hold more of both. An edge has a `weight`, which is 1 if
// it is left out, and an `attvalue` for each `attribute` that the graph declares.
#include <vector>

#include "io/graph/attributed_edges.hpp"
#include "io/graph/named_vertices.hpp"
#include "io/graph/reading.hpp"
#include "io/graph/xml_parser.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

class GexfReader : public XmlHandler {
 public:
  explicit GexfReader(Reading& reading) : reading_(reading), vertices_(reading), edges_(reading) {}

  std::shared_ptr<const Labels> read() {
    parse_xml(reading_, *this);
    if (graph_count_ == 0) reading_.input.refuse("the GEXF file has no graph element");
    if (has_weights_ && !has_weight_default_ && !reading_.has_default_weight()) {
      edges_.set_default(edges_.attribute("weight"), "1", 0);
    }
    if (has_times_) reading_.builder.warn("the graph changes with time, and all its edges count, whatever their times");
    edges_.finish();
    return names_.choose(reading_, vertices_.finish(), true);
  }

 private:
  enum class Role { root, graph, edge_attributes, attribute, attribute_default, edge, other, ignored };

  bool open(const XmlElement& element) override {
    if (path_.empty() && element.name != "gexf") {
      element.refuse("this is XML, but not GEXF: its root element is ", quote(element.name));
    }
    path_.push_back(path_.empty() ? Role::root : classify(element, path_.back()));
    return path_.back() == Role::attribute_default;
  }

  // Lists such as `nodes` and `attvalues` only group things, so what is in them has the same place.
  Role classify(const XmlElement& element, Role parent) {
    const std::string_view name = element.name;
    if (parent == Role::ignored) return parent;
    if (parent == Role::root && name == "graph") return open_graph(element);
    if (parent == Role::attribute && name == "default") {
      default_line_ = element.line;
      return Role::attribute_default;
    }
    if (parent == Role::edge_attributes && name == "attribute") return open_attribute(element);
    if (name == "attributes") return element.attribute("class") == "edge" ? Role::edge_attributes : Role::ignored;
    if (name == "node" || name == "edge") {
      if (parent != Role::graph || edge_) element.refuse("the ", name, " is in no graph, or within an edge");
      return name == "node" ? open_node(element) : open_edge(element);
    }
    if (edge_ && name == "attvalue") add_value(element);
    if (edge_ && is_among(name, "spell slice")) has_times_ = true;
    return parent == Role::graph ? parent : Role::other;
  }

  static EdgeDirection direction_of(const XmlElement& element, std::string_view attribute, EdgeDirection otherwise) {
    const auto type = element.attribute(attribute);
    return !type ? otherwise : type == "directed" ? EdgeDirection::directed : EdgeDirection::undirected;
  }

  Role open_graph(const XmlElement& element) {
    if (++graph_count_ == 2) {
      reading_.builder.warn(concat("read only the first graph; another starts on line ", element.line));
    }
    if (graph_count_ > 1) return Role::ignored;
    usual_direction_ = direction_of(element, "defaultedgetype", EdgeDirection::undirected);
    return Role::graph;
  }

  Role open_attribute(const XmlElement& element) {
    const std::string_view id = element.required("id");
    const std::string_view title = element.attribute("title").value_or(id);
    // Gephi declares the edge's own weight as "Weight" when it changes with time.
    is_weight_open_ = lower_case(title) == "weight";
    open_attribute_ = edges_.attribute(is_weight_open_ ? "weight" : title);
    if (attribute_ids_.intern(id) == std::ssize(attributes_)) attributes_.push_back(open_attribute_);
    return Role::attribute;
  }

  Role open_node(const XmlElement& element) {
    const Vertex vertex = vertices_.declare(element.label("id"), element.line);
    if (!element.attribute("label").value_or("").empty()) names_.add(vertex, element.label("label"));
    return Role::graph;
  }

  Role open_edge(const XmlElement& element) {
    for (const char** pair = element.attributes; *pair != nullptr; pair += 2) {
      const std::string_view name = pair[0];
      if (is_among(name, "start end startopen endopen timestamp timestamps intervals")) {
        has_times_ = true;
      } else if (!is_among(name, "id source target type kind")) {
        has_weights_ = has_weights_ || name == "weight";
        edges_.add_value(edges_.attribute(name), pair[1], element.line);
      }
    }
    const Vertex u = vertices_.mention(element.label("source"), element.line);
    edge_ = {u, vertices_.mention(element.label("target"), element.line),
             direction_of(element, "type", usual_direction_)};
    return Role::edge;
  }

  // GEXF 1.0 has `id` in place of `for`. An attribute that was never declared goes by its id.
  void add_value(const XmlElement& element) {
    const std::string_view id = element.required(element.attribute("id") && !element.attribute("for") ? "id" : "for");
    const Vertex known = attribute_ids_.find(id);
    edges_.add_value(known != no_vertex ? attributes_[known] : edges_.attribute(id), element.required("value"),
                     element.line);
  }

  void close(std::string_view text) override {
    const Role role = path_.back();
    path_.pop_back();
    if (role == Role::attribute_default) {
      edges_.set_default(open_attribute_, text, default_line_);
      has_weight_default_ = has_weight_default_ || is_weight_open_;
    }
    if (role != Role::edge || !edge_) return;
    edges_.add_edge(edge_->u, edge_->v, edge_->direction);
    edge_.reset();
  }

  struct OpenEdge {
    Vertex u;
    Vertex v;
    EdgeDirection direction;
  };

  Reading& reading_;
  DeclaredVertices vertices_;
  VertexNames names_;
  AttributedEdges edges_;
  LabelTable attribute_ids_;
  std::vector<std::int32_t> attributes_;  // for each id, its number among the edges' attributes
  std::vector<Role> path_;
  std::optional<OpenEdge> edge_;
  EdgeDirection usual_direction_ = EdgeDirection::undirected;
  std::int32_t open_attribute_ = 0;
  std::int64_t default_line_ = 0;
  std::int64_t graph_count_ = 0;
  bool is_weight_open_ = false;
  bool has_weights_ = false;
  bool has_weight_default_ = false;
  bool has_times_ = false;
};

}  // namespace

std::shared_ptr<const Labels> read_gexf(Reading& reading) { return GexfReader(reading).read(); }

}  // namespace cuttree
