#include "io/table/contents.hpp"

#include <algorithm>
#include <iterator>

#include "io/stream/words.hpp"
#include "io/table/numbers.hpp"

namespace cuttree {

const ColumnContents& TableContents::operator[](std::size_t column) {
  const auto [entry, is_new] = columns_.try_emplace(column);
  ColumnContents& found = entry->second;
  if (!is_new) return found;
  Weight last = 0;
  for (const SampleRow& row : rows_) {
    const std::string_view cell = row[column];
    const Numeral number = parse_table_number(cell);
    const Decimal value = number.magnitude;
    found.is_full = found.is_full && !cell.empty();
    found.is_numeric = found.is_numeric && number.kind != Numeral::Kind::malformed;
    found.has_fractions = found.has_fractions || value.scale > 0;
    found.counts_rows = found.counts_rows && (found.values.empty() || value.units - 1 == last);
    found.largest = std::max(found.largest, static_cast<double>(last = value.units));
    found.values.push_back(texts_.intern(cell));
  }
  found.has_fractions = found.has_fractions && found.is_numeric;
  found.counts_rows = found.counts_rows && found.is_numeric && !found.has_fractions && rows_.size() >= 3;
  found.distinct = found.values;
  std::sort(found.distinct.begin(), found.distinct.end());
  found.distinct.erase(std::unique(found.distinct.begin(), found.distinct.end()), found.distinct.end());
  return found;
}

PairContents TableContents::pair(std::size_t a, std::size_t b) {
  if (rows_.empty()) return {};
  const ColumnContents& first = (*this)[a];
  const ColumnContents& second = (*this)[b];
  std::vector<Vertex> common;
  std::set_intersection(first.distinct.begin(), first.distinct.end(), second.distinct.begin(), second.distinct.end(),
                        std::back_inserter(common));
  std::vector<std::int64_t> keys;
  std::size_t loop_count = 0;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    keys.push_back(std::int64_t{first.values[i]} * texts_.size() + second.values[i]);
    if (first.values[i] == second.values[i]) ++loop_count;
  }
  std::sort(keys.begin(), keys.end());
  const auto repeat_count = static_cast<std::size_t>(keys.end() - std::unique(keys.begin(), keys.end()));
  const auto share = [](std::size_t part, std::size_t whole) { return double(part) / double(whole); };
  return {share(common.size(), std::min(first.distinct.size(), second.distinct.size())),
          rows_.size() + common.size() >= first.distinct.size() + second.distinct.size(),
          share(loop_count, rows_.size()), share(repeat_count, rows_.size())};
}

bool is_numeric_column(std::span<const SampleRow> rows, std::size_t column) {
  const auto is_number = [&](const SampleRow& row) { return is_table_number(row[column]); };
  return std::any_of(rows.begin(), rows.end(), is_number) &&
         std::all_of(rows.begin(), rows.end(),
                     [&](const SampleRow& row) { return row[column].empty() || is_number(row); });
}

bool is_arrow(std::string_view cell) {
  return (!cell.empty() && cell.find_first_not_of("-=<>~:|") == std::string_view::npos) || cell == "\u2192" ||
         cell == "\u2194" || cell == "\u2013" || cell == "\u2014";
}

}  // namespace cuttree
