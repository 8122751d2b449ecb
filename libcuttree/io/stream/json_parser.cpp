#include "io/stream/json_parser.hpp"

#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/error.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

// Stands on both sides of the parser: it gives it the bytes, and hands its events on.
class JsonParse {
 public:
  JsonParse(FunctionRef<std::string_view()> next_piece, JsonHandler& handler,
            FunctionRef<std::string(std::int64_t)> place, Monitor& monitor)
      : next_piece_(next_piece), handler_(handler), place_(place), monitor_(monitor) {}

  void run() { nlohmann::json::sax_parse(Bytes{this}, Bytes{this}, this); }

  // The interface of sax_parse.
  bool null() { return give(Kind::null, "null"); }
  bool binary(nlohmann::json::binary_t& /*bytes*/) { return null(); }
  bool boolean(bool flag) { return give(Kind::boolean, flag ? "true" : "false"); }
  bool number_integer(std::int64_t number) { return give(Kind::number, std::to_string(number)); }
  bool number_unsigned(std::uint64_t number) { return give(Kind::number, std::to_string(number)); }
  bool string(std::string& text) { return give(is_bare_word_ ? Kind::number : Kind::string, text); }
  bool start_object(std::size_t /*size*/) { return give(Kind::object, "{"); }
  bool start_array(std::size_t /*size*/) { return give(Kind::array, "["); }
  bool end_object() { return end_array(); }

  bool number_float(double /*rounded*/, std::string spelling) {
    // The parser has put in the decimal point of the host's locale.
    if (const std::size_t point = spelling.find_first_not_of("0123456789+-eE"); point != std::string::npos) {
      spelling[point] = '.';
    }
    return give(Kind::number, spelling);
  }

  bool key(std::string& name) {
    key_ = name;
    return true;
  }

  bool end_array() {
    --depth_;
    bytes_since_event_ = 0;
    handler_.close();
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& token, const nlohmann::json::exception& error) {
    if (depth_ == 0 && event_count_ > 0) refuse("more text follows the JSON value; JSON Lines is not read");
    if (has_ended_) refuse("the file is truncated: its JSON does not end");
    const bool is_encoding = std::string_view(error.what()).find("ill-formed UTF-8") != std::string_view::npos;
    // The token runs from the last string or number up to the fault.
    constexpr std::size_t shown = 24;
    refuse(concat(is_encoding ? "the JSON is not UTF-8" : "bad JSON", ", at ",
                  quote(std::string_view(token).substr(token.size() - std::min(token.size(), shown)))));
  }

 private:
  using Kind = JsonValue::Kind;

  struct Bytes {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = char;

    JsonParse* parse;

    bool operator==(const Bytes& /*end*/) const { return !parse->has_byte(); }
    char operator*() const { return parse->byte_; }
    Bytes& operator++() {
      parse->holds_byte_ = false;
      return *this;
    }
  };

  [[noreturn]] void refuse(std::string_view cause) const { fail(CUTTREE_ERROR_PARSE, place_(line_), ": ", cause); }

  bool give(Kind kind, std::string_view text) {
    monitor_.poll_at(++event_count_);
    bytes_since_event_ = 0;
    const JsonValue value{kind, key_, text, line_};
    if (value.has_members()) ++depth_;
    handler_.take(value);
    key_.clear();
    return true;
  }

  bool has_byte() {
    if (holds_byte_) return true;
    if (!inserted_.empty()) {
      byte_ = inserted_.front();
      inserted_.erase(0, 1);
    } else if (fill_piece()) {
      byte_ = take_byte();
      follow_strings();
    } else {
      has_ended_ = true;
      return false;
    }
    return holds_byte_ = true;
  }

  bool fill_piece() {
    if (piece_.empty()) piece_ = next_piece_();
    return !piece_.empty();
  }

  // The parser looks one byte past a number, so a line is counted only once it has begun.
  char take_byte() {
    const char c = piece_.front();
    piece_.remove_prefix(1);
    if (last_byte_ == '\n' || (last_byte_ == '\r' && c != '\n')) ++line_;
    // The parser would take it for the end.
    if (c == '\0') refuse("bad JSON: it has a zero byte");
    if (++bytes_since_event_ > max_json_token_bytes) {
      fail(CUTTREE_ERROR_LIMIT, place_(line_), ": a JSON value is longer than the limit of ",
           max_json_token_bytes >> 20, " MiB");
    }
    return last_byte_ = c;
  }

  void follow_strings() {
    if (std::exchange(is_escaped_, false)) return;
    if (byte_ == '"') {
      is_in_string_ = !is_in_string_;
      is_bare_word_ = false;
    } else if (is_in_string_) {
      is_escaped_ = byte_ == '\\';
    } else if (byte_ == 'N' || byte_ == 'I' || (byte_ == '-' && fill_piece() && piece_.front() == 'I')) {
      quote_bare_word();
    }
  }

  // Python writes these words for values that are missing or endless. The parser lets them pass only in quotes.
  void quote_bare_word() {
    const std::string_view word = byte_ == 'N' ? "NaN" : byte_ == 'I' ? "Infinity" : "-Infinity";
    for (const char letter : word.substr(1)) {
      if (!fill_piece() || piece_.front() != letter) return;
      inserted_ += take_byte();
    }
    inserted_ = concat(word, '"');
    byte_ = '"';
    is_bare_word_ = true;
  }

  FunctionRef<std::string_view()> next_piece_;
  JsonHandler& handler_;
  FunctionRef<std::string(std::int64_t)> place_;
  Monitor& monitor_;

  std::string_view piece_;
  std::string inserted_;  // bytes that come before the rest of the piece
  char byte_ = 0;
  char last_byte_ = 0;
  bool holds_byte_ = false;
  bool has_ended_ = false;
  bool is_in_string_ = false;
  bool is_escaped_ = false;
  bool is_bare_word_ = false;
  std::int64_t line_ = 1;

  std::string key_;
  std::int64_t depth_ = 0;
  std::int64_t event_count_ = 0;
  std::int64_t bytes_since_event_ = 0;
};

}  // namespace

bool looks_like_json(std::string_view text) {
  skip_blanks(text);
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const bool is_object = text.front() == '{';
  text.remove_prefix(1);
  if (text.starts_with('\n') || text.starts_with('\r') || is_among(trimmed(text), "} ]")) return true;
  skip_blanks(text);
  return is_object ? text.starts_with('"') : text.starts_with('{') || text.starts_with('[');
}

void parse_json(FunctionRef<std::string_view()> next_piece, JsonHandler& handler,
                FunctionRef<std::string(std::int64_t)> place, Monitor& monitor) {
  JsonParse(next_piece, handler, place, monitor).run();
}

void parse_json(std::string_view text, JsonHandler& handler, FunctionRef<std::string(std::int64_t)> place,
                Monitor& monitor) {
  parse_json([&] { return std::exchange(text, {}); }, handler, place, monitor);
}

}  // namespace cuttree
