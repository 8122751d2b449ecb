// What each row and column of an edge list means, decided from the options and the first rows.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/graph/reading.hpp"
#include "io/table/columns.hpp"
#include "io/table/counts.hpp"
#include "io/table/numbers.hpp"

namespace cuttree {

struct TableLayout : EdgeColumns {
  char separator = ' ';
  std::vector<std::string> names;  // of the columns, if there is a header
  std::int64_t header_line = 0;    // the lines up to it hold no edges
  CountLine counts;
  std::size_t width = 3;                   // cells in a row
  std::int64_t width_line = 0;             // the row that set the width
  std::vector<SampleCell> marked_weights;  // those of the first rows that have a point or a comma
  bool is_first_row_doubtful = false;
  bool allows_any_width = false;
  bool has_dictionaries = false;  // the third cell holds the attributes
  bool is_bipartite = false;      // the two columns number their vertices apart
};

// Leaves the input where it is, and makes the notes on what it decided.
TableLayout find_layout(Reading& reading, TableSample sample);

}  // namespace cuttree
