// Numbers as spreadsheets write them: with a decimal point or comma, and perhaps with thousands in groups.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "graph/decimal.hpp"
#include "io/graph/reading.hpp"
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

struct SampleCell {
  std::string text;
  std::int64_t line;
};

// Reads the weights of a table, with the decimal mark that the options or its first weights show.
class TableWeights {
 public:
  TableWeights(Reading& reading, std::span<const SampleCell> cells, char separator);

  [[nodiscard]] char decimal_mark() const { return mark_ == ',' ? ',' : '.'; }
  // Refuses a number with another mark.
  Numeral parse(std::string_view text) {
    const Numeral weight = parse_numeral(text, decimal_mark());
    return weight.kind != Numeral::Kind::malformed ? weight : parse_unusual(text);
  }

 private:
  Numeral parse_unusual(std::string_view text);

  Reading& reading_;
  char mark_ = 0;  // 0 if nothing tells: then a point is read, and a comma refused
  bool has_warned_of_groups_ = false;
};

}  // namespace cuttree
