// Finds the row or comment that names the columns of a table.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "io/graph/reading.hpp"
#include "io/table/sample.hpp"

namespace cuttree {

struct TableHeader {
  std::vector<std::string> names;  // none without a header
  std::int64_t line = 0;           // the rows after it are data; 0 if the names are in a comment, or there are none
  std::span<const SampleRow> data;
  bool is_first_row_doubtful = false;  // it is taken as an edge, but is like a header
};

TableHeader find_header(Reading& reading, const TableSample& sample);

}  // namespace cuttree
