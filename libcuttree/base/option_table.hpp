// The table of options. It feeds validation, the command line's flags and help, the bindings and the manual.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <string_view>

namespace cuttree {

enum class OptionType { flag, integer, real, choice, text };

struct OptionRow {
  const char* name = "";
  const char* group = "";
  OptionType type = OptionType::text;
  const char* default_value = "";  // a flag is "true" or "false"
  const char* choices = "";        // joined by '|'
  double minimum = 0;
  double maximum = std::numeric_limits<double>::infinity();
  const char* help = "";
};

// The table is these parts, one file each.
std::span<const OptionRow> common_option_rows();
std::span<const OptionRow> read_option_rows();
std::span<const OptionRow> strategy_option_rows();
std::span<const OptionRow> cactus_option_rows();
std::span<const OptionRow> write_option_rows();
std::span<const OptionRow> caller_option_rows();

std::int32_t option_count();
const OptionRow& option_at(std::int32_t index);
// An unknown name fails and lists the known ones.
const OptionRow& option_named(std::string_view name);

}  // namespace cuttree
