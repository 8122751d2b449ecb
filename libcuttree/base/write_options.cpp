// The rows of the option table for writing results.
#include <array>

#include "base/option_table.hpp"

namespace cuttree {
namespace {

constexpr std::array write_rows{
    OptionRow{.name = "draw_limit",
              .group = "write",
              .type = OptionType::integer,
              .default_value = "0",
              .help = "Fold DOT output to at most this many nodes; 0 draws all"},
};

}  // namespace

std::span<const OptionRow> write_option_rows() { return write_rows; }

}  // namespace cuttree
