#include "base/options.hpp"

#include <charconv>
#include <cmath>
#include <optional>

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/option_table.hpp"

namespace cuttree {
namespace {

template <class Number>
std::optional<Number> parse(std::string_view text) {
  Number number{};
  const char* end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, number);
  if (result.ec != std::errc{} || result.ptr != end) return std::nullopt;
  return number;
}

template <>
std::optional<double> parse(std::string_view text) {
  return parse_double(text);
}

[[noreturn]] void refuse(const Options& options, const OptionRow& row, std::string_view value,
                         std::string_view wanted) {
  fail(CUTTREE_ERROR_ARGUMENT, options.wording().name(row.name), " takes ", wanted, ", not ", quote(value));
}

template <class Number>
std::string normal_number(const Options& options, const OptionRow& row, std::string_view value, std::string_view kind) {
  const auto number = parse<Number>(value);
  if (number && static_cast<double>(*number) >= row.minimum && static_cast<double>(*number) <= row.maximum) {
    return concat(*number);
  }
  const std::string upper = std::isinf(row.maximum) ? " up" : concat(" to ", static_cast<Number>(row.maximum));
  refuse(options, row, value, concat(kind, " from ", static_cast<Number>(row.minimum), upper));
}

std::string normal_value(const Options& options, const OptionRow& row, std::string_view value) {
  switch (row.type) {
    case OptionType::flag:
      if (value == "true" || value == "1") return "true";
      if (value == "false" || value == "0") return "false";
      refuse(options, row, value, "true or false");
    case OptionType::integer:
      return normal_number<std::int64_t>(options, row, value, "an integer");
    case OptionType::real:
      return normal_number<double>(options, row, value, "a number");
    case OptionType::choice:
      if (value.find('|') != std::string_view::npos ||
          concat('|', row.choices, '|').find(concat('|', value, '|')) == std::string::npos) {
        refuse(options, row, value, row.choices);
      }
      break;
    case OptionType::text:
      break;
  }
  return std::string(value);
}

}  // namespace

void Options::set(std::string_view name, std::string_view value) {
  const OptionRow& row = option_named(name);
  values_.insert_or_assign(row.name, normal_value(*this, row, value));
}

std::string_view Options::text(std::string_view name) const {
  const auto found = values_.find(name);
  return found != values_.end() ? std::string_view(found->second) : option_named(name).default_value;
}

std::int64_t Options::integer(std::string_view name) const {
  const OptionType type = option_named(name).type;
  if (type == OptionType::flag) return flag(name) ? 1 : 0;
  if (type != OptionType::integer) fail(CUTTREE_ERROR_ARGUMENT, "option ", name, " is not an integer");
  return parse<std::int64_t>(text(name)).value();
}

double Options::real(std::string_view name) const {
  const OptionType type = option_named(name).type;
  if (type != OptionType::real && type != OptionType::integer) {
    fail(CUTTREE_ERROR_ARGUMENT, "option ", name, " is not a number");
  }
  return parse<double>(text(name)).value();
}

}  // namespace cuttree
