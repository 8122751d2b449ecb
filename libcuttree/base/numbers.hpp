// Numbers from text, whatever the locale. std::from_chars reads no double in libc++ before version 20.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace cuttree {

// The double nearest to integer * 10^exponent; infinite or 0 where that is out of range.
double nearest_double(std::int64_t integer, std::int64_t exponent) noexcept;

// The whole text as a double: an optional minus, then a decimal numeral with an optional exponent, or "inf" or
// "infinity" in any case. Nothing for other text, or for a number out of range.
std::optional<double> parse_double(std::string_view text);

}  // namespace cuttree
