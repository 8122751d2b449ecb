#include "io/graph/format_marks.hpp"

#include "io/graph/gml_tokens.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

// Empty if there is none.
std::string_view first_line_without(Input sample, std::string_view marks) {
  for (std::string_view line; sample.next_line(line);) {
    line = trimmed(line);
    if (!line.empty() && marks.find(line.front()) == std::string_view::npos) return line;
  }
  return {};
}

bool looks_like_dimacs(Input& input) {
  std::string_view line = first_line_without(input.sample(), "c");
  return take_word(line) == "p" &&
         is_among(lower_case(take_word(line)), "sp max edge edges col cut min asn mat cnf tw") &&
         count_words(line) >= 2;
}

bool looks_like_pajek(Input& input) {
  std::string_view line = first_line_without(input.sample(), "%");
  return is_among(lower_case(take_word(line)), "*network *vertices *partition *vector *edges *arcs");
}

// Pairs of a key and a value lead to `graph [`.
bool looks_like_gml(Input sample) {
  constexpr int most_tokens = 200;
  GmlTokens tokens(sample);
  try {
    bool follows_graph = false;
    for (int i = 0; i < most_tokens; ++i) {
      const GmlTokens::Kind kind = tokens.next();
      if (follows_graph && kind == GmlTokens::Kind::open)
        return tokens.next() != GmlTokens::Kind::word || tokens.text().front() > '9';
      follows_graph = i % 2 == 0 && kind == GmlTokens::Kind::word && tokens.text() == "graph";
      if (kind == GmlTokens::Kind::end) break;
    }
  } catch (const Error& error) {
    if (error.status() == CUTTREE_ERROR_CANCELLED) throw;
    // A quote that is never closed: the reader of tables will name it.
  }
  return false;
}

// Labels may stand in angle brackets, as in RDF, so a first `<` is not enough.
bool looks_like_xml(std::string_view line) {
  if (!line.starts_with('<')) return false;
  const std::string_view tag = line.substr(1, line.find_first_of(" \t>/") - 1);
  return tag.starts_with("?xml") || tag.starts_with('!') || tag.ends_with("graphml") || is_among(tag, "gexf html");
}

// LGL has `# vertex` above the neighbours of each vertex. Read as comments, those lines would be lost.
bool looks_like_lgl(Input sample) {
  constexpr int most_lines = 1000;
  LabelTable neighbours;
  std::optional<std::string_view> vertex;
  bool is_linked = false;
  std::string_view line;
  for (int i = 0; i < most_lines && sample.next_line(line); ++i) {
    const std::string_view first = take_word(line);
    const std::string_view second = take_word(line);
    if (first.empty()) continue;
    if (!take_word(line).empty() || (first == "#" ? second.empty() : !vertex || first == vertex)) return false;
    if (first == "#") {
      vertex = second;
      is_linked = is_linked || neighbours.find(second) != no_vertex;
    } else {
      neighbours.intern(first);
    }
  }
  return is_linked;
}

// The name of a format that must not pass for a table; empty for any other.
std::string_view unread_format(Input& input, std::string_view first) {
  if (first == "{" || first == "[" || first.starts_with("{\"") || first.starts_with("[{") || first.starts_with("[[")) {
    return "JSON";
  }
  const bool opens_block =
      first.find('{') != std::string_view::npos && first.find("{'") == std::string_view::npos && !first.ends_with("{}");
  if (opens_block && is_among(take_word(first), "graph digraph strict")) return "DOT";
  return looks_like_lgl(input.sample()) ? "LGL" : "";
}

}  // namespace

std::string_view marked_format(Reading& reading) {
  Input& input = reading.input;
  const std::string_view first = first_line_without(input.sample(), "");
  const std::string banner = lower_case(first.substr(0, 16));
  if (banner.starts_with("%%matrixmarket") || banner.starts_with("%matrixmarket")) return "mtx";
  if (looks_like_xml(first)) return "graphml";
  if (looks_like_pajek(input)) return "pajek";
  if (looks_like_dimacs(input)) return "dimacs";
  std::string_view section = first_line_without(input.sample(), "#");
  if (is_among(take_word(section), "@nodes @red_nodes @blue_nodes @edges @arcs @attributes")) return "lgf";
  if (looks_like_gml(input.sample())) return "gml";
  if (const std::string_view other = unread_format(input, first); !other.empty()) {
    input.refuse("this looks like ", other, ", which is not read; save the graph as CSV or GraphML, or use ",
                 reading.options.mention("format"));
  }
  return {};
}

}  // namespace cuttree
