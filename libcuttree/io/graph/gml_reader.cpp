// GML: nested lists of keys and values, with `node` and `edge` lists in the first `graph` list.
#include <optional>

#include "io/graph/attributed_edges.hpp"
#include "io/graph/gml_tokens.hpp"
#include "io/graph/named_vertices.hpp"
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

class GmlReader {
 public:
  explicit GmlReader(Reading& reading)
      : reading_(reading), input_(reading.input), tokens_(reading.input), vertices_(reading), edges_(reading) {}

  std::shared_ptr<const Labels> read() {
    std::int64_t graph_count = 0;
    while (next_entry(false)) {
      const bool is_graph = key_ == "graph" && kind_ == Kind::open;
      if (is_graph && ++graph_count == 1) {
        read_graph_list();
        continue;
      }
      if (is_graph && graph_count == 2) {
        reading_.builder.warn(concat("read only the first graph; another starts on line ", input_.line_number()));
      }
      skip_value(1);
    }
    if (graph_count == 0) input_.refuse("the GML file has no list named graph");
    edges_.finish();
    return names_.choose(reading_, vertices_.finish(), true);
  }

 private:
  using Kind = GmlTokens::Kind;

  // Reads a key and the first token of its value. False at the end of the list or file.
  bool next_entry(bool is_in_list) {
    reading_.monitor.poll_at(++entry_count_);
    const Kind kind = tokens_.next();
    if (kind == (is_in_list ? Kind::close : Kind::end)) return false;
    if (kind == Kind::end) input_.refuse("the file ends within a list; is it truncated?");
    const char first = kind == Kind::word ? tokens_.text().front() : '0';
    if (first < 'A' && first > 0) input_.refuse("a key must stand here, not ", quote(tokens_.text()));
    key_ = tokens_.text();
    kind_ = tokens_.next();
    if (kind_ == Kind::close || kind_ == Kind::end) input_.refuse("the key ", quote(key_), " has no value");
    return true;
  }

  // A list named edge may be a mere attribute, such as the style of all edges. One with a source is not.
  void skip_value(std::size_t depth) {
    bool is_in_edge = key_ == "edge";
    for (std::size_t open_count = kind_ == Kind::open ? 1 : 0; open_count > 0;) {
      if (depth + open_count - 1 > max_nesting_depth) {
        fail(CUTTREE_ERROR_LIMIT, input_.place(), ": lists are nested past the limit of ", max_nesting_depth,
             " levels");
      }
      if (!next_entry(true)) {
        --open_count;
        is_in_edge = false;
      } else if (kind_ == Kind::open) {
        ++open_count;
        is_in_edge = key_ == "edge";
      } else if (depth > 1 && is_in_edge && key_ == "source") {
        input_.refuse("an edge within a node or a nested graph is not read");
      }
    }
  }

  void read_graph_list() {
    std::optional<bool> is_directed;
    bool is_multigraph = false;
    while (next_entry(true)) {
      if (kind_ != Kind::open) {
        const bool is_set = tokens_.text() != "0" && lower_case(tokens_.text()) != "false";
        if (key_ == "directed") is_directed = is_set;
        if (key_ == "multigraph") is_multigraph = is_set;
      } else if (key_ == "node") {
        read_node();
      } else if (key_ == "edge") {
        read_edge();
      } else {
        skip_value(2);
      }
    }
    if (is_directed == true) return reading_.note_directed();
    // networkx marks an undirected graph with parallel edges as a multigraph alone.
    if (is_directed == false || is_multigraph) reading_.builder.forbid_mirrors();
  }

  std::string value_as_label() {
    std::string storage;
    return decode_entities(reading_.label(tokens_.text(), storage));
  }

  void take_once(std::optional<std::string>& target) {
    if (target) input_.refuse("the key ", key_, " stands twice in one list");
    target = value_as_label();
  }

  void read_node() {
    const std::int64_t line = input_.line_number();
    std::optional<std::string> id;
    std::optional<std::string> name;
    while (next_entry(true)) {
      if (kind_ == Kind::open) {
        skip_value(3);
      } else if (key_ == "id") {
        take_once(id);
      } else if ((key_ == "label" || (key_ == "name" && !name)) && !tokens_.text().empty()) {
        name = value_as_label();
      }
    }
    if (!id) fail(CUTTREE_ERROR_PARSE, input_.place(line), ": the node has no id");
    const Vertex vertex = vertices_.declare(*id, line);
    if (name) names_.add(vertex, *name);
  }

  void read_edge() {
    const std::int64_t line = input_.line_number();
    std::optional<std::string> source;
    std::optional<std::string> target;
    while (next_entry(true)) {
      if (kind_ == Kind::open) {
        skip_value(3);
      } else if (key_ == "source" || key_ == "target") {
        take_once(key_ == "source" ? source : target);
      } else {
        edges_.add_value(edges_.attribute(key_), tokens_.text(), input_.line_number());
      }
    }
    if (!source || !target)
      fail(CUTTREE_ERROR_PARSE, input_.place(line), ": the edge has no ", source ? "target" : "source");
    const Vertex u = vertices_.mention(*source, line);
    edges_.add_edge(u, vertices_.mention(*target, line));
  }

  Reading& reading_;
  Input& input_;
  GmlTokens tokens_;
  DeclaredVertices vertices_;
  VertexNames names_;
  AttributedEdges edges_;
  std::string key_;
  Kind kind_ = Kind::end;
  std::int64_t entry_count_ = 0;
};

}  // namespace

std::shared_ptr<const Labels> read_gml(Reading& reading) { return GmlReader(reading).read(); }

}  // namespace cuttree
