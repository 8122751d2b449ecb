// One row of a table, split into cells.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "graph/network.hpp"
#include "io/stream/input.hpp"

namespace cuttree {

class AttributedEdges;

constexpr std::size_t max_column_count = 65'536;
[[noreturn]] void refuse_column_count(const Input& input);

// In the place of a separator: each row is a printed tuple or list, such as `('a', 'b', 3),`.
constexpr char tuple_separator = '(';
// What stands between its brackets; empty if the line is no such row.
std::string_view tuple_items(std::string_view line);

// A space as the separator stands for any run of blanks. A cell in double quotes may hold anything, with its own
// quotes doubled. Blanks around a cell are dropped.
class TableRow {
 public:
  // The input gives the further lines of a cell in quotes. `comment_marks` may end a row that is split at blanks.
  TableRow(Input& input, char separator, std::string_view comment_marks)
      : input_(input), separator_(separator), comment_marks_(comment_marks) {}

  // The cells are valid until the next split or the input's next line.
  void split(std::string_view line);
  // For a text that has all the lines of its row. The separator stays for later splits.
  void split_alone(std::string_view text, char separator);
  [[nodiscard]] char separator() const { return separator_; }

  // Empty past the end.
  [[nodiscard]] std::string_view operator[](std::size_t column) const {
    return column < cells_.size() ? cells_[column] : std::string_view();
  }
  [[nodiscard]] std::size_t size() const { return cells_.size(); }
  // Without the empty cells at the end.
  [[nodiscard]] std::size_t filled_size() const;

 private:
  std::string_view take_quoted(std::string_view& rest);
  std::string_view take_plain(std::string_view& rest) const;
  void split_tuple(std::string_view line);
  void skip_padding(std::string_view& rest) const;

  Input& input_;
  char separator_;
  std::string_view comment_marks_;
  bool reads_on_ = true;
  std::vector<std::string_view> cells_;
  std::deque<std::string> copies_;
  std::size_t copied_count_ = 0;  // of the first cells, which no longer point into a line
};

// A line drawn across a table, such as `---|---` or `+====+====+`, or the fence of a block in Markdown.
bool is_rule(std::string_view line);

// The attributes that networkx writes after the ends: `{'weight': 3}`.
inline bool is_dictionary(std::string_view cell) { return cell.starts_with('{') && cell.ends_with('}'); }

// Adds an edge with the attributes in such a cell, which may be empty.
void add_with_dictionary(const Input& input, AttributedEdges& edges, Vertex u, Vertex v, std::string_view cell);

}  // namespace cuttree
