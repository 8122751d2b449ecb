#pragma once

#include <string_view>

#include "io/graph/reading.hpp"

namespace cuttree {

// A choice of the option `format`, told from the first lines; `edgelist` stands for any table. The input stays where
// it is. Refuses a file that is as valid in one format as in another.
std::string_view detect_format(Reading& reading);

}  // namespace cuttree
