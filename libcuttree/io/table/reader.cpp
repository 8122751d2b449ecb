// Edge lists, CSV and TSV: a row for each edge, in the layout that the first rows show.
#include <algorithm>
#include <utility>

#include "io/graph/attributed_edges.hpp"
#include "io/graph/format_marks.hpp"
#include "io/stream/words.hpp"
#include "io/table/edge_list_writer.hpp"
#include "io/table/layout.hpp"
#include "io/table/plain_rows.hpp"
#include "io/table/shapes/shapes.hpp"
#include "io/table/similar_labels.hpp"
#include "io/table/vertices.hpp"
#include "io/tree/file.hpp"

namespace cuttree {
namespace {

class TableReader {
 public:
  TableReader(Reading& reading, TableLayout layout, bool is_own)
      : reading_(reading),
        input_(reading.input),
        is_own_(is_own),
        layout_(std::move(layout)),
        weights_(reading, layout_.marked_weights, layout_.separator),
        marks_(comment_marks(reading.options)),
        row_(reading.input, layout_.separator, marks_),
        vertices_(reading),
        attributed_(reading) {}

  std::shared_ptr<const Labels> read() {
    if (layout_.has_dictionaries) vertices_.use_table();
    if (first_line_without(input_.sample(), "").starts_with(tree_file_signature)) {
      reading_.builder.warn(
          "this is a tree file, read as a graph: its edges are those of the tree, not of the graph "
          "that it was built from");
    }
    for (std::string_view line; input_.line_number() < layout_.header_line && input_.next_line(line);) {
    }
    read_plain_rows(reading_, layout_, weights_.decimal_mark(),
                    [&] { return read_next_line() && vertices_.takes_number(0); });
    while (read_next_line()) reading_.reserve_ahead();
    if (layout_.has_dictionaries) attributed_.finish();
    warn_of_unseen_header();
    if (hidden_row_count_ > 0) {
      reading_.builder.warn(concat("passed over ", counted(hidden_row_count_, "comment"),
                                   " that might be data, first on line ", first_hidden_line_, "; ",
                                   reading_.options.mention("comment_marks", "none"), " reads such lines as edges"));
    }
    auto labels = settle_counts(reading_, layout_.counts, vertices_.finish());
    if (!is_own_) warn_of_similar_labels(reading_, *labels);
    return labels;
  }

 private:
  bool read_next_line() {
    std::string_view line;
    if (!input_.next_line(line)) return false;
    read_line(line);
    return true;
  }

  void read_line(std::string_view line) {
    const std::string_view text = trimmed(line);
    if (text.empty()) return;
    if (is_own_ && line.starts_with('#')) return read_declaration(line);
    if (marks_.find(text.front()) != std::string_view::npos) return read_comment(text);
    if (reading_.builder.record_count() == 0 && declared_separator(line) != 0) return;
    if (!is_own_ && is_rule(text)) return note_rule();
    row_.split(line);
    if (row_.filled_size() == 0) return;
    check_row();
    const auto [u, v] = layout_.is_bipartite
                            ? vertices_.ends(concat('L', row_[layout_.source]), concat('R', row_[layout_.target]))
                            : vertices_.ends(row_[layout_.source], row_[layout_.target]);
    if (layout_.has_dictionaries) return add_with_dictionary(input_, attributed_, u, v, row_[2]);
    const std::size_t edge_count = reading_.builder.edges().size();
    add_with_weight(u, v);
    if (reading_.builder.edges().size() > edge_count) return;
    vertices_.keep(u);
    vertices_.keep(v);
  }

  void note_rule() {
    if (!std::exchange(has_seen_rule_, true))
      reading_.builder.note(concat("passed over the rule on line ", input_.line_number()));
  }

  void read_comment(std::string_view text) {
    // A label may start with a comment mark, as a hashtag does.
    if (text.size() < 2 || is_blank(text[1]) || text[1] == text[0]) return;
    std::string_view rest = text;
    std::size_t width = 0;
    std::string_view weight;
    for (; !rest.empty() && width <= layout_.width; ++width) {
      const std::string_view cell =
          layout_.separator == ' ' ? take_word(rest) : rest.substr(0, rest.find(layout_.separator));
      if (layout_.separator != ' ') rest.remove_prefix(std::min(cell.size() + 1, rest.size()));
      if (width == layout_.weight) weight = trimmed(cell);
      if (width == 1 && layout_.names.size() > 1 && trimmed(cell) == layout_.names[1]) return;
    }
    if (width != layout_.width || (layout_.weight && !is_table_number(weight))) return;
    if (hidden_row_count_++ == 0) first_hidden_line_ = input_.line_number();
  }

  void read_declaration(std::string_view text) {
    const bool fixes_order = text.starts_with(vertex_line_start);
    if (!fixes_order && !text.starts_with(isolated_line_start)) return;
    if (fixes_order) vertices_.fix_order();
    row_.split(text.substr((fixes_order ? vertex_line_start : isolated_line_start).size()));
    if (row_.size() != 1) input_.refuse("this line must declare one vertex");
    vertices_.keep(vertices_.ends(row_[0], row_[0]).first);
  }

  void check_row() {
    const bool is_spaced = layout_.separator == ' ';
    const std::size_t size = is_spaced ? row_.size() : row_.filled_size();
    const std::size_t last_end = std::max(layout_.source, layout_.target);
    if (row_.size() < 2) {
      // Past the first row, the separator has proved right.
      input_.refuse("an edge needs two vertices, and this row has only ", quote(row_[0]),
                    input_.line_number() > layout_.width_line && layout_.width > 1
                        ? ""
                        : concat("; the separator was taken to be a ", separator_name(layout_.separator), ", which ",
                                 reading_.options.mention("separator"), " changes"));
    }
    // Where blanks part the cells, a missing one shifts the rest, unless it is the last.
    const bool lacks_only_weight = size + 1 == layout_.width && (layout_.weight == size || layout_.has_dictionaries);
    if (size > layout_.width || (is_spaced && size < layout_.width && !lacks_only_weight)) check_odd_width(size);
    for (const std::size_t column : {layout_.source, layout_.target}) {
      if (row_[column].empty() && (!is_spaced || row_.size() <= last_end)) {
        input_.refuse("column ", column + 1, " is empty, but an edge needs two vertices");
      }
    }
    if (last_end < layout_.names.size() && row_[layout_.source] == layout_.names[layout_.source] &&
        row_[layout_.target] == layout_.names[layout_.target] &&
        !(layout_.weight && is_table_number(row_[*layout_.weight]))) {
      input_.refuse("the header stands here again; remove it");
    }
  }

  void check_odd_width(std::size_t size) {
    if (layout_.allows_any_width && (size <= layout_.width || layout_.weight || reading_.builder.ignores_weights()))
      return;
    const std::string facts = concat("this row has ", counted(std::int64_t(size), "field"), ", but ",
                                     !layout_.names.empty()   ? "the header"
                                     : layout_.width_line > 0 ? concat("line ", layout_.width_line)
                                                              : "an edge",
                                     " has ", layout_.width);
    if (!layout_.names.empty())
      input_.refuse(
          facts,
          "; each column needs a name, one of row numbers too, and a cell that holds the separator needs quotes");
    const bool is_prose = vertices_.takes_number(0) && reading_.builder.record_count() > 1 &&
                          !is_table_number(row_[layout_.source]) && !is_table_number(row_[layout_.target]);
    if (is_prose) input_.refuse(facts, ", and it has words where the others have numbers");
    if (!reading_.builder.ignores_weights() && reading_.options.text("weight_column").empty()) {
      input_.refuse(facts, advice_on_width(size));
    }
    reading_.builder.warn(concat("rows differ in length, first on line ", input_.line_number(), ": ", facts));
    layout_.allows_any_width = true;
  }

  // A flag that passes over cells is named only where these cannot be vertices.
  [[nodiscard]] std::string advice_on_width(std::size_t size) const {
    const std::vector<std::int64_t>& counts = layout_.counts.numbers;
    if (!counts.empty() && layout_.counts.row_count == 0 && reading_.builder.record_count() == 1) {
      return concat("; if line ", layout_.width_line,
                    " counts the edges, it does not count these: is the file truncated?");
    }
    if (layout_.width == 2 && size == 3 && is_table_number(row_[2])) {
      return concat("; if that is a weight, ", reading_.options.mention("default_weight"), " supplies the others");
    }
    const bool has_remark = size > layout_.width && layout_.weight && is_table_number(row_[*layout_.weight]) &&
                            !is_table_number(row_[layout_.width]);
    return has_remark
               ? concat("; ", reading_.options.mention("weight_column", *layout_.weight + 1), " passes over the others")
               : "";
  }

  void add_with_weight(Vertex u, Vertex v) {
    if (!layout_.weight) return reading_.builder.add(u, v, 1);
    const std::string_view text = row_[*layout_.weight];
    if (text.empty()) {
      if (reading_.has_default_weight()) return reading_.add_edge_without_weight(u, v);
      input_.refuse("the weight in column ", *layout_.weight + 1, " is missing; ",
                    reading_.options.mention("default_weight"), " supplies one");
    }
    reading_.add_edge(u, v, weights_.parse(text), text);
  }

  // Two words that no other row has may be the names of the columns. They are the first two vertices.
  void warn_of_unseen_header() {
    if (!layout_.is_first_row_doubtful) return;
    const std::span<const Edge> edges = reading_.builder.edges();
    if (std::count_if(edges.begin(), edges.end(), [](const Edge& edge) { return edge.u < 2 || edge.v < 2; }) != 1)
      return;
    reading_.builder.warn(concat("took line ", layout_.width_line, " as an edge, though it might be a header; ",
                                 reading_.options.mention("header", "yes|no"), " settles it"));
  }

  Reading& reading_;
  Input& input_;
  bool is_own_;
  TableLayout layout_;
  TableWeights weights_;
  std::string_view marks_;
  TableRow row_;
  TableVertices vertices_;
  AttributedEdges attributed_;
  bool has_seen_rule_ = false;
  std::int64_t hidden_row_count_ = 0;
  std::int64_t first_hidden_line_ = 0;
};

}  // namespace

std::shared_ptr<const Labels> read_edge_list(Reading& reading, TableSample sample) {
  return TableReader(reading, find_layout(reading, std::move(sample)), false).read();
}

std::shared_ptr<const Labels> read_own_edge_list(Reading& reading) {
  TableLayout layout;
  if (!reading.builder.ignores_weights()) layout.weight = 2;
  reading.note_weights("column 3", "column 3");
  return TableReader(reading, std::move(layout), true).read();
}

}  // namespace cuttree
