// The first rows of a table, from which its layout is decided.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/graph/reading.hpp"
#include "io/table/row.hpp"

namespace cuttree {

constexpr std::size_t most_sample_rows = 1000;
constexpr std::size_t most_title_rows = 20;

struct SampleRow {
  std::vector<std::string> cells{};   // without the empty ones at the end
  std::size_t width = 0;              // with them
  std::int64_t line = 0;              // where it ends
  std::string_view text{};            // its first line, until the input is read
  std::size_t blank_rows_before = 0;  // that are nothing but separators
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
  std::string_view konect_kind;       // `sym`, `asym` or `bip`, if the first line is that of KONECT
  std::size_t blank_rows_after = 0;
  bool is_whole = false;   // no row is left out
  bool is_broken = false;  // a row after these could not be split
};

std::string_view comment_marks(const Options& options);
std::string_view separator_name(char separator);

// Excel's first line `sep=;` gives this separator; any other line gives 0.
char declared_separator(std::string_view line);

// With the separator that the options, the file or its rows point to. Warns if another is plausible too.
TableSample sample_table(Reading& reading);
TableSample sample_table(Reading& reading, char separator);

// The rows of the input after a line, without comments, rules and empty lines.
class TableRows {
 public:
  TableRows(Reading& reading, char separator, std::int64_t last_head_line)
      : input_(reading.input),
        marks_(comment_marks(reading.options)),
        row_(input_, separator, marks_),
        last_head_line_(last_head_line) {}

  // Both give false at the end.
  bool next_line(std::string_view& line);
  bool next();
  [[nodiscard]] const TableRow& row() const { return row_; }

 private:
  Input& input_;
  std::string_view marks_;
  TableRow row_;
  std::int64_t last_head_line_;
};

}  // namespace cuttree
