#include "io/table/columns.hpp"

#include <algorithm>
#include <climits>

#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/contents.hpp"
#include "io/table/numbers.hpp"

namespace cuttree {
namespace {

// A count of seconds since 1970 that falls in 1985 to 2100, the same in a finer unit, or a date such as 20240131.
bool is_time_like(std::string_view cell) {
  const std::string_view digits = cell.substr(0, cell.find('.'));
  const auto seconds = whole_number(digits.size() % 3 == 1 ? digits.substr(0, 10) : digits);
  if (!seconds) return false;
  const std::int64_t month = *seconds / 100 % 100;
  const std::int64_t day = *seconds % 100;
  const bool is_date =
      *seconds > 1900'00'00 && *seconds < 2100'00'00 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return is_date || (*seconds > 473'000'000 && *seconds < 4'100'000'000);
}

// Two columns whose contents make better ends than the usual two.
struct RivalEnds {
  std::size_t source;
  std::size_t target;
  std::string objection;  // to a usual column
  bool is_clear;
  double shared;
};

class ColumnChooser {
 public:
  ColumnChooser(Reading& reading, const EdgeTable& table)
      : reading_(reading), table_(table), names_(table.names), rows_(table.rows), contents_(table.rows) {}

  EdgeColumns choose() {
    columns_.weight = reading_.chosen_column("weight_column", names_, table_.width);
    const bool is_weight_settled = columns_.weight || reading_.builder.ignores_weights();
    choose_ends();
    choose_weight();
    if (names_.empty() && !is_weight_settled && table_.kind == EdgeTable::Kind::file) warn_of_unused_columns();
    return columns_;
  }

 private:
  // From this many rows on, a likeness of two columns is no accident.
  static constexpr std::size_t many_rows = 30;

  template <class Test>
  [[nodiscard]] bool all_cells(std::size_t column, const Test& test) const {
    return !rows_.empty() &&
           std::all_of(rows_.begin(), rows_.end(), [&](const SampleRow& row) { return test(row[column]); });
  }
  [[nodiscard]] bool is_frame() const { return table_.kind == EdgeTable::Kind::frame; }
  [[nodiscard]] bool is_end(std::optional<std::size_t> column) const {
    return column == columns_.source || column == columns_.target;
  }
  [[nodiscard]] std::string_view name(std::size_t column) const {
    return column < names_.size() ? std::string_view(names_[column]) : std::string_view();
  }
  [[nodiscard]] bool names_quantity(std::size_t column) const {
    return weight_rank(name(column)) || is_time_name(name(column));
  }
  [[nodiscard]] std::string describe(std::size_t column) const {
    return concat("column ", column + 1, name(column).empty() ? "" : concat(" (", quote(name(column)), ')'));
  }

  [[nodiscard]] std::string end_options() const {
    return concat(reading_.options.mention("source_column"), " and ", reading_.options.mention("target_column"));
  }

  // The arrow of `a -> b`, or the margin of `| a | b |`.
  [[nodiscard]] bool is_ornament(std::size_t column) const {
    return column + 1 < table_.width &&
           (column == 0 ? name(0).empty() && all_cells(0, [](std::string_view cell) { return cell.empty(); })
                        : all_cells(column, is_arrow));
  }

  bool has_index_column() {
    const std::size_t weight_count = std::any_of(names_.begin(), names_.end(), weight_rank) ? 1 : 0;
    if (names_.size() < 3 + weight_count || !is_index_name(names_[0])) return false;
    // A frame has an index of its own, so its `id` is more likely an end.
    return !is_frame() || contents_.pair(1, 2).shared > contents_.pair(0, 1).shared;
  }

  // The first column that could hold an end and is not taken.
  std::size_t free_column(std::optional<std::size_t> taken) {
    for (std::size_t column = 0; column < std::max<std::size_t>(table_.width, 2); ++column) {
      if (column == taken || column == columns_.weight || is_ornament(column)) continue;
      // In a frame, `v` and `w` are ends.
      const bool is_weight = weight_rank(name(column)).value_or(INT_MAX) < (is_frame() ? 2 : INT_MAX);
      if (!is_weight && !(column == 0 && has_index_column())) return column;
    }
    fail(CUTTREE_ERROR_PARSE, reading_.input.name(), ": no two columns are left for the ends of the edges",
         names_.empty() ? "" : " among ", list_names(names_), "; choose them with ", end_options());
  }

  // Why a usual column might hold no ends; empty if nothing speaks against it.
  std::string objection_to(std::size_t column) {
    const std::size_t other_column = column == columns_.source ? columns_.target : columns_.source;
    const ColumnContents& own = contents_[column];
    const ColumnContents& other = contents_[other_column];
    const PairContents usual = contents_.pair(column, other_column);
    // Beside a column without repeats, these two are the centre of a star and the start of a path.
    if (own.is_constant() && !other.is_unique()) return "never varies";
    if (own.counts_rows && (!other.is_unique() || usual.shared == 0 || usual.loops > 0.5))
      return "counts the rows, as a row number does";
    if (own.has_fractions && !other.has_fractions) return "holds fractions";
    return usual.shared == 0 ? concat("shares no value with ", describe(other_column)) : "";
  }

  [[nodiscard]] bool have_twin_names(std::size_t a, std::size_t b) const { return are_twin_names(name(a), name(b)); }

  // How well two columns could hold the ends; nothing if they could not. A column of ids stands before them.
  std::optional<double> fit_as_ends(std::size_t a, std::size_t b, bool follows_ids) {
    if (names_quantity(a) || names_quantity(b) || a == columns_.weight || b == columns_.weight) return std::nullopt;
    const ColumnContents& first = contents_[a];
    const ColumnContents& second = contents_[b];
    if (!first.is_full || !second.is_full || first.is_numeric != second.is_numeric || first.has_fractions ||
        second.has_fractions) {
      return std::nullopt;
    }
    const PairContents pair = contents_.pair(a, b);
    // The first rows of a large graph may show few of its vertices twice.
    const bool is_sparse_start = follows_ids && rows_.size() >= many_rows;
    bool fits = pair.shared >= 0.4 || (is_sparse_start && pair.shared > 0);
    // Without a header, the words behind a count of the rows can be nothing but ends.
    if (names_.empty() && follows_ids && b == 2 && contents_[0].counts_rows && !reading_.builder.ignores_weights())
      fits = true;
    if (have_twin_names(a, b)) {
      fits = pair.shared >= 0.2 || follows_ids;
    } else if (first.is_numeric) {
      // Small numbers meet by accident, so they must also make a graph without repeats.
      const bool have_one_range = first.largest <= 2 * second.largest && second.largest <= 2 * first.largest;
      fits = rows_.size() >= 5 && pair.repeats <= 0.1 && std::min(first.distinct.size(), second.distinct.size()) > 2 &&
             (pair.shared >= 0.5 || (is_sparse_start && have_one_range));
    }
    return fits && pair.loops <= 0.1 ? std::optional(pair.shared) : std::nullopt;
  }

  std::optional<RivalEnds> rival_at(std::size_t a, std::size_t b) {
    const auto is_kept = [&](std::size_t column) { return column == a || column == b; };
    const std::size_t dropped = is_kept(columns_.source) ? columns_.target : columns_.source;
    const bool drops_both = !is_kept(columns_.source) && !is_kept(columns_.target);
    const ColumnContents& lost = contents_[dropped];
    const bool follows_ids = dropped < a && lost.is_unique() && rows_.size() >= (drops_both ? many_rows : 2);
    std::string objection = objection_to(dropped);
    if (objection.empty() && follows_ids && have_twin_names(a, b)) objection = "has a new value in each row";
    if (objection.empty()) return std::nullopt;
    const auto shared = fit_as_ends(a, b, follows_ids);
    if (!shared) return std::nullopt;
    const bool is_repeated = lost.is_constant() && !contents_[a].is_unique();
    bool is_clear = have_twin_names(a, b) || !contents_[a].is_numeric;
    if (!is_clear && !drops_both) {
      // `u v w` accounts for each of three numbers, so it yields only to cells that are plainly no labels.
      const bool has_spare_cell = table_.width > 3 || !names_.empty();

      const PairContents pair = contents_.pair(a, b);
      // A tree is often listed with a row for each vertex, so a few rows need a cycle to speak against that.
      const bool may_be_tree =
          rows_.size() < many_rows && !pair.has_cycles && contents_.pair(columns_.source, columns_.target).shared > 0;
      const bool is_before_weights =
          !names_.empty() || (is_numeric_column(rows_, b + 1) && !all_cells(b + 1, is_time_like));
      const bool is_simple = pair.loops + pair.repeats <= 0.03 && !may_be_tree && is_before_weights;
      is_clear = lost.has_fractions || (is_repeated && !lost.is_numeric) ||
                 (has_spare_cell && is_simple && b == a + 1 && (follows_ids || is_repeated));
    }
    // The two sides of a bipartite graph share no values either.
    if (!is_clear && !follows_ids && !is_repeated && (lost.is_numeric || b == a + 1)) return std::nullopt;
    return RivalEnds{a, b, concat(describe(dropped), ' ', objection), is_clear, *shared};
  }

  std::optional<RivalEnds> find_rival() {
    constexpr std::size_t most_columns = 12;
    std::optional<RivalEnds> best;
    for (std::size_t b = 1; b < std::min(table_.width, most_columns); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        if ((is_end(a) && is_end(b)) || is_ornament(a) || is_ornament(b)) continue;
        auto rival = rival_at(a, b);
        if (rival && (!best || (rival->is_clear && !best->is_clear) ||
                      (rival->is_clear == best->is_clear && rival->shared > best->shared + 0.3))) {
          best = std::move(rival);
        }
      }
    }
    return best;
  }

  // `start` and `end` are as often the times of an edge, behind ends that have other names.
  bool are_times(const EndColumns& known) {
    if (!plain_name(name(known.source)).starts_with("start") || std::min(known.source, known.target) < 2) return false;
    return fit_as_ends(0, 1, false).value_or(0) > 2 * contents_.pair(known.source, known.target).shared;
  }

  std::optional<EndColumns> named_ends() {
    // R's graphs have these two names for the ends, whatever their other attributes are called.
    const auto find = [&](std::string_view word) {
      return std::size_t(std::find_if(names_.begin(), names_.end(),
                                      [&](const std::string& text) { return lower_case(text) == word; }) -
                         names_.begin());
    };
    if (is_frame() && std::max(find("from"), find("to")) < names_.size())
      return EndColumns{find("from"), find("to"), EndColumns::Sign::words};
    return find_end_columns(names_);
  }

  void choose_ends() {
    auto source = reading_.chosen_column("source_column", names_, table_.width);
    auto target = reading_.chosen_column("target_column", names_, table_.width);
    const bool are_chosen = source && target;
    auto known = named_ends();
    if (known && !source && !target && are_times(*known)) known.reset();
    const bool is_open = !known && !source && !target && table_.kind != EdgeTable::Kind::konect;
    if (known && !source && target != known->source) source = known->source;
    if (known && !target && source != known->target) target = known->target;
    columns_.source = source ? *source : free_column(target);
    columns_.target = target ? *target : free_column(columns_.source);
    if (columns_.source == columns_.target || is_end(columns_.weight)) {
      fail(CUTTREE_ERROR_PARSE, reading_.input.name(), ": one column cannot serve twice; see ", end_options(), ", and ",
           reading_.options.mention("weight_column"));
    }
    if (is_open && weigh_rival()) return;
    if (names_.empty() && columns_.source == 0 && columns_.target == 1) return;
    // Unknown names leave doubt only if another column could hold ends.
    const auto other_count = std::count_if(names_.begin(), names_.end(), [](const std::string& text) {
      return !is_index_name(text) && !weight_rank(text) && !is_time_name(text);
    });
    const bool are_sure = are_chosen || (known && known->sign != EndColumns::Sign::alike);
    if (is_frame() && (are_sure || (is_end(0) && is_end(1)))) return;
    if (are_sure || other_count <= 2) return reading_.builder.note(ends_note());
    reading_.builder.warn(concat(ends_note(), "; ", end_options(), " choose others"));
  }

  [[nodiscard]] std::string ends_note() const {
    return concat("took the ends of the edges from ", describe(columns_.source), " and ", describe(columns_.target));
  }

  // A row number and two ends look like an edge and its weight, however few values these ends share. Paths and stars
  // do count their rows.
  bool warn_of_row_numbers() {
    if (!names_.empty() || table_.width != 3 || !is_end(0) || !is_end(1) || rows_.size() < 3 ||
        !is_among(rows_[0][0], "0 1") || !contents_[0].counts_rows || contents_[2].has_fractions ||
        !contents_[2].is_numeric || !contents_[1].is_numeric) {
      return false;
    }
    const PairContents others = contents_.pair(1, 2);
    const bool is_branched = rows_.size() > 4 && !contents_[1].is_unique() && !contents_[1].is_constant();
    if (others.loops + others.repeats > 0.03 || !(is_branched || contents_.pair(0, 1).loops > 0)) return false;
    reading_.builder.warn(concat("took column 1 as an end, though it counts the rows and may be a row number; ",
                                 end_options(), " settle it"));
    return true;
  }

  // False if nothing is said of the usual ends.
  bool weigh_rival() {
    const auto rival = find_rival();
    if (!rival) return warn_of_row_numbers();
    if (!rival->is_clear) {
      reading_.builder.warn(concat(ends_note(), ", though ", rival->objection, ", and ", describe(rival->source),
                                   " and ", describe(rival->target), " could hold them too; ", end_options(),
                                   " settle it"));
      return true;
    }
    columns_.source = rival->source;
    columns_.target = rival->target;
    has_moved_ends_ = true;
    const std::string text = concat(ends_note(), ", since ", rival->objection);
    if (have_twin_names(rival->source, rival->target)) {
      reading_.builder.note(text);
    } else {
      reading_.builder.warn(concat(text, "; ", end_options(), " settle it"));
    }
    return true;
  }

  void choose_weight() {
    std::vector<std::string> others(names_.begin(), names_.end());
    std::vector<std::string> numeric_names;
    for (std::size_t column = 0; column < others.size(); ++column) {
      if (is_end(column)) others[column].clear();
      if (is_index_name(others[column]) || is_time_name(others[column]) || !is_numeric_column(rows_, column)) continue;
      if (has_moved_ends_ && is_passed_over(column)) continue;
      numeric_names.push_back(others[column]);
    }
    if (reading_.builder.ignores_weights()) {
      columns_.weight.reset();
    } else if (!columns_.weight) {
      columns_.weight = names_.empty() ? unnamed_weight() : reading_.choose_weight(others, is_frame());
      if (!columns_.weight && is_frame() && table_.width == 3) columns_.weight = lone_quantity();
    } else if (is_frame()) {
      return;
    }
    if (!columns_.weight) {
      if (is_frame() && (table_.width == 2 || reading_.builder.ignores_weights())) return;
      return reading_.note_no_weights(numeric_names);
    }
    const std::size_t column = *columns_.weight;
    if (is_frame() && weight_rank(name(column)) == 0) return;
    reading_.note_weights(describe(column), names_.empty() ? describe(column) : names_[column]);
  }

  // Whatever a frame's only other column is called, its numbers are weights, unless they number or date the rows.
  [[nodiscard]] std::optional<std::size_t> lone_quantity() const {
    const std::size_t column = 3 - columns_.source - columns_.target;
    const std::string_view text = name(column);
    const bool is_other =
        text.empty() ? column == 0 : is_index_name(text) || (is_time_name(text) && plain_name(text) != "time");
    const bool is_dropped_end = has_moved_ends_ && column < columns_.target;
    return !is_other && !is_dropped_end && is_numeric_column(rows_, column) ? std::optional(column) : std::nullopt;
  }

  // Before or between the ends, a column is a weight only if the ends were told, or if it has fractions.
  bool is_passed_over(std::size_t column) {
    const std::size_t last_end = std::max(columns_.source, columns_.target);
    if (column >= last_end) return is_end(column);
    if (is_end(column) || is_ornament(column)) return true;
    return has_moved_ends_ ? !contents_[column].has_fractions
                           : contents_[column].counts_rows && last_end + 1 < table_.width;
  }

  std::optional<std::size_t> unnamed_weight() {
    std::size_t column = 0;
    while (column < table_.width && is_passed_over(column)) ++column;
    if (column >= table_.width) return std::nullopt;
    const auto is_word = [](std::string_view cell) { return !cell.empty() && !is_table_number(cell); };
    if (rows_.size() > 1 && all_cells(column, is_word)) refuse_text(column);
    if (all_cells(column, is_time_like)) {
      reading_.builder.warn(concat(describe(column), " looks like timestamps, such as ", rows_[0][column],
                                   ", but was taken as the weight; ", reading_.options.mention("unweighted"),
                                   " ignores it, and ", reading_.options.mention("weight_column"), " confirms it"));
    } else if (rows_.size() >= 6 && is_among(rows_[0][column], "0 1")) {
      const ColumnContents& weights = contents_[column];
      if (weights.counts_rows || (weights.is_constant() && weights.largest == 0)) {
        reading_.builder.warn(
            concat(describe(column), weights.counts_rows ? " counts the rows" : " never varies from 0",
                   ", but was taken as the weight; ", reading_.options.mention("weight_column"), " settles it"));
      }
    }
    return column;
  }

  // Text that recurs among the ends holds vertices, so no flag may be advised that drops it.
  [[noreturn]] void refuse_text(std::size_t column) {
    std::string advice = concat("; ", reading_.options.mention("unweighted"), " passes over it");
    if (contents_.pair(column, columns_.source).shared + contents_.pair(column, columns_.target).shared > 0) {
      advice = "; it has labels of the ends too, and an edge has only two";
    } else if (contents_[columns_.source].is_numeric && !contents_[columns_.target].is_numeric) {
      advice = concat("; if it holds ends, ", end_options(), " choose them");
    } else if (column + 1 < table_.width) {
      advice = is_numeric_column(rows_, column + 1)
                   ? concat("; ", reading_.options.mention("weight_column", column + 2), " takes the next")
                   : "";
    } else if (all_cells(column, [](std::string_view cell) { return cell.find_first_of("0123456789") < 2; })) {
      advice = "; a weight is a bare number";
    }
    fail(CUTTREE_ERROR_PARSE, reading_.input.place(rows_[0].line), ": ", describe(column), " holds text such as ",
         quote(rows_[0][column]), ", not weights", advice);
  }

  void warn_of_unused_columns() {
    const std::size_t first = std::max({columns_.source, columns_.target, columns_.weight.value_or(0)}) + 1;
    if (first >= table_.width) return;
    const std::string more =
        first + 1 == table_.width ? " is" : concat(" and those after it, up to ", table_.width, ", are");
    const std::string advice =
        columns_.source == 0 && contents_[0].counts_rows
            ? concat("column 1 counts the rows, so it may be a row number: ", end_options(), " settle the ends, and ")
            : "";
    reading_.builder.warn(concat(describe(first), more, " not used, and no header says why; ", advice,
                                 reading_.options.mention("weight_column"), " settles where the weights are"));
  }

  Reading& reading_;
  const EdgeTable& table_;
  std::span<const std::string> names_;
  std::span<const SampleRow> rows_;
  TableContents contents_;
  EdgeColumns columns_;
  bool has_moved_ends_ = false;
};

}  // namespace

EdgeColumns choose_columns(Reading& reading, const EdgeTable& table) { return ColumnChooser(reading, table).choose(); }

}  // namespace cuttree
