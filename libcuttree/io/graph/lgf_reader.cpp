// LEMON's graph format: `@nodes` and `@edges` or `@arcs`, each with a line of map names above its rows.
#include <algorithm>
#include <charconv>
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
        vertices_.declare(reading_.label(tokens_[label_map_], storage_), input_.line_number());
      } else {
        read_edge();
      }
    }
    if (!has_edge_maps_) reading_.note_no_weights();
    return vertices_.finish();
  }

 private:
  enum class Section { none, nodes, edges, ignored };

  void begin_section(std::string_view name) {
    has_maps_ = false;
    section_ = Section::ignored;
    if (is_among(name, "@nodes @red_nodes @blue_nodes")) section_ = Section::nodes;
    if (!is_among(name, "@edges @arcs")) return;
    if (++edge_section_count_ == 2) {
      reading_.builder.warn(
          concat("read only the first section of edges; another starts on line ", input_.line_number()));
    }
    if (edge_section_count_ > 1) return;
    section_ = Section::edges;
    if (name == "@arcs") reading_.note_directed();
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
    const Vertex u = vertices_.mention(reading_.label(tokens_[0], storage_), input_.line_number());
    const Vertex v = vertices_.mention(reading_.label(tokens_[1], storage_), input_.line_number());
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
  Section section_ = Section::none;
  std::int64_t edge_section_count_ = 0;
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
