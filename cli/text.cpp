#include "text.hpp"

namespace cli {
namespace {

void append_escape(std::string& text, unsigned char code) {
  constexpr std::string_view digits = "0123456789abcdef";
  text += {'\\', 'u', '0', '0', digits[code / 16], digits[code % 16]};
}

}  // namespace

std::string without_controls(std::string_view text, std::string_view kept) {
  std::string safe;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto code = static_cast<unsigned char>(text[at]);
    const auto next = static_cast<unsigned char>(at + 1 < text.size() ? text[at + 1] : 0);
    if (code == 0xc2 && next >= 0x80 && next < 0xa0) {  // U+0080 to U+009F
      append_escape(safe, text[++at]);
    } else if ((code < 0x20 || code == 0x7f) && kept.find(text[at]) == std::string_view::npos) {
      append_escape(safe, code);
    } else {
      safe += text[at];
    }
  }
  return safe;
}

}  // namespace cli
