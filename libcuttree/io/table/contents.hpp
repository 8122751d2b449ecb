// What the cells of a table's first rows show about its columns, whatever these are named.
#pragma once

#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "graph/label_table.hpp"
#include "io/table/sample.hpp"

namespace cuttree {

struct ColumnContents {
  std::vector<Vertex> values;    // a number for each row's text, the same in all columns
  std::vector<Vertex> distinct;  // sorted
  double largest = 0;            // of a numeric column
  bool is_full = true;           // no cell is empty
  bool is_numeric = true;
  bool has_fractions = false;
  bool counts_rows = true;  // three rows or more, each with one more than the last

  [[nodiscard]] bool is_constant() const { return distinct.size() == 1 && values.size() > 1; }
  [[nodiscard]] bool is_unique() const { return distinct.size() == values.size(); }
};

// Two columns, seen as the ends of edges. The shares are from 0 to 1.
struct PairContents {
  double shared = 0;        // of the values of the column that has fewer, those that the other has too
  bool has_cycles = false;  // for certain, since there are as many rows as values
  double loops = 0;         // of the rows
  double repeats = 0;       // of the rows, those with the same two cells as an earlier one
};

// It looks at a column when that is first asked for.
class TableContents {
 public:
  explicit TableContents(std::span<const SampleRow> rows) : rows_(rows) {}

  const ColumnContents& operator[](std::size_t column);
  PairContents pair(std::size_t a, std::size_t b);

 private:
  std::span<const SampleRow> rows_;
  LabelTable texts_;
  std::map<std::size_t, ColumnContents> columns_;
};

// There is a number in the column, and nothing but numbers and empty cells.
bool is_numeric_column(std::span<const SampleRow> rows, std::size_t column);

// What stands between two ends in `a -- b` or `a -> b`.
bool is_arrow(std::string_view cell);

}  // namespace cuttree
