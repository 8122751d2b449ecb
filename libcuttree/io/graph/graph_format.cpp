#include "io/graph/graph_format.hpp"

#include <limits>

#include "io/graph/format_marks.hpp"
#include "io/stream/words.hpp"
#include "io/table/shapes/shapes.hpp"

namespace cuttree {
namespace {

constexpr std::int64_t no_fault = std::numeric_limits<std::int64_t>::max();

// How a sample of numbers fares as an edge list.
struct NumberRows {
  std::int64_t first_odd_line = no_fault;  // whose length is not that of the first row
  std::int64_t last_line = 0;
  std::int64_t count = 0;         // of lines below the first
  bool could_be_regular = false;  // as METIS, with all rows of this length
};

std::optional<NumberRows> survey_number_rows(Input sample, std::int64_t last_line) {
  std::string_view line;
  const auto next_line = [&] {
    while (sample.next_line(line)) {
      if (!trimmed(line).starts_with('%')) return true;
    }
    return false;
  };
  while (next_line() && trimmed(line).empty()) {
  }
  const auto width = static_cast<std::int64_t>(count_words(line));
  const auto vertex_count = whole_number(take_word(line));
  const auto edge_count = whole_number(take_word(line));
  if (!vertex_count || !edge_count || width > 4) return std::nullopt;
  NumberRows rows;
  // Whatever else a row holds, it has one neighbour at least and `width` at most.
  rows.could_be_regular = *vertex_count > 0 && 2 * *edge_count % *vertex_count == 0 && *edge_count > 0 &&
                          2 * *edge_count / *vertex_count <= width;
  while (rows.first_odd_line == no_fault && sample.line_number() <= last_line && next_line()) {
    ++rows.count;
    const auto size = static_cast<std::int64_t>(count_words(line.substr(0, line.find('#'))));
    if (size != 0 && size != width) rows.first_odd_line = sample.line_number();
    if (line.empty()) rows.could_be_regular = true;
  }
  rows.last_line = sample.line_number();
  return rows;
}

// The line on which the sample stops being METIS. A fault that shows only at the end counts as one line later.
std::int64_t metis_fault_line(Reading& reading) {
  Input sample = reading.input.sample();
  Options options;
  options.set("threads", "1");
  options.set("negative_weights", "absolute");
  options.set("isolated_limit", "1000000000");
  Reading trial(sample, options, reading.monitor);
  try {
    trial.builder.finish(read_metis(trial));
    return no_fault;
  } catch (const Error& error) {
    if (error.status() == CUTTREE_ERROR_CANCELLED) throw;
    const std::int64_t line = sample.line_number();
    // A count past a limit is no fault of form.
    if (error.status() == CUTTREE_ERROR_LIMIT && !sample.has_given_all()) return line + 2;
    if (!sample.has_given_all()) return line;
    return sample.is_whole() ? line + 1 : no_fault;
  }
}

// The file goes to the reader that gets further in it, so that a damaged file gets the message of its own format.
bool looks_like_metis(Reading& reading) {
  if (asks_for_table(reading.options)) return false;
  if (!survey_number_rows(reading.input.sample(), 0)) return false;
  const std::int64_t metis_fault = metis_fault_line(reading);
  const bool is_named = has_extension(reading.input.name(), "graph metis mgraph chaco");
  // Past the line where METIS fails, no row can speak for it.
  const auto rows = survey_number_rows(reading.input.sample(), is_named ? no_fault : metis_fault);
  if (!rows || rows->count == 0) return false;
  if (rows->first_odd_line != no_fault) {
    if (is_named) return metis_fault >= rows->first_odd_line;
    const bool is_valid = metis_fault == no_fault && reading.input.sample().is_whole();
    return is_valid || (metis_fault > rows->first_odd_line && !has_table_shape(reading));
  }
  if (metis_fault != no_fault || (!reading.input.sample().is_whole() && !rows->could_be_regular)) {
    const bool is_nearly_metis =
        rows->could_be_regular && rows->count > 2 && metis_fault != no_fault && metis_fault > rows->last_line;
    if (is_named || is_nearly_metis)
      reading.builder.warn(concat("read the file as an edge list, since it is not valid METIS; ",
                                  reading.options.mention("format"), " settles it"));
    return false;
  }
  if (!is_named) {
    fail(CUTTREE_ERROR_PARSE, reading.input.name(),
         ": the file is valid both as METIS and as an edge list; choose with ",
         reading.options.mention("format", "metis"), " or ", reading.options.mention("format", "edgelist"));
  }
  reading.builder.warn(concat("read the file as METIS because of its name, but it is a valid edge list too; ",
                              reading.options.mention("format"), " settles it"));
  return true;
}

}  // namespace

std::string_view detect_format(Reading& reading) {
  if (const std::string_view format = marked_format(reading); !format.empty()) return format;
  return looks_like_metis(reading) ? "metis" : "edgelist";
}

}  // namespace cuttree
