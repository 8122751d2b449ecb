// JSON as events, through nlohmann's parser. It holds one value at a time, and nothing recurses.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/function_ref.hpp"
#include "base/monitor.hpp"

namespace cuttree {

constexpr std::int64_t max_json_token_bytes = 16 << 20;

struct JsonValue {
  enum class Kind { object, array, string, number, boolean, null };

  Kind kind;
  std::string_view key;  // empty outside an object
  // A string without its escapes, or else the value's spelling. Python's NaN and Infinity count as numbers.
  std::string_view text;
  std::int64_t line;  // from 1

  [[nodiscard]] bool has_members() const { return kind == Kind::object || kind == Kind::array; }
};

// Its functions may throw. All text is UTF-8.
class JsonHandler {
 public:
  virtual ~JsonHandler() = default;
  virtual void take(const JsonValue& value) = 0;
  // Ends the innermost object or array.
  virtual void close() = 0;
};

// Whether the text starts as JSON does. A bracket is not enough, since a label may start with one.
bool looks_like_json(std::string_view text);

// The text comes in pieces, up to an empty one. `place` names a line at the start of a message.
void parse_json(FunctionRef<std::string_view()> next_piece, JsonHandler& handler,
                FunctionRef<std::string(std::int64_t)> place, Monitor& monitor);
void parse_json(std::string_view text, JsonHandler& handler, FunctionRef<std::string(std::int64_t)> place,
                Monitor& monitor);

}  // namespace cuttree
