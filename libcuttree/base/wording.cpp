#include "base/wording.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/option_table.hpp"

namespace cuttree {

struct Spelling {
  std::string_view caller;
  std::array<std::string_view, 2> around_name;
  std::array<std::string_view, 3> around_setting;  // before the name, between it and the value, and after that
  std::string_view quote_mark;
  std::string_view switched_on;  // empty where the name alone switches a flag on
  char underscore = '_';
  std::string_view joint = " with ";
};

namespace {

constexpr std::array spellings{
    Spelling{"c", {"option ", ""}, {"option ", "=", ""}, "", "true"},
    Spelling{"cli", {"--", ""}, {"--", " ", ""}, "", "", '-', " "},
    Spelling{"java", {"option \"", "\""}, {"Options.with(\"", "\", ", ")"}, "\"", "true"},
    Spelling{"python", {"`", "`"}, {"`", "=", "`"}, "\"", "True"},
    Spelling{"r", {"`", "`"}, {"", " = ", ""}, "\"", "TRUE"},
};

constexpr std::array caller_rows{
    OptionRow{.name = "wording",
              .group = "caller",
              .type = OptionType::choice,
              .default_value = "c",
              .choices = "c|cli|java|python|r",
              .help = "In whose terms errors, warnings and notes name options; each binding sets its own"},
};

std::string spelled_name(const Spelling& spelling, std::string_view option) {
  std::string name = option_named(option).name;
  std::replace(name.begin(), name.end(), '_', spelling.underscore);
  return name;
}

// Whole numbers go without quotes in every language.
std::string spelled_values(const Spelling& spelling, std::string_view values) {
  const bool are_numbers = values.find_first_not_of("0123456789|") == std::string_view::npos;
  const std::string_view mark = are_numbers ? "" : spelling.quote_mark;
  std::string text(mark);
  for (const char letter : values) text += letter == '|' ? concat(mark, '|', mark) : concat(letter);
  return concat(text, mark);
}

}  // namespace

std::span<const OptionRow> caller_option_rows() { return caller_rows; }

Wording::Wording(std::string_view caller) {
  for (const Spelling& spelling : spellings) {
    if (spelling.caller != caller) continue;
    spelling_ = &spelling;
    return;
  }
  fail(CUTTREE_ERROR_INTERNAL, "there is no spelling for the wording ", quote(caller));
}

std::string Wording::name(std::string_view option) const {
  return concat(spelling_->around_name[0], spelled_name(*spelling_, option), spelling_->around_name[1]);
}

std::string Wording::mention(std::string_view option, std::string_view values) const {
  const bool is_flag = option_named(option).type == OptionType::flag;
  if (is_flag ? spelling_->switched_on.empty() : values.empty()) return name(option);
  const auto& [before, between, after] = spelling_->around_setting;
  return concat(before, spelled_name(*spelling_, option), between,
                is_flag ? std::string(spelling_->switched_on) : spelled_values(*spelling_, values), after);
}

std::string_view Wording::joint() const { return spelling_->joint; }

}  // namespace cuttree
