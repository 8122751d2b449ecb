// Chooses the columns of an edge list that hold the ends and the weight: by the options, the names and the contents.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "io/graph/reading.hpp"
#include "io/table/sample.hpp"

namespace cuttree {

struct EdgeTable {
  enum class Kind {
    file,
    konect,  // its format tells what each column is for
    frame    // a caller's data frame, whose usual names need no note
  };

  std::span<const std::string> names;  // none without a header
  std::span<const SampleRow> rows;
  std::size_t width = 0;
  Kind kind = Kind::file;
};

struct EdgeColumns {
  std::size_t source = 0;
  std::size_t target = 1;
  std::optional<std::size_t> weight;
};

// Makes the notes on what it chose, and warns of columns that it cannot account for.
EdgeColumns choose_columns(Reading& reading, const EdgeTable& table);

}  // namespace cuttree
