// Formats that are not read. Their lines of numbers or words must not pass for a table.
#include <algorithm>
#include <vector>

#include "io/graph/format_marks.hpp"
#include "io/stream/json_parser.hpp"
#include "io/stream/words.hpp"
#include "io/table/row.hpp"

namespace cuttree {
namespace {

// `[strict] graph|digraph [NAME] {`, with comments and line ends anywhere between.
bool looks_like_dot(std::string_view text) {
  const auto take_token = [&] {
    const auto skip_past = [&](std::string_view end) {
      text.remove_prefix(std::min(std::min(text.find(end, 1), text.size()) + end.size(), text.size()));
    };
    for (skip_blanks(text); text.starts_with("/*") || text.starts_with("//") || text.starts_with('#');
         skip_blanks(text)) {
      skip_past(text.starts_with("/*") ? "*/" : "\n");
    }
    const std::string_view start = text;
    if (text.starts_with('"')) {
      skip_past("\"");
    } else if (!text.empty()) {
      text.remove_prefix(text.front() == '{' ? 1 : std::min(text.find_first_of(" \t\r\n{\"/", 1), text.size()));
    }
    return lower_case(start.substr(0, start.size() - text.size()));
  };
  std::string word = take_token();
  if (word == "strict") word = take_token();
  if (word != "graph" && word != "digraph") return false;
  if (take_token() == "{") return true;
  // networkx writes the attributes of an edge in braces.
  return take_token() == "{" && !text.starts_with('\'') && !text.starts_with('}');
}

// Comments, a Markdown fence or a JavaScript assignment stand before the object.
bool looks_like_wrapped_json(std::string_view text) {
  const std::size_t brace = text.find('{');
  if (brace == std::string_view::npos || !looks_like_json(text.substr(brace))) return false;
  const std::string_view lead = trimmed(text.substr(0, brace));
  return lead.starts_with("//") || lead.starts_with("/*") || lead.starts_with("```") || lead.ends_with('=');
}

// Lines of `KEYWORD : value` lead to a section.
bool looks_like_tsplib(Input sample) {
  bool has_keyword = false;
  for (std::string_view line; sample.next_line(line);) {
    const std::string_view word = trimmed(line.substr(0, line.find(':')));
    if (word.ends_with("_SECTION")) return has_keyword;
    if (!word.empty() && line.find(':') == std::string_view::npos) return false;
    has_keyword = has_keyword || is_among(word, "NAME TYPE DIMENSION");
  }
  return false;
}

// Without its banner, a line is a count of vertices and then six bits of the matrix in each character.
bool is_graph6_line(std::string_view line) {
  const char mark = line.front() == ':' || line.front() == '&' ? line.front() : '\0';
  if (mark != '\0') line.remove_prefix(1);
  if (line.size() < 2 || std::any_of(line.begin(), line.end(), [](char c) { return c < '?' || c > '~'; })) return false;
  if (mark == ':') return true;
  const std::size_t head = line.front() == '~' ? 4 : 1;
  std::size_t count = 0;
  for (const char c : line.substr(head / 4, head - head / 4)) count = 64 * count + static_cast<std::size_t>(c - '?');
  return line.size() == head + ((mark == '&' ? count * count : count * (count - 1) / 2) + 5) / 6;
}

bool looks_like_graph6(Input sample) {
  bool has_line = false;
  for (std::string_view line; sample.next_line(line);) {
    if (line.empty()) continue;
    if (!is_graph6_line(line)) return false;
    has_line = true;
  }
  return has_line;
}

// LGL has `# vertex` above the neighbours of each vertex. Read as comments, those lines would be lost.
bool looks_like_lgl(Reading& reading) {
  constexpr int most_lines = 1000;
  Input sample = reading.input.sample();
  LabelTable neighbours;
  std::optional<std::string_view> vertex;
  bool is_linked = false;
  bool lacks_weights = true;
  bool has_weights = true;  // and labels of one kind, so that no heading is a mere title
  std::string_view line;
  for (int i = 0; i < most_lines && sample.next_line(line); ++i) {
    const std::string_view first = take_word(line);
    const std::string_view second = take_word(line);
    if (first.empty()) continue;
    if (!take_word(line).empty() || (first == "#" ? second.empty() : !vertex || first == vertex)) return false;
    if (first == "#") {
      vertex = second;
      is_linked = is_linked || neighbours.find(second) != no_vertex;
      continue;
    }
    neighbours.intern(first);
    lacks_weights = lacks_weights && second.empty() && first.find_first_of(",;|") == std::string_view::npos;
    has_weights = has_weights && parse_numeral(second).kind == Numeral::Kind::finite &&
                  whole_number(first).has_value() == whole_number(vertex.value_or("")).has_value();
  }
  if (neighbours.size() == 0) return false;
  if (is_linked || lacks_weights) return true;
  if (has_weights)
    reading.builder.warn("took the # lines as comments; in LGL, which is not read, they would be vertices");
  return false;
}

// A line for each node, a lone `#`, and then edges among those nodes.
bool looks_like_tgf(Reading& reading) {
  if (!holds_byte(reading.input.sample(), '#')) return false;
  Input sample = reading.input.sample();
  LabelTable ids;
  std::vector<std::pair<std::string_view, std::string_view>> nodes;
  std::string_view line;
  while (sample.next_line(line) && trimmed(line) != "#") {
    const std::string_view id = take_word(line);
    if (id.empty()) continue;
    if (id.starts_with('#') || ids.intern(id) != std::ssize(nodes)) return false;
    nodes.emplace_back(id, take_word(line));
  }
  bool has_edge = false;
  while (sample.next_line(line)) {
    const std::string_view u = take_word(line);
    if (u.empty()) continue;
    if (ids.find(u) == no_vertex || ids.find(take_word(line)) == no_vertex) return false;
    has_edge = true;
  }
  if (!has_edge) return false;
  const auto is_like_edge = [&](const auto& node) {
    return node.first != node.second && ids.find(node.second) != no_vertex;
  };
  if (std::none_of(nodes.begin(), nodes.end(), is_like_edge)) return true;
  reading.builder.warn("read the lines above the lone # as edges; in TGF, which is not read, they would be nodes");
  return false;
}

std::string_view unread_format(Reading& reading) {
  Input& input = reading.input;
  const std::string_view line = first_line_without(input.sample(), "#");
  std::string start = lower_case(line.substr(0, 20));
  std::erase_if(start, is_blank);
  if (start.starts_with("33d32945") || is_among(start, "sectiongraph sectioncomment")) return "SteinLib (STP)";
  if (start.starts_with(">>graph6<<") || start.starts_with(">>sparse6<<") || start.starts_with(">>digraph6<<") ||
      looks_like_graph6(input.sample())) {
    return "graph6 or sparse6";
  }
  if (start == "leda.graph") return "LEDA";
  if (start.starts_with("nodedef>")) return "GDF";
  if (start.starts_with("(tlp\"")) return "Tulip";
  if (start.starts_with("*nodedata") || start.starts_with("*tiedata")) return "VNA";
  if (line == "DL" || line == "dl" || start.starts_with("dln=")) return "UCINET DL";
  if (start.starts_with("structure(")) return "R code";
  const std::string_view first_word = line.substr(0, line.find(' '));
  if ((start.starts_with("[(") && tuple_items(line).empty()) ||
      (start.starts_with('{') && (first_word.ends_with(':') || line.find("': ") < line.find('}')))) {
    return "a printed Python list or dictionary";
  }
  if (looks_like_dot(input.sample().next_piece())) return "DOT";
  if (looks_like_wrapped_json(input.sample().next_piece())) return "JSON within other text";
  if (looks_like_tsplib(input.sample())) return "TSPLIB";
  if (looks_like_lgl(reading)) return "LGL";
  return looks_like_tgf(reading) ? "TGF (Trivial Graph Format)" : "";
}

}  // namespace

void refuse_unread_format(Reading& reading) {
  const std::string_view name = unread_format(reading);
  if (name.empty()) return;
  reading.input.refuse("this looks like ", name, ", which is not read; save the graph as CSV or GraphML");
}

}  // namespace cuttree
