#include "io/table/sample.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/numbers.hpp"

namespace cuttree {
namespace {

constexpr std::string_view delimiters = "\t;,|";

void keep_comment(TableSample& sample, std::string_view line, std::string_view marks) {
  constexpr std::size_t most_comments = 8;
  constexpr std::size_t longest_comment = 1U << 16U;
  if (!sample.rows.empty() || line.size() > longest_comment) return;
  if (sample.comments.size() == most_comments) sample.comments.erase(sample.comments.begin());
  sample.comments.emplace_back(line.substr(std::min(line.find_first_not_of(marks), line.size())));
}

TableSample split_sample(Reading& reading, char separator, std::size_t row_limit) {
  constexpr std::size_t cell_limit = 100'000;
  const std::string_view marks = comment_marks(reading.options);
  Input input = reading.input.sample();
  TableRow row(input, separator, marks);
  TableSample sample;
  sample.separator = separator;
  std::size_t cell_count = 0;
  bool follows_gap = false;
  for (std::string_view line; input.next_line(line);) {
    if (sample.rows.size() == row_limit || cell_count > cell_limit) return sample;
    const std::string_view text = trimmed(line);
    if (!text.empty() && marks.find(text.front()) != std::string_view::npos) {
      keep_comment(sample, text, marks);
      continue;
    }
    if ((sample.rows.empty() && declared_separator(line) != 0) || is_rule(text)) continue;
    try {
      row.split(line);
    } catch (const Error& error) {
      if (error.status() == CUTTREE_ERROR_CANCELLED) throw;
      // The reading itself reports the fault, if this is the separator.
      sample.is_broken = true;
      return sample;
    }
    if (row.filled_size() > 0) {
      SampleRow& kept = sample.rows.emplace_back(SampleRow{{},
                                                           row.size(),
                                                           input.line_number(),
                                                           text,
                                                           std::exchange(sample.blank_rows_after, 0),
                                                           follows_gap,
                                                           text.starts_with('"')});
      kept.cells.reserve(row.filled_size());
      for (std::size_t column = 0; column < row.filled_size(); ++column) kept.cells.emplace_back(row[column]);
      cell_count += row.filled_size();
    } else if (row.size() > 1) {
      ++sample.blank_rows_after;
    }
    follows_gap = row.filled_size() == 0;
  }
  sample.is_whole = input.is_whole();
  return sample;
}

template <class Test>
bool all_rows(const TableSample& sample, const Test& test) {
  return std::all_of(sample.rows.begin(), sample.rows.end(), test);
}

bool splits_most_rows(const TableSample& sample) {
  const auto count =
      std::count_if(sample.rows.begin(), sample.rows.end(), [](const SampleRow& row) { return row.width > 1; });
  return count > 0 && 2 * count >= std::ssize(sample.rows) &&
         (2 * count > std::ssize(sample.rows) || sample.rows[0].width > 1);
}

// A header with known names, above a row that is split too.
bool shows_header(const TableSample& sample) {
  for (std::size_t i = 0; i < sample.rows.size(); ++i) {
    const auto ends = find_end_columns(sample.rows[i].cells);
    if (ends && ends->sign == EndColumns::Sign::words)
      return i + 1 == sample.rows.size() || sample.rows[i + 1].width > 1;
    if (std::any_of(sample.rows[i].cells.begin(), sample.rows[i].cells.end(), is_table_number) &&
        sample.rows[i].width > 2)
      break;
  }
  return false;
}

bool has_weight_cell(const SampleRow& row) { return is_table_number(row[2]) || is_dictionary(row[2]); }

// The delimiter stands in the label outside any brackets, unlike the comma in `(0,1)`.
bool has_loose(std::string_view label, char delimiter) {
  std::int64_t depth = 0;
  for (const char c : label) {
    if (c == delimiter && depth == 0) return true;
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
  }
  return depth != 0;
}

// Coordinates as a label: `3,4`.
bool is_tuple(std::string_view label) {
  return label.find_first_not_of("0123456789-,") == std::string_view::npos &&
         label.find(',') != std::string_view::npos && !label.starts_with(',') && !label.ends_with(',');
}

// The rows are split by a delimiter, but the blanks in them make the better table.
bool blanks_split_better(const TableSample& delimited, const TableSample& spaced) {
  if (spaced.is_broken || spaced.rows.empty()) return false;
  const std::size_t width = spaced.rows[0].width;
  if (width < 2 || !all_rows(spaced, [&](const SampleRow& row) { return row.width == width; })) return false;
  if (delimited.is_broken) return true;
  if (all_rows(spaced, has_weight_cell) && !all_rows(delimited, [](const SampleRow& row) { return row.width > 1; }))
    return true;
  if (delimited.separator != '\t') {
    return all_rows(spaced, [&](const SampleRow& row) {
      const bool has_whole_labels =
          (!has_loose(row[0], delimited.separator) && !has_loose(row[1], delimited.separator)) ||
          (is_tuple(row[0]) && is_tuple(row[1]));
      return has_whole_labels && (width == 2 || has_weight_cell(row));
    });
  }
  // Tabs that align columns, or that mix with spaces, as in `1 2<TAB>5`.
  const bool has_tab_pairs =
      all_rows(delimited, [](const SampleRow& row) { return !row[0].empty() && !row[1].empty(); });
  const bool has_tab_weights = all_rows(delimited, has_weight_cell);
  if (width == 2) return !has_tab_pairs;
  const auto is_numeric = [](const SampleRow& row) {
    return std::all_of(row.cells.begin(), row.cells.end(), is_table_number);
  };
  if (has_tab_pairs && has_tab_weights) return width > delimited.rows[0].cells.size() && all_rows(spaced, is_numeric);
  return all_rows(spaced, has_weight_cell);
}

// Both ways give a table, with other labels.
bool is_doubtful(const TableSample& delimited, const TableSample& spaced) {
  if (delimited.is_broken || spaced.is_broken || spaced.rows.size() != delimited.rows.size()) return false;
  for (std::size_t i = 0; i < spaced.rows.size(); ++i) {
    const SampleRow& a = delimited.rows[i];
    const SampleRow& b = spaced.rows[i];
    const auto is_table = [](const SampleRow& row) { return row.cells.size() == 2 || has_weight_cell(row); };
    const bool has_spaced_label = a[0].find(' ') != std::string_view::npos || a[1].find(' ') != std::string_view::npos;
    // A decimal comma is no doubt, and neither is a name of two words.
    const bool is_even =
        delimited.separator == '\t' || (has_loose(b[0], delimited.separator) &&
                                        (has_loose(b[1], delimited.separator) || b.cells.size() > a.cells.size()));
    if (!is_table(a) || !is_table(b) || !has_spaced_label || !is_even || (whole_number(b[0]) && whole_number(b[1])))
      return false;
  }
  return true;
}

char stated_separator(Reading& reading) {
  const std::string_view choice = reading.options.text("separator");
  for (const char separator : concat(delimiters, ' ')) {
    if (separator_name(separator) == choice) return separator;
  }
  if (reading.options.text("format") == "tsv") return '\t';
  std::string_view first_line;
  reading.input.sample().next_line(first_line);
  return declared_separator(first_line);
}

// KONECT starts with `% sym|asym|bip WEIGHTS`.
std::string_view konect_kind(Input sample) {
  std::string_view line;
  while (sample.next_line(line) && trimmed(line).empty()) {
  }
  if (take_word(line) != "%") return {};
  const std::string_view kind = take_word(line);
  return is_among(kind, "sym asym bip") && count_words(line) == 1 ? kind : std::string_view();
}

bool has_tuple_rows(Reading& reading, std::size_t row_limit) {
  const std::string_view marks = comment_marks(reading.options);
  Input input = reading.input.sample();
  std::size_t count = 0;
  for (std::string_view line; count < row_limit && input.next_line(line);) {
    line = trimmed(line);
    if (line.empty() || marks.find(line.front()) != std::string_view::npos) continue;
    if (tuple_items(line).empty()) return false;
    ++count;
  }
  return count > 0;
}

char find_separator(Reading& reading) {
  constexpr std::size_t trial_rows = 100;
  if (has_tuple_rows(reading, trial_rows)) return tuple_separator;
  std::optional<TableSample> delimited;
  char broken = 0;
  for (const char delimiter : delimiters) {
    TableSample trial = split_sample(reading, delimiter, trial_rows);
    if (shows_header(trial)) return delimiter;
    if (trial.is_broken && trial.rows.empty() && broken == 0) broken = delimiter;
    if (splits_most_rows(trial) && (!delimited || (delimited->is_broken && !trial.is_broken)))
      delimited = std::move(trial);
  }
  if (reading.options.text("format") == "csv") return delimited ? delimited->separator : ',';
  const TableSample spaced = split_sample(reading, ' ', trial_rows);
  // A quote that opens after a delimiter in the first row, and is not closed.
  if (!delimited && broken != 0 && !spaced.is_broken && !splits_most_rows(spaced)) return broken;
  if (!delimited || shows_header(spaced)) return ' ';
  // Labels such as `gi|42` have bars of their own.
  const bool has_bars_in_labels = delimited->separator == '|' && splits_most_rows(spaced) &&
                                  all_rows(spaced, [](const SampleRow& row) { return row[0] != "|" && row[1] != "|"; });
  const bool takes_blanks = has_bars_in_labels || blanks_split_better(*delimited, spaced);
  if (is_doubtful(*delimited, spaced)) {
    const std::string_view name = separator_name(delimited->separator);
    reading.builder.warn(concat("split the rows at each ", takes_blanks ? "space" : name,
                                ", but they could be split at each ", takes_blanks ? name : "space", " too; ",
                                reading.options.mention("separator"), " settles it"));
  }
  return takes_blanks ? ' ' : delimited->separator;
}

}  // namespace

std::string_view comment_marks(const Options& options) {
  const std::string_view marks = options.text("comment_marks");
  return marks == "none" ? "" : marks;
}

std::string_view separator_name(char separator) {
  return separator == '\t'                                  ? "tab"
         : separator == ';'                                 ? "semicolon"
         : separator == ',' || separator == tuple_separator ? "comma"
         : separator == '|'                                 ? "pipe"
                                                            : "space";
}

char declared_separator(std::string_view line) {
  const bool is_declaration =
      line.size() == 5 && line.starts_with("sep=") && delimiters.find(line[4]) != std::string_view::npos;
  return is_declaration ? line[4] : '\0';
}

TableSample sample_table(Reading& reading) {
  const char stated = stated_separator(reading);
  return sample_table(reading, stated != 0 ? stated : find_separator(reading));
}

TableSample sample_table(Reading& reading, char separator) {
  TableSample sample = split_sample(reading, separator, most_sample_rows);
  sample.konect_kind = konect_kind(reading.input.sample());
  return sample;
}

bool TableRows::next_line(std::string_view& line) {
  while (input_.next_line(line)) {
    const std::string_view text = trimmed(line);
    if (input_.line_number() > last_head_line_ &&
        (text.empty() ? line.find(row_.separator()) != std::string_view::npos && row_.separator() == '\t'
                      : marks_.find(text.front()) == std::string_view::npos) &&
        declared_separator(line) == 0 && !is_rule(text)) {
      return true;
    }
  }
  return false;
}

bool TableRows::next() {
  std::string_view line;
  if (!next_line(line)) return false;
  row_.split(line);
  return true;
}

}  // namespace cuttree
