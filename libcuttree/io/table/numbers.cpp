#include "io/table/numbers.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace cuttree {
namespace {

std::size_t leading_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

// Empty if no separator of groups starts the text.
std::string_view group_separator(std::string_view text, char decimal_mark) {
  // The last two are the no-break space and the apostrophe of Windows-1252.
  const std::array<std::string_view, 9> separators{
      decimal_mark == '.' ? "," : ".", " ", "'", "\u00a0", "\u202f", "\u2009", "\u2019", "\xa0", "\x92"};
  for (const std::string_view separator : separators) {
    if (text.starts_with(separator)) return separator;
  }
  return {};
}

[[noreturn]] void refuse_decimal_mark(std::string_view place, std::string_view weight, const Options& options) {
  fail(CUTTREE_ERROR_PARSE, place, ": the other weights do not show how to read the mark in ", quote(weight), "; use ",
       options.mention("decimal_mark", "point|comma"));
}

}  // namespace

Numeral parse_grouped(std::string_view text, char decimal_mark) {
  const Numeral plain = parse_numeral(text, decimal_mark);
  if (plain.kind != Numeral::Kind::malformed) return plain;
  const std::size_t sign_length = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  const std::size_t first_group = leading_digits(text.substr(sign_length));
  if (first_group < 1 || first_group > 3 || text[sign_length] == '0') return plain;
  std::string digits(text.substr(0, sign_length + first_group));
  text.remove_prefix(digits.size());
  const std::string_view separator = group_separator(text, decimal_mark);
  while (!separator.empty() && text.starts_with(separator)) {
    text.remove_prefix(separator.size());
    if (leading_digits(text) != 3) return plain;
    digits += text.substr(0, 3);
    text.remove_prefix(3);
  }
  // No one groups the digits before an exponent.
  if (text.find_first_of("eE") != std::string_view::npos) return plain;
  return parse_numeral(digits.append(text), decimal_mark);
}

Numeral parse_table_number(std::string_view text) {
  const Numeral number = parse_grouped(text, '.');
  return number.kind != Numeral::Kind::malformed ? number : parse_grouped(text, ',');
}

MarkEvidence mark_evidence(std::string_view text) {
  if (whole_number(text)) return MarkEvidence::none;
  const bool fits_point = parse_grouped(text, '.').kind != Numeral::Kind::malformed;
  const bool fits_comma = parse_grouped(text, ',').kind != Numeral::Kind::malformed;
  if (fits_point != fits_comma) return fits_point ? MarkEvidence::point : MarkEvidence::comma;
  if (!fits_point) return MarkEvidence::no_number;
  return text.find_first_of(".,") == std::string_view::npos ? MarkEvidence::none : MarkEvidence::either;
}

TableWeights::TableWeights(Reading& reading, std::span<const SampleCell> cells, char separator) : reading_(reading) {
  if (const std::string_view choice = reading.options.text("decimal_mark"); choice != "auto") {
    mark_ = choice == "point" ? '.' : ',';
    return;
  }
  const SampleCell* unclear = nullptr;
  for (const SampleCell& cell : cells) {
    const MarkEvidence evidence = mark_evidence(cell.text);
    if (evidence == MarkEvidence::either && unclear == nullptr) unclear = &cell;
    if (evidence != MarkEvidence::point && evidence != MarkEvidence::comma) continue;
    mark_ = evidence == MarkEvidence::point ? '.' : ',';
    if (mark_ == ',') reading.builder.note("the weights have decimal commas");
    return;
  }
  // Semicolons come from places where a point groups thousands.
  if (separator == ';' && unclear != nullptr)
    refuse_decimal_mark(reading.input.place(unclear->line), unclear->text, reading.options);
}

Numeral TableWeights::parse_unusual(std::string_view text) {
  const MarkEvidence evidence = mark_evidence(text);
  if (mark_ == 0 && evidence != MarkEvidence::no_number && evidence != MarkEvidence::none) {
    refuse_decimal_mark(reading_.input.place(), text, reading_.options);
  }
  const Numeral weight = parse_grouped(text, decimal_mark());
  if (evidence == MarkEvidence::no_number) return weight;
  if (weight.kind == Numeral::Kind::malformed) {
    reading_.input.refuse("the weight ", quote(text), " does not go with a decimal ", mark_ == ',' ? "comma" : "point",
                          "; write all weights alike, and see ", reading_.options.mention("decimal_mark"));
  }
  if (evidence == MarkEvidence::either && !has_warned_of_groups_ && reading_.options.text("decimal_mark") == "auto") {
    has_warned_of_groups_ = true;
    reading_.builder.warn(concat("took the mark in ", quote(text), " on line ", reading_.input.line_number(),
                                 " to group thousands; ", reading_.options.mention("decimal_mark", "point|comma"),
                                 " settles it"));
  }
  return weight;
}

}  // namespace cuttree
