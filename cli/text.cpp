#include "text.hpp"

#include <algorithm>

#include "library.hpp"

namespace cli {
namespace {

constexpr auto nowhere = std::string_view::npos;

bool is_one_of(char byte, std::string_view set) { return set.find(byte) != nowhere; }

void append_escape(std::string& text, unsigned char code) {
  constexpr std::string_view digits = "0123456789abcdef";
  text += {'\\', 'u', '0', '0', digits[code / 16], digits[code % 16]};
}

// The position after the quote that closes the one at `start`. A doubled quote stands for itself.
std::size_t end_of_quoted(std::string_view text, std::size_t start) {
  std::size_t end = start;
  do {
    end = text.find('"', end + 1);
    if (end++ == nowhere) fail("a quote is not closed");
  } while (end < text.size() && text[end] == '"');
  return end;
}

void skip_spaces(std::string_view& text) { text.remove_prefix(std::min(text.find_first_not_of(' '), text.size())); }

std::string take_cell(std::string_view& row, char separator) {
  std::string cell;
  const std::size_t end = row.starts_with('"') ? end_of_quoted(row, 0) : std::min(row.find(separator), row.size());
  if (row.starts_with('"')) {
    for (std::size_t at = 1; at + 1 < end; at += row[at] == '"' ? 2 : 1) cell += row[at];
  } else {
    cell = row.substr(0, end);
    cell.erase(cell.find_last_not_of(' ') + 1);
  }
  row.remove_prefix(end);
  skip_spaces(row);
  if (row.starts_with(separator)) row.remove_prefix(1);
  return cell;
}

void append_in_quotes(std::string& line, std::string_view text) {
  line += '"';
  for (const char byte : text) line.append(byte == '"' ? 2 : 1, byte);
  line += '"';
}

}  // namespace

void append_cell(std::string& line, std::string_view text) {
  if (text.empty() || text.find_first_of("\t\r\n#\"") != nowhere || text.front() == ' ' || text.back() == ' ') {
    append_in_quotes(line, text);
  } else {
    line += text;
  }
}

void append_csv_cell(std::string& line, std::string_view text) {
  const std::size_t start = text.find_first_not_of(" '");
  const bool is_signed_number =
      text.size() > 1 && is_one_of(text[0], "+-") && text.find_first_not_of("0123456789.", 1) == nowhere;
  if (start != nowhere && is_one_of(text[start], "=+-@\t\r\n") && !is_signed_number) {
    append_in_quotes(line, '\'' + std::string(text));
  } else if (text.find_first_of(",; ") != nowhere) {
    append_in_quotes(line, text);
  } else {
    append_cell(line, text);
  }
}

void append_json_string(std::string& json, std::string_view text) {
  json += '"';
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') json += '\\';
    if (static_cast<unsigned char>(byte) < 0x20) {
      append_escape(json, byte);
    } else {
      json += byte;
    }
  }
  json += '"';
}

std::string without_controls(std::string_view text, std::string_view kept) {
  std::string safe;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto code = static_cast<unsigned char>(text[at]);
    const auto next = static_cast<unsigned char>(at + 1 < text.size() ? text[at + 1] : 0);
    if (code == 0xc2 && next >= 0x80 && next < 0xa0) {  // U+0080 to U+009F
      append_escape(safe, text[++at]);
    } else if ((code < 0x20 || code == 0x7f) && !is_one_of(text[at], kept)) {
      append_escape(safe, code);
    } else {
      safe += text[at];
    }
  }
  return safe;
}

std::vector<std::string> take_row(std::string_view& text, bool is_one_cell) {
  const bool is_comment = text.starts_with('#');
  char separator = is_one_cell ? '\t' : ' ';
  std::size_t end = 0;
  while (end < text.size() && !is_one_of(text[end], "\r\n")) {
    if (text[end] == '\t' || (text[end] == ',' && separator == ' ')) separator = text[end];
    const bool opens_quote = !is_comment && text[end] == '"' && (end == 0 || is_one_of(text[end - 1], " \t,"));
    end = opens_quote ? end_of_quoted(text, end) : end + 1;
  }
  std::string_view row = text.substr(0, end);
  text.remove_prefix(std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size()));
  if (row.find('\0') != nowhere) fail("this is not UTF-8 text");
  std::vector<std::string> cells;
  if (is_comment || row.find_first_not_of(" \t") == nowhere) return cells;
  for (skip_spaces(row); !row.empty(); skip_spaces(row)) cells.push_back(take_cell(row, separator));
  return cells;
}

}  // namespace cli
