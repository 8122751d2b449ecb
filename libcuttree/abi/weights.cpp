#include <algorithm>

#include "abi/guard.hpp"
#include "graph/decimal.hpp"

using namespace cuttree;

namespace {

void give_exactly(const Numeral& numeral, std::string_view text, cuttree_status malformed, int64_t* units,
                  int32_t* scale) {
  required(units, "units");
  required(scale, "scale");
  if (numeral.kind != Numeral::Kind::finite && numeral.kind != Numeral::Kind::too_large) {
    fail(malformed, quote(text), " is not a finite decimal number");
  }
  if (numeral.is_negative) fail(malformed, quote(text), " is negative");
  const auto value = exact_decimal(numeral);
  if (!value) {
    fail(CUTTREE_ERROR_LIMIT, quote(text), " is past the limit of 63 bits of digits and ", max_scale,
         " decimal places");
  }
  *units = value->units;
  *scale = value->scale;
}

}  // namespace

double cuttree_weight_to_double(int64_t units, int32_t scale) { return decimal_to_double(units, scale); }

cuttree_status cuttree_weight_to_text(int64_t units, int32_t scale, char* text, int64_t capacity) {
  return guard([&] {
    check_scale(scale);
    const std::string digits = decimal_text(units, scale);
    check_buffer(text, capacity, static_cast<int64_t>(digits.size()) + 1, "text");
    std::copy_n(digits.c_str(), digits.size() + 1, text);
  });
}

cuttree_status cuttree_weight_from_text(const char* text, int64_t* units, int32_t* scale) {
  return guard([&] {
    const std::string_view digits = required_text(text, "text");
    give_exactly(parse_numeral(digits), digits, CUTTREE_ERROR_PARSE, units, scale);
  });
}

cuttree_status cuttree_weight_from_double(double weight, int64_t* units, int32_t* scale) {
  return guard([&] { give_exactly(numeral_of(weight), concat(weight), CUTTREE_ERROR_ARGUMENT, units, scale); });
}
