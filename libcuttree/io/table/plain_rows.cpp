#include "io/table/plain_rows.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "io/table/row.hpp"
#include "io/table/sample.hpp"

namespace cuttree {
namespace {

// A block has work for 64 threads, and stays in the cache from its reading to its parsing.
constexpr std::size_t block_bytes = 1U << 21U;
constexpr std::size_t chunk_bytes = 1U << 15U;
constexpr std::size_t usual_row_bytes = 16;

bool ends_line(char c) { return c == '\n' || c == '\r'; }

const char* next_line_start(const char* at, const char* end) {
  at = std::find_if(at, end, ends_line);
  if (at == end) return end;
  return at + (*at == '\r' && at + 1 != end && at[1] == '\n' ? 2 : 1);
}

// Takes the digits at `at`. Gives -1 unless they are a number in its one plain spelling.
std::int64_t take_plain_number(const char*& at, const char* end) {
  const char* start = at;
  std::uint64_t number = 0;
  for (; at != end && static_cast<unsigned char>(*at - '0') <= 9; ++at)
    number = 10 * number + static_cast<unsigned>(*at - '0');
  const std::ptrdiff_t length = at - start;
  return length == 0 || length > 18 || (*start == '0' && length > 1) ? -1 : static_cast<std::int64_t>(number);
}

struct RowRun {
  std::size_t bytes = 0;
  std::size_t row_count = 0;
};

struct ParsedChunk {
  EdgeRecords records;
  std::vector<RowRun> runs;  // with one other line between any two
};

struct PlainRowParser {
  char separator;
  char decimal_mark;
  std::size_t width;
  std::size_t weight_column;  // 0 for none

  // Parses the lines that start after `first`, or at the start of the text, and up to `last`.
  void parse(std::string_view text, std::size_t first, std::size_t last, ParsedChunk& chunk) const {
    const char* const text_end = text.data() + text.size();
    const char* at = text.data() + first;
    // A chunk within one long line must not search to its end.
    const bool has_start = first == 0 || std::any_of(at, text.data() + last, ends_line);
    if (first > 0 && has_start) at = next_line_start(at, text_end);
    const char* const end = has_start ? next_line_start(text.data() + last, text_end) : at;
    chunk.records.keep_first(0);
    chunk.runs.clear();
    RowRun run;
    while (at != end) {
      const char* const start = at;
      const bool is_plain = take_row(at, end, chunk.records);
      at = next_line_start(at, end);
      if (is_plain) {
        run = {run.bytes + static_cast<std::size_t>(at - start), run.row_count + 1};
      } else {
        chunk.runs.push_back(std::exchange(run, {}));
      }
    }
    chunk.runs.push_back(run);
  }

  // Stays within the line, and adds nothing unless that is a plain row.
  bool take_row(const char*& at, const char* end, EdgeRecords& records) const {
    const auto take_separator = [&] {
      const bool is_there = at != end && *at == separator;
      if (is_there) ++at;
      return is_there;
    };
    const std::int64_t u = take_plain_number(at, end);
    const std::int64_t v = take_separator() ? take_plain_number(at, end) : -1;
    if (std::min(u, v) < 0 || std::max(u, v) > std::numeric_limits<Vertex>::max() || u == v) return false;
    Edge edge{static_cast<Vertex>(u), static_cast<Vertex>(v), 1};
    WeightForm form{};
    for (std::size_t column = 2; column < width; ++column) {
      if (!take_separator()) return false;
      const char* const start = at;
      Weight units = take_plain_number(at, end);
      if (units < 0 || (at != end && *at != separator && !ends_line(*at))) {
        at = std::find_if(at, end, [&](char c) { return c == separator || ends_line(c); });
        const Numeral numeral = parse_numeral({start, at}, decimal_mark);
        if (numeral.kind != Numeral::Kind::finite || (numeral.is_negative && column == weight_column)) return false;
        units = numeral.magnitude.units;
        if (column == weight_column) form = form_of(numeral);
      }
      if (column == weight_column) edge.weight = units;
    }
    take_separator();
    if (at != end && !ends_line(*at)) return false;
    records.add(edge, form);
    return true;
  }
};

bool may_have_plain_rows(const TableLayout& layout, std::string_view marks) {
  const bool has_weight_in_reach = !layout.weight || (*layout.weight >= 2 && *layout.weight < layout.width);
  return layout.source == 0 && layout.target == 1 && layout.width >= 2 && has_weight_in_reach && !layout.is_bipartite &&
         !layout.has_dictionaries && layout.separator != tuple_separator &&
         marks.find_first_of("0123456789.,+-") == std::string_view::npos;
}

// False if what was parsed after it no longer holds.
bool add_chunk(Reading& reading, const ParsedChunk& chunk, FunctionRef<bool()> read_other_line) {
  std::size_t first = 0;
  for (const RowRun& run : chunk.runs) {
    reading.reserve_ahead();
    reading.builder.add(chunk.records, first, run.row_count);
    reading.input.pass_lines(run.bytes, static_cast<std::int64_t>(run.row_count));
    first += run.row_count;
    if (&run == &chunk.runs.back()) break;
    // A cell in quotes may take in further lines.
    const std::int64_t line = reading.input.line_number() + 1;
    if (!read_other_line() || reading.input.line_number() != line) return false;
  }
  return true;
}

}  // namespace

void read_plain_rows(Reading& reading, const TableLayout& layout, char decimal_mark,
                     FunctionRef<bool()> read_other_line) {
  if (!may_have_plain_rows(layout, comment_marks(reading.options))) return;
  const PlainRowParser parser{layout.separator, decimal_mark, layout.width, layout.weight.value_or(0)};
  std::string_view block = reading.input.lines_ahead(block_bytes);
  with_threads(reading.options, reading.monitor, block.size() / usual_row_bytes, [&](const Threads& threads) {
    std::vector<ParsedChunk> chunks;
    for (; !block.empty(); block = reading.input.lines_ahead(block_bytes)) {
      chunks.resize((block.size() + chunk_bytes - 1) / chunk_bytes);
      threads.for_ranges(block.size(), chunk_bytes, [&](std::size_t first, std::size_t last, int /*thread*/) {
        // Neighbours in the vector share a cache line.
        ParsedChunk chunk = std::move(chunks[first / chunk_bytes]);
        chunk.records.edges.reserve((last - first) / usual_row_bytes);
        parser.parse(block, first, last, chunk);
        chunks[first / chunk_bytes] = std::move(chunk);
      });
      reading.builder.fetch_room(threads);
      for (const ParsedChunk& chunk : chunks) {
        if (!add_chunk(reading, chunk, read_other_line)) return;
      }
    }
  });
}

}  // namespace cuttree
