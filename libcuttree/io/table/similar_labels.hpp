#pragma once

#include "graph/labels.hpp"
#include "io/graph/reading.hpp"

namespace cuttree {

// Warns of labels that may be one name typed in two ways, such as `Bob` and `BOB`, or `7` and `7.0`. They stay apart.
void warn_of_similar_labels(Reading& reading, const Labels& labels);

}  // namespace cuttree
