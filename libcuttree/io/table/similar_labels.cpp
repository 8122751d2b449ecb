#include "io/table/similar_labels.hpp"

#include <vector>

#include "base/text.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

char32_t take_code(std::string_view& text) {
  const std::size_t length = utf8_sequence_length(text);
  char32_t code = static_cast<unsigned char>(text[0]) & (length == 1 ? 0x7fU : 0x7fU >> length);
  for (std::size_t i = 1; i < length; ++i) code = code << 6U | (static_cast<unsigned char>(text[i]) & 0x3fU);
  text.remove_prefix(length);
  return code;
}

// Without differences of ASCII case and of width, invisible characters, a last period, and idle zeros of a number.
std::string folded(std::string_view label) {
  constexpr char32_t full_width_shift = 0xfee0;
  std::string text;
  while (!label.empty()) {
    char32_t code = take_code(label);
    if (code > ' ' + full_width_shift && code <= '~' + full_width_shift) code -= full_width_shift;
    if (code >= 'A' && code <= 'Z') code += 'a' - 'A';
    if (code != 0x200b && code != 0xfeff) append_utf8(text, code == 0xa0 ? ' ' : code);
  }
  std::string_view core = trimmed(text);
  if (core.ends_with(".0") && whole_number(core.substr(0, core.size() - 2))) core.remove_suffix(2);
  if (core.ends_with('.')) core.remove_suffix(1);
  const auto number = whole_number(core);
  return number ? concat(*number) : std::string(core);
}

bool has_combining_accent(std::string_view label) { return label.find_first_of("\xcc\xcd") != std::string_view::npos; }

// Each accented Latin letter becomes one mark, whether it is one character or a letter and its accents.
std::string without_accented_letters(std::string_view label) {
  constexpr char32_t mark = 0xfffd;
  std::u32string codes;
  while (!label.empty()) {
    const char32_t code = take_code(label);
    if (code >= 0x300 && code < 0x370 && !codes.empty()) {
      codes.back() = mark;
    } else {
      codes += (code >= 0xc0 && code < 0x250) || (code >= 0x1e00 && code < 0x1f00) ? mark : code;
    }
  }
  std::string text;
  for (const char32_t code : codes) append_utf8(text, code);
  return text;
}

using VertexPair = std::optional<std::pair<Vertex, Vertex>>;

VertexPair find_folded_pair(const Labels& labels, Monitor& monitor) {
  LabelTable keys;
  std::vector<Vertex> holders;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    monitor.poll_at(vertex);
    const std::string_view label = labels.text(vertex);
    const std::string key = folded(label);
    // Single letters in both cases are common on purpose.
    if (key == label || label.size() == 1) continue;
    if (const Vertex plain = labels.find(key); plain != no_vertex) return std::pair(plain, vertex);
    if (const Vertex index = keys.intern(key); index < std::ssize(holders)) return std::pair(holders[index], vertex);
    holders.push_back(vertex);
  }
  return std::nullopt;
}

VertexPair find_accent_pair(const Labels& labels, Monitor& monitor) {
  LabelTable keys;
  std::vector<Vertex> holders;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    monitor.poll_at(vertex);
    const std::string_view label = labels.text(vertex);
    if (has_combining_accent(label) && keys.intern(without_accented_letters(label)) == std::ssize(holders))
      holders.push_back(vertex);
  }
  for (Vertex vertex = 0; vertex < labels.size() && !holders.empty(); ++vertex) {
    monitor.poll_at(vertex);
    const std::string_view label = labels.text(vertex);
    const Vertex index = has_combining_accent(label) ? no_vertex : keys.find(without_accented_letters(label));
    if (index != no_vertex) return std::pair(holders[index], vertex);
  }
  return std::nullopt;
}

}  // namespace

void warn_of_similar_labels(Reading& reading, const Labels& labels) {
  if (labels.are_rising_numbers()) return;
  VertexPair pair = find_folded_pair(labels, reading.monitor);
  const bool is_folded = pair.has_value();
  if (!pair) pair = find_accent_pair(labels, reading.monitor);
  if (!pair) return;
  reading.builder.warn(concat("the labels ", quote(labels.text(pair->first)), " and ", quote(labels.text(pair->second)),
                              is_folded ? " are nearly alike" : " write their accents in different ways",
                              ", and are two vertices"));
}

}  // namespace cuttree
