// The tokens of GML, as in Himsolt, "GML: a portable graph file format".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "io/stream/input.hpp"

namespace cuttree {

class GmlTokens {
 public:
  enum class Kind { word, string, open, close, end };

  explicit GmlTokens(Input& input) : input_(input) {}

  Kind next();
  // Of a word, or of a string without its quotes. Valid until the next token.
  [[nodiscard]] std::string_view text() const { return text_; }

 private:
  void read_string();

  Input& input_;
  std::string_view rest_;
  std::string_view text_;
  std::string lines_;
};

// Replaces `&amp;`, `&#233;`, `&eacute;` and their like in UTF-8 text. Any other `&` stays.
std::string decode_entities(std::string_view text);

}  // namespace cuttree
