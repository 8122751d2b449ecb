// The line `n m` that many programs write above the edges, and its forms `n`, `m`, `m n` and `n n m`.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "io/graph/reading.hpp"
#include "io/table/sample.hpp"

namespace cuttree {

struct CountLine {
  std::vector<std::int64_t> numbers;  // none if the first row cannot be counts
  std::int64_t line = 0;
  // The first rows that they take up. With 0, they have the form of an edge and are read as one until the end tells.
  std::size_t row_count = 0;
  bool is_above_words = false;  // no label in the first rows is a number
};

CountLine find_counts(const Reading& reading, const TableSample& sample);

// Once all edges are read: checks the counts, takes back the edge that they were read as, and adds the vertices that
// only they declare. Where they could as well be an edge, that stays, with a warning.
std::shared_ptr<const Labels> settle_counts(Reading& reading, const CountLine& counts,
                                            std::shared_ptr<const Labels> labels);

}  // namespace cuttree
