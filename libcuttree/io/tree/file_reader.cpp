// A file that is cut short anywhere lacks a header field, an edge or its last line end. Nothing is allocated on the
// header's word.
#include <algorithm>
#include <charconv>
#include <numeric>
#include <optional>
#include <vector>

#include "base/error.hpp"
#include "graph/decimal.hpp"
#include "graph/disjoint_sets.hpp"
#include "graph/rooting.hpp"
#include "io/stream/escape.hpp"
#include "io/stream/json_parser.hpp"
#include "io/stream/words.hpp"
#include "io/tree/file.hpp"
#include "tree/rooted_tree.hpp"

namespace cuttree {
namespace {

class TreeFileReader : public TreeParts {
 public:
  TreeFileReader(std::string_view text, const std::string& name, Monitor& monitor)
      : rest_(text), name_(name), monitor_(monitor) {}

  LoadedTree read() {
    if (rest_.empty()) refuse_file("the file is empty");
    if (tree_file_signature.starts_with(rest_)) refuse_truncated("in its first line");
    if (rest_.starts_with(tree_file_signature)) {
      read_header();
      while (skip_empty_lines()) read_edge();
      if (const std::int64_t expected = std::max<std::int64_t>(*vertex_count_ - 1, 0); std::ssize(edges_) < expected) {
        refuse_truncated(concat("after ", edges_.size(), " of its ", expected, " edges"));
      }
    } else if (trimmed(rest_).starts_with('{') && looks_like_json(rest_)) {
      read_tree_json(rest_, name_, *this, monitor_);
      check_nodes();
    } else if (take_csv_header()) {
      while (skip_empty_lines()) read_edge();
      if (edges_.empty()) refuse_file("this is no tree file: it has no edge");
    } else {
      while (skip_empty_lines()) read_bare_line();
      if (edges_.empty()) refuse_file("this is no tree file: it has no header and no edge");
    }
    return assemble();
  }

 private:
  struct ReadEdge {
    Vertex u;
    Vertex v;
    Decimal weight;
    std::int64_t line;
  };

  [[nodiscard]] std::string place() const { return concat(name_, ", line ", line_); }
  template <class... Parts>
  [[noreturn]] void refuse(const Parts&... parts) const {
    fail(CUTTREE_ERROR_PARSE, place(), ": ", parts...);
  }
  template <class... Parts>
  [[noreturn]] void refuse_file(const Parts&... parts) const {
    fail(CUTTREE_ERROR_PARSE, name_, ": ", parts...);
  }
  [[noreturn]] void refuse_truncated(std::string_view where) const {
    refuse_file("the tree file is truncated: it ends ", where);
  }

  // Takes what is left of the line and its end.
  std::string_view take_line() {
    const std::size_t end = std::min(rest_.find('\n'), rest_.size());
    if (end == rest_.size() && has_header_) refuse_truncated(concat("inside line ", line_));
    std::string_view line = rest_.substr(0, end);
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    return line;
  }

  // Moves to the next line with text. False at the end.
  bool skip_empty_lines() {
    for (;;) {
      monitor_.poll_at(++line_);
      if (!rest_.starts_with('\n') && !rest_.starts_with("\r\n")) return !rest_.empty();
      take_line();
    }
  }

  [[nodiscard]] std::int64_t header_number(std::string_view key, std::string_view text, std::int64_t most) const {
    const std::optional<std::int64_t> number = label_number(text);
    if (!number) refuse(key, " must be a whole number, not ", quote(text));
    if (*number > most) fail(CUTTREE_ERROR_LIMIT, place(), ": ", key, " is ", *number, ", past the limit of ", most);
    return *number;
  }

  [[nodiscard]] std::string percent_decoded(std::string_view text) const {
    std::string decoded;
    for (std::size_t i = 0; i < text.size(); ++i) {
      auto byte = static_cast<unsigned char>(text[i]);
      if (byte == '%') {
        const char* digits = text.data() + i + 1;
        i += 2;
        if (i >= text.size() || std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2) {
          refuse("each % in the label needs two hexadecimal digits");
        }
      }
      decoded += static_cast<char>(byte);
    }
    return decoded;
  }

  void read_header() {
    has_header_ = true;
    line_ = 1;
    rest_.remove_prefix(tree_file_signature.size());
    const std::int64_t version = header_number("the version", take_line(), INT64_MAX);
    if (version > tree_file_version) {
      fail(CUTTREE_ERROR_UNSUPPORTED, name_, ": the tree file has version ", version,
           ", from a later cuttree; this one ", "reads version ", tree_file_version);
    }
    if (version < 1) refuse("there is no version ", version);
    while (rest_.starts_with('#')) {
      monitor_.poll_at(++line_);
      read_header_field(take_line());
    }
    const auto require = [&](bool is_there, std::string_view key) {
      if (!is_there && rest_.empty()) refuse_truncated("in its header");
      if (!is_there) refuse_file("the header has no line \"# ", key, ":\"");
    };
    require(vertex_count_.has_value(), "vertices");
    require(root_ || *vertex_count_ == 0, "root");
    require(lone_label_ || *vertex_count_ != 1, "label");
    require(scale_.has_value(), "scale");
    require(is_flow_equivalent_.has_value(), "flow_equivalent");
    if (root_ && *root_ >= *vertex_count_) refuse_file("the root, ", *root_, ", is not below the number of vertices");
    if (*vertex_count_ == 1) intern(*lone_label_);
  }

  // Any other line is a comment.
  void read_header_field(std::string_view line) {
    const std::size_t colon = line.find(':');
    if (!line.starts_with("# ") || colon == std::string_view::npos) return;
    const std::size_t value_start = std::min(line.find_first_not_of(' ', colon + 1), line.size());
    take_setting(line.substr(2, colon - 2), line.substr(value_start), line_);
  }

  void take_setting(std::string_view key, std::string_view value, std::int64_t line) override {
    line_ = line;
    const auto set = [&](auto& field, auto content) {
      if (field) refuse("the header has ", key, " twice");
      field = std::move(content);
    };
    if (key == "vertices") set(vertex_count_, header_number(key, value, max_vertex_count));
    if (key == "root") set(root_, header_number(key, value, max_vertex_count));
    if (key == "scale") set(scale_, static_cast<std::int32_t>(header_number(key, value, max_scale)));
    if (key == "label") set(lone_label_, percent_decoded(value));
    if (key == "flow_equivalent") {
      if (value != "true" && value != "false") refuse(key, " must be true or false, not ", quote(value));
      set(is_flow_equivalent_, value == "true");
    }
  }

  Vertex intern(std::string_view label) {
    check_label(label, CUTTREE_ERROR_PARSE, [&] { return place(); });
    return labels_.intern(label);
  }

  void take_node(std::string_view label, std::int64_t line) override {
    line_ = line;
    const Vertex vertex = intern(label);
    node_numbers_.resize(labels_.size(), no_vertex);
    if (node_numbers_[vertex] != no_vertex) refuse("a second node has the id ", quote(label));
    node_numbers_[vertex] = node_count_++;
  }

  void take_edge(std::string_view child, std::string_view parent, std::string_view weight, std::int64_t line) override {
    line_ = line;
    const Vertex u = intern(child);
    add_edge(u, intern(parent), weight);
  }

  // The root is the first node that is the child in no edge.
  void check_nodes() {
    node_numbers_.resize(labels_.size(), no_vertex);
    std::vector<bool> is_child(labels_.size());
    for (const ReadEdge& edge : edges_) {
      line_ = edge.line;
      for (const Vertex end : {edge.u, edge.v}) {
        if (node_numbers_[end] == no_vertex)
          refuse("an edge ends at ", quote(labels_.text(end)), ", which is the id of no node");
      }
      is_child[node_numbers_[edge.u]] = true;
    }
    root_ = std::find(is_child.begin(), is_child.end(), false) - is_child.begin();
  }

  // R puts the names in quotes.
  bool take_csv_header() {
    const std::string_view line = trimmed(rest_.substr(0, rest_.find('\n')));
    if (line != "source,target,weight" && line != R"("source","target","weight")") return false;
    take_line();
    line_ = 1;
    is_csv_ = true;
    return true;
  }

  // Takes a label and the separator after it.
  Vertex take_label() {
    const char separator = is_csv_ ? ',' : '\t';
    std::string unquoted;
    std::string_view label;
    if (rest_.starts_with('"')) {
      for (bool is_first = true; rest_.starts_with('"'); is_first = false) {
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos) refuse_truncated(concat("inside a quoted label from line ", line_));
        unquoted += is_first ? rest_.substr(1, close - 1) : rest_.substr(0, close);
        rest_.remove_prefix(close + 1);
      }
      label = unquoted;
      line_ += std::count(label.begin(), label.end(), '\n');
    } else {
      const auto* end = std::find_if(rest_.begin(), rest_.end(), [&](char c) { return c == separator || c == '\n'; });
      label = rest_.substr(0, end - rest_.begin());
      rest_.remove_prefix(label.size());
      while (is_csv_ && label.starts_with(' ')) label.remove_prefix(1);
      while (is_csv_ && label.ends_with(' ')) label.remove_suffix(1);
    }
    if (rest_.empty()) refuse_truncated(concat("inside line ", line_));
    if (rest_.front() != separator)
      refuse("expected two labels and a weight, separated by ", is_csv_ ? "commas" : "tabs");
    rest_.remove_prefix(1);
    return intern(is_csv_ ? without_formula_guard(label) : label);
  }

  void add_edge(Vertex u, Vertex v, std::string_view weight) {
    const Numeral numeral = parse_numeral(weight);
    if (numeral.is_negative || (numeral.kind != Numeral::Kind::finite && numeral.kind != Numeral::Kind::too_large)) {
      refuse("the weight ", quote(weight), " is not a decimal from 0 up");
    }
    const std::optional<Decimal> value = exact_decimal(numeral);
    if (!value) {
      fail(CUTTREE_ERROR_LIMIT, place(), ": the weight ", quote(weight), " is past the limit of ", max_weight_sum,
           " units or ", max_scale, " decimal places");
    }
    edges_.push_back({u, v, *value, line_});
  }

  void read_edge() {
    if (rest_.starts_with('#')) {
      take_line();
      return;
    }
    if (has_header_ && std::ssize(edges_) + 1 >= *vertex_count_)
      refuse("there are more edges than ", *vertex_count_, " vertices have");
    const Vertex child = take_label();
    const Vertex parent = take_label();
    add_edge(child, parent, take_line());
  }

  void read_bare_line() {
    const std::string_view line = take_line();
    if (line.starts_with(tree_file_signature)) refuse("the header must start on the first line");
    if (line.starts_with('#') || line.starts_with('%')) return;
    const auto split = [&](std::string_view separators) {
      std::vector<std::string_view> fields;
      for (std::size_t start = line.find_first_not_of(separators); start < line.size() && fields.size() < 4;) {
        fields.push_back(line.substr(start, line.find_first_of(separators, start) - start));
        start = line.find_first_not_of(separators, start + fields.back().size());
      }
      return fields;
    };
    std::vector<std::string_view> fields = split(" \t");
    if (fields.empty()) return;
    if (fields.size() > 3) fields = split("\t");
    if (fields.size() != 3 || (edges_.empty() && parse_numeral(fields[2]).kind == Numeral::Kind::malformed)) {
      refuse(
          "this is no tree file: it has neither its header nor \"u v weight\" lines; a graph must be built into a "
          "tree first, and only the formats tree, json and csv load again");
    }
    const Vertex u = intern(fields[0]);
    add_edge(u, intern(fields[1]), fields[2]);
  }

  void check_spanning() {
    VertexSets sets(labels_.size());
    for (const ReadEdge& edge : edges_) {
      monitor_.poll_at(line_ = edge.line);
      if (sets.find(edge.u) == sets.find(edge.v)) {
        refuse("this is no tree: the edge between ", quote(labels_.text(edge.u)), " and ", quote(labels_.text(edge.v)),
               " closes a cycle", has_header_ ? "" : "; a graph must be built into a tree first");
      }
      sets.unite(edge.u, edge.v);
    }
    if (labels_.size() > std::ssize(edges_) + 1) {
      refuse_file("this is no tree: its edges leave ", labels_.size() - edges_.size(), " parts");
    }
  }

  // As the writer has them, if each line starts with another vertex; else in order of first mention.
  [[nodiscard]] std::vector<Vertex> vertex_numbers(Vertex root) const {
    if (!node_numbers_.empty()) return node_numbers_;
    std::vector<Vertex> number(labels_.size(), root);
    bool is_in_order = has_header_ || is_csv_;
    for (Vertex i = 0; is_in_order && i < std::ssize(edges_); ++i) {
      is_in_order = number[edges_[i].u] == root;
      number[edges_[i].u] = i < root ? i : i + 1;
    }
    if (!is_in_order) std::iota(number.begin(), number.end(), 0);
    return number;
  }

  RootedTree hang_from(Vertex root, std::int32_t scale) {
    const Vertex count = labels_.size();
    std::vector<Vertex> ends;
    for (const ReadEdge& edge : edges_) ends.insert(ends.end(), {edge.u, edge.v});
    RootedTree tree{std::vector<Vertex>(count, no_vertex), std::vector<Weight>(count)};
    peel_leaves(ends, count, root, monitor_, [&](Vertex vertex, Vertex parent, Vertex edge) {
      tree.parent[vertex] = parent;
      tree.weight[vertex] = units_of(edges_[edge], scale);
    });
    return tree;
  }

  Weight units_of(const ReadEdge& edge, std::int32_t scale) {
    line_ = edge.line;
    if (edge.weight.scale > scale) refuse("the weight has more decimals than the header's scale of ", scale);
    const std::optional<Weight> units = rescale_exactly(edge.weight, scale);
    if (!units || *units > max_weight_sum) {
      fail(CUTTREE_ERROR_LIMIT, place(), ": with ", scale, " decimals, the weight passes the limit of ", max_weight_sum,
           " units");
    }
    return *units;
  }

  LoadedTree assemble() {
    check_spanning();
    LoadedTree tree;
    tree.is_flow_equivalent = is_flow_equivalent_.value_or(false);
    for (const ReadEdge& edge : edges_) tree.scale = std::max(tree.scale, edge.weight.scale);
    tree.scale = scale_.value_or(tree.scale);

    const auto root = static_cast<Vertex>(root_.value_or(0));
    const std::vector<Vertex> number = vertex_numbers(root);
    std::vector<Vertex> mention(number.size());
    for (Vertex vertex = 0; vertex < labels_.size(); ++vertex) mention[number[vertex]] = vertex;
    if (!number.empty()) tree.edges = renumbered(hang_from(mention[root], tree.scale), number);
    LabelTable labels;
    for (const Vertex vertex : mention) monitor_.poll_at(labels.intern(labels_.text(vertex)));
    tree.labels = Labels::from_table(std::move(labels));
    return tree;
  }

  std::string_view rest_;
  const std::string& name_;
  Monitor& monitor_;
  std::int64_t line_ = 0;

  bool has_header_ = false;
  bool is_csv_ = false;
  std::optional<std::int64_t> vertex_count_;
  std::optional<std::int64_t> root_;
  std::optional<std::int32_t> scale_;
  std::optional<std::string> lone_label_;
  std::optional<bool> is_flow_equivalent_;

  LabelTable labels_;  // in order of first mention
  std::vector<ReadEdge> edges_;
  std::vector<Vertex> node_numbers_;  // of each label, its place among the nodes of JSON
  Vertex node_count_ = 0;
};

}  // namespace

LoadedTree read_tree_file(std::string_view text, const std::string& name, Monitor& monitor) {
  return TreeFileReader(text, name, monitor).read();
}

}  // namespace cuttree
