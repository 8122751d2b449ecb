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
              .help = "Build a tree that has the value of every minimum cut, but not the cuts (gus)"},
    OptionRow{.name = "trivial_cuts",
              .group = "tree",
              .type = OptionType::flag,
              .default_value = "true",
              .help = "Of the minimum cuts, take the one with the smallest source side (gus, gh, hybrid)"},
    OptionRow{.name = "degree_order",
              .group = "tree",
              .type = OptionType::flag,
              .default_value = "true",
              .help = "Take vertices by falling weighted degree, not in input order (gus, gh, hybrid)"},
    OptionRow{.name = "balance_limit",
              .group = "tree",
              .type = OptionType::integer,
              .default_value = "0",
              .help = "List up to this many minimum cuts and take the most balanced; 0 is off (gh, hybrid)"},
    OptionRow{.name = "reuse_contractions",
              .group = "tree",
              .type = OptionType::flag,
              .default_value = "true",
              .help = "Keep a contracted graph for as long as it would come out the same (gh, hybrid)"},
    OptionRow{.name = "contraction_threshold",
              .group = "tree",
              .type = OptionType::real,
              .default_value = "0.7",
              .maximum = 1,
              .help = "Contract only when that leaves less than this share of the vertices (hybrid)"},
    OptionRow{.name = "block_share",
              .group = "tree",
              .type = OptionType::real,
              .default_value = "0.8",
              .maximum = 1,
              .help = "Split at cut nodes unless a block has more than this share of the vertices (cn)"},
    OptionRow{.name = "block_strategy",
              .group = "tree",
              .type = OptionType::choice,
              .default_value = "gus",
              .choices = "auto|gus|gh|hybrid",
              .help = "The strategy inside each block (cn)"},
    OptionRow{
        .name = "simulated_workers",
        .group = "tree",
        .type = OptionType::integer,
        .default_value = "0",
        .maximum = 65536,
        .help = "Act on one thread as this many workers whose results come late, in seeded random order; 0 is off"},
    OptionRow{.name = "cut_method",
              .group = "cut",
              .type = OptionType::choice,
              .default_value = "flow",
              .choices = "flow|cn",
              .help = "How a cut is found without a tree: by one flow, or by one in each block between the two ends"},
    OptionRow{.name = "cut_block_share",
              .group = "cut",
              .type = OptionType::real,
              .default_value = "0.8",
              .maximum = 1,
              .help = "Split unless a block has more than this share of the vertices (the cut method cn)"},
};

}  // namespace

std::span<const OptionRow> strategy_option_rows() { return rows; }

}  // namespace cuttree
