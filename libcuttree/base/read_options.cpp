// The rows of the option table for making a graph.
#include <array>

#include "base/option_table.hpp"

namespace cuttree {
namespace {

constexpr std::array rows{
    OptionRow{.name = "duplicates",
              .group = "read",
              .type = OptionType::choice,
              .default_value = "auto",
              .choices = "auto|sum|max|min|first",
              .help = "How repeats of a pair combine; auto adds them up and warns"},
    OptionRow{.name = "mirrors",
              .group = "read",
              .type = OptionType::choice,
              .default_value = "auto",
              .choices = "auto|separate",
              .help = "auto takes u-v and v-u as one edge when every edge has a mirror of equal weight; separate "
                      "treats them as repeats"},
};

}  // namespace

std::span<const OptionRow> read_option_rows() { return rows; }

}  // namespace cuttree
