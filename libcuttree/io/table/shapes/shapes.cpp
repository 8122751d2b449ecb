#include "io/table/shapes/shapes.hpp"

#include <algorithm>
#include <vector>

#include "io/stream/words.hpp"
#include "io/table/column_names.hpp"
#include "io/table/contents.hpp"
#include "io/table/counts.hpp"
#include "io/table/edge_list_writer.hpp"
#include "io/table/numbers.hpp"
#include "io/table/vertices.hpp"
#include "io/tree/file.hpp"

namespace cuttree {
namespace {

bool asks_for_edges(const Options& options) {
  for (const char* option : {"source_column", "target_column", "weight_column", "default_weight"}) {
    if (!options.text(option).empty()) return true;
  }
  return options.text("format") == "edgelist";
}

Fit edge_list_fit(const Reading& reading, const TableSample& sample) {
  const std::span<const SampleRow> rows = sample.rows;
  if (rows.size() < 2) return Fit::fair;
  const auto ends = find_end_columns(rows[0].cells);
  const auto has_width = [&](std::size_t width) {
    return std::all_of(rows.begin() + 1, rows.end(), [&](const SampleRow& row) { return row.width == width; });
  };
  if (rows[1].width < 2 || !has_width(rows[1].width)) return Fit::faint;
  const CountLine counts = find_counts(reading, sample);
  if (sample.is_whole && counts.row_count > 0 && counts.numbers.size() > 1 && rows[1].width <= 3) return Fit::clear;
  if (std::any_of(rows[0].cells.begin(), rows[0].cells.end(), is_table_number)) return Fit::fair;
  // The labels of a matrix may be node1 and node2, or V1 to V3.
  const auto rank = weight_rank(rows[0].cells.back());
  const bool is_named = (rank && *rank < 2) || (ends && ends->sign == EndColumns::Sign::words) ||
                        (ends && (rows[1].width == 2 || (rank && ends->sign == EndColumns::Sign::letters)));
  return is_named ? Fit::clear : Fit::fair;
}

// A row of first ends, one of second ends and perhaps one of weights, as libraries for learning on graphs keep them.
Candidate as_edge_columns(Reading& reading, const TableSample& sample) {
  const std::vector<SampleRow>& rows = sample.rows;
  if (!sample.is_whole || rows.size() < 2 || rows.size() > 3) return {};
  const bool has_names = find_end_columns(std::vector{rows[0].cells[0], rows[1].cells[0]}).has_value();
  std::vector<SampleRow> edges;
  for (std::size_t column = has_names ? 1 : 0; column < rows[0].cells.size(); ++column) {
    SampleRow& edge = edges.emplace_back();
    for (const SampleRow& row : rows) edge.cells.emplace_back(row[column]);
  }
  const auto is_as_long = [&](const SampleRow& row) { return row.cells.size() == rows[0].cells.size(); };
  if (edges.size() < 5 || !std::all_of(rows.begin(), rows.end(), is_as_long)) return {};
  TableContents contents(edges);
  const PairContents ends = contents.pair(0, 1);
  if (!contents[0].is_full || !contents[1].is_full || contents[0].has_fractions || contents[1].has_fractions ||
      (rows.size() == 3 && !contents[2].is_numeric) || ends.shared < 0.4 || ends.loops > 0.1 || ends.repeats > 0.2) {
    return {};
  }
  const auto read = [&reading, edges = std::move(edges), last_line = rows.back().line] {
    TableVertices vertices(reading);
    for (const SampleRow& edge : edges) {
      const auto [u, v] = vertices.ends(edge[0], edge[1]);
      reading.add_edge(u, v, edge[2].empty() ? "1" : edge[2], last_line);
      vertices.keep(u);
      vertices.keep(v);
    }
    reading.builder.warn("took each column as an edge, since the first two rows are long and share their values");
    if (edges[0][2].empty()) {
      reading.note_no_weights();
    } else {
      reading.note_weights("row 3", "row 3");
    }
    return vertices.finish();
  };
  return {Fit::clear, "", "a table with a column for each edge", read};
}

// Blank entries, decimal commas or rows of one vertex can hide the separator. 0 if there is no other to try.
char other_separator(const Options& options, const TableSample& sample) {
  const std::string_view others = sample.separator == ' ' ? "\t;,|" : sample.separator == '\t' ? "" : " ";
  const auto is_short = [](const SampleRow& row) { return row.width < 2; };
  if (options.text("separator") != "auto" ||
      (sample.rows.size() == most_sample_rows && std::none_of(sample.rows.begin(), sample.rows.end(), is_short))) {
    return 0;
  }
  for (const SampleRow& row : sample.rows) {
    if (const std::size_t at = row.text.find_first_of(others); at != std::string_view::npos) return row.text[at];
  }
  return 0;
}

// All but the edge list, the best first.
std::vector<Candidate> rivals_of_edge_list(Reading& reading, const TableSample& sample) {
  std::vector<Candidate> rivals{as_matrix(reading, sample), as_adjacency_list(reading, sample),
                                as_edge_columns(reading, sample)};
  if (const char separator = other_separator(reading.options, sample); separator != 0) {
    const TableSample other = sample_table(reading, separator);
    const auto improve = [](Candidate& held, Candidate found) {
      if (found.fit >= Fit::clear && found.fit > held.fit) held = std::move(found);
    };
    improve(rivals[0], as_matrix(reading, other));
    // The labels of a list with commas may hold spaces.
    if (separator != ' ') improve(rivals[1], as_adjacency_list(reading, other));
  }
  const std::string_view format = reading.options.text("format");
  std::stable_sort(rivals.begin(), rivals.end(), [&](const Candidate& a, const Candidate& b) {
    return std::pair(a.format == format, a.fit) > std::pair(b.format == format, b.fit);
  });
  return rivals;
}

// As in METIS, where line i below the first lists j if line j lists i.
bool are_mutual(std::span<const SampleRow> rows) {
  if (rows.back().line - rows.front().line >= std::ssize(rows)) return true;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    for (const std::string& cell : rows[i].cells) {
      const auto j = static_cast<std::size_t>(whole_number(cell).value_or(0));
      if (j == 0 || (j < rows.size() && std::count(rows[j].cells.begin(), rows[j].cells.end(), concat(i)) == 0))
        return false;
    }
  }
  return true;
}

[[noreturn]] void refuse_both(const Reading& reading, const Candidate& a, const Candidate& b) {
  const auto flag = [&](const Candidate& shape) { return reading.options.mention("format", shape.format); };
  fail(CUTTREE_ERROR_PARSE, reading.input.name(), ": the table fits both as ", a.name, " and as ", b.name,
       a.format.empty() || b.format.empty() ? "" : concat("; choose with ", flag(a), " or ", flag(b)));
}

std::shared_ptr<const Labels> read_shape(Reading& reading, const Candidate& shape) {
  if (!shape.format.empty()) reading.builder.statistics().set_text("format", shape.format);
  return shape.read();
}

}  // namespace

bool has_table_shape(Reading& reading) {
  const TableSample sample = sample_table(reading, ' ');
  if (sample.rows.size() > 3 && rivals_of_edge_list(reading, sample)[0].fit >= Fit::clear) return true;
  const CountLine counts = find_counts(reading, sample);
  if (counts.numbers.size() != 2 || sample.rows.size() < 3 || sample.rows[1].width > 4 ||
      edge_list_fit(reading, sample) < Fit::fair)
    return false;
  return (counts.row_count == 1 && sample.is_whole) || (sample.rows.size() > 4 && !are_mutual(sample.rows));
}

std::shared_ptr<const Labels> read_table(Reading& reading) {
  const std::string_view format = reading.options.text("format");
  std::string_view first_line;
  reading.input.sample().next_line(first_line);
  if (first_line == edge_list_mark) return read_own_edge_list(reading);
  TableSample sample = sample_table(reading);
  const bool is_marked = !sample.konect_kind.empty() || first_line.starts_with(tree_file_signature);
  if (is_marked || asks_for_edges(reading.options)) return read_edge_list(reading, std::move(sample));

  const std::vector<Candidate> rivals = rivals_of_edge_list(reading, sample);
  const Candidate& best = rivals[0];
  if (best.format == format) return read_shape(reading, best);
  const Candidate edges{edge_list_fit(reading, sample), "edgelist", "an edge list", nullptr};
  if (best.fit >= Fit::fair && best.fit >= edges.fit) {
    if (best.fit == rivals[1].fit) refuse_both(reading, best, rivals[1]);
    if (best.fit == edges.fit) refuse_both(reading, best, edges);
    return read_shape(reading, best);
  }
  if (best.fit == Fit::none || edges.fit == Fit::clear) return read_edge_list(reading, std::move(sample));

  const std::string doubt = concat("the table could also be ", best.name, ", which ",
                                   reading.options.mention("format", best.format), " reads");
  try {
    auto labels = read_edge_list(reading, std::move(sample));
    reading.builder.warn(
        concat("took each row as an edge, as ", reading.options.mention("format", "edgelist"), " does; ", doubt));
    return labels;
  } catch (const Error& error) {
    if (error.status() != CUTTREE_ERROR_PARSE) throw;
    fail(error.status(), error.what(), "; ", doubt);
  }
}

}  // namespace cuttree
