#include "io/graph/gml_tokens.hpp"

#include <charconv>

#include "io/stream/words.hpp"

namespace cuttree {
namespace {

// 0 if the name is unknown.
char32_t entity_code(std::string_view name) {
  if (name.starts_with('#')) {
    const bool is_hex = name.starts_with("#x") || name.starts_with("#X");
    std::uint32_t code = 0;
    const char* end = name.data() + name.size();
    const bool is_whole = std::from_chars(name.data() + (is_hex ? 2 : 1), end, code, is_hex ? 16 : 10).ptr == end;
    return is_whole && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? code : 0;
  }
  std::string_view markup = "quot amp lt gt apos";
  for (const char meaning : std::string_view("\"&<>'")) {
    if (take_word(markup) == name) return static_cast<char32_t>(meaning);
  }
  std::string_view latin_1 =
      "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute "
      "micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring "
      "AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml "
      "times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
      "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
      "ugrave uacute ucirc uuml yacute thorn yuml ";
  for (char32_t code = 0xa0; code <= 0xff; ++code) {
    if (take_word(latin_1) == name) return code;
  }
  return 0;
}

}  // namespace

GmlTokens::Kind GmlTokens::next() {
  for (skip_blanks(rest_); rest_.empty() || rest_.front() == '#'; skip_blanks(rest_)) {
    if (input_.next_line(rest_)) continue;
    rest_ = {};
    return Kind::end;
  }
  const char first = rest_.front();
  if (first == '"') {
    read_string();
    return Kind::string;
  }
  const auto is_mark = [](char c) { return c == '[' || c == ']' || c == '"'; };
  std::size_t length = 1;
  while (!is_mark(first) && length < rest_.size() && !is_blank(rest_[length]) && !is_mark(rest_[length])) ++length;
  text_ = rest_.substr(0, length);
  rest_.remove_prefix(length);
  return first == '[' ? Kind::open : first == ']' ? Kind::close : Kind::word;
}

void GmlTokens::read_string() {
  const std::int64_t first_line = input_.line_number();
  rest_.remove_prefix(1);
  lines_.clear();
  std::size_t end = 0;
  while ((end = rest_.find('"')) == std::string_view::npos) {
    lines_.append(rest_).push_back('\n');
    if (lines_.size() > max_line_bytes) refuse_long_line(input_.place(first_line));
    if (!input_.next_line(rest_)) fail(CUTTREE_ERROR_PARSE, input_.place(first_line), ": a quote is not closed");
  }
  text_ = lines_.append(rest_.substr(0, end));
  rest_.remove_prefix(end + 1);
}

std::string decode_entities(std::string_view text) {
  constexpr std::size_t longest_entity = 12;
  std::string decoded;
  while (!text.empty()) {
    const std::size_t end = text.front() == '&' ? text.substr(0, longest_entity).find(';') : std::string_view::npos;
    const char32_t code = end != std::string_view::npos ? entity_code(text.substr(1, end - 1)) : 0;
    if (code != 0) {
      append_utf8(decoded, code);
    } else {
      decoded += text.front();
    }
    text.remove_prefix(code != 0 ? end + 1 : 1);
  }
  return decoded;
}

}  // namespace cuttree
