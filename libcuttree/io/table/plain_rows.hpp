// The rows of numbers that make up most large edge lists, read on all threads.
//
// A plain row has two different vertex numbers, and then numerals up to the table's width, with one separator between
// them. It means the same wherever it stands, and draws no note or error. Threads parse chunks of a block of text into
// runs of such rows. The calling thread adds the runs in order, and leaves each line between them to the table's
// reader. Blocks and chunks do not depend on the number of threads.
#pragma once

#include "base/function_ref.hpp"
#include "io/table/layout.hpp"

namespace cuttree {

// Reads on while each vertex number stands for itself; it may leave any number of lines unread. `read_other_line` takes
// the input's next line, and says whether numbers still do.
void read_plain_rows(Reading& reading, const TableLayout& layout, char decimal_mark,
                     FunctionRef<bool()> read_other_line);

}  // namespace cuttree
