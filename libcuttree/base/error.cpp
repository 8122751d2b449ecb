#include "base/error.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "base/text.hpp"

namespace cuttree {

void append(std::string& text, double part) {
  std::array<char, 32> digits{};
  text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), part).ptr);
}

std::string plain_number(double number) {
  const bool is_whole = std::abs(number) < 0x1p63 && number == std::trunc(number);
  return is_whole ? concat(static_cast<std::int64_t>(number)) : concat(number);
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 80;
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result = "\"";
  while (!text.empty() && result.size() < longest) {
    const auto byte = static_cast<unsigned char>(text.front());
    const std::size_t length = utf8_sequence_length(text);
    const bool is_c1_control = length == 2 && byte == 0xc2 && static_cast<unsigned char>(text[1]) < 0xa0;
    if (length == 0 || byte < 0x20 || byte == 0x7f || is_c1_control) {
      result += {'\\', 'x', hex[byte >> 4U], hex[byte & 15U]};
      text.remove_prefix(1);
    } else {
      result += text.substr(0, length);
      text.remove_prefix(length);
    }
  }
  return result + (text.empty() ? "\"" : "...\"");
}

}  // namespace cuttree
