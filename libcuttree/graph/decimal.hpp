// Exact decimals: parsing, printing, comparing and rescaling, whatever the locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "cuttree.h"
#include "graph/network.hpp"

namespace cuttree {

// Leaves room for a sign, "0." and the closing zero byte.
constexpr std::int32_t max_scale = CUTTREE_WEIGHT_TEXT_CAPACITY - 4;

// units / 10^scale, with a scale of 0 or more.
struct Decimal {
  Weight units = 0;
  std::int32_t scale = 0;
};

// What a text or a double spells.
struct Numeral {
  enum class Kind : std::uint8_t { finite, too_large, infinite, not_a_number, malformed };

  Decimal magnitude;  // at the least scale that holds it, which may pass max_scale but not max_numeral_scale
  Kind kind = Kind::finite;
  bool is_negative = false;   // never for zero
  bool is_truncated = false;  // digits that did not fit are lost: less than one unit
};

constexpr std::int32_t max_numeral_scale = 30'000;

// An optional sign, digits with at most one `point`, and an optional exponent; or a name of infinity or NaN.
Numeral parse_numeral(std::string_view text, char point = '.');
// The shortest decimal form that reads back as this double.
Numeral numeral_of(double number);

// The value if it is finite, not negative, and held exactly with a scale up to max_scale.
std::optional<Decimal> exact_decimal(const Numeral& numeral);
inline std::optional<Decimal> parse_decimal(std::string_view text) { return exact_decimal(parse_numeral(text)); }

// Fails with the argument status unless the scale is from 0 to max_scale.
void check_scale(std::int32_t scale);

// A plain decimal, without exponent or trailing zeros.
void append_decimal(std::string& text, Weight units, std::int32_t scale);
std::string decimal_text(Weight units, std::int32_t scale);
// The nearest double. The scale is at most max_scale.
double decimal_to_double(Weight units, std::int32_t scale) noexcept;

// The rest is for values that are not negative.

// Negative, zero or positive as a is below, at or above b.
int compare(Decimal a, Decimal b);

enum class Rounding { down, nearest, up };  // nearest takes a half up

// The units at another scale, or nothing if they pass 64 bits.
std::optional<Weight> rescale(Decimal value, std::int32_t scale, Rounding rounding);
// Nothing also if a digit would be lost.
std::optional<Weight> rescale_exactly(Decimal value, std::int32_t scale);

}  // namespace cuttree
