#include "io/table/counts.hpp"

#include <algorithm>
#include <array>

#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/numbers.hpp"

namespace cuttree {
namespace {

struct Counts {
  std::int64_t vertices;
  std::int64_t edges;
};

// Each edge may be listed from both ends.
bool counts_rows(std::int64_t edge_count, std::int64_t row_count) {
  return row_count == edge_count || row_count == 2 * edge_count;
}

Counts counts_in(const std::vector<std::int64_t>& numbers, std::int64_t row_count) {
  if (numbers.size() == 3 && numbers[0] == numbers[1] && !counts_rows(numbers[1], row_count))
    return {numbers[0], numbers[2]};
  const bool is_swapped = numbers.size() == 2 && numbers[0] == row_count && !counts_rows(numbers[1], row_count);
  return is_swapped ? Counts{numbers[1], numbers[0]} : Counts{numbers[0], numbers[1]};
}

bool could_count(const std::vector<std::int64_t>& numbers, std::span<const SampleRow> rows, bool is_whole) {
  if (!is_whole) return *std::max_element(numbers.begin(), numbers.end()) >= std::ssize(rows) / 2;
  const Counts counts = counts_in(numbers, std::ssize(rows));
  LabelTable ends;
  for (const SampleRow& row : rows) ends.intern(row[0]);
  return counts_rows(counts.edges, std::ssize(rows)) && counts.vertices >= std::max(ends.size(), 2);
}

class CountChecker {
 public:
  CountChecker(Reading& reading, const CountLine& line, std::shared_ptr<const Labels> labels)
      : reading_(reading),
        line_(line),
        labels_(std::move(labels)),
        row_count_(reading.builder.record_count() - (line.row_count == 0 ? 1 : 0)),
        vertex_count_(labels_->size()) {}

  std::shared_ptr<const Labels> settle() {
    if (line_.numbers.size() == 1) {
      check_lone_number();
      return labels_;
    }
    const Counts counts = counts_in(line_.numbers, row_count_);
    if (line_.row_count == 0 && !take_back_edge(counts)) {
      if (line_.is_above_words && !has_warned_) {
        reading_.builder.warn(concat("took line ", line_.line,
                                     " as an edge, though no other label is a number; if it counts the vertices and "
                                     "edges, the file does not match it"));
      }
      return labels_;
    }
    if (!counts_rows(counts.edges, row_count_)) {
      fail(CUTTREE_ERROR_PARSE, reading_.input.place(line_.line), ": this line counts ", counted(counts.edges, "edge"),
           ", but ", row_count_, " follow; is the file truncated?");
    }
    reading_.builder.note(concat("took line ", line_.line, " as the counts of the vertices and edges"));
    if (counts.vertices > vertex_count_ && are_ids_within(counts.vertices)) {
      add_isolated_vertices(counts.vertices);
    } else if (counts.vertices != vertex_count_ && counts.vertices != largest_id()) {
      reading_.builder.warn(
          concat("line ", line_.line, " counts ", counts.vertices, " vertices, but the edges have ", vertex_count_));
    }
    return labels_;
  }

 private:
  [[nodiscard]] std::string text_of(Vertex vertex) const {
    std::string text;
    labels_->append_to(text, vertex);
    return text;
  }
  [[nodiscard]] bool is_spare(Vertex vertex) const { return vertex == spare_[0] || vertex == spare_[1]; }
  // -1 unless the labels are numbers.
  [[nodiscard]] std::int64_t largest_id() const {
    Vertex last = labels_->size() - 1;
    while (last >= 0 && is_spare(last)) --last;
    return last >= 0 && labels_->are_rising_numbers() ? label_number(text_of(last)).value_or(-1) : -1;
  }
  [[nodiscard]] std::int64_t first_id() const { return labels_->find("0") == no_vertex ? 1 : 0; }
  [[nodiscard]] bool are_ids_within(std::int64_t count) const {
    return largest_id() >= 0 && largest_id() < first_id() + count;
  }

  void check_lone_number() {
    const std::int64_t number = line_.numbers[0];
    const bool is_order = number == vertex_count_ || (largest_id() >= 0 && number + first_id() == largest_id() + 1);
    if (!is_order && !counts_rows(number, row_count_)) {
      fail(CUTTREE_ERROR_PARSE, reading_.input.place(line_.line), ": the number ", number,
           " stands alone, and counts neither the ", vertex_count_, " vertices nor the ", counted(row_count_, "edge"),
           " below it; unless the file is truncated, ", reading_.options.mention("skip_lines", line_.line),
           " passes over it");
    }
    reading_.builder.note(concat("took line ", line_.line, " as the count of the ", is_order ? "vertices" : "edges"));
    if (is_order && number > vertex_count_ && number != row_count_) add_isolated_vertices(number);
  }

  // False if the line stays an edge.
  bool take_back_edge(const Counts& counts) {
    const std::vector<std::int64_t>& numbers = line_.numbers;
    const bool is_loop = numbers[0] == numbers[1];
    const bool is_usual = numbers.size() == 2 || is_loop;
    if (counts.edges < 2 || !counts_rows(counts.edges, row_count_) || (!is_usual && numbers[2] > 1)) return false;
    const std::span<const Edge> below = reading_.builder.edges().subspan(is_loop ? 0 : 1);
    const std::array ends{labels_->find(concat(numbers[0])), labels_->find(concat(numbers[1]))};
    spare_ = {ends[0], is_loop ? no_vertex : ends[1]};
    // The terms of two opposite edges cancel.
    std::uint64_t imbalance = 0;
    std::size_t step = 0;
    for (const Edge& edge : below) {
      reading_.monitor.poll_at(++step);
      imbalance += std::uint64_t(edge.u - edge.v) * (std::uint64_t(edge.u) * std::uint64_t(edge.v) + 1);
      for (Vertex& vertex : spare_) vertex = vertex == edge.u || vertex == edge.v ? no_vertex : vertex;
    }
    vertex_count_ -= 2 - std::count(spare_.begin(), spare_.end(), no_vertex);
    const bool is_exact = counts.vertices == vertex_count_;
    const bool is_within = largest_id() >= 0 && largest_id() <= counts.vertices;
    const bool is_plain = is_usual && counts.edges == row_count_ && counts.vertices == numbers[0];
    if (counts.edges != row_count_ && imbalance != 0) return false;
    if (!(is_exact && (is_plain || counts.edges >= 4)) && !(is_within && is_plain)) return false;

    // An edge list may start with these numbers by chance, but hardly with a vertex so far past all others.
    const bool is_apart = spare_[1] != no_vertex && (spare_[0] != no_vertex || counts.edges > counts.vertices + 1);
    // A path or a ring that is listed downwards does start with its counts.
    const bool is_continued = !below.empty() && !is_loop && (below[0].u == ends[1] || below[0].v == ends[1]);
    const auto precedes = [](const Edge& a, const Edge& b) { return std::pair(a.u, a.v) < std::pair(b.u, b.v); };
    const bool breaks_order = counts.edges < 30 && !below.empty() && below[0].u < ends[0] &&
                              std::is_sorted(below.begin(), below.end(), precedes);
    const bool is_clear_among_few = is_exact && counts.vertices == numbers[0] &&
                                    (is_loop || (is_apart && counts.edges >= 4) || (breaks_order && counts.edges >= 5));
    const bool is_clear = counts.edges < 30 ? is_clear_among_few : is_apart || (is_exact && !is_continued);
    if (!is_clear) {
      has_warned_ = true;
      const Options& options = reading_.options;
      reading_.builder.warn(concat("took line ", line_.line,
                                   " as an edge, though it might count the vertices and edges; ",
                                   options.mention("skip_lines", line_.line), " passes over it, and ",
                                   options.mention("header", "no"), " confirms it"));
      return false;
    }
    if (!is_loop && counts.edges < 6) {
      reading_.builder.warn(concat("line ", line_.line,
                                   " counts the vertices and edges below it, but so few may match by chance; ",
                                   reading_.options.mention("header", "no"), " reads it as an edge"));
    }
    reading_.builder.forget_first(is_loop);
    drop_spare_vertices();
    return true;
  }

  template <class Change>
  void renumber(const Change& change) {
    std::size_t step = 0;
    for (Edge& edge : reading_.builder.edges()) {
      reading_.monitor.poll_at(++step);
      edge = {change(edge.u), change(edge.v), edge.weight};
    }
  }

  void drop_spare_vertices() {
    LabelTable texts;
    std::vector<std::int64_t> numbers;
    std::vector<Vertex> places(labels_->size());
    for (Vertex vertex = 0, place = 0; vertex < labels_->size(); ++vertex) {
      reading_.monitor.poll_at(vertex);
      if (is_spare(vertex)) continue;
      places[vertex] = place++;
      if (labels_->are_rising_numbers()) {
        numbers.push_back(label_number(text_of(vertex)).value_or(0));
      } else {
        texts.intern(labels_->text(vertex));
      }
    }
    renumber([&](Vertex vertex) { return places[vertex]; });
    labels_ = texts.size() > 0 ? Labels::from_table(std::move(texts)) : Labels::from_numbers(std::move(numbers));
    spare_ = {no_vertex, no_vertex};
  }

  void add_isolated_vertices(std::int64_t count) {
    const Vertex declared = reading_.vertex_count(concat(count));
    reading_.check_declared(declared);
    const std::int64_t first = first_id();
    std::vector<Vertex> places(labels_->size());
    for (Vertex vertex = 0; vertex < labels_->size(); ++vertex) {
      reading_.monitor.poll_at(vertex);
      places[vertex] = static_cast<Vertex>(label_number(text_of(vertex)).value_or(0) - first);
    }
    renumber([&](Vertex vertex) { return places[vertex]; });
    reading_.builder.note(concat("the vertices are ", first, " to ", first + count - 1, ", and no edge has ",
                                 count - labels_->size(), " of them"));
    labels_ = Labels::numbered(declared, first);
  }

  Reading& reading_;
  const CountLine& line_;
  std::shared_ptr<const Labels> labels_;
  bool has_warned_ = false;
  std::int64_t row_count_;                             // of edges
  std::int64_t vertex_count_;                          // without the spare ones
  std::array<Vertex, 2> spare_{no_vertex, no_vertex};  // the vertices that only the line of counts has
};

}  // namespace

CountLine find_counts(const Reading& reading, const TableSample& sample) {
  std::span<const SampleRow> rows = sample.rows;
  const auto is_numbers = [](const SampleRow& row) {
    return row.cells.size() <= 3 && std::all_of(row.cells.begin(), row.cells.end(), label_number);
  };
  if (rows.size() < 2 || reading.options.text("header") != "auto" || !sample.konect_kind.empty() ||
      !is_numbers(rows[0]))
    return {};
  CountLine counts;
  counts.row_count = rows.size() > 2 && rows[0].cells.size() + rows[1].cells.size() == 2 && is_numbers(rows[1]) ? 2 : 1;
  for (const SampleRow& row : rows.first(counts.row_count)) {
    for (const std::string& cell : row.cells) counts.numbers.push_back(label_number(cell).value_or(0));
    counts.line = row.line;
  }
  const std::size_t width = rows[0].cells.size();
  rows = rows.subspan(counts.row_count);
  const std::vector<std::string>& next = rows[0].cells;
  const auto recurs = [&](std::string_view cell) {
    return std::any_of(rows.begin() + 1, rows.end(),
                       [&](const SampleRow& row) { return row[0] == cell || row[1] == cell; });
  };
  const bool has_words = std::none_of(next.begin(), next.end(), is_table_number);
  const bool has_header = has_words && !recurs(next[0]) && !recurs(rows[0][1]) &&
                          (find_end_columns(next) || (rows.size() > 1 && is_table_number(rows[1].cells.back())));
  // Above a header, a lone number is a title.
  if (counts.numbers.size() == 1) return has_header || next.size() < 2 ? CountLine() : counts;
  const bool may_be_edge = reading.has_default_weight() || (reading.builder.ignores_weights() && !sample.is_whole);
  const auto is_as_wide = [&](const SampleRow& row) { return row.cells.size() == width; };
  const bool is_apart = width == 1 || (!may_be_edge && std::none_of(rows.begin(), rows.end(), is_as_wide));
  if (is_apart && could_count(counts.numbers, rows, sample.is_whole)) return counts;
  if (has_header && could_count(counts.numbers, rows.subspan(1), sample.is_whole)) return counts;
  if (width == 1 || reading.options.text("format") == "edgelist") return {};
  counts.row_count = 0;
  counts.is_above_words = rows.size() > 2 && std::none_of(rows.begin(), rows.end(), [](const SampleRow& row) {
                            return is_table_number(row[0]) || is_table_number(row[1]);
                          });
  return counts;
}

std::shared_ptr<const Labels> settle_counts(Reading& reading, const CountLine& counts,
                                            std::shared_ptr<const Labels> labels) {
  return counts.numbers.empty() ? labels : CountChecker(reading, counts, std::move(labels)).settle();
}

}  // namespace cuttree
