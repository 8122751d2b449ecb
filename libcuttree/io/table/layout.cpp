#include "io/table/layout.hpp"

#include <algorithm>

#include "io/graph/format_marks.hpp"
#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/contents.hpp"
#include "io/table/header.hpp"

namespace cuttree {
namespace {

// A label with these was most likely cut from a row in the wrong place.
bool has_syntax(std::string_view label, bool is_spaced) {
  std::int64_t depth = 0;
  for (const char c : label) {
    depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    if (depth < 0) return true;
  }
  if (depth > 0 || label.size() < 2) return depth > 0;
  return is_arrow(label) || (is_spaced && (label.back() == ':' || label.back() == ',' || label.back() == ';'));
}

// `1->2` or `(1,2)`.
bool is_whole_edge(std::string_view label) {
  const auto holds = [&](std::string_view part) { return label.find(part) != std::string_view::npos; };
  return holds("->") || holds("--") || !tuple_items(label).empty();
}

class LayoutFinder {
 public:
  LayoutFinder(Reading& reading, TableSample sample) : reading_(reading), sample_(std::move(sample)) {}

  TableLayout find() {
    layout_.separator = sample_.separator;
    layout_.counts = find_counts(reading_, sample_);
    sample_.rows.erase(sample_.rows.begin(), sample_.rows.begin() + std::ptrdiff_t(layout_.counts.row_count));
    header_ = find_header(reading_, sample_);
    data_ = header_.data;
    layout_.header_line = std::max(header_.line, layout_.counts.row_count > 0 ? layout_.counts.line : 0);
    layout_.names = header_.names;
    layout_.is_first_row_doubtful = header_.is_first_row_doubtful;
    read_dialect();
    refuse_stray_rows();
    find_width();
    layout_.has_dictionaries = header_.names.empty() && !data_.empty() && is_dictionary(data_[0][2]);
    if (!layout_.has_dictionaries) find_columns();
    const bool is_first_edge = layout_.source == 0 && layout_.target == 1 && header_.line == 0;
    if (layout_.counts.row_count == 0 && !is_first_edge) layout_.counts = {};
    warn_of_syntax();
    Statistics& statistics = reading_.builder.statistics();
    statistics.set_text("separator", separator_name(layout_.separator));
    statistics.set_text("header", header_.names.empty() ? "no" : "yes");
    statistics.set("source_column", layout_.source + 1);
    statistics.set("target_column", layout_.target + 1);
    return std::move(layout_);
  }

 private:
  void read_dialect() {
    // SNAP starts with `# Directed graph`.
    if (sample_.konect_kind == "asym" || first_line_without(reading_.input.sample(), "").starts_with("# Directed "))
      reading_.note_directed();
    layout_.allows_any_width = !sample_.konect_kind.empty();
    layout_.is_bipartite = sample_.konect_kind == "bip";
    if (layout_.is_bipartite)
      reading_.builder.note("the graph is bipartite and numbers each side from 1, so the labels start with L and R");
  }

  // A title or a comment that lost its mark, above rows of one length.
  void refuse_stray_rows() const {
    const std::span<const SampleRow> rows = sample_.rows;
    if (rows.size() < 3 || layout_.allows_any_width) return;
    const std::size_t width = rows.back().width;
    const auto is_odd = [&](const SampleRow& row) { return row.width != width; };
    const auto first_even = std::find_if_not(rows.begin(), rows.end(), is_odd);
    const std::span<const SampleRow> top(rows.begin(), first_even);
    const std::span<const SampleRow> even(first_even, rows.end());
    if (top.empty() || top.size() > most_title_rows || even.size() <= top.size() || width < 2 ||
        std::any_of(even.begin(), even.end(), is_odd)) {
      return;
    }
    const bool allows_odd_rows = reading_.builder.ignores_weights() || reading_.has_default_weight() ||
                                 !reading_.options.text("weight_column").empty();
    if (header_.line > 0 &&
        (header_.line > top.back().line || header_.names.size() == width || allows_odd_rows ||
         find_end_columns(header_.names) || (sample_.separator != ' ' && header_.names.size() > width))) {
      return;
    }
    const bool has_number_ends = is_numeric_column(even, 0) && is_numeric_column(even, 1);
    LabelTable ends;
    for (const SampleRow& row : even) {
      ends.intern(row[0]);
      ends.intern(row[1]);
    }
    const auto is_stray = [&](const SampleRow& row) {
      if (ends.find(row[0]) != no_vertex || ends.find(row[1]) != no_vertex) return false;
      if (std::all_of(row.cells.begin(), row.cells.end(), is_table_number)) return false;
      if (has_number_ends) return !is_table_number(row[0]) || (row.width > 1 && !is_table_number(row[1]));
      return !allows_odd_rows && !is_table_number(row[2]);
    };
    if (std::all_of(top.begin(), top.end(), is_stray)) {
      fail(CUTTREE_ERROR_PARSE, reading_.input.place(top[0].line), ": this row has ",
           counted(std::int64_t(top[0].width), "field"), ", but those from line ", even[0].line, " on have ", width,
           ", and other labels; if it is a title or a comment, ",
           reading_.options.mention("skip_lines", top.back().line), " passes over it");
    }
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
    }
    if (layout_.allows_any_width) layout_.width = std::max(layout_.width, widest);
  }

  void find_columns() {
    const auto kind = layout_.allows_any_width ? EdgeTable::Kind::konect : EdgeTable::Kind::file;
    static_cast<EdgeColumns&>(layout_) = choose_columns(reading_, {header_.names, data_, layout_.width, kind});
    if (!layout_.weight) return;
    for (const SampleRow& row : data_) {
      const std::string_view cell = row[*layout_.weight];
      if (!whole_number(cell)) layout_.marked_weights.push_back({std::string(cell), row.line});
    }
  }

  void warn_of_syntax() {
    const bool has_whole_edges = !data_.empty() && std::all_of(data_.begin(), data_.end(), [&](const SampleRow& row) {
      return is_table_number(row[layout_.target]) && is_whole_edge(row[layout_.source]);
    });
    for (const SampleRow& row : data_) {
      for (const std::size_t column : {layout_.source, layout_.target}) {
        if (!has_whole_edges && (whole_number(row[column]) || row.text.find('"') != std::string_view::npos ||
                                 !has_syntax(row[column], sample_.separator == ' '))) {
          continue;
        }
        return reading_.builder.warn(concat("took ", quote(row[column]), " in column ", column + 1, " of line ",
                                            row.line,
                                            " as a label, though its brackets or marks may belong to the row"));
      }
    }
  }

  Reading& reading_;
  TableSample sample_;
  TableHeader header_;
  std::span<const SampleRow> data_;
  TableLayout layout_;
};

}  // namespace

TableLayout find_layout(Reading& reading, TableSample sample) {
  return LayoutFinder(reading, std::move(sample)).find();
}

}  // namespace cuttree
