#include "io/graph/format_marks.hpp"

#include <algorithm>

#include "io/graph/gml_tokens.hpp"
#include "io/stream/json_parser.hpp"
#include "io/stream/words.hpp"
#include "io/table/edge_list_writer.hpp"
#include "io/tree/file.hpp"

namespace cuttree {
namespace {

// A problem of another name counts if two counts follow it, and the next line is no row of the same table.
bool looks_like_dimacs(Input sample) {
  const auto next_line = [&] {
    std::string_view line;
    while (sample.next_line(line) && (trimmed(line).empty() || trimmed(line).starts_with('c'))) {
    }
    return line;
  };
  std::string_view line = next_line();
  if (take_word(line) != "p") return false;
  const std::string kind = lower_case(take_word(line));
  if (is_among(kind, "sp max edge edges col cut min asn mat cnf tw")) return count_words(line) >= 2;
  if (!whole_number(take_word(line)) || !whole_number(take_word(line))) return false;
  line = next_line();
  return is_among(kind, "td tdp tww cep ds vc fvs ocr hs htd")
             ? line.empty() || whole_number(take_word(line))
             : count_words(line) == 2 && whole_number(take_word(line));
}

bool looks_like_pajek(Input& input) {
  std::string_view line = first_line_without(input.sample(), "%");
  return is_among(lower_case(take_word(line)), "*network *vertices *partition *vector *edges *arcs");
}

// Pairs of a key and a value, which may be a list, lead to `graph [`.
bool looks_like_gml(Input sample) {
  using Kind = GmlTokens::Kind;
  constexpr int most_keys = 100;
  GmlTokens tokens(sample);
  try {
    for (int i = 0; i < most_keys && tokens.next() != Kind::end; ++i) {
      const bool is_graph = tokens.text() == "graph";
      if (tokens.next() != Kind::open) continue;
      if (is_graph) return tokens.next() != Kind::word || tokens.text().front() > '9';
      for (std::int64_t depth = 1; depth > 0;) {
        const Kind kind = tokens.next();
        if (kind == Kind::end) return false;
        depth += kind == Kind::open ? 1 : kind == Kind::close ? -1 : 0;
      }
    }
  } catch (const Error& error) {
    if (error.status() == CUTTREE_ERROR_CANCELLED) throw;
    // A quote that is never closed: the reader of tables will name it.
  }
  return false;
}

// Labels may stand in angle brackets, as in RDF, so a first `<` is not enough. Any other XML goes to the reader of
// GraphML, which names its root.
std::string_view xml_format(std::string_view text) {
  const auto tag = [&] { return text.substr(1, text.find_first_of(" \t\r\n>/") - 1); };
  bool has_prolog = false;
  for (skip_blanks(text); text.starts_with("<?xml") || text.starts_with("<!"); skip_blanks(text)) {
    has_prolog = true;
    const std::string_view end = text.starts_with("<!--") ? "-->" : ">";
    text.remove_prefix(std::min(text.find(end), text.size() - end.size()) + end.size());
  }
  if (!text.starts_with('<')) return has_prolog ? "graphml" : "";
  if (tag() == "gexf" || tag().ends_with(":gexf")) return "gexf";
  const std::string_view rest = text.substr(1 + tag().size());
  const bool has_attribute = !rest.empty() && is_blank(rest.front()) && rest.find("=\"") < rest.find('>');
  return has_prolog || has_attribute || tag().ends_with("graphml") || tag() == "html" ? "graphml" : "";
}

}  // namespace

std::string_view first_line_without(Input sample, std::string_view comment_marks) {
  for (std::string_view line; sample.next_line(line);) {
    line = trimmed(line);
    if (!line.empty() && comment_marks.find(line.front()) == std::string_view::npos) return line;
  }
  return {};
}

bool holds_byte(Input sample, char byte) {
  for (std::string_view piece = sample.next_piece(); !piece.empty(); piece = sample.next_piece()) {
    if (piece.find(byte) != std::string_view::npos) return true;
  }
  return false;
}

bool has_extension(std::string_view path, std::string_view extensions) {
  if (path.ends_with(".gz")) path.remove_suffix(3);
  return is_among(lower_case(path.substr(path.rfind('.') + 1)), extensions);
}

bool asks_for_table(const Options& options) {
  for (const char* option : {"source_column", "target_column", "weight_column", "default_weight"}) {
    if (!options.text(option).empty()) return true;
  }
  return options.text("separator") != "auto" || options.text("header") != "auto";
}

std::string_view marked_format(Reading& reading) {
  Input& input = reading.input;
  const std::string_view first = first_line_without(input.sample(), "");
  // Labels may spell anything, so what we wrote ourselves is not searched for other marks.
  if (first == edge_list_mark || first.starts_with(tree_file_signature)) return "edgelist";
  const std::string banner = lower_case(first.substr(0, 16));
  if (banner.starts_with("%%matrixmarket") || banner.starts_with("%matrixmarket")) return "mtx";
  if (const std::string_view xml = xml_format(input.sample().next_piece()); !xml.empty()) return xml;
  if (looks_like_json(input.sample().next_piece())) return "json";
  if (looks_like_pajek(input)) return "pajek";
  if (looks_like_dimacs(input.sample())) return "dimacs";
  std::string_view section = first_line_without(input.sample(), "#");
  if (is_among(take_word(section), "@nodes @red_nodes @blue_nodes @edges @arcs @attributes")) return "lgf";
  if (looks_like_gml(input.sample())) return "gml";
  refuse_unread_format(reading);
  return !asks_for_table(reading.options) && looks_like_sif(reading) ? "sif" : "";
}

}  // namespace cuttree
