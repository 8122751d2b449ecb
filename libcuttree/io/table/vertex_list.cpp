// The labels are known, so each row is split in whichever way gives vertices. Rows need not agree on a separator.
#include "io/table/vertex_list.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <optional>
#include <utility>

#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/numbers.hpp"
#include "io/table/row.hpp"
#include "io/table/sample.hpp"

namespace cuttree {
namespace {

constexpr std::string_view list_separators = "\t, ;|";
constexpr std::string_view vertex_names =
    "vertex vertices node nodes label labels name names id ids vertexid nodeid vertexname nodename terminal terminals";
constexpr std::string_view group_names =
    "cluster clusterid group groupid community communityid component part partition membership class module";

class ListReader {
 public:
  ListReader(Reading& reading, ListKind kind, const Labels& labels)
      : reading_(reading),
        input_(reading.input),
        kind_(kind),
        labels_(labels),
        end_count_(kind == ListKind::pairs ? 2 : 1),
        width_(kind == ListKind::vertices ? 1 : 2),
        marks_(comment_marks(reading.options)),
        row_(reading.input, ' ', marks_),
        is_given_(kind == ListKind::weights || kind == ListKind::groups ? labels.size() : 0) {}

  VertexList read() {
    for (std::string_view line; input_.next_line(line);) {
      if (trimmed(line).empty() || (line.starts_with('#') && is_comment(line))) continue;
      line_ = input_.line_number();
      read_row(whole_row(line));
    }
    if (title_fault_) throw Error(*title_fault_);
    for (const Decimal weight : weights_) {
      const auto units = rescale_exactly(weight, list_.scale);
      if (!units) fail(CUTTREE_ERROR_LIMIT, input_.name(), ": the weights span over 18 digits; round them");
      list_.values.push_back(*units);
    }
    list_.notes = reading_.builder.notes();
    return std::move(list_);
  }

 private:
  template <class... Parts>
  [[noreturn]] void refuse(const Parts&... parts) const {
    fail(CUTTREE_ERROR_PARSE, input_.place(line_), ": ", parts...);
  }
  [[nodiscard]] bool is_comment(std::string_view text) const {
    return marks_.find(trimmed(text).front()) != std::string_view::npos;
  }

  // The line, with those that a cell in quotes takes in.
  std::string_view whole_row(std::string_view line) {
    if (line.find('"') == std::string_view::npos) return line;
    joined_ = line;
    bool is_quoted = false;
    for (std::size_t at = 0;; joined_ += line) {
      for (; at < joined_.size(); ++at) {
        if (joined_[at] != '"') continue;
        if (is_quoted && at + 1 < joined_.size() && joined_[at + 1] == '"') {
          ++at;
        } else {
          is_quoted = !is_quoted && (at == 0 || list_separators.find(joined_[at - 1]) != std::string_view::npos);
        }
      }
      if (!is_quoted) return joined_;
      joined_ += input_.line_end();
      if (joined_.size() > max_line_bytes) refuse_long_line(input_.place(line_));
      if (!input_.next_line(line)) refuse("a quote is not closed");
    }
  }

  // A row of one label is first taken whole, which a tab does if it has none.
  bool split(std::string_view text, char separator) {
    if (text.find(separator) == std::string_view::npos && (separator != '\t' || width_ > 1)) return false;
    try {
      row_.split_alone(text, separator);
    } catch (const Error& error) {
      if (error.status() != CUTTREE_ERROR_PARSE) throw;
      return false;
    }
    // R writes a name before each row, and none above them.
    has_row_name_ = header_width_ > 0 && text.starts_with('"') && row_.size() == header_width_ + 1 &&
                    has_quoted_header_ && whole_number(row_[0]);
    return row_.size() >= width_;
  }

  [[nodiscard]] std::string_view cell(std::size_t index) const {
    return row_[columns_[index] + (has_row_name_ ? 1 : 0)];
  }

  // The apostrophe keeps a spreadsheet from running a label of our CSV as a formula.
  Vertex vertex_of(std::string_view text) {
    const std::string_view label = reading_.label(text, storage_);
    const Vertex vertex = labels_.find(label);
    return vertex == no_vertex && label.find_first_of("=+-@") == 1 && label[0] == '\'' ? labels_.find(label.substr(1))
                                                                                       : vertex;
  }

  void read_row(std::string_view text) {
    std::optional<std::string> unknown;
    std::size_t most_found = 0;
    for (const char separator : list_separators) {
      if (!split(text, separator)) continue;
      const std::array<Vertex, 2> ends{vertex_of(cell(0)), end_count_ == 2 ? vertex_of(cell(1)) : no_vertex};
      const auto found = static_cast<std::size_t>(2 - std::count(ends.begin(), ends.end(), no_vertex));
      if (found == end_count_ && !has_idle_word(separator)) return add(ends);
      if (found == end_count_ || (unknown && found <= most_found)) continue;
      unknown = cell(ends[0] == no_vertex ? 0 : 1);
      most_found = found;
    }
    if (is_comment(text) || is_rule(text) || declared_separator(text) != 0 ||
        text.find_first_not_of(list_separators) == std::string_view::npos) {
      return;
    }
    const bool is_at_top = list_.vertices.empty() && header_width_ == 0 && most_found == 0;
    if (is_at_top && take_header(text)) return;
    const std::string fault =
        unknown ? concat("no vertex has the label ", quote(*unknown)) : concat("expected ", expected());
    if (title_fault_ && (!is_at_top || ++title_count_ == most_title_rows)) throw Error(*title_fault_);
    if (!is_at_top) refuse(fault);
    // It is no fault if a header follows.
    if (!title_fault_) title_fault_.emplace(CUTTREE_ERROR_PARSE, concat(input_.place(line_), ": ", fault));
  }

  [[nodiscard]] std::string_view expected() const {
    return kind_ == ListKind::vertices  ? "one label"
           : kind_ == ListKind::pairs   ? "two labels; put a tab between labels that hold spaces or commas"
           : kind_ == ListKind::weights ? "a label and a weight"
                                        : "a label and a group";
  }

  // The blank may belong to a label that is misspelt.
  [[nodiscard]] bool has_idle_word(char separator) const {
    return separator == ' ' && header_width_ == 0 && kind_ == ListKind::vertices && row_.size() > 1;
  }

  // An unknown label must not pass for a header, or each answer would belong to the row after its own.
  bool take_header(std::string_view text) {
    for (const char separator : list_separators) {
      if (!split(text, separator)) continue;
      std::vector<std::string> names;
      for (std::size_t column = 0; column < row_.size(); ++column) names.emplace_back(row_[column]);
      if (!choose_named_columns(names)) continue;
      header_width_ = names.size();
      has_quoted_header_ = text.starts_with('"');
      title_fault_.reset();
      reading_.builder.note(concat("took line ", line_, " as a header"));
      return true;
    }
    return false;
  }

  bool choose_named_columns(const std::vector<std::string>& names) {
    // pandas and R leave the column of row numbers without a name.
    const std::size_t first = names.size() > width_ && names[0].empty() ? 1 : 0;
    const std::size_t none = names.size();
    const auto find = [&](std::string_view known) {
      std::size_t column = first;
      while (column < names.size() && !is_among(plain_name(names[column]), known)) ++column;
      return column;
    };
    std::size_t vertex = kind_ == ListKind::pairs ? none : find(vertex_names);
    std::size_t value = kind_ == ListKind::groups ? find(group_names) : none;
    if (const auto ends = find_end_columns(names); ends && kind_ == ListKind::pairs) {
      vertex = ends->source;
      value = ends->target;
    } else if (kind_ == ListKind::weights) {
      const auto rank = [](const std::string& name) { return weight_rank(name).value_or(INT_MAX); };
      const auto best =
          std::min_element(names.begin(), names.end(), [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
      if (weight_rank(*best)) value = best - names.begin();
    }
    const bool has_words = std::none_of(names.begin(), names.end(), is_table_number) && are_plain_names(names) &&
                           (labels_.are_rising_numbers() || kind_ == ListKind::weights);
    if (vertex == none && value == none && first == 0 && !has_words) return false;
    if (first == 0 && std::any_of(names.begin(), names.end(), is_table_number)) return false;
    columns_[0] = vertex != none ? vertex : value == first ? first + 1 : first;
    columns_[1] = value != none ? value : columns_[0] == first ? first + 1 : first;
    return true;
  }

  // The names are not one cell that another separator would split, nor a title of many words.
  [[nodiscard]] bool are_plain_names(const std::vector<std::string>& names) const {
    return names.size() == width_ && names[0].find_first_of(list_separators) == std::string::npos;
  }

  void add(const std::array<Vertex, 2>& ends) {
    if (title_fault_) throw Error(*title_fault_);
    if (std::ssize(list_.vertices) == max_edge_count)
      fail(CUTTREE_ERROR_LIMIT, input_.place(line_), ": more than the limit of ", max_edge_count, " rows");
    account_for_other_cells();
    if (ends[0] == ends[1]) refuse("a cut needs two different vertices, but both are ", quote(cell(0)));
    if (!is_given_.empty()) {
      if (is_given_[ends[0]])
        refuse(quote(cell(0)), " has a ", kind_ == ListKind::weights ? "weight" : "group", " already");
      is_given_[ends[0]] = true;
    }
    list_.vertices.push_back(ends[0]);
    if (kind_ == ListKind::weights) return add_weight(cell(1));
    if (kind_ == ListKind::groups && cell(1).empty()) refuse("the group is missing");
    list_.values.push_back(kind_ == ListKind::groups ? groups_.intern(cell(1)) : std::max(ends[1], 0));
  }

  // A number after a pair is the weight of an edge list. Any other vertex would be lost.
  void account_for_other_cells() {
    const std::size_t width = header_width_ > 0 ? header_width_ + (has_row_name_ ? 1 : 0) : width_;
    if (row_.filled_size() <= width) return;
    const std::string_view other = row_[width];
    const bool is_label = vertex_of(other) != no_vertex && (kind_ != ListKind::pairs || !is_table_number(other));
    if (is_label || header_width_ > 0 || kind_ == ListKind::weights) refuse("expected ", expected());
    if (std::exchange(has_warned_, true)) return;
    reading_.builder.warn(concat(input_.place(line_), ": column ", width + 1, " is not used"));
  }

  void add_weight(std::string_view text) {
    const MarkEvidence evidence = mark_evidence(text);
    const std::string_view mark = reading_.options.text("decimal_mark");
    if (evidence == MarkEvidence::either && mark == "auto" &&
        (text.find(',') != std::string_view::npos || row_.separator() == ';')) {
      refuse("the mark in the weight ", quote(text), " could set off decimals or thousands");
    }
    const Numeral weight = mark == "auto" ? parse_table_number(text) : parse_grouped(text, mark == "comma" ? ',' : '.');
    const auto value = exact_decimal(weight);
    if (!value) refuse("the weight ", quote(text), " is not a decimal from 0 up, of at most 18 digits");
    weights_.push_back(*value);
    list_.scale = std::max(list_.scale, value->scale);
  }

  Reading& reading_;
  Input& input_;
  ListKind kind_;
  const Labels& labels_;
  std::size_t end_count_;  // of the cells that are vertices
  std::size_t width_;
  std::string_view marks_;
  TableRow row_;
  std::vector<bool> is_given_;

  std::int64_t line_ = 0;  // where the row starts
  std::string joined_;
  std::string storage_;
  std::array<std::size_t, 2> columns_{0, 1};
  std::size_t header_width_ = 0;
  bool has_quoted_header_ = false;
  bool has_row_name_ = false;
  std::optional<Error> title_fault_;
  std::size_t title_count_ = 0;
  bool has_warned_ = false;
  std::vector<Decimal> weights_;
  LabelTable groups_;
  VertexList list_;
};

}  // namespace

ListKind list_kind_named(std::string_view name) {
  if (name == "vertices") return ListKind::vertices;
  if (name == "pairs") return ListKind::pairs;
  if (name == "weights") return ListKind::weights;
  if (name == "groups") return ListKind::groups;
  fail(CUTTREE_ERROR_ARGUMENT, "the kind of a list is vertices, pairs, weights or groups, not ", quote(name));
}

VertexList read_vertex_list(std::unique_ptr<ByteSource> source, ListKind kind, const Labels& labels,
                            const Options& options, Monitor& monitor) {
  Input input(decode(std::move(source), options, monitor), monitor);
  Reading reading(input, options, monitor);
  VertexList list = ListReader(reading, kind, labels).read();
  monitor.finish();
  return list;
}

}  // namespace cuttree
