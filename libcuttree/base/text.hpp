// UTF-8 and JSON primitives that messages, statistics and file formats share.
#pragma once

#include <string>
#include <string_view>

namespace cuttree {

// The bytes in the valid UTF-8 sequence that starts the text, or 0 if there is none.
std::size_t utf8_sequence_length(std::string_view text);

// Appends the text as a JSON string, quotes included.
void append_json_string(std::string& json, std::string_view text);

}  // namespace cuttree
