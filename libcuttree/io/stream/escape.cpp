#include "io/stream/escape.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace cuttree {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < 0x20; }

// Moves the first byte to the output, or replaces the first character if XML forbids it. Graphviz writes SVG, so
// its labels have the same limits.
void move_xml_character(std::string& output, std::string_view& text) {
  if (text.starts_with("\xef\xbf\xbe") || text.starts_with("\xef\xbf\xbf")) {
    output += "\xef\xbf\xbd";
    text.remove_prefix(3);
    return;
  }
  if (is_control(text.front())) {
    output += {'\xe2', '\x90', static_cast<char>(0x80 + text.front())};
  } else {
    output += text.front();
  }
  text.remove_prefix(1);
}

bool is_signed_number(std::string_view text) {
  return text.size() > 1 && (text[0] == '-' || text[0] == '+') &&
         text.find_first_not_of("0123456789.", 1) == std::string_view::npos;
}

// Apostrophes at the start are skipped, so that "=a" and "'=a" stay distinct.
bool could_be_formula(std::string_view text) {
  const std::size_t start = text.find_first_not_of(" '");
  return start != std::string_view::npos &&
         std::string_view("=+-@\t\r\n").find(text[start]) != std::string_view::npos && !is_signed_number(text);
}

}  // namespace

void append(std::string& output, XmlText part) {
  for (std::string_view rest = part.text; !rest.empty();) {
    const char c = rest.front();
    if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\t' || c == '\n' || c == '\r') {
      output += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : concat("&#", int{c}, ";");
      rest.remove_prefix(1);
    } else {
      move_xml_character(output, rest);
    }
  }
}

void append(std::string& output, DotText part) {
  // Graphviz reads at most 16 KB of a string in one piece. A backslash before a line end starts the next.
  constexpr std::size_t longest_piece = 4096;
  std::size_t piece_start = output.size();
  for (std::string_view rest = part.text; !rest.empty();) {
    if (output.size() - piece_start > longest_piece && utf8_sequence_length(rest) > 0) {
      output += "\\\n";
      piece_start = output.size();
    }
    const char c = rest.front();
    if (c == '"' || c == '\\' || c == '\n' || c == '&') {
      output += c == '&' ? "&amp;" : std::string{'\\', c == '\n' ? 'n' : c};
      rest.remove_prefix(1);
    } else {
      move_xml_character(output, rest);
    }
  }
}

void append(std::string& output, CsvCell part) {
  const std::string_view text = part.text;
  if (could_be_formula(text)) {
    append_quoted(output, concat('\'', text), '"');
  } else if (text.empty() || text.find_first_of(",;\"#\t\r\n ") != std::string_view::npos) {
    append_quoted(output, text, '"');
  } else {
    output += text;
  }
}

void append(std::string& output, TabCell part) {
  const std::string_view text = part.text;
  const auto is_special = [](char c) { return c == '\t' || c == '\r' || c == '\n' || c == '"' || c == '#'; };
  if (text.empty() || text.front() == ' ' || text.back() == ' ' || std::any_of(text.begin(), text.end(), is_special)) {
    append_quoted(output, text, '"');
  } else {
    output += text;
  }
}

std::string_view without_formula_guard(std::string_view cell) {
  return cell.starts_with('\'') && could_be_formula(cell.substr(1)) ? cell.substr(1) : cell;
}

void append(std::string& output, JsonString part) { append_json_string(output, part.text); }

void append_quoted(std::string& output, std::string_view text, char mark) {
  output += mark;
  for (const char c : text) output.append(c == mark ? 2 : 1, c);
  output += mark;
}

}  // namespace cuttree
