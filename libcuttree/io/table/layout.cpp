#include "io/table/layout.hpp"

#include <algorithm>

#include "graph/label_table.hpp"
#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/header.hpp"
#include "io/table/numbers.hpp"
#include "io/table/row.hpp"
#include "io/table/sample.hpp"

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

class LayoutFinder {
 public:
  explicit LayoutFinder(Reading& reading)
      : reading_(reading),
        sample_(sample_table(reading)),
        header_(find_header(reading, sample_)),
        data_(header_.data) {}

  TableLayout find() {
    layout_.separator = sample_.separator;
    layout_.header_line = header_.line;
    layout_.names = header_.names;
    layout_.is_first_row_doubtful = header_.is_first_row_doubtful;
    refuse_labelled_matrix();
    read_konect_line();
    find_width();
    layout_.has_dictionaries = header_.names.empty() && !data_.empty() && is_dictionary(data_[0][2]);
    if (!layout_.has_dictionaries) {
      layout_.weight = reading_.chosen_column("weight_column", header_.names, layout_.width);
      find_ends();
      find_weight();
      if (header_.names.empty() && !layout_.weight) warn_of_interaction_column();
    }
    if (layout_.weight) find_decimal_mark();
    if (header_.names.empty()) warn_of_matrix();
    Statistics& statistics = reading_.builder.statistics();
    statistics.set_text("separator", separator_name(layout_.separator));
    statistics.set_text("header", header_.names.empty() ? "no" : "yes");
    statistics.set("source_column", layout_.source + 1);
    statistics.set("target_column", layout_.target + 1);
    return std::move(layout_);
  }

 private:
  template <class Test>
  [[nodiscard]] bool all_data(const Test& test) const {
    return !data_.empty() && std::all_of(data_.begin(), data_.end(), test);
  }

  [[nodiscard]] std::string describe(std::size_t column) const {
    const bool has_name = column < header_.names.size() && !header_.names[column].empty();
    return concat("column ", column + 1, has_name ? concat(" (", quote(header_.names[column]), ')') : "");
  }

  // KONECT starts with `% sym|asym|bip WEIGHTS`, and SNAP with `# Directed graph`.
  void read_konect_line() {
    Input input = reading_.input.sample();
    std::string_view line;
    while (input.next_line(line) && trimmed(line).empty()) {
    }
    if (line.starts_with("# Directed ")) reading_.note_directed();
    if (take_word(line) != "%") return;
    const std::string_view kind = take_word(line);
    if (!is_among(kind, "sym asym bip") || count_words(line) != 1) return;
    layout_.allows_any_width = true;
    if (kind == "asym") reading_.note_directed();
    if (kind != "bip") return;
    layout_.is_bipartite = true;
    reading_.builder.note("the graph is bipartite and numbers each side from 1, so the labels start with L and R");
  }

  void find_width() {
    std::size_t widest = 0;
    for (const SampleRow& row : data_) widest = std::max(widest, row.cells.size());
    if (!header_.names.empty()) {
      layout_.width = header_.names.size();
      layout_.width_line = header_.line;
    } else if (!data_.empty()) {
      const bool may_lack_weights = reading_.has_default_weight() && widest == 3;
      layout_.width = may_lack_weights ? 3 : std::min(data_[0].width, widest);
      layout_.width_line = data_[0].line;
      const std::vector<std::string>& cells = data_[0].cells;
      if (reading_.options.text("header") == "auto" && reading_.options.text("format") != "edgelist" &&
          std::all_of(cells.begin(), cells.end(), whole_number)) {
        for (const std::string& cell : cells) layout_.first_numbers.push_back(*whole_number(cell));
      }
    }
    if (layout_.allows_any_width) layout_.width = std::max(layout_.width, widest);
  }

  // The first column that could hold an end and is not taken.
  [[nodiscard]] std::size_t free_column(std::optional<std::size_t> taken) const {
    const std::vector<std::string>& names = header_.names;
    const std::size_t weight_count = std::count_if(names.begin(), names.end(), weight_rank) > 0 ? 1 : 0;
    for (std::size_t column = 0; column < std::max<std::size_t>(layout_.width, 2); ++column) {
      if (column == taken || column == layout_.weight) continue;
      if (column >= names.size()) return column;
      const bool is_index = column == 0 && is_index_name(names[0]) && names.size() >= 3 + weight_count;
      if (!is_index && !weight_rank(names[column])) return column;
    }
    fail(CUTTREE_ERROR_PARSE, reading_.input.name(), ": no two columns are left for the ends of the edges",
         names.empty() ? "" : " among ", list_names(names), "; choose them with ",
         reading_.options.mention("source_column"), " and ", reading_.options.mention("target_column"));
  }

  void find_ends() {
    auto source = reading_.chosen_column("source_column", header_.names, layout_.width);
    auto target = reading_.chosen_column("target_column", header_.names, layout_.width);
    const bool are_chosen = source && target;
    const auto known = find_end_columns(header_.names);
    if (known && !source && target != known->source) source = known->source;
    if (known && !target && source != known->target) target = known->target;
    layout_.source = source ? *source : free_column(target);
    layout_.target = target ? *target : free_column(layout_.source);
    if (layout_.source == layout_.target || is_end(layout_.weight)) {
      fail(CUTTREE_ERROR_PARSE, reading_.input.name(), ": one column cannot serve twice; see ",
           reading_.options.mention("source_column"), ", ", reading_.options.mention("target_column"), " and ",
           reading_.options.mention("weight_column"));
    }
    if (header_.names.empty()) return;
    std::string text =
        concat("took the ends of the edges from ", describe(layout_.source), " and ", describe(layout_.target));
    // Unknown names leave doubt only if another column could hold ends.
    const auto other_count = std::count_if(header_.names.begin(), header_.names.end(), [](const std::string& name) {
      return !is_index_name(name) && !weight_rank(name) && !is_time_name(name);
    });
    const bool are_sure = known && known->sign != EndColumns::Sign::alike;
    if (are_sure || are_chosen || other_count <= 2) return reading_.builder.note(std::move(text));
    reading_.builder.warn(concat(text, "; ", reading_.options.mention("source_column"), " and ",
                                 reading_.options.mention("target_column"), " choose others"));
  }

  [[nodiscard]] bool is_end(std::optional<std::size_t> column) const {
    return column == layout_.source || column == layout_.target;
  }

  void find_weight() {
    if (reading_.builder.ignores_weights()) {
      layout_.weight.reset();
    } else if (!layout_.weight && header_.names.empty()) {
      find_unnamed_weight();
    } else if (!layout_.weight) {
      std::vector<std::string> names = header_.names;
      for (std::size_t column = 0; column < names.size(); ++column) {
        if (is_end(column)) names[column].clear();
      }
      layout_.weight = reading_.choose_weight(names);
    }
    if (!layout_.weight) return reading_.note_no_weights(numeric_names());
    const std::size_t column = *layout_.weight;
    reading_.note_weights(describe(column), header_.names.empty() ? describe(column) : header_.names[column]);
  }

  [[nodiscard]] std::vector<std::string> numeric_names() const {
    std::vector<std::string> names;
    for (std::size_t column = 0; column < header_.names.size(); ++column) {
      const std::string& name = header_.names[column];
      if (is_end(column) || is_time_name(name) || is_index_name(name)) continue;
      if (is_numeric_column(data_, column)) names.push_back(name);
    }
    return names;
  }

  void find_unnamed_weight() {
    if (layout_.width < 3) return;
    std::size_t column = 0;
    while (is_end(column)) ++column;
    const auto is_word = [&](const SampleRow& row) { return !row[column].empty() && !is_table_number(row[column]); };
    if (data_.size() > 1 && all_data(is_word)) {
      fail(CUTTREE_ERROR_PARSE, reading_.input.place(data_[0].line), ": ", describe(column), " holds text such as ",
           quote(data_[0][column]), ", not weights; use ", reading_.options.mention("target_column", column + 1),
           reading_.options.wording().joint(), reading_.options.mention("unweighted"),
           " if it holds vertices, or else ", reading_.options.mention("unweighted"), ", ",
           reading_.options.mention("weight_column"), " or ", reading_.options.mention("separator"));
    }
    layout_.weight = column;
    if (all_data([&](const SampleRow& row) { return is_time_like(row[column]); })) {
      reading_.builder.warn(concat(describe(column), " looks like timestamps, such as ", data_[0][column],
                                   ", but was taken as the weight; ", reading_.options.mention("unweighted"),
                                   " ignores it, and ", reading_.options.mention("weight_column"), " confirms it"));
    }
  }

  void find_decimal_mark() {
    const std::string_view choice = reading_.options.text("decimal_mark");
    if (choice != "auto") {
      layout_.decimal_mark = choice == "point" ? '.' : ',';
      return;
    }
    const auto first_with = [&](const auto& test) {
      return std::find_if(data_.begin(), data_.end(), [&](const SampleRow& row) { return test(row[*layout_.weight]); });
    };
    const auto telling = first_with([](std::string_view cell) {
      const MarkEvidence evidence = mark_evidence(cell);
      return evidence == MarkEvidence::point || evidence == MarkEvidence::comma;
    });
    if (telling != data_.end()) {
      layout_.decimal_mark = mark_evidence((*telling)[*layout_.weight]) == MarkEvidence::point ? '.' : ',';
      if (layout_.decimal_mark == ',') reading_.builder.note("the weights have decimal commas");
      return;
    }
    // Semicolons come from places where a point groups thousands.
    const auto unclear = first_with([](std::string_view cell) { return mark_evidence(cell) == MarkEvidence::either; });
    if (layout_.separator == ';' && unclear != data_.end())
      refuse_decimal_mark(reading_.input.place(unclear->line), (*unclear)[*layout_.weight], reading_.options);
  }

  // Cytoscape's SIF has rows of a vertex, a kind of interaction and another vertex.
  void warn_of_interaction_column() {
    if (layout_.width < 3 || layout_.source != 0 || !reading_.options.text("target_column").empty()) return;
    if (!all_data([](const SampleRow& row) { return !is_table_number(row[1]); })) return;
    LabelTable sources;
    for (const SampleRow& row : data_) sources.intern(row[0]);
    const auto holds_no_source = [&](std::size_t column) {
      return all_data([&](const SampleRow& row) { return sources.find(row[column]) == no_vertex; });
    };
    const bool is_named = lower_case(reading_.input.name()).ends_with(".sif");
    const bool has_words = !all_data([](const SampleRow& row) { return is_table_number(row[2]); });
    if (!is_named && !(has_words && holds_no_source(1) && !holds_no_source(2))) return;
    reading_.builder.warn(
        concat("took the second ends from column 2, but column 3 seems to hold them, as in a SIF file; ",
               reading_.options.mention("target_column", "2|3"), " settles it"));
  }

  // Rows of numbers, each after the name that the first row has for its column.
  void refuse_labelled_matrix() const {
    const std::vector<SampleRow>& rows = sample_.rows;
    if (rows.size() < 3 || !reading_.options.text("source_column").empty()) return;
    const std::size_t order = rows[1].width - 1;
    const std::size_t corner = rows[0].width - order;
    if (corner > 1 || (sample_.is_whole && rows.size() != order + 1)) return;
    for (std::size_t i = 1; i < rows.size(); ++i) {
      const SampleRow& row = rows[i];
      if (row.width != order + 1 || row[0].empty() || row[0] != rows[0][corner + i - 1] || is_table_number(row[0]))
        return;
      const auto is_entry = [](const std::string& cell) { return cell.empty() || is_table_number(cell); };
      if (!std::all_of(row.cells.begin() + 1, row.cells.end(), is_entry)) return;
    }
    fail(CUTTREE_ERROR_PARSE, reading_.input.place(rows[0].line),
         ": this looks like an adjacency matrix with labels, which is not read; save it with a row for each edge, or "
         "name the ends with ",
         reading_.options.mention("source_column"), " and ", reading_.options.mention("target_column"));
  }

  void warn_of_matrix() {
    if (!sample_.is_whole || data_.size() < 3) return;
    for (std::size_t i = 0; i < data_.size(); ++i) {
      const auto diagonal = parse_decimal(data_[i][i]);
      if (data_[i].cells.size() != data_.size() || !diagonal || diagonal->units != 0) return;
    }
    reading_.builder.warn(
        "the table is square with zeros on its diagonal, like an adjacency matrix, but each row was read as an edge");
  }

  Reading& reading_;
  TableSample sample_;
  TableHeader header_;
  std::span<const SampleRow> data_;
  TableLayout layout_;
};

}  // namespace

void refuse_decimal_mark(std::string_view place, std::string_view weight, const Options& options) {
  fail(CUTTREE_ERROR_PARSE, place, ": the other weights do not show how to read the mark in ", quote(weight), "; use ",
       options.mention("decimal_mark", "point|comma"));
}

TableLayout find_layout(Reading& reading) { return LayoutFinder(reading).find(); }

}  // namespace cuttree
