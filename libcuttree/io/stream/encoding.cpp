#include "io/stream/encoding.hpp"

#include <array>
#include <utility>

#include "base/error.hpp"

namespace cuttree {
namespace {

class Transcoder : public ByteSource {
 public:
  Transcoder(std::unique_ptr<ByteSource> source, std::string_view encoding)
      : ByteSource(source->name()), source_(std::move(source)), encoding_(encoding) {}

 private:
  std::size_t read_some(char* buffer, std::size_t capacity) override {
    if (taken_ == text_.size()) convert_piece();
    const std::size_t count = text_.copy(buffer, capacity, taken_);
    taken_ += count;
    return count;
  }

  void convert_piece() {
    std::array<char, 8192> buffer{};
    const std::string_view piece(buffer.data(), source_->read(buffer.data(), buffer.size()));
    text_.clear();
    taken_ = 0;
    if (encoding_ == "windows-1252") {
      text_ = from_windows_1252(piece);
    } else if (encoding_ == "latin-1") {
      for (const char byte : piece) append_utf8(text_, static_cast<unsigned char>(byte));
    } else {
      const std::size_t high = encoding_ == "utf-16le" ? 1 : 0;
      for (std::size_t i = 0; i + 1 < piece.size(); i += 2) {
        take_utf16(static_cast<char32_t>(static_cast<unsigned char>(piece[i + high]) << 8U |
                                         static_cast<unsigned char>(piece[i + 1 - high])));
      }
      if (piece.size() % 2 != 0 || (piece.size() < buffer.size() && lead_ != 0)) refuse("it ends within a character");
    }
  }

  void take_utf16(char32_t unit) {
    const bool is_trail = unit >= 0xdc00 && unit < 0xe000;
    if (is_trail != (lead_ != 0)) refuse("half of a surrogate pair stands alone");
    if (is_trail) {
      append_utf8(text_, 0x10000 + ((std::exchange(lead_, 0) - 0xd800) << 10U) + (unit - 0xdc00));
    } else if (unit >= 0xd800 && unit < 0xdc00) {
      lead_ = unit;
    } else {
      append_utf8(text_, unit);
    }
    offset_ += 2;
  }

  [[noreturn]] void refuse(std::string_view cause) const {
    fail(CUTTREE_ERROR_PARSE, name(), ", byte ", offset_, ": not valid UTF-16: ", cause);
  }

  std::unique_ptr<ByteSource> source_;
  std::string_view encoding_;
  std::string text_;
  std::size_t taken_ = 0;
  char32_t lead_ = 0;
  std::int64_t offset_ = 0;
};

// Passes over a byte-order mark, and names its encoding.
std::string_view take_mark(ByteSource& source) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 3> marks{
      {{"\xef\xbb\xbf", "utf-8"}, {"\xff\xfe", "utf-16le"}, {"\xfe\xff", "utf-16be"}}};
  for (const auto& [mark, encoding] : marks) {
    if (source.peek(mark.size()) != mark) continue;
    source.skip(mark.size());
    return encoding;
  }
  return {};
}

// Digits, separators and line ends put a zero in every other byte.
std::string_view unmarked_utf16(std::string_view head) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < head.size(); ++i) zeros[i % 2] += head[i] == '\0' ? 1 : 0;
  if (zeros[1] > head.size() / 4 && zeros[0] <= zeros[1] / 8) return "utf-16le";
  if (zeros[0] > head.size() / 4 && zeros[1] <= zeros[0] / 8) return "utf-16be";
  return {};
}

}  // namespace

TextSource decode(std::unique_ptr<ByteSource> source, const Options& options, Monitor& monitor) {
  const bool is_gzip = source->peek(2) == "\x1f\x8b";
  if (is_gzip) source = inflate_gzip(std::move(source), options, monitor);
  refuse_container(*source, is_gzip, options);
  std::string_view encoding = take_mark(*source);
  if (encoding.empty()) encoding = options.text("encoding");
  if (encoding == "auto") encoding = unmarked_utf16(source->peek(512));
  if (!encoding.empty() && encoding != "utf-8") source = std::make_unique<Transcoder>(std::move(source), encoding);
  return {std::move(source), encoding, is_gzip};
}

void append_utf8(std::string& text, char32_t code) {
  const unsigned trail_count = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> lead_bits{0, 0xc0, 0xe0, 0xf0};
  text += static_cast<char>(lead_bits[trail_count] | code >> (6 * trail_count));
  for (unsigned left = trail_count; left-- > 0;) text += static_cast<char>(0x80U | (code >> (6 * left) & 0x3fU));
}

char32_t windows_1252_code(unsigned char byte) {
  constexpr std::u16string_view from_0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
  static_assert(from_0x80.size() == 32);
  return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

std::string from_windows_1252(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) append_utf8(text, windows_1252_code(static_cast<unsigned char>(byte)));
  return text;
}

}  // namespace cuttree
