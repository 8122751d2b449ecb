// What each column of a table means, decided from the options and the first rows.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "io/graph/reading.hpp"

namespace cuttree {

struct TableLayout {
  char separator = ' ';
  std::vector<std::string> names;           // of the columns, if there is a header
  std::int64_t header_line = 0;             // the lines up to it hold no edges
  std::size_t width = 3;                    // cells in a row
  std::int64_t width_line = 0;              // the row that set the width
  std::vector<std::int64_t> first_numbers;  // that row, if it is whole numbers that might be a header of counts
  bool is_first_row_doubtful = false;
  bool allows_any_width = false;
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> weight;
  bool has_dictionaries = false;  // the third cell holds the attributes
  char decimal_mark = 0;          // 0 if nothing tells: then a point is read, and a comma refused
  bool is_bipartite = false;      // the two columns number their vertices apart
};

[[noreturn]] void refuse_decimal_mark(std::string_view place, std::string_view weight, const Options& options);

// Leaves the input where it is, and makes the notes on what it decided.
TableLayout find_layout(Reading& reading);

}  // namespace cuttree
