#include "graph/decimal.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "base/error.hpp"
#include "base/numbers.hpp"

namespace cuttree {
namespace {

constexpr Weight largest_units = std::numeric_limits<Weight>::max();

constexpr auto powers_of_ten = [] {
  std::array<std::uint64_t, 20> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
  return powers;
}();

bool is_digit(char c) { return c >= '0' && c <= '9'; }

// True for a minus.
bool take_sign(std::string_view& text) {
  const bool is_minus = text.starts_with('-');
  if (is_minus || text.starts_with('+')) text.remove_prefix(1);
  return is_minus;
}

Numeral::Kind kind_of_word(std::string_view text) {
  const auto is = [&](std::string_view word) {
    return std::equal(text.begin(), text.end(), word.begin(), word.end(), [](char a, char b) { return (a | 32) == b; });
  };
  if (is("inf") || is("infinity")) return Numeral::Kind::infinite;
  return is("nan") ? Numeral::Kind::not_a_number : Numeral::Kind::malformed;
}

std::optional<std::int64_t> parse_exponent(std::string_view text) {
  if (text.empty()) return 0;
  if (text.front() != 'e' && text.front() != 'E') return std::nullopt;
  text.remove_prefix(1);
  const bool is_minus = take_sign(text);
  if (text.empty()) return std::nullopt;
  constexpr std::int64_t beyond_any_text = std::int64_t{1} << 56;
  std::int64_t exponent = 0;
  for (const char c : text) {
    if (!is_digit(c)) return std::nullopt;
    exponent = std::min(10 * exponent + (c - '0'), beyond_any_text);
  }
  return is_minus ? -exponent : exponent;
}

// Sets the magnitude to units * 10^exponent.
void set_magnitude(Numeral& numeral, Weight units, std::int64_t exponent) {
  while (exponent < 0 && units % 10 == 0 && !numeral.is_truncated) {
    units /= 10;
    ++exponent;
  }
  for (; exponent > 0; --exponent) {
    if (numeral.is_truncated || __builtin_mul_overflow(units, 10, &units)) {
      numeral.kind = Numeral::Kind::too_large;
      return;
    }
  }
  numeral.magnitude = {units, static_cast<std::int32_t>(std::min<std::int64_t>(-exponent, max_numeral_scale))};
}

}  // namespace

Numeral parse_numeral(std::string_view text, char point) {
  Numeral numeral;
  const bool is_minus = take_sign(text);
  Weight units = 0;
  std::int64_t exponent = 0;
  bool is_fraction = false;
  bool is_full = false;
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    if (c == point && !is_fraction) {
      is_fraction = true;
      continue;
    }
    if (!is_digit(c)) break;
    const int digit = c - '0';
    is_full = is_full || (units >= largest_units / 10 && units > (largest_units - digit) / 10);
    if (is_full) {
      numeral.is_truncated = numeral.is_truncated || digit != 0;
      ++exponent;
    } else {
      units = 10 * units + digit;
    }
    if (is_fraction) --exponent;
  }
  const auto written_exponent = parse_exponent(text.substr(length));
  if (length == (is_fraction ? 1U : 0U) || !written_exponent) {
    numeral.kind = kind_of_word(text);
  } else if (units != 0) {
    numeral.is_negative = is_minus;
    set_magnitude(numeral, units, exponent + *written_exponent);
  }
  return numeral;
}

Numeral numeral_of(double number) {
  if (number >= 0 && number < 0x1p53 && static_cast<double>(static_cast<Weight>(number)) == number) {
    return {.magnitude = {static_cast<Weight>(number), 0}};
  }
  std::array<char, 32> text{};
  const char* end = std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::scientific).ptr;
  return parse_numeral({text.data(), static_cast<std::size_t>(end - text.data())});
}

std::optional<Decimal> exact_decimal(const Numeral& numeral) {
  const bool is_exact = numeral.kind == Numeral::Kind::finite && !numeral.is_negative && !numeral.is_truncated &&
                        numeral.magnitude.scale <= max_scale;
  return is_exact ? std::optional(numeral.magnitude) : std::nullopt;
}

void check_scale(std::int32_t scale) {
  if (scale < 0 || scale > max_scale)
    fail(CUTTREE_ERROR_ARGUMENT, "the scale ", scale, " is not from 0 to ", max_scale);
}

void append_decimal(std::string& text, Weight units, std::int32_t scale) {
  for (; scale > 0 && units % 10 == 0; --scale) units /= 10;
  std::array<char, 20> buffer{};
  const char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), units).ptr;
  std::string_view digits(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
  if (take_sign(digits)) text += '-';
  const auto places = static_cast<std::size_t>(scale);
  if (places >= digits.size()) {
    text.append("0.").append(places - digits.size(), '0').append(digits);
    return;
  }
  text += digits.substr(0, digits.size() - places);
  if (places > 0) text.append(1, '.').append(digits.substr(digits.size() - places));
}

std::string decimal_text(Weight units, std::int32_t scale) {
  std::string text;
  append_decimal(text, units, scale);
  return text;
}

double decimal_to_double(Weight units, std::int32_t scale) noexcept {
  const auto rough = static_cast<double>(units);
  if (scale == 0) return rough;
  // The quotient of two exact doubles is rounded once.
  if (scale > 0 && scale < 20 && std::abs(rough) < 0x1p53) return rough / static_cast<double>(powers_of_ten[scale]);
  return nearest_double(units, -std::int64_t{scale});
}

int compare(Decimal a, Decimal b) {
  const std::int32_t scale = std::max(a.scale, b.scale);
  const auto left = rescale(a, scale, Rounding::down);
  const auto right = rescale(b, scale, Rounding::down);
  if (!left) return 1;
  if (!right) return -1;
  return *left < *right ? -1 : *left > *right ? 1 : 0;
}

std::optional<Weight> rescale(Decimal value, std::int32_t scale, Rounding rounding) {
  if (scale == value.scale || value.units == 0) return value.units;
  const auto shift = static_cast<std::size_t>(std::abs(scale - value.scale));
  if (scale > value.scale) {
    Weight units = 0;
    if (shift >= powers_of_ten.size() || __builtin_mul_overflow(value.units, powers_of_ten[shift], &units)) {
      return std::nullopt;
    }
    return units;
  }
  if (shift >= powers_of_ten.size()) return rounding == Rounding::up ? 1 : 0;
  const std::uint64_t divisor = powers_of_ten[shift];
  const std::uint64_t lift = rounding == Rounding::up ? divisor - 1 : rounding == Rounding::nearest ? divisor / 2 : 0;
  const auto units = static_cast<std::uint64_t>(value.units);
  return static_cast<Weight>(units / divisor + (units % divisor >= divisor - lift ? 1 : 0));
}

std::optional<Weight> rescale_exactly(Decimal value, std::int32_t scale) {
  const auto units = rescale(value, scale, Rounding::down);
  return scale >= value.scale || units == rescale(value, scale, Rounding::up) ? units : std::nullopt;
}

}  // namespace cuttree
