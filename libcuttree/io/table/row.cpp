#include "io/table/row.hpp"

#include <algorithm>
#include <utility>

#include "io/graph/attributed_edges.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

// Takes the text up to a `stop` that is outside quotes and brackets, and the stop too.
std::string_view take_python_item(std::string_view& rest, char stop) {
  std::size_t length = 0;
  std::int64_t depth = 0;
  for (char open_quote = 0; length < rest.size(); ++length) {
    const char c = rest[length];
    if (open_quote != 0) {
      if (c == '\\') ++length;
      if (c == open_quote) open_quote = 0;
    } else if (c == '\'' || c == '"') {
      open_quote = c;
    } else if (c == stop && depth == 0) {
      break;
    } else {
      depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }
  }
  const std::string_view item = trimmed(rest.substr(0, length));
  rest.remove_prefix(std::min(length + 1, rest.size()));
  return item;
}

std::string_view without_python_quotes(std::string_view text) {
  const bool is_quoted =
      text.size() >= 2 && (text.front() == '\'' || text.front() == '"') && text.back() == text.front();
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

// NumPy prints its numbers as np.float64(0.5).
std::string_view python_value(std::string_view text) {
  const std::size_t open = text.find('(');
  const bool is_wrapped = text.starts_with("np.") && text.ends_with(')') && open != std::string_view::npos;
  return without_python_quotes(is_wrapped ? text.substr(open + 1, text.size() - open - 2) : text);
}

}  // namespace

void refuse_column_count(const Input& input) {
  fail(CUTTREE_ERROR_LIMIT, input.place(), ": more than the limit of ", max_column_count, " columns or attributes");
}

std::string_view tuple_items(std::string_view line) {
  line = trimmed(line);
  // The first and last rows may open and close a list of them all.
  if (line.starts_with("[(") || line.starts_with("[[")) line.remove_prefix(1);
  if (!line.starts_with('(') && !line.starts_with('[')) return {};
  const char closer = line.front() == '(' ? ')' : ']';
  line.remove_prefix(1);
  if (line.find(closer) == std::string_view::npos) return {};
  std::string_view rest = line;
  const std::string_view items = take_python_item(rest, closer);
  const bool is_closed = line[line.size() - rest.size() - 1] == closer && items.size() + rest.size() < line.size();
  const bool has_two = items.find_first_of(", \t") != std::string_view::npos;
  return is_closed && has_two && (rest.empty() || rest == "," || rest == "]") ? items : std::string_view();
}

void TableRow::split_tuple(std::string_view line) {
  if (trimmed(line).empty()) return;
  std::string_view rest = tuple_items(line);
  if (rest.empty()) input_.refuse("this row is not in brackets, as those above are");
  const char gap = rest.find(',') != std::string_view::npos ? ',' : ' ';
  for (; !rest.empty(); skip_blanks(rest)) {
    if (cells_.size() == max_column_count) refuse_column_count(input_);
    cells_.push_back(python_value(take_python_item(rest, gap)));
  }
}

void TableRow::skip_padding(std::string_view& rest) const {
  while (!rest.empty() && is_blank(rest.front()) && (separator_ == ' ' || rest.front() != separator_))
    rest.remove_prefix(1);
}

std::string_view TableRow::take_plain(std::string_view& rest) const {
  if (rest.starts_with('{') && (cells_.size() == 2 || (cells_.size() == 1 && rest.starts_with("{'"))) &&
      is_dictionary(trimmed(rest)))
    return trimmed(std::exchange(rest, {}));
  if (separator_ == ' ') return take_word(rest);
  const std::string_view cell = rest.substr(0, rest.find(separator_));
  rest.remove_prefix(cell.size());
  return trimmed(cell);
}

std::string_view TableRow::take_quoted(std::string_view& rest) {
  rest.remove_prefix(1);
  std::size_t end = rest.find('"');
  const auto is_doubled = [&] { return end + 1 < rest.size() && rest[end + 1] == '"'; };
  if (end != std::string_view::npos && !is_doubled()) {
    const std::string_view cell = rest.substr(0, end);
    rest.remove_prefix(end + 1);
    return cell;
  }
  for (; copied_count_ < cells_.size(); ++copied_count_)
    cells_[copied_count_] = copies_.emplace_back(cells_[copied_count_]);
  ++copied_count_;
  std::string& cell = copies_.emplace_back();
  for (const std::int64_t first_line = input_.line_number();; end = rest.find('"')) {
    cell += rest.substr(0, end);
    if (end == std::string_view::npos) {
      cell += input_.line_end();
      if (cell.size() > max_line_bytes) refuse_long_line(input_.place(first_line));
      if (!reads_on_ || !input_.next_line(rest))
        fail(CUTTREE_ERROR_PARSE, input_.place(first_line), ": a quote is not closed");
    } else if (is_doubled()) {
      cell += '"';
      rest.remove_prefix(end + 2);
    } else {
      rest.remove_prefix(end + 1);
      return cell;
    }
  }
}

void TableRow::split(std::string_view line) {
  cells_.clear();
  if (copied_count_ > 0) copies_.clear();
  copied_count_ = 0;
  if (separator_ == tuple_separator) return split_tuple(line);
  while (true) {
    skip_padding(line);
    if (separator_ == ' ' &&
        (line.empty() || (cells_.size() >= 2 && comment_marks_.find(line.front()) != std::string_view::npos))) {
      return;
    }
    if (cells_.size() == max_column_count) refuse_column_count(input_);
    cells_.push_back(line.starts_with('"') ? take_quoted(line) : take_plain(line));
    if (separator_ != ' ') skip_padding(line);
    if (line.empty()) return;
    if (separator_ == ' ' ? !is_blank(line.front()) : line.front() != separator_) {
      input_.refuse("the text ", quote(line), " follows a closing quote; a quote within quotes is written twice");
    }
    line.remove_prefix(1);
  }
}

void TableRow::split_alone(std::string_view text, char separator) {
  separator_ = separator;
  reads_on_ = false;
  split(text);
}

std::size_t TableRow::filled_size() const {
  std::size_t size = cells_.size();
  while (size > 0 && cells_[size - 1].empty()) --size;
  return size;
}

bool is_rule(std::string_view line) {
  // This runs for each row, and nearly all start with a letter or a digit.
  const char c = line.empty() ? '0' : line.front();
  if ((c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '"') return false;
  if (line.starts_with("```")) return line.find_first_of(" \t,;|") == std::string_view::npos;
  const auto holds = [&](std::string_view run) { return line.find(run) != std::string_view::npos; };
  return line.find_first_not_of("-=:+|,; \t") == std::string_view::npos && (holds("--") || holds("==") || holds(":-"));
}

void add_with_dictionary(const Input& input, AttributedEdges& edges, Vertex u, Vertex v, std::string_view cell) {
  if (!cell.empty() && !is_dictionary(cell)) input.refuse("attributes in braces must stand here, not ", quote(cell));
  for (std::string_view rest = cell.empty() ? cell : cell.substr(1, cell.size() - 2); !trimmed(rest).empty();) {
    std::string_view entry = take_python_item(rest, ',');
    const std::string_view key = without_python_quotes(take_python_item(entry, ':'));
    edges.add_value(edges.attribute(key), python_value(trimmed(entry)), input.line_number());
  }
  edges.add_edge(u, v);
}

}  // namespace cuttree
