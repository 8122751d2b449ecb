// The first rows of a table, from which its layout is decided.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/graph/reading.hpp"

namespace cuttree {

constexpr std::size_t most_sample_rows = 1000;
constexpr std::size_t most_title_rows = 20;

struct SampleRow {
  std::vector<std::string> cells;  // without the empty ones at the end
  std::size_t width = 0;           // with them
  std::int64_t line = 0;           // where it ends
  bool follows_gap = false;
  bool starts_with_quote = false;

  // Empty past the end.
  [[nodiscard]] std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
};

struct TableSample {
  char separator = ' ';
  std::vector<SampleRow> rows;
  std::vector<std::string> comments;  // the last few above the first row, without their marks
  bool is_whole = false;              // no row is left out
  bool is_broken = false;             // a row after these could not be split
};

std::string_view comment_marks(const Options& options);
std::string_view separator_name(char separator);

// Excel's first line `sep=;` gives this separator; any other line gives 0.
char declared_separator(std::string_view line);

// With the separator that the options, the file or its rows point to. Warns if another is plausible too.
TableSample sample_table(Reading& reading);

}  // namespace cuttree
