// Finds the plan of a matrix: which rows and columns are labels, and which part of the square is there.
#include <algorithm>
#include <cmath>
#include <optional>

#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/numbers.hpp"
#include "io/table/shapes/matrix.hpp"
#include "io/table/shapes/shapes.hpp"

namespace cuttree {
namespace {

// Nothing for text that is no entry.
std::optional<double> entry_value(std::string_view cell, bool is_on_diagonal) {
  if (is_no_edge(cell)) return 0;
  const Numeral number = parse_table_number(cell);
  if (number.kind != Numeral::Kind::malformed) {
    const double size = static_cast<double>(number.magnitude.units) * std::pow(10.0, -number.magnitude.scale);
    return number.kind != Numeral::Kind::finite ? HUGE_VAL : number.is_negative ? -size : size;
  }
  if (is_true_entry(cell)) return 1;
  return is_on_diagonal && is_among(cell, "x X * \\ / -- \u2013 \u2014") ? std::optional(0.0) : std::nullopt;
}

// The labels that tools make up: 0, 1, 2 or V1, V2, V3.
bool is_series(std::span<const std::string> labels) {
  std::int64_t next = 0;
  for (const std::string& label : labels) {
    const std::string plain = plain_name(label);
    const auto number = whole_number(plain.substr(plain.starts_with('v') || plain.starts_with('x') ? 1 : 0));
    if (!number || (&label == labels.data() ? *number > 1 : *number != next)) return false;
    next = *number + 1;
  }
  return true;
}

bool are_rising(std::span<const std::string> labels) {
  const auto is_not_below = [](const std::string& a, const std::string& b) {
    return label_number(a) >= label_number(b);
  };
  return std::all_of(labels.begin(), labels.end(), label_number) &&
         std::adjacent_find(labels.begin(), labels.end(), is_not_below) == labels.end();
}

// Tries one plan on the first rows, and completes it.
class MatrixTrial {
 public:
  MatrixTrial(const TableSample& sample, std::size_t start, MatrixPlan& plan)
      : sample_(sample), rows_(std::span(sample.rows).subspan(start)), plan_(plan) {
    plan.separator = sample.separator;
    if (start > 0) plan.last_head_line = sample.rows[start - 1].line;
  }

  // `count` is the order that a line above states, or 0.
  Fit fit(std::size_t count, bool is_header_open) {
    if (rows_.size() < (plan_.has_header ? 2U : 1U)) return Fit::none;
    const SampleRow& head = rows_[0];
    if (plan_.has_header) rows_ = rows_.subspan(1);
    const Fit as_labels = !plan_.has_header && !plan_.has_row_labels && is_header_open ? fit_as_labels() : Fit::none;
    if (as_labels == Fit::clear) return Fit::none;
    plan_.may_have_labels = as_labels == Fit::faint;
    if (!find_order(head) || (count != 0 && plan_.order != 0 && count != plan_.order) || !read_grid()) return Fit::none;
    if (count != 0) plan_.order = count;
    is_order_stated_ = count != 0 || plan_.has_header;
    survey_grid();
    if (!sample_.is_whole && has_unused_labels()) ++leftover_count_;
    const Fit found = match_labels();
    if (found == Fit::none || (stray_count_ > 0 && found != Fit::certain && !(is_symmetric_ && has_mirrors_)))
      return Fit::none;
    leftover_count_ += stray_count_;
    if (plan_.is_oblong) return found;
    if (count > 2 && has_mirrors_ && is_symmetric_ && has_zero_diagonal_ && found == Fit::fair) return Fit::certain;
    return plan_.part == MatrixPlan::Part::all ? square_fit(found) : triangle_fit(found);
  }

  // Of the blank rows and columns, and of the likely labels, that the plan has no use for.
  [[nodiscard]] std::size_t leftover_count() const { return leftover_count_; }
  [[nodiscard]] const std::vector<SampleCell>& unusual_entries() const { return unusual_; }

 private:
  // Numbers as labels on both sides would pass for the entries of one more vertex, if the diagonal is blank.
  [[nodiscard]] Fit fit_as_labels() const {
    const std::span<const std::string> above = std::span(rows_[0].cells).subspan(1);
    if (rows_.size() < 2 || is_table_number(rows_[0][0]) || above.size() + 1 != rows_[0].width ||
        !std::all_of(above.begin(), above.end(), label_number) || rows_[1][0] != rows_[0][1]) {
      return Fit::none;
    }
    if (rows_[0][0] != rows_[1][1]) return Fit::clear;
    LabelTable labels;
    for (const std::string& label : above) labels.intern(label);
    if (!rows_[0][0].empty() || labels.size() != std::ssize(above) || above.size() < 2) return Fit::none;
    const bool has_other_entries = std::any_of(
        rows_.begin(), rows_.end(), [](const SampleRow& row) { return row.text.find('.') != std::string_view::npos; });
    return has_other_entries || is_series(above) || (above.size() > 3 && are_rising(above)) ? Fit::clear : Fit::faint;
  }

  // In the first rows of a large matrix, no count of rows shows that one side has labels. Their order does.
  [[nodiscard]] bool has_unused_labels() const {
    if (plan_.has_header || plan_.has_row_labels) return false;
    std::vector<std::string> side;
    for (const SampleRow& row : rows_) side.push_back(row.cells[0]);
    return are_rising(rows_[0].cells) != are_rising(side);
  }

  bool find_order(const SampleRow& head) {
    std::size_t& order = plan_.order;
    std::size_t row_count = rows_.size();
    if (plan_.part == MatrixPlan::Part::lower) {
      order = sample_.is_whole ? row_count + plan_.absent_rows() : 0;
    } else {
      // Some tools end each row with the separator.
      const bool has_margin =
          std::all_of(rows_.begin(), rows_.end(), [](const SampleRow& row) { return row.cells.size() < row.width; });
      order = rows_[0].width - plan_.label_width() + plan_.first_column(0);
      const bool is_too_wide =
          plan_.has_header ? head.cells.size() < head.width : order == row_count + 1 && !has_blank_rows();
      if (has_margin && is_too_wide) {
        --order;
        ++leftover_count_;
      }
    }
    if (plan_.has_header) {
      has_corner_ = plan_.has_row_labels && (head[0].empty() || head.cells.size() == order + 1);
      has_number_corner_ = has_corner_ && (is_table_number(head[0]) || is_among(lower_case(head[0]), "true false"));
      plan_.column_labels.assign(head.cells.begin() + (has_corner_ ? 1 : 0), head.cells.end());
      plan_.last_head_line = head.line;
      if (order == 0) order = plan_.column_labels.size();
      if (plan_.column_labels.size() != order) return false;
    }
    plan_.counts_blank_rows = !plan_.has_row_labels && plan_.part == MatrixPlan::Part::all && row_count < order;
    const bool may_be_oblong =
        plan_.has_header && plan_.has_row_labels && plan_.part == MatrixPlan::Part::all && !has_number_corner_;
    if (order == 0 || may_be_oblong) return order > 1 || plan_.part == MatrixPlan::Part::lower;
    row_count += plan_.absent_rows();
    const std::size_t spare_count = plan_.counts_blank_rows ? sample_.blank_rows_after : 0;
    for (const SampleRow& row : rows_) (plan_.counts_blank_rows ? row_count : leftover_count_) += row.blank_rows_before;
    leftover_count_ += sample_.blank_rows_after - std::min(spare_count, order - std::min(order, row_count));
    return order > 1 && row_count <= order && (row_count + spare_count >= order || !sample_.is_whole);
  }

  [[nodiscard]] bool has_blank_rows() const {
    return sample_.blank_rows_after > 0 ||
           std::any_of(rows_.begin(), rows_.end(), [](const SampleRow& row) { return row.blank_rows_before > 0; });
  }

  bool read_grid() {
    grid_.resize(plan_.first_row());
    for (const SampleRow& row : rows_) {
      if (plan_.counts_blank_rows) grid_.resize(grid_.size() + row.blank_rows_before);
      const std::size_t i = grid_.size();
      if (row.cells.size() > plan_.width(i) || row.width < plan_.width(i)) return false;
      if (plan_.has_row_labels && (row[0].empty() || row_table_.intern(row[0]) != Vertex(i))) return false;
      if (plan_.has_row_labels) row_labels_.emplace_back(row[0]);
      std::vector<double>& values = grid_.emplace_back();
      for (std::size_t column = plan_.label_width(); column < row.cells.size(); ++column) {
        const auto value = entry_value(row[column], plan_.first_column(i) + values.size() == i);
        // A damaged cell should be named as one of a matrix.
        if (!value && (plan_.part != MatrixPlan::Part::all || plan_.order < 4 || ++stray_count_ > 1 + rows_.size() / 8))
          return false;
        values.push_back(value.value_or(0));
        if (row[column].find_first_of(".,") != std::string_view::npos)
          unusual_.push_back({row.cells[column], row.line});
      }
    }
    return true;
  }

  [[nodiscard]] double at(std::size_t i, std::size_t j) const {
    const std::size_t first = plan_.first_column(i);
    return j >= first && j - first < grid_[i].size() ? grid_[i][j - first] : 0;
  }

  void survey_grid() {
    std::size_t equal_count = 0;
    std::size_t unequal_count = 0;
    bool has_lower = false;
    bool has_upper = false;
    bool is_binary = true;
    for (std::size_t i = 0; i < grid_.size(); ++i) {
      for (std::size_t j = 0; j < i && i < plan_.order; ++j) {
        const double lower = at(i, j);
        const double upper = at(j, i);
        has_lower = has_lower || lower != 0;
        has_upper = has_upper || upper != 0;
        if (lower != 0 || upper != 0)
          ++(lower == upper || std::abs(lower - upper) < 1e-6 * lower ? equal_count : unequal_count);
      }
      for (const double value : grid_[i]) is_binary = is_binary && (value == 0 || value == 1);
      has_zeros_ = has_zeros_ || grid_[i].size() < plan_.order || std::count(grid_[i].begin(), grid_[i].end(), 0) > 0;
      has_even_diagonal_ = has_even_diagonal_ && at(i, i) == at(0, 0);
      for (std::size_t j = 0; j + plan_.label_width() < 2; ++j)
        has_odd_ends_ = has_odd_ends_ || at(i, j) != std::floor(at(i, j));
    }
    has_odd_ends_ = has_odd_ends_ || (is_binary && plan_.order > 2);
    has_zero_diagonal_ = has_even_diagonal_ && at(0, 0) == 0;
    has_mirrors_ = equal_count > 0;
    is_symmetric_ = 5 * unequal_count <= equal_count;
    is_patterned_ = is_symmetric_ || !has_lower || !has_upper;
  }

  // `fair` leaves it to the entries.
  Fit match_labels() {
    const std::vector<std::string>& above = plan_.column_labels;
    LabelTable columns;
    for (const std::string& label : above) columns.intern(label);
    if (columns.size() != std::ssize(above) || columns.find("") != no_vertex) return Fit::none;
    const std::vector<std::string>& labels = plan_.has_row_labels ? row_labels_ : above;
    const auto is_word = [](const std::string& label) { return !entry_value(label, false); };
    has_words_ = std::any_of(labels.begin(), labels.end(), is_word);
    const bool has_words_above = std::any_of(above.begin(), above.end(), is_word);
    // A row or a column of entries must not pass for labels.
    const auto is_fraction = [](const std::string& label) { return parse_table_number(label).magnitude.scale > 0; };
    if (!has_words_ && std::any_of(labels.begin(), labels.end(), is_fraction)) return Fit::none;
    plan_.takes_row_labels = plan_.has_row_labels;
    if (!plan_.has_header || !plan_.has_row_labels) return Fit::fair;

    std::size_t found_count = 0;
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (columns.find(labels[i]) != no_vertex) ++found_count;
      is_in_order_ = is_in_order_ && i < above.size() && labels[i] == above[i];
    }
    const bool is_square = labels.size() == above.size() || (!sample_.is_whole && labels.size() < above.size());
    // A symmetric matrix that lacks its last rows is truncated.
    is_in_order_ = is_in_order_ && (is_square || (is_symmetric_ && has_mirrors_));
    const bool is_overlapping = 2 * found_count >= std::min(labels.size(), above.size());
    if (found_count < labels.size() && is_square && (is_symmetric_ || !is_overlapping)) {
      // R changes the names above into syntactic ones, and prints indices where there are none.
      const auto is_same = [](const std::string& row, const std::string& column) {
        return plain_name(column).ends_with(plain_name(row));
      };
      plan_.takes_row_labels = !is_series(labels) || is_series(above);
      has_words_ = has_words_ || has_words_above;
      if (has_number_corner_) return Fit::none;
      if (labels[0] == "[1,]" && above[0] == "[,1]") {
        plan_.takes_row_labels = false;
        plan_.column_labels.clear();
        return Fit::certain;
      }
      const bool agree =
          is_series(labels) || is_series(above) || std::equal(labels.begin(), labels.end(), above.begin(), is_same);
      return agree || is_symmetric_ ? Fit::fair : Fit::faint;
    }
    plan_.goes_by_name = true;
    plan_.is_oblong = !is_in_order_;
    if (is_in_order_) return has_words_ ? Fit::certain : Fit::fair;
    if (!is_overlapping || has_number_corner_ || plan_.part != MatrixPlan::Part::all) return Fit::none;
    if (has_words_ && has_words_above) return is_square && found_count == labels.size() ? Fit::certain : Fit::clear;
    // pandas numbers both the rows and the columns of an edge list that has no names.
    if (!has_corner_ || above.size() < 3 || (is_series(above) && above.size() <= 4 && above[0] == "0"))
      return Fit::none;
    return has_zeros_ ? Fit::clear : Fit::faint;
  }

  // The fewer the cells, the more must speak for a matrix, since an edge list may show a pattern by chance.
  [[nodiscard]] Fit square_fit(Fit by_labels) const {
    if (by_labels != Fit::fair) return by_labels;
    const std::size_t order = plan_.order;
    if (order == 2) {
      if (!is_patterned_ || !(has_zero_diagonal_ || has_odd_ends_) || has_number_corner_) return Fit::none;
      if (has_odd_ends_ && has_even_diagonal_) return Fit::clear;
      return has_mirrors_ && (has_words_ || (plan_.has_header && plan_.has_row_labels)) ? Fit::faint : Fit::none;
    }
    const bool is_wide = plan_.width(0) > 3;
    const bool is_plain = !has_number_corner_ && (has_words_ || plan_.has_header == plan_.has_row_labels);
    if (is_patterned_) {
      const bool has_named_rows = plan_.has_row_labels && !is_table_number(row_labels_[0]);
      if (order > 3 || has_zero_diagonal_ || has_odd_ends_ || has_named_rows ||
          (is_wide && is_plain && has_even_diagonal_))
        return Fit::clear;
      return is_symmetric_ && (is_plain || has_even_diagonal_) ? Fit::faint : Fit::none;
    }
    if (!is_plain && !(has_zero_diagonal_ && order > 3)) return Fit::none;
    if (has_zero_diagonal_) return is_wide || has_odd_ends_ ? Fit::clear : Fit::faint;
    if (order == 3) return Fit::none;
    if (has_odd_ends_ || (has_even_diagonal_ && order > 4 && grid_.size() > 4)) return Fit::clear;
    return order > 5 && sample_.is_whole ? Fit::fair : Fit::faint;
  }

  Fit triangle_fit(Fit by_labels) {
    if (by_labels != Fit::fair) return by_labels;
    if (rows_.size() < 3 && (!is_order_stated_ || (plan_.has_header && !has_words_))) return Fit::none;
    if (plan_.has_header && !has_words_ && !plan_.has_row_labels && !are_rising(plan_.column_labels)) return Fit::none;
    if (plan_.has_row_labels && !has_words_ && !plan_.has_header && !are_rising(row_labels_)) return Fit::none;
    if (has_words_ || (plan_.has_diagonal && has_zero_diagonal_)) return Fit::clear;
    // Rows of 1, 2 and 3 entries are a triangle of 3 vertices with its diagonal, or one of 4 without.
    plan_.is_diagonal_guessed = !is_order_stated_ && (!plan_.has_row_labels || !plan_.has_diagonal);
    if (plan_.is_diagonal_guessed && plan_.has_diagonal && !has_even_diagonal_) return Fit::none;
    return rows_.size() > 3 || is_order_stated_ || has_odd_ends_ ? Fit::fair : Fit::faint;
  }

  const TableSample& sample_;
  std::span<const SampleRow> rows_;
  MatrixPlan& plan_;
  std::vector<std::vector<double>> grid_;  // each row from its first column
  std::vector<std::string> row_labels_;
  LabelTable row_table_;
  std::vector<SampleCell> unusual_;  // the entries with a point or a comma
  std::size_t leftover_count_ = 0;
  std::size_t stray_count_ = 0;  // of the cells that are no entries
  bool is_order_stated_ = false;
  bool has_corner_ = false;  // a cell above the labels of the rows
  bool has_number_corner_ = false;
  bool has_words_ = false;     // as labels
  bool is_in_order_ = true;    // the labels of the rows are those of the columns
  bool is_symmetric_ = false;  // but for a few pairs
  bool has_mirrors_ = false;
  bool is_patterned_ = false;  // symmetric, or empty on one side
  bool has_even_diagonal_ = true;
  bool has_zero_diagonal_ = false;
  bool has_zeros_ = false;
  bool has_odd_ends_ = false;  // the first two columns have fractions, or only 0 and 1, as those of no edge list do
};

// A title or the number of vertices may stand above a matrix. Nothing if this row is neither, and 0 for a title.
std::optional<std::size_t> order_stated_by(const SampleRow& row) {
  if (row.cells.size() <= 2 && std::all_of(row.cells.begin(), row.cells.end(), whole_number)) {
    return whole_number(row[0]) > 1 ? std::optional<std::size_t>(*whole_number(row[0])) : std::nullopt;
  }
  return row.cells.size() == 1 && !is_table_number(row[0]) ? std::optional<std::size_t>(0) : std::nullopt;
}

// For a damaged matrix, so that its fault is found on its line.
MatrixPlan plan_of_first_rows(const TableSample& sample, std::string_view header) {
  if (sample.rows.empty()) return {};
  const SampleRow& first = sample.rows[0];
  MatrixPlan plan;
  plan.separator = sample.separator;
  plan.has_header = header == "yes" || (header == "auto" && !entry_value(first.cells.back(), true));
  const SampleRow& body = sample.rows[plan.has_header && sample.rows.size() > 1 ? 1 : 0];
  plan.takes_row_labels = plan.has_row_labels = !entry_value(body[0], true) || (plan.has_header && first[0].empty());
  plan.order = body.width - plan.label_width();
  if (!plan.has_header) return plan;
  plan.last_head_line = first.line;
  plan.order = first.cells.size() - (plan.has_row_labels && first.cells.size() > plan.order ? 1 : 0);
  plan.column_labels.assign(first.cells.end() - static_cast<std::ptrdiff_t>(plan.order), first.cells.end());
  return plan;
}

// The first rows start with the words that head the first columns.
bool starts_as_labelled_matrix(const TableSample& sample) {
  const std::vector<SampleRow>& rows = sample.rows;
  if (rows.size() < 3 || rows[0].cells.size() < 4) return false;
  const std::size_t corner = rows[0][0] == rows[1][0] ? 0 : 1;
  return std::all_of(rows.begin() + 1, rows.begin() + 3, [&](const SampleRow& row) {
    return row[0] == rows[0][corner + std::size_t(&row - &rows[1])] && !entry_value(row[0], false) &&
           entry_value(row[1], true);
  });
}

}  // namespace

Candidate as_matrix(Reading& reading, const TableSample& sample) {
  using Part = MatrixPlan::Part;
  const std::string_view header = reading.options.text("header");
  const bool is_asked_for = reading.options.text("format") == "matrix";
  const bool is_labelled = header != "no" && starts_as_labelled_matrix(sample);
  Fit best_fit = Fit::none;
  MatrixPlan best = is_asked_for || is_labelled ? plan_of_first_rows(sample, header) : MatrixPlan();
  std::vector<SampleCell> entries;
  std::size_t leftover_count = 0;
  std::optional<std::size_t> count = 0;
  for (std::size_t start = 0; count && start < std::min(sample.rows.size(), most_title_rows); ++start) {
    for (const auto& [part, has_diagonal] :
         {std::pair(Part::all, true), std::pair(Part::lower, true), std::pair(Part::upper, true),
          std::pair(Part::lower, false), std::pair(Part::upper, false)}) {
      for (const unsigned labelled : {0U, 3U, 1U, 2U}) {
        MatrixPlan plan{part, has_diagonal, (labelled & 1U) != 0, (labelled & 2U) != 0};
        if (header == (plan.has_header ? "no" : "yes")) continue;
        MatrixTrial trial(sample, start, plan);
        const Fit fit = trial.fit(*count, header == "auto");
        if (fit == Fit::none || fit < best_fit || (fit == best_fit && trial.leftover_count() >= leftover_count))
          continue;
        leftover_count = trial.leftover_count();
        best_fit = fit;
        best = std::move(plan);
        entries = trial.unusual_entries();
      }
    }
    count = *count == 0 ? order_stated_by(sample.rows[start]) : std::nullopt;
  }
  if (is_labelled && best_fit == Fit::none) best_fit = Fit::clear;
  return {best_fit, "matrix", "an adjacency matrix", [&reading, plan = std::move(best), entries = std::move(entries)] {
            return read_matrix(reading, plan, entries);
          }};
}

}  // namespace cuttree
