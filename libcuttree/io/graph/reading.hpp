// The reading of one graph file: what all formats share, and the reader of each.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "graph/graph_builder.hpp"
#include "io/stream/input.hpp"

namespace cuttree {

constexpr std::size_t max_nesting_depth = 1000;

class Reading {
 public:
  Reading(Input& text, const Options& settings, Monitor& progress);

  Input& input;
  const Options& options;
  Monitor& monitor;
  GraphBuilder builder;

  // The next line that is not blank and does not start with the mark, without its leading blanks.
  bool next_data_line(std::string_view& line, char comment_mark);
  // A label as checked UTF-8, valid while both the bytes and `storage` are.
  std::string_view label(std::string_view bytes, std::string& storage);

  // For each line or so of a long list of edges: makes room for those that the size of the input promises.
  void reserve_ahead() {
    if (input.line_number() >= next_estimate_line_) reserve_by_estimate();
  }

  // A count in a header; `what` names it in the message.
  [[nodiscard]] std::int64_t count(std::string_view word, std::string_view what) const;
  [[nodiscard]] Vertex vertex_count(std::string_view word) const;
  // A vertex that the file numbers from 1.
  [[nodiscard]] Vertex vertex(std::string_view word, Vertex vertex_count) const;
  // Refuses a count that the edges read so far leave past the limit on isolated vertices.
  void check_declared(Vertex vertex_count) const;

  // Refuses a bad weight at `line`, or else at the current one.
  void add_edge(Vertex u, Vertex v, std::string_view weight, std::int64_t line = 0);
  void add_edge(Vertex u, Vertex v, const Numeral& weight, std::string_view text, std::int64_t line = 0);
  // Gives the edge the weight of the option `default_weight`, or else 1.
  void add_edge_without_weight(Vertex u, Vertex v);
  [[nodiscard]] bool has_default_weight() const { return default_weight_.has_value(); }

  // The index of the name that an option gives, or of the column that it numbers from 1. Nothing if it is not set.
  [[nodiscard]] std::optional<std::size_t> chosen_column(std::string_view option, std::span<const std::string> names,
                                                         std::size_t column_count) const;
  // The name that the option `weight_column` gives, or else the one most like a weight's. A tie is refused, or
  // goes to the first with a warning.
  std::optional<std::size_t> choose_weight(std::span<const std::string> names, bool allows_tie = false);
  // `source` is a phrase such as `column 3`, and `name` is the same for the statistics.
  void note_weights(std::string_view source, std::string_view name);
  // Warns if `candidates` has names of numbers that might have been meant.
  void note_no_weights(std::span<const std::string> candidates = {});
  void note_directed();
  // The notes that only the whole file decides.
  void close();

 private:
  void reserve_by_estimate();

  std::int64_t next_estimate_line_ = 1 << 13;
  std::optional<Numeral> default_weight_;
  std::int64_t unweighted_count_ = 0;
  // The first lines with a label beyond ASCII, while the encoding is unknown.
  std::int64_t utf8_line_ = 0;
  std::int64_t code_page_line_ = 0;
};

// `"a", "b"`, for a message.
std::string list_names(std::span<const std::string> names);

// Each reads to the end of the input, adds the edges to the builder and gives the labels.
std::shared_ptr<const Labels> read_table(Reading& reading);
std::shared_ptr<const Labels> read_metis(Reading& reading);
std::shared_ptr<const Labels> read_dimacs(Reading& reading);
std::shared_ptr<const Labels> read_matrix_market(Reading& reading);
std::shared_ptr<const Labels> read_pajek(Reading& reading);
std::shared_ptr<const Labels> read_gml(Reading& reading);
std::shared_ptr<const Labels> read_graphml(Reading& reading);
std::shared_ptr<const Labels> read_lgf(Reading& reading);
std::shared_ptr<const Labels> read_gexf(Reading& reading);
std::shared_ptr<const Labels> read_json_graph(Reading& reading);
std::shared_ptr<const Labels> read_sif(Reading& reading);

}  // namespace cuttree
