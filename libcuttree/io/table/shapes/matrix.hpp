// Adjacency matrices: square or one triangle, with labels above, at the side, at both or at neither.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"
#include "io/table/numbers.hpp"

namespace cuttree {

// Where the entries of each row lie.
struct MatrixPlan {
  enum class Part { all, lower, upper };

  Part part = Part::all;
  bool has_diagonal = true;
  bool has_header = false;
  bool has_row_labels = false;

  char separator = ' ';
  std::size_t order = 0;  // of columns; 0 if only the end of a lower triangle will tell
  std::vector<std::string> column_labels{};
  std::int64_t last_head_line = 0;
  bool goes_by_name = false;       // a row is the vertex of its label, wherever it stands
  bool takes_row_labels = false;   // and not those above
  bool counts_blank_rows = false;  // as vertices without an edge
  bool may_have_labels = false;    // that are taken as entries
  bool is_diagonal_guessed = false;
  bool is_oblong = false;  // the rows may be of other vertices than the columns

  [[nodiscard]] std::size_t label_width() const { return has_row_labels ? 1 : 0; }
  // Without a label or a diagonal, the first row of a lower triangle and the last of an upper one are not there.
  [[nodiscard]] std::size_t absent_rows() const { return has_diagonal || has_row_labels ? 0 : 1; }
  [[nodiscard]] std::size_t first_row() const { return part == Part::lower ? absent_rows() : 0; }
  [[nodiscard]] std::size_t first_column(std::size_t row) const {
    return part == Part::upper ? row + (has_diagonal ? 0 : 1) : 0;
  }
  [[nodiscard]] std::size_t end_column(std::size_t row) const {
    return part == Part::lower ? row + (has_diagonal ? 1 : 0) : std::max(order, first_column(row));
  }
  [[nodiscard]] std::size_t width(std::size_t row) const { return label_width() + end_column(row) - first_column(row); }
};

inline bool is_missing_entry(std::string_view cell) { return is_among(cell, "NA N/A NaN nan NULL None <NA>"); }
inline bool is_true_entry(std::string_view cell) { return is_among(cell, "TRUE True true"); }
inline bool is_no_edge(std::string_view cell) {
  return cell.empty() || cell == "0" || is_among(cell, "- . FALSE False false") || is_missing_entry(cell);
}

// `entries` are those of the first rows that may show the decimal mark.
std::shared_ptr<const Labels> read_matrix(Reading& reading, const MatrixPlan& plan,
                                          std::span<const SampleCell> entries);

}  // namespace cuttree
