// From the bytes of a file to text: gzip, byte-order marks, UTF-16 and the Western code pages.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "base/options.hpp"
#include "io/stream/byte_source.hpp"

namespace cuttree {

struct TextSource {
  std::unique_ptr<ByteSource> bytes;
  // What the file was in, and its bytes are now UTF-8. Empty if nothing tells: then the bytes are as they were.
  std::string_view encoding;
  bool was_gzip = false;
};

// Follows the options `encoding` and `expansion_limit`, and refuses archives and other files that are not text.
TextSource decode(std::unique_ptr<ByteSource> source, const Options& options, Monitor& monitor);
void refuse_container(ByteSource& source, bool was_gzip, const Options& options);

void append_utf8(std::string& text, char32_t code);
char32_t windows_1252_code(unsigned char byte);
std::string from_windows_1252(std::string_view bytes);

}  // namespace cuttree
