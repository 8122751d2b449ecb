// Only the decimal point depends on the locale, so strtod gets numerals that have none.
#include "base/numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <string>

#include "base/error.hpp"

namespace cuttree {
namespace {

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take_one_of(std::string_view& text, std::string_view letters) {
  const bool found = !text.empty() && letters.find(text.front()) != std::string_view::npos;
  text.remove_prefix(found ? 1 : 0);
  return found;
}

bool names_infinity(std::string_view text) {
  const auto is_letter = [](char given, char lower) { return (given | ' ') == lower; };
  return (text.size() == 3 || text.size() == 8) && std::equal(text.begin(), text.end(), "infinity", is_letter);
}

}  // namespace

double nearest_double(std::int64_t integer, std::int64_t exponent) noexcept {
  constexpr std::size_t longest_integer = 20;
  std::array<char, 2 * longest_integer + 2> text{};
  char* end = std::to_chars(text.data(), text.data() + longest_integer, integer).ptr;
  *end++ = 'e';
  std::to_chars(end, end + longest_integer, exponent);
  return std::strtod(text.data(), nullptr);
}

std::optional<double> parse_double(std::string_view text) {
  const double sign = take_one_of(text, "-") ? -1 : 1;
  if (names_infinity(text)) return sign * HUGE_VAL;
  const std::string_view whole = take_digits(text);
  const std::string_view fraction = take_one_of(text, ".") ? take_digits(text) : "";
  std::int64_t exponent = 0;
  if (take_one_of(text, "eE")) {
    const bool is_negative = text.starts_with('-');
    take_one_of(text, "+-");
    const std::string_view digits = take_digits(text);
    if (digits.empty()) return std::nullopt;
    constexpr std::int64_t far_out_of_range = 1'000'000'000;
    for (const char digit : digits) exponent = std::min(exponent * 10 + (digit - '0'), far_out_of_range);
    if (is_negative) exponent = -exponent;
  }
  const std::string digits = concat(whole, fraction);
  if (digits.empty() || !text.empty()) return std::nullopt;
  const double number = std::strtod(concat(digits, 'e', exponent - std::ssize(fraction)).c_str(), nullptr);
  const bool has_vanished = number == 0 && digits.find_first_not_of('0') != std::string::npos;
  if (std::isinf(number) || has_vanished) return std::nullopt;
  return sign * number;
}

}  // namespace cuttree
