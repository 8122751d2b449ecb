// The formats that show what they are by a banner, a keyword or their syntax.
#pragma once

#include <string_view>

#include "io/graph/reading.hpp"

namespace cuttree {

// A choice of the option `format`, or empty if the file may be METIS or a table. Refuses, by name, a format that is
// not read. The input stays where it is.
std::string_view marked_format(Reading& reading);

}  // namespace cuttree
