// Adjacency lists: a row for each vertex, with its neighbours as further cells or behind a mark, as in `a: b c`.
#include <algorithm>
#include <vector>

#include "io/graph/attributed_edges.hpp"
#include "io/stream/words.hpp"
#include "io/table/contents.hpp"
#include "io/table/numbers.hpp"
#include "io/table/shapes/shapes.hpp"
#include "io/table/similar_labels.hpp"
#include "io/table/vertices.hpp"

namespace cuttree {
namespace {

struct AdjacencyPlan {
  char separator = ' ';
  std::string_view mark{};        // after the vertex; empty if the neighbours are the row's cells
  std::string_view gaps = " \t";  // between the neighbours after a mark
  bool is_mark_apart = false;     // from the neighbours
  bool has_weights = false;       // each neighbour is like `b:3` or `b(3)`
  std::int64_t last_head_line = 0;
};

// Without the brackets and quotes of a printed list.
std::string_view bare_label(std::string_view text) {
  constexpr std::string_view wrapping = " \t[]{}\"',;";
  text.remove_prefix(std::min(text.find_first_not_of(wrapping), text.size()));
  return text.substr(0, text.find_last_not_of(wrapping) + 1);
}

// The vertex, and then its neighbours. None if the line lacks the mark.
std::vector<std::string_view> split_at_mark(std::string_view line, const AdjacencyPlan& plan) {
  const std::size_t at = line.find(plan.mark);
  if (at == std::string_view::npos) return {};
  std::vector<std::string_view> cells{bare_label(line.substr(0, at))};
  for (line.remove_prefix(at + plan.mark.size()); !line.empty() && cells.size() <= max_column_count;) {
    const std::size_t end = std::min(line.find_first_of(plan.gaps), line.size());
    if (const std::string_view cell = bare_label(line.substr(0, end)); !cell.empty()) cells.push_back(cell);
    line.remove_prefix(std::min(end + 1, line.size()));
  }
  return cells;
}

template <class Row>
std::vector<std::string_view> filled_cells(const Row& row, std::size_t size) {
  std::vector<std::string_view> cells{row[0]};
  for (std::size_t column = 1; column < size; ++column) {
    if (!row[column].empty()) cells.push_back(row[column]);
  }
  return cells;
}

// The label and the weight, which is empty if the cell has none.
std::pair<std::string_view, std::string_view> split_neighbour(std::string_view cell, const AdjacencyPlan& plan) {
  const std::string_view text = cell.ends_with(')') ? cell.substr(0, cell.size() - 1) : cell;
  const std::size_t at = text.find_last_of(plan.mark == ":" ? ":=,( " : ":=,(");
  if (at == std::string_view::npos || !is_table_number(trimmed(text.substr(at + 1)))) return {cell, {}};
  const std::string_view label = text.substr(0, at);
  return {bare_label(label.substr(0, label.find_last_not_of(": ") + 1)), trimmed(text.substr(at + 1))};
}

// What the first rows are like, as lists of neighbours.
class AdjacencySurvey {
 public:
  // It sets whether the plan has weights.
  AdjacencySurvey(std::span<const SampleRow> rows, bool is_whole, AdjacencyPlan& plan)
      : is_whole_(is_whole), plan_(plan) {
    for (const SampleRow& row : rows) {
      rows_.push_back(plan.mark.empty() ? filled_cells(row, row.cells.size()) : split_at_mark(row.text, plan));
      // Blank cells between others are the zeros of a matrix.
      if (rows_.back().empty() || rows_.back()[0].empty() ||
          (plan.mark.empty() && rows_.back().size() < row.cells.size()))
        return;
      has_repeated_head_ = has_repeated_head_ || labels_.intern(rows_.back()[0]) + 1 != std::ssize(rows_);
      if (has_repeated_head_ && (plan.mark != ":" || rows_.back().size() > 2)) return;
    }
    is_valid_ = !rows.empty();
    find_weights();
    count_arcs();
  }

  [[nodiscard]] bool is_closed() const { return is_valid_ && inner_count_ == arc_count_; }
  [[nodiscard]] std::int64_t arc_count() const { return static_cast<std::int64_t>(arc_count_); }
  [[nodiscard]] bool has_label(std::string_view text) const { return labels_.find(text) != no_vertex; }

  [[nodiscard]] Fit fit() const {
    if (!is_valid_ || arc_count_ == 0) return Fit::none;
    if (plan_.mark == ":") return colon_fit();
    if (plan_.has_weights) return closure() >= 0.5 && loop_count_ == 0 ? Fit::clear : Fit::none;
    // With one neighbour in each row, it is an edge list.
    if (widths_.back() < 3 && (widths_.front() > 1 || !plan_.mark.empty())) return Fit::none;
    if (!plan_.mark.empty()) {
      const bool is_like_edges = widths_.size() == 1 && are_numbers_;
      const double least_closure = plan_.mark.size() > 1 ? 0.5 : plan_.gaps == ",;" ? 0.75 : 0.9;
      const bool is_linked = is_whole_ ? closure() >= least_closure : widths_.size() > 3 && inner_count_ > 0;
      return rows_.size() > 2 && (is_symmetric() || (is_linked && !is_like_edges)) ? Fit::clear : Fit::none;
    }
    return widths_.size() == 1 ? even_fit() : ragged_fit();
  }

 private:
  [[nodiscard]] double closure() const { return double(inner_count_) / double(arc_count_); }
  // Past the first rows, only the edges among these can show it.
  [[nodiscard]] bool is_symmetric() const {
    return mirrored_count_ == inner_count_ && loop_count_ == 0 && (is_whole_ ? is_closed() : far_inner_count_ > 1);
  }

  void find_weights() {
    bool names_a_head = false;
    for (const auto& row : rows_) {
      for (const std::string_view cell : std::span(row).subspan(1)) {
        const auto [label, weight] = split_neighbour(cell, plan_);
        if (weight.empty() || has_label(cell)) return;
        names_a_head = names_a_head || has_label(label);
      }
    }
    plan_.has_weights = names_a_head;
  }

  void count_arcs() {
    const Vertex head_count = labels_.size();
    std::vector<std::pair<Vertex, Vertex>> arcs;
    for (const auto& row : rows_) {
      widths_.push_back(row.size());
      are_numbers_ = are_numbers_ && std::all_of(row.begin(), row.end(), is_table_number);
      const Vertex u = labels_.find(row[0]);
      for (std::size_t i = 1; i < row.size(); ++i) {
        const std::string_view label = plan_.has_weights ? split_neighbour(row[i], plan_).first : row[i];
        const Vertex v = labels_.intern(label);
        has_marked_neighbour_ =
            has_marked_neighbour_ || label.ends_with(':') || label.find(": ") != std::string_view::npos;
        has_points_ = has_points_ || label.find('.') != std::string_view::npos;
        arcs.emplace_back(u, v);
        if (v == u) ++loop_count_;
        if (v < head_count) ++inner_count_;
        if (i > 1) ++(v < head_count ? far_inner_count_ : far_outer_count_);
      }
    }
    arc_count_ = arcs.size();
    std::sort(arcs.begin(), arcs.end());
    arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
    repeat_count_ = arc_count_ - arcs.size();
    for (const auto& [u, v] : arcs) {
      if (v < head_count && std::binary_search(arcs.begin(), arcs.end(), std::pair(v, u))) ++mirrored_count_;
    }
    std::sort(widths_.begin(), widths_.end());
    widths_.erase(std::unique(widths_.begin(), widths_.end()), widths_.end());
  }

  // Labels such as `GO:0016020` and `Alien: Covenant` have colons of their own.
  [[nodiscard]] Fit colon_fit() const {
    const auto is_spaced = [](const auto& row) { return row[0].find_first_of(" \t,;") != std::string_view::npos; };
    if (has_marked_neighbour_ || (has_repeated_head_ && widths_.back() > 2)) return Fit::none;
    if (!plan_.is_mark_apart) return closure() >= 0.5 && loop_count_ == 0 ? Fit::clear : Fit::none;
    if (inner_count_ > 0) return is_closed() ? Fit::certain : Fit::clear;
    if (std::any_of(rows_.begin(), rows_.end(), is_spaced)) return Fit::none;
    return plan_.separator == ' ' || widths_.size() > 1 ? Fit::clear : Fit::faint;
  }

  // An edge list has rows of one length too, and its weights may be labels by chance.
  [[nodiscard]] Fit even_fit() const {
    const std::size_t width = widths_[0];
    if (repeat_count_ > 0 || loop_count_ > 0) return Fit::none;
    if (is_symmetric()) {
      if (width > 3 || rows_.size() > 7 || !are_numbers_ || has_mirrored_pair()) return Fit::clear;
      return rows_.size() > 3 ? Fit::fair : Fit::faint;
    }
    if (is_closed() && (!are_numbers_ || (width > 4 && rows_.size() > 5))) return Fit::clear;
    return (is_closed() && width > 3) || (!are_numbers_ && far_inner_count_ > far_outer_count_) ? Fit::faint
                                                                                                : Fit::none;
  }

  // As an edge list, it would have one pair twice, with two weights.
  [[nodiscard]] bool has_mirrored_pair() const {
    return std::any_of(rows_.begin(), rows_.end(), [&](const auto& row) {
      const auto other = static_cast<std::size_t>(labels_.find(row[1]));
      return other < rows_.size() && rows_[other][1] == row[0];
    });
  }

  // Rows of two and of three numbers may also be edges of which some lack a weight.
  [[nodiscard]] Fit ragged_fit() const {
    const bool is_like_edges = are_numbers_ && widths_ == std::vector<std::size_t>{2, 3};
    if (is_symmetric() || (is_whole_ && is_closed() && !is_like_edges && 3 * repeat_count_ <= arc_count_))
      return Fit::clear;
    if ((repeat_count_ > 0 && is_whole_) || (are_numbers_ && has_points_)) return Fit::none;
    if (!is_whole_)
      return widths_.size() > 3 ? Fit::fair : far_inner_count_ > far_outer_count_ ? Fit::faint : Fit::none;
    const bool is_varied =
        are_numbers_ ? widths_.size() > 2 && widths_.back() > 3 : far_inner_count_ + far_outer_count_ > 1;
    if (is_varied && rows_.size() > 3 && closure() >= 0.6) return Fit::fair;
    return rows_.size() > 2 && far_inner_count_ > 0 && closure() >= 0.4 ? Fit::faint : Fit::none;
  }

  bool is_whole_;
  AdjacencyPlan& plan_;
  std::vector<std::vector<std::string_view>> rows_;
  LabelTable labels_;  // those that head a row come first
  bool is_valid_ = false;
  bool has_repeated_head_ = false;
  bool has_marked_neighbour_ = false;
  bool are_numbers_ = true;
  bool has_points_ = false;
  std::vector<std::size_t> widths_;  // distinct and rising
  std::size_t arc_count_ = 0;
  std::size_t loop_count_ = 0;
  std::size_t repeat_count_ = 0;
  std::size_t inner_count_ = 0;     // of the arcs to a vertex that heads a row
  std::size_t mirrored_count_ = 0;  // of those
  // Of the arcs from the third cell on, which an edge list would not have.
  std::size_t far_inner_count_ = 0;
  std::size_t far_outer_count_ = 0;
};

void note_adjacency_list(Reading& reading, char separator) {
  reading.builder.note("read the table as an adjacency list: each row has a vertex and then its neighbours");
  reading.builder.statistics().set_text("separator", separator_name(separator));
}

std::shared_ptr<const Labels> read_adjacency_list(Reading& reading, const AdjacencyPlan& plan) {
  const bool is_asked_for = reading.options.text("format") == "adjlist";
  TableRows rows(reading, plan.separator, plan.last_head_line);
  TableVertices vertices(reading);
  LabelTable heads;
  bool has_word_head = false;
  std::string lone_word;  // the first row, if it may be a title
  std::string number;     // a neighbour that may be a weight
  for (std::string_view line; plan.mark.empty() ? rows.next() : rows.next_line(line);) {
    if (plan.mark.empty() && rows.row().filled_size() == 0) continue;
    const auto cells = plan.mark.empty() ? filled_cells(rows.row(), rows.row().size()) : split_at_mark(line, plan);
    if (cells.empty())
      reading.input.refuse("this row of the adjacency list lacks the ", quote(plan.mark), " after its vertex");
    if (cells.size() > max_column_count) refuse_column_count(reading.input);
    if (cells[0].empty()) reading.input.refuse("this row of the adjacency list does not start with a vertex");
    const Vertex head_count = heads.size();
    if (heads.intern(cells[0]) < head_count && plan.mark.empty() && !is_asked_for) {
      reading.input.refuse("the rows above are an adjacency list, but ", quote(cells[0]), " has a second row here");
    }
    if (head_count == 0 && cells.size() == 1 && plan.mark.empty() && !is_table_number(cells[0])) lone_word = cells[0];
    has_word_head = has_word_head || !is_table_number(cells[0]);
    vertices.keep(vertices.ends(cells[0], cells[0]).first);
    for (const std::string_view cell : std::span(cells).subspan(1)) {
      reading.monitor.poll_at(reading.builder.record_count());
      const auto [label, weight] =
          plan.has_weights ? split_neighbour(cell, plan) : std::pair(cell, std::string_view("1"));
      if (weight.empty()) reading.input.refuse("the neighbour ", quote(cell), " has no weight, as the others do");
      if (label == lone_word) lone_word.clear();
      const auto [u, v] = vertices.ends(cells[0], label);
      const std::size_t edge_count = reading.builder.edges().size();
      reading.add_edge(u, v, weight);
      if (reading.builder.edges().size() == edge_count) vertices.keep(v);
      const bool is_odd = has_word_head ? is_table_number(label) : label.find_first_of(".(") != std::string_view::npos;
      if (number.empty() && (is_odd || label.ends_with(')'))) number = label;
    }
  }
  auto labels = vertices.finish();
  if (plan.last_head_line > 0) reading.builder.note(concat("took line ", plan.last_head_line, " as a header"));
  note_adjacency_list(reading, plan.separator);
  if (plan.has_weights) {
    reading.note_weights("the number after each neighbour", "edge weights");
  } else {
    reading.note_no_weights();
  }
  if (!is_asked_for && !lone_word.empty() && reading.options.text("header") == "auto") {
    reading.builder.warn(concat("took ", quote(lone_word), " as a vertex without edges, though it might be a title; ",
                                reading.options.mention("header", "yes|no"), " settles it"));
  }
  if (!is_asked_for && !number.empty() && heads.find(number) == no_vertex) {
    reading.builder.warn(
        concat("took ", quote(number), " as a neighbour in the adjacency list, though it might be a weight"));
  } else if (!is_asked_for && plan.mark.empty() && !plan.has_weights && labels->size() > heads.size()) {
    reading.builder.warn(concat("took the table as an adjacency list, though it has no row for ",
                                labels->size() - heads.size(), " of the neighbours; ",
                                reading.options.mention("format", "adjlist"), " confirms it"));
  }
  warn_of_similar_labels(reading, *labels);
  return labels;
}

// The multiline form of networkx: a vertex and its number of neighbours, and then each of those with its attributes.
bool is_multiline(std::span<const SampleRow> rows) {
  std::int64_t left = 0;
  bool has_neighbour = false;
  for (const SampleRow& row : rows) {
    if (row.cells.size() != 2 || (left > 0 ? !is_dictionary(row[1]) : !whole_number(row[1]))) return false;
    has_neighbour = has_neighbour || left > 0;
    left = left > 0 ? left - 1 : *whole_number(row[1]);
  }
  return has_neighbour;
}

std::shared_ptr<const Labels> read_multiline(Reading& reading, char separator) {
  TableRows rows(reading, separator, 0);
  TableVertices vertices(reading);
  vertices.use_table();
  AttributedEdges edges(reading);
  std::string head;
  std::int64_t left = 0;
  while (rows.next()) {
    const TableRow& row = rows.row();
    if (row.size() != 2) reading.input.refuse("a row of a multiline adjacency list has two cells, not ", row.size());
    if (left == 0) {
      head = row[0];
      vertices.ends(head, head);
      left = reading.count(row[1], "neighbours");
      continue;
    }
    --left;
    const auto [u, v] = vertices.ends(head, row[0]);
    add_with_dictionary(reading.input, edges, u, v, row[1]);
  }
  if (left > 0) reading.input.refuse(quote(head), " lacks ", counted(left, "neighbour"), "; is the file truncated?");
  note_adjacency_list(reading, separator);
  edges.finish();
  return vertices.finish();
}

std::vector<AdjacencyPlan> adjacency_plans(const TableSample& sample) {
  std::vector<AdjacencyPlan> plans{{sample.separator}};
  const std::span<const SampleRow> rows = sample.rows;
  const auto all_hold = [&](const auto& test) {
    return std::all_of(rows.begin() + (rows.size() > 1 ? 1 : 0), rows.end(), test);
  };
  for (const std::string_view mark : {":", "->", "--", "=>", "\t", ",", ";", "|"}) {
    const bool is_separator = mark.size() == 1 && mark != ":";
    if (is_separator &&
        (mark[0] != sample.separator || !all_hold([](const SampleRow& row) { return row.cells.size() <= 2; })))
      continue;
    if (!all_hold([&](const SampleRow& row) { return row.text.find(mark) != std::string_view::npos; })) continue;
    const auto rest = [&](const SampleRow& row) {
      const std::size_t at = row.text.find(mark);
      return at == std::string_view::npos ? std::string_view() : row.text.substr(at + mark.size());
    };
    AdjacencyPlan& plan = plans.emplace_back(AdjacencyPlan{sample.separator, mark});
    const auto has_commas = [&](const SampleRow& row) {
      return bare_label(rest(row)).find_first_of(",;") != std::string_view::npos;
    };
    if (std::any_of(rows.begin(), rows.end(), has_commas)) plan.gaps = ",;";
    plan.is_mark_apart = all_hold(
        [&](const SampleRow& row) { return rest(row).empty() || is_blank(rest(row)[0]) || rest(row)[0] == '['; });
  }
  return plans;
}

// The first row may count the others, or name the columns.
bool may_be_head_row(const TableSample& sample, const AdjacencyPlan& plan) {
  const std::vector<std::string>& cells = sample.rows[0].cells;
  if (sample.rows.size() < 3) return false;
  if (!std::all_of(cells.begin(), cells.end(), whole_number))
    return (cells.size() > 1 || !plan.mark.empty()) && std::none_of(cells.begin(), cells.end(), is_table_number);
  const std::int64_t count = whole_number(cells[0]).value_or(0);
  const std::int64_t row_count = std::ssize(sample.rows) - 1;
  const bool restarts = whole_number(sample.rows[1][0]).value_or(2) < 2;
  return cells.size() <= 2 && (sample.is_whole ? count == row_count : count >= row_count && restarts);
}

// Sets the plan's weights.
Fit adjacency_fit(const TableSample& sample, AdjacencyPlan& plan, bool is_header_stated) {
  const bool skips_row = plan.last_head_line > 0;
  const AdjacencySurvey survey(std::span(sample.rows).subspan(skips_row ? 1 : 0), sample.is_whole, plan);
  const Fit fit = survey.fit();
  if (!skips_row || is_header_stated) return fit;
  const std::vector<std::string>& first = sample.rows[0].cells;
  const bool has_label = std::any_of(first.begin(), first.end(), [&](std::string_view cell) {
    return !whole_number(cell) && survey.has_label(bare_label(cell));
  });
  const bool has_mark = (plan.mark == ":" || plan.mark.size() > 1) && !split_at_mark(sample.rows[0].text, plan).empty();
  const std::int64_t edge_count = whole_number(sample.rows[0][1]).value_or(survey.arc_count());
  const bool miscounts = sample.is_whole && edge_count != survey.arc_count() && 2 * edge_count != survey.arc_count();
  return fit < Fit::clear || has_label || has_mark || miscounts ? Fit::none : fit;
}

}  // namespace

Candidate as_adjacency_list(Reading& reading, const TableSample& sample) {
  constexpr std::string_view name = "an adjacency list";
  if (is_multiline(sample.rows)) {
    return {Fit::certain, "adjlist", name,
            [&reading, separator = sample.separator] { return read_multiline(reading, separator); }};
  }
  const std::string_view header = reading.options.text("header");
  // networkx writes the time in its second comment.
  const bool is_of_networkx = sample.comments.size() == 3 && sample.comments[1].starts_with(" GMT ");
  Fit best_fit = is_of_networkx ? Fit::certain : Fit::none;
  AdjacencyPlan best{sample.separator};
  if (is_of_networkx) {
    // Each neighbour has a row of its own. If not, the rows may have been split at the wrong separator.
    AdjacencyPlan plan = best;
    const AdjacencySurvey survey(sample.rows, sample.is_whole, plan);
    if (survey.arc_count() == 0 || (sample.is_whole && !survey.is_closed())) best_fit = Fit::clear;
  }
  if (header == "yes" && !sample.rows.empty()) best.last_head_line = sample.rows[0].line;
  for (const AdjacencyPlan& form :
       is_of_networkx || sample.rows.empty() ? std::vector<AdjacencyPlan>() : adjacency_plans(sample)) {
    for (const bool skips_row : {true, false}) {
      if (header == (skips_row ? "no" : "yes") || (skips_row && header == "auto" && !may_be_head_row(sample, form)))
        continue;
      AdjacencyPlan plan = form;
      if (skips_row) plan.last_head_line = sample.rows[0].line;
      const Fit fit = adjacency_fit(sample, plan, header == "yes");
      // Of two plans that fit alike, the one with a mark or a head row explains more.
      if (fit < best_fit || fit == Fit::none || (fit == best_fit && plan.mark == best.mark)) continue;
      best_fit = fit;
      best = plan;
    }
  }
  return {best_fit, "adjlist", name, [&reading, best] { return read_adjacency_list(reading, best); }};
}

}  // namespace cuttree
