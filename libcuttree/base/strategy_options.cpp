// The rows of the option table for building a tree or a single cut.
#include <array>

#include "base/option_table.hpp"

namespace cuttree {
namespace {

constexpr std::array rows{
    OptionRow{.name = "strategy",
              .group = "tree",
              .type = OptionType::choice,
              .default_value = "auto",
              .choices = "auto|gus|gh|hybrid|cn",
              .help = "The algorithm that builds the tree"},
    OptionRow{.name = "flow_equivalent",
              .group = "tree",
              .type = OptionType::flag,
              .default_value = "false",
              .help = "With gus: build a tree that has the value of every minimum cut, but not the cuts"},
    OptionRow{
        .name = "simulated_workers",
        .group = "tree",
        .type = OptionType::integer,
        .default_value = "0",
        .maximum = 65536,
        .help = "Act on one thread as this many workers whose results come late, in seeded random order; 0 is off"},
};

}  // namespace

std::span<const OptionRow> strategy_option_rows() { return rows; }

}  // namespace cuttree
