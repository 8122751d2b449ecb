// The rows of the option table for global minimum cuts.
#include <array>

#include "base/option_table.hpp"

namespace cuttree {
namespace {

constexpr std::array rows{
    OptionRow{.name = "edge_selection",
              .group = "cactus",
              .type = OptionType::choice,
              .default_value = "heavy",
              .choices = "heavy|weighted_heavy|central|random",
              .help = "The edge on which each step of the cactus recursion runs its flow"},
};

}  // namespace

std::span<const OptionRow> cactus_option_rows() { return rows; }

}  // namespace cuttree
