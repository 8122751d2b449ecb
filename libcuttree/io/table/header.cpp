#include "io/table/header.hpp"

#include <algorithm>

#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/contents.hpp"
#include "io/table/numbers.hpp"
#include "io/table/row.hpp"

namespace cuttree {
namespace {

using SampleRows = std::span<const SampleRow>;

bool has_number(const SampleRow& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), is_table_number) || is_dictionary(row[2]);
}

bool names_a_quantity(std::span<const std::string> names) {
  return std::any_of(names.begin(), names.end(),
                     [](const std::string& name) { return weight_rank(name) || is_time_name(name); });
}

// The options name a column that is among these.
bool has_chosen_name(const Options& options, std::span<const std::string> names) {
  for (const char* option : {"source_column", "target_column", "weight_column"}) {
    const std::string choice = lower_case(options.text(option));
    if (choice.empty() || whole_number(choice)) continue;
    if (std::any_of(names.begin(), names.end(), [&](const std::string& name) { return lower_case(name) == choice; }))
      return true;
  }
  return false;
}

// A name of the row stands in one of the two columns further down, as a label would.
bool recurs(const SampleRow& row, SampleRows below, std::size_t source = 0, std::size_t target = 1) {
  return std::any_of(below.begin(), below.end(), [&](const SampleRow& other) {
    const auto is_name = [&](std::string_view cell) {
      return !cell.empty() && (cell == row[source] || cell == row[target]);
    };
    return other.cells != row.cells && (is_name(other[source]) || is_name(other[target]));
  });
}

bool heads_numbers(const SampleRow& row, SampleRows below) {
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (!row[column].empty() && is_numeric_column(below, column)) return true;
  }
  return false;
}

// Below `node1 node2` stands a label such as `node3`.
bool continues_series(const SampleRow& row, SampleRows below, const EndColumns& ends) {
  const std::string_view stem = row[ends.source].substr(0, row[ends.source].size() - 1);
  return std::any_of(below.begin(), below.end(), [&](const SampleRow& other) {
    return other[ends.source].starts_with(stem) && other[ends.target].starts_with(stem);
  });
}

// A row above the header that might be an edge.
bool resembles_data(const SampleRow& row, const SampleRow& header) {
  return row.cells.size() == header.cells.size() && (has_number(row) || row.cells.size() == 2);
}

// The index of a row whose names are known, or chosen by the options.
std::optional<std::size_t> find_named_row(Reading& reading, SampleRows rows) {
  for (std::size_t i = 0; i < std::min(rows.size(), most_title_rows + 1); ++i) {
    const SampleRow& row = rows[i];
    const SampleRows below = rows.subspan(i + 1);
    if (row.cells.size() < 2) continue;
    if (has_chosen_name(reading.options, row.cells) && (below.empty() || row.width + 1 >= below[0].cells.size()))
      return i;
    const auto ends = find_end_columns(row.cells);
    if (!ends || has_number(row)) continue;
    const bool follows_data =
        !row.follows_gap && std::any_of(rows.begin(), rows.begin() + std::ptrdiff_t(i),
                                        [&](const SampleRow& above) { return resembles_data(above, row); });
    const bool is_label_like = recurs(row, below, ends->source, ends->target);
    const bool is_sure = names_a_quantity(row.cells) || (!is_label_like && heads_numbers(row, below));
    if (ends->sign != EndColumns::Sign::words) {
      const bool is_numbered_header = ends->sign == EndColumns::Sign::numbered && !below.empty() && !is_label_like &&
                                      !continues_series(row, below, *ends);
      if (!follows_data && (is_sure || is_numbered_header)) return i;
      continue;
    }
    if (!follows_data && (is_sure || !is_label_like || reading.options.text("header") == "yes")) return i;
    if (follows_data && is_label_like) continue;
    fail(CUTTREE_ERROR_PARSE, reading.input.place(row.line), ": this row could be the header or an edge; ",
         reading.options.mention("header", "no"), " reads it as an edge, and ",
         follows_data ? reading.options.mention("skip_lines", row.line - 1) : reading.options.mention("header", "yes"),
         " as the header");
  }
  return std::nullopt;
}

// The index of a row of unknown names: words above numbers, perhaps below a title that is not split.
std::optional<std::size_t> find_unnamed_row(Reading& reading, SampleRows rows) {
  std::size_t i = 0;
  while (i < std::min(rows.size(), most_title_rows) && rows[i].cells.size() == 1) ++i;
  if (i == rows.size()) return std::nullopt;
  if (reading.options.text("header") == "yes") return i;
  const SampleRow& row = rows[i];
  const SampleRows below = rows.subspan(i + 1);
  // pandas numbers the columns that have no names.
  if (row[0].empty() && row[1] == "0" && row[2] == "1") return i;
  const bool is_above_words = !below.empty() && std::none_of(below.begin(), below.end(), [](const SampleRow& other) {
    return is_table_number(other[0]) || is_table_number(other[1]);
  });
  if (row[0] == "0" && row[1] == "1" && row[2] == "2" && is_above_words) return i;
  if (has_number(row)) return std::nullopt;
  for (std::size_t column = 1; column + 1 < row.cells.size() && !below.empty(); ++column) {
    if (are_twin_names(row[column], row[column + 1]) && !recurs(row, below, column, column + 1) &&
        !recurs(row, below) && !continues_series(row, below, {column, column + 1, EndColumns::Sign::numbered})) {
      return i;
    }
  }
  if (!heads_numbers(row, below)) return std::nullopt;
  if (names_a_quantity(row.cells)) return i;
  if (recurs(row, below)) return std::nullopt;
  reading.builder.warn(concat("took line ", row.line, " as a header, though its names are unknown; ",
                              reading.options.mention("header", "yes|no"), " settles it"));
  return i;
}

std::vector<std::string> split_comment(std::string_view text, char separator) {
  std::vector<std::string> names;
  while (!trimmed(text).empty()) {
    if (separator == ' ') {
      names.emplace_back(take_word(text));
      continue;
    }
    const std::size_t end = std::min(text.find(separator), text.size());
    names.emplace_back(trimmed(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return names;
}

// A comment is the header if it has a name for each column, and enough of them are known.
std::vector<std::string> find_named_comment(const Options& options, const TableSample& sample) {
  for (auto comment = sample.comments.rbegin(); comment != sample.comments.rend(); ++comment) {
    for (const char separator : {sample.separator, ' ', ','}) {
      std::vector<std::string> names = split_comment(*comment, separator);
      if (names.size() < sample.rows[0].cells.size() || names.size() > sample.rows[0].width ||
          std::any_of(names.begin(), names.end(), is_table_number)) {
        continue;
      }
      const auto ends = find_end_columns(names);
      // Prose such as `from A to` must not move the ends.
      const bool is_prose =
          separator == ' ' && ends && std::max(ends->source, ends->target) - std::min(ends->source, ends->target) > 1;
      const bool is_weak = ends && (ends->sign == EndColumns::Sign::letters ||
                                    (ends->sign == EndColumns::Sign::alike && separator == ' '));
      const bool is_known = ends ? !is_prose && (!is_weak || names_a_quantity(names))
                                 : separator != ' ' && separator == sample.separator && names_a_quantity(names);
      if (is_known || has_chosen_name(options, names)) return names;
    }
  }
  return {};
}

// R and pandas write a number before the cells of each row, and no name above those.
bool has_row_numbers(Reading& reading, const SampleRow& header, SampleRows data) {
  const auto is_numbered = [&](const SampleRow& row) { return row.width == header.width + 1 && whole_number(row[0]); };
  if (data.empty() || !std::all_of(data.begin(), data.end(), is_numbered)) return false;
  const auto is_quoted = [](const SampleRow& row) { return row.starts_with_quote; };
  if (is_quoted(header) && std::all_of(data.begin(), data.end(), is_quoted)) return true;
  // Without quotes, it may as well be the last name that is missing.
  TableContents contents(data);
  if (!contents[0].counts_rows || whole_number(data[0][0]) > 1) return false;
  if (!contents[1].is_numeric && !contents[2].is_numeric) return true;
  if (contents.pair(1, 2).shared == 0) return false;
  reading.builder.warn("the header has no name for one column; took that to be column 1, which has the row numbers");
  return true;
}

bool could_be_header(const TableSample& sample) {
  const SampleRow& first = sample.rows[0];
  if (sample.rows.size() < 2 || is_table_number(first[0]) || is_table_number(first[1])) return false;
  const auto ends = find_end_columns(first.cells);
  if (ends && ends->sign == EndColumns::Sign::words) return true;
  return !has_number(first) && sample.rows.size() > 2 &&
         ((ends && ends->sign != EndColumns::Sign::alike) || sample.separator != ' ');
}

}  // namespace

TableHeader find_header(Reading& reading, const TableSample& sample) {
  const SampleRows rows = sample.rows;
  const std::string_view choice = reading.options.text("header");
  if (rows.empty() || choice == "no") return {{}, 0, rows};
  auto index = find_named_row(reading, rows);
  if (!index) {
    std::vector<std::string> names = find_named_comment(reading.options, sample);
    if (!names.empty()) return {std::move(names), 0, rows};
    index = find_unnamed_row(reading, rows);
  }
  if (!index) return {{}, 0, rows, could_be_header(sample)};
  const SampleRow& row = rows[*index];
  TableHeader header{row.cells, row.line, rows.subspan(*index + 1)};
  header.names.resize(row.width);
  if (has_row_numbers(reading, row, header.data)) header.names.insert(header.names.begin(), "");
  if (*index > 0)
    reading.builder.note(
        concat("passed over ", counted(std::int64_t(*index), "row"), " above the header on line ", row.line));
  return header;
}

}  // namespace cuttree
