#include "io/table/layout.hpp"

#include <algorithm>

#include "io/stream/words.hpp"
#include "io/table/columns.hpp"
#include "io/table/header.hpp"
#include "io/table/numbers.hpp"
#include "io/table/row.hpp"
#include "io/table/sample.hpp"

namespace cuttree {
namespace {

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
      const auto kind = layout_.allows_any_width ? EdgeTable::Kind::konect : EdgeTable::Kind::file;
      const EdgeColumns columns = choose_columns(reading_, {header_.names, data_, layout_.width, kind});
      layout_.source = columns.source;
      layout_.target = columns.target;
      layout_.weight = columns.weight;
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
