// Numbers as spreadsheets write them: with a decimal point or comma, and perhaps with thousands in groups.
#pragma once

#include <string_view>

#include "graph/decimal.hpp"
#include "io/stream/words.hpp"

namespace cuttree {

// Groups of three digits may be parted by the other mark, a space of any width or an apostrophe.
Numeral parse_grouped(std::string_view text, char decimal_mark);

enum class MarkEvidence {
  no_number,
  none,    // 12 or 1 200
  point,   // 1.5 or 1,200,000
  comma,   // 1,5 or 1.200,5
  either,  // 1,200 or 1.200
};

MarkEvidence mark_evidence(std::string_view text);
// With a decimal point, or else with a comma.
Numeral parse_table_number(std::string_view text);
inline bool is_table_number(std::string_view text) {
  return whole_number(text) || parse_table_number(text).kind != Numeral::Kind::malformed;
}

}  // namespace cuttree
