#include "base/option_table.hpp"

#include <array>

#include "base/error.hpp"

namespace cuttree {
namespace {

constexpr std::array common_rows{
    OptionRow{.name = "threads",
              .group = "common",
              .type = OptionType::integer,
              .default_value = "0",
              .maximum = 1024,
              .help = "Threads that read, compute and write; 0 takes the cores that the process may use, or one for a "
                      "small graph"},
    OptionRow{.name = "seed",
              .group = "common",
              .type = OptionType::integer,
              .default_value = "1",
              .help = "Seed of every random choice"},
    OptionRow{.name = "progress_interval_ms",
              .group = "common",
              .type = OptionType::integer,
              .default_value = "50",
              .maximum = 60000,
              .help = "Milliseconds between calls of the progress callback; 0 calls it at every chance"},
};

std::array<std::span<const OptionRow>, 6> table_parts() {
  return {common_option_rows(), read_option_rows(),  strategy_option_rows(),
          cactus_option_rows(), write_option_rows(), caller_option_rows()};
}

}  // namespace

std::span<const OptionRow> common_option_rows() { return common_rows; }

std::int32_t option_count() {
  std::size_t count = 0;
  for (const auto part : table_parts()) count += part.size();
  return static_cast<std::int32_t>(count);
}

const OptionRow& option_at(std::int32_t index) {
  auto rest = static_cast<std::size_t>(index);
  for (const auto part : table_parts()) {
    if (rest < part.size()) return part[rest];
    rest -= part.size();
  }
  fail(CUTTREE_ERROR_ARGUMENT, "option index ", index, " is not from 0 to ", option_count() - 1);
}

const OptionRow& option_named(std::string_view name) {
  for (const auto part : table_parts()) {
    for (const OptionRow& row : part) {
      if (!name.empty() && name.front() == row.name[0] && name == row.name) return row;
    }
  }
  std::string known;
  for (std::int32_t i = 0; i < option_count(); ++i) known += concat(i == 0 ? "" : ", ", option_at(i).name);
  fail(CUTTREE_ERROR_ARGUMENT, "unknown option ", quote(name), "; the options are ", known);
}

}  // namespace cuttree
