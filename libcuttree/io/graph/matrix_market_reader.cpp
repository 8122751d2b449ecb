// Matrix Market: a square matrix, sparse or dense, whose entry in row u and column v is the weight of an edge.
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

struct MatrixBanner {
  bool is_dense = false;
  std::size_t value_count = 1;  // numbers in an entry
  bool is_general = false;
  bool is_skew = false;
};

MatrixBanner read_banner(Reading& reading) {
  std::string_view line;
  while (reading.input.next_line(line) && trimmed(line).empty()) {
  }
  const auto next = [&](std::string_view choices) {
    std::string word = lower_case(take_word(line));
    if (is_among(word, choices)) return word;
    reading.input.refuse("the Matrix Market banner has ", quote(word), " in place of one of: ", choices);
  };
  next("%%matrixmarket %matrixmarket");
  next("matrix");
  MatrixBanner banner;
  banner.is_dense = next("coordinate array") == "array";
  const std::string field =
      next(banner.is_dense ? "real double integer complex" : "real double integer complex pattern");
  const std::string symmetry = next("general symmetric skew-symmetric hermitian");
  banner.value_count = field == "pattern" ? 0 : field == "complex" ? 2 : 1;
  banner.is_general = symmetry == "general";
  banner.is_skew = symmetry == "skew-symmetric";
  if (reading.builder.ignores_weights()) return banner;
  if (field == "complex")
    reading.input.refuse("complex numbers are no weights; ", reading.options.mention("unweighted"), " ignores them");
  if (banner.is_skew && reading.options.text("negative_weights") == "refuse") {
    reading.input.refuse("half of a skew-symmetric matrix is negative; use ",
                         reading.options.mention("negative_weights", "absolute"), ", or ",
                         reading.options.mention("unweighted"));
  }
  return banner;
}

void add_matrix_entry(Reading& reading, const MatrixBanner& banner, Vertex row, Vertex column,
                      std::string_view values) {
  if (count_words(values) != banner.value_count) {
    reading.input.refuse("the banner gives an entry ", counted(std::int64_t(banner.value_count), "value"),
                         ", and this one has ", count_words(values));
  }
  if (banner.value_count == 0) return reading.builder.add(row, column, 1);
  const std::string_view text = take_word(values);
  Numeral weight = parse_numeral(text);
  const auto is_zero = [](const Numeral& n) { return n.kind == Numeral::Kind::finite && n.magnitude.units == 0; };
  if (banner.is_dense && is_zero(weight) && (banner.value_count == 1 || is_zero(parse_numeral(take_word(values))))) {
    return;
  }
  // Of an entry and its implied opposite, one is positive.
  if (banner.is_skew) weight.is_negative = false;
  reading.add_edge(row, column, weight, text);
}

}  // namespace

std::shared_ptr<const Labels> read_matrix_market(Reading& reading) {
  const MatrixBanner banner = read_banner(reading);
  std::string_view line;
  if (!reading.next_data_line(line, '%')) reading.input.refuse("the size of the matrix is missing");
  const Vertex size = reading.vertex_count(take_word(line));
  if (const std::int64_t columns = reading.count(take_word(line), "columns"); columns != size) {
    reading.input.refuse("the matrix has ", size, " rows and ", columns, " columns, but that of a graph is square");
  }
  const std::int64_t n = size;
  const std::int64_t entry_count = !banner.is_dense    ? reading.count(take_word(line), "entries")
                                   : banner.is_general ? n * n
                                                       : n * (banner.is_skew ? n - 1 : n + 1) / 2;
  if (banner.is_general) reading.note_directed();

  // A dense matrix comes column by column; unless it is general, from the diagonal down.
  const auto first_row = [&](Vertex column) { return banner.is_general ? 0 : column + (banner.is_skew ? 1 : 0); };
  Vertex column = 0;
  Vertex row = first_row(0);
  std::int64_t found = 0;
  for (; reading.next_data_line(line, '%'); ++found) {
    if (found == entry_count) reading.input.refuse("more entries than the ", entry_count, " that the size line gives");
    if (!banner.is_dense) {
      row = reading.vertex(take_word(line), size);
      column = reading.vertex(take_word(line), size);
    }
    add_matrix_entry(reading, banner, row, column, line);
    if (banner.is_dense && ++row == size) row = first_row(++column);
  }
  if (found < entry_count) {
    reading.input.refuse("the file ends after ", found, " of its ", entry_count, " entries; is it truncated?");
  }
  reading.check_declared(size);
  if (banner.value_count > 0) {
    reading.note_weights("the entries of the matrix", "entries");
  } else {
    reading.note_no_weights();
  }
  return Labels::numbered(size, 1);
}

}  // namespace cuttree
