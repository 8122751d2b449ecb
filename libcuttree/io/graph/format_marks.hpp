// The formats that show what they are by a banner, a keyword or their syntax.
#pragma once

#include <string_view>

#include "io/graph/reading.hpp"

namespace cuttree {

// A choice of the option `format`, or empty if the file may be METIS or a table. Refuses, by name, a format that is
// not read. The input stays where it is.
std::string_view marked_format(Reading& reading);

// Its parts.
bool looks_like_sif(Reading& reading);
void refuse_unread_format(Reading& reading);

// Without the blanks around it; empty if there is none.
std::string_view first_line_without(Input sample, std::string_view comment_marks);
// Much quicker than a walk over the lines.
bool holds_byte(Input sample, char byte);
// Whether the path ends with one of these words, after a dot and before any `.gz`.
bool has_extension(std::string_view path, std::string_view extensions);
// Whether an option is set that only a table can follow.
bool asks_for_table(const Options& options);

}  // namespace cuttree
