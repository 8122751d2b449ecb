// LEMON's graph format: `@nodes` and `@edges` or `@arcs`, each with a line of map names above its rows. As in
// LEMON, only the first section of each kind counts. A bipartite graph has `@red_nodes` and `@blue_nodes` instead.
#include <algorithm>
#include <charconv>
#include <utility>
#include <vector>

#include "io/graph/named_vertices.hpp"
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"
#include "io/table/row.hpp"

namespace cuttree {
namespace {

class LgfReader {
 public:
  explicit LgfReader(Reading& reading) : reading_(reading), input_(reading.input), vertices_(reading) {}

  std::shared_ptr<const Labels> read() {
    for (std::string_view line; reading_.next_data_line(line, '#');) {
      if (line.front() == '@') {
        begin_section(take_word(line));
        continue;
      }
      if (section_ == Section::none) input_.refuse("this line is in no LGF section");
      if (section_ == Section::ignored) continue;
      split(line);
      if (!has_maps_) {
        read_maps();
      } else if (section_ == Section::nodes) {
        expect_tokens(map_count_);
        read_node(tokens_[label_map_]);
      } else {
        read_edge();
      }
    }
    if (!has_edge_maps_) reading_.note_no_weights();
    return is_bipartite() ? names_.choose(reading_, vertices_.finish(), true) : vertices_.finish();
  }

 private:
  enum class Section { none, nodes, edges, ignored };
  static constexpr std::string_view red = "red:";
  static constexpr std::string_view blue = "blue:";

  [[nodiscard]] bool is_bipartite() const { return has_red_ || has_blue_; }

  void begin_section(std::string_view name) {
    has_maps_ = false;
    section_ = Section::ignored;
    const bool is_edges = is_among(name, "@edges @arcs");
    if (!is_edges && !is_among(name, "@nodes @red_nodes @blue_nodes")) return;
    bool& is_seen = is_edges ? has_edges_ : name == "@nodes" ? has_nodes_ : name == "@red_nodes" ? has_red_ : has_blue_;
    if (is_seen || (!is_edges && (name == "@nodes" ? is_bipartite() : has_nodes_))) {
      if (std::exchange(has_skipped_, true)) return;
      return reading_.builder.warn(concat("read only the first section of ", is_edges ? "edges" : "nodes",
                                          "; another starts on line ", input_.line_number()));
    }
    is_seen = true;
    section_ = is_edges ? Section::edges : Section::nodes;
    if (name == "@arcs") reading_.note_directed();
    if (name == "@edges") reading_.builder.forbid_mirrors();
    if (!is_edges) colour_ = name == "@nodes" ? "" : name == "@red_nodes" ? red : blue;
  }

  // Each colour has labels of its own, so the id of a vertex starts with its colour.
  void read_node(std::string_view label) {
    const Vertex vertex = vertices_.declare(reading_.label(concat(colour_, label), storage_), input_.line_number());
    if (colour_.empty()) return;
    names_.add(vertex, reading_.label(label, storage_));
    shares_labels_ = shares_labels_ || is_known(colour_ == red ? blue : red, label);
  }

  bool is_known(std::string_view colour, std::string_view label) {
    return vertices_.knows(reading_.label(concat(colour, label), storage_));
  }

  // The red end comes first, but that matters only where a label has both colours.
  Vertex read_end(std::string_view label, std::string_view colour, std::string_view other_colour) {
    if (!is_bipartite()) return vertices_.mention(reading_.label(label, storage_), input_.line_number());
    if (!shares_labels_ && is_known(other_colour, label)) colour = other_colour;
    return vertices_.mention(reading_.label(concat(colour, label), storage_), input_.line_number());
  }

  void read_maps() {
    has_maps_ = true;
    if (tokens_.size() == 1 && tokens_[0] == "-") tokens_.clear();
    map_count_ = tokens_.size();
    if (section_ == Section::nodes) {
      label_map_ = static_cast<std::size_t>(std::find(tokens_.begin(), tokens_.end(), "label") - tokens_.begin());
      if (label_map_ == map_count_) input_.refuse("the nodes have no map named label");
      return;
    }
    has_edge_maps_ = true;
    weight_map_ = reading_.choose_weight(tokens_);
    if (weight_map_)
      return reading_.note_weights(concat("the map ", quote(tokens_[*weight_map_])), tokens_[*weight_map_]);
    std::erase(tokens_, "label");
    reading_.note_no_weights(tokens_);
  }

  void read_edge() {
    expect_tokens(2 + map_count_);
    const Vertex u = read_end(tokens_[0], red, blue);
    const Vertex v = read_end(tokens_[1], blue, red);
    reading_.add_edge(u, v, weight_map_ ? std::string_view(tokens_[2 + *weight_map_]) : "1");
  }

  void expect_tokens(std::size_t count) const {
    if (tokens_.size() == count) return;
    input_.refuse("the line has ", counted(std::ssize(tokens_), "field"), ", and the line of map names calls for ",
                  count);
  }

  void split(std::string_view line) {
    tokens_.clear();
    for (skip_blanks(line); !line.empty(); skip_blanks(line)) {
      if (tokens_.size() == max_column_count) refuse_column_count(input_);
      std::string& token = tokens_.emplace_back();
      const bool is_quoted = line.front() == '"';
      if (is_quoted) line.remove_prefix(1);
      while (!line.empty() && (is_quoted ? line.front() != '"' : !is_blank(line.front())))
        token += take_character(line);
      if (is_quoted && line.empty()) input_.refuse("a quote is not closed");
      if (is_quoted) line.remove_prefix(1);
    }
  }

  // Escapes are as in C.
  char take_character(std::string_view& line) const {
    const auto take = [&] {
      if (line.empty()) input_.refuse("the line ends with a backslash");
      const char c = line.front();
      line.remove_prefix(1);
      return c;
    };
    if (!line.starts_with('\\')) return take();
    take();
    constexpr std::string_view letters = "\\\"'?abfnrtv";
    constexpr std::string_view meanings = "\\\"'?\a\b\f\n\r\t\v";
    if (line.empty() || letters.find(line.front()) != std::string_view::npos) return meanings[letters.find(take())];
    const bool is_hex = line.front() == 'x';
    if (is_hex) take();
    const std::string_view digits = line.substr(0, is_hex ? 2 : 3);
    unsigned code = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 8);
    if (result.ec != std::errc{}) input_.refuse("unknown escape before ", quote(line));
    line.remove_prefix(static_cast<std::size_t>(result.ptr - digits.data()));
    return static_cast<char>(code);
  }

  Reading& reading_;
  Input& input_;
  DeclaredVertices vertices_;
  VertexNames names_;
  Section section_ = Section::none;
  std::string_view colour_;  // of the open section of nodes
  bool has_nodes_ = false;
  bool has_red_ = false;
  bool has_blue_ = false;
  bool has_edges_ = false;
  bool has_skipped_ = false;
  bool shares_labels_ = false;
  bool has_maps_ = false;
  bool has_edge_maps_ = false;
  std::size_t map_count_ = 0;
  std::size_t label_map_ = 0;
  std::optional<std::size_t> weight_map_;
  std::vector<std::string> tokens_;
  std::string storage_;
};

}  // namespace

std::shared_ptr<const Labels> read_lgf(Reading& reading) { return LgfReader(reading).read(); }

}  // namespace cuttree
