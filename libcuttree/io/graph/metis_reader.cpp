// METIS: a header `n m [fmt [ncon]]`, then a line for each vertex with its neighbours. `%` starts a comment line.
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

struct MetisHeader {
  Vertex vertex_count = 0;
  std::int64_t edge_count = 0;
  std::int64_t vertex_field_count = 0;  // a size and weights, before the neighbours
  bool has_edge_weights = false;
};

MetisHeader read_metis_header(Reading& reading) {
  std::string_view line;
  if (!reading.next_data_line(line, '%')) reading.input.refuse("the METIS header is missing");
  MetisHeader header;
  header.vertex_count = reading.vertex_count(take_word(line));
  header.edge_count = reading.count(take_word(line), "edges");
  const std::string_view form_word = take_word(line);
  const std::int64_t form = form_word.empty() ? 0 : whole_number(form_word).value_or(-1);
  if (form < 0 || form > 111 || form % 10 > 1 || form / 10 % 10 > 1) {
    reading.input.refuse("the METIS fmt must be up to three digits 0 or 1, not ", quote(form_word));
  }
  const bool has_vertex_weights = form / 10 % 10 == 1;
  const std::string_view constraint_word = take_word(line);
  const std::int64_t constraints = constraint_word.empty() ? 0 : reading.count(constraint_word, "vertex weights");
  if (constraints > 1 && !has_vertex_weights) reading.input.refuse("ncon is given, but fmt has no vertex weights");
  if (!take_word(line).empty()) reading.input.refuse("a METIS header has at most four numbers");
  header.vertex_field_count = form / 100 + (has_vertex_weights ? std::max<std::int64_t>(constraints, 1) : 0);
  header.has_edge_weights = form % 10 == 1;
  return header;
}

void read_neighbours(Reading& reading, const MetisHeader& header, Vertex vertex, std::string_view line) {
  for (std::int64_t field = 0; field < header.vertex_field_count; ++field) {
    if (whole_number(take_word(line))) continue;
    reading.input.refuse("the header says that each line starts with ",
                         counted(header.vertex_field_count, "whole number"), " for the size or weights of its vertex");
  }
  for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
    reading.monitor.poll_at(reading.builder.record_count());
    const Vertex neighbour = reading.vertex(word, header.vertex_count);
    const std::string_view weight = header.has_edge_weights ? take_word(line) : "1";
    if (weight.empty()) reading.input.refuse("the neighbour ", word, " has no weight");
    reading.add_edge(vertex, neighbour, weight);
  }
}

}  // namespace

std::shared_ptr<const Labels> read_metis(Reading& reading) {
  const MetisHeader header = read_metis_header(reading);
  reading.builder.require_mirrors("a METIS file lists each edge twice, but ");
  Vertex vertex = 0;
  for (std::string_view line; reading.input.next_line(line);) {
    skip_blanks(line);
    if (line.starts_with('%') || (line.empty() && vertex == header.vertex_count)) continue;
    if (vertex == header.vertex_count)
      reading.input.refuse("more lines than the header's count of ", vertex, " vertices");
    read_neighbours(reading, header, vertex++, line);
  }
  const std::int64_t arc_count = reading.builder.record_count();
  // Editors strip the empty lines of the last vertices, so these may be missing when all edges are there.
  const bool may_end_early = header.vertex_field_count == 0 && arc_count == 2 * header.edge_count;
  if (vertex < header.vertex_count && !may_end_early) {
    reading.input.refuse("the file ends after ", vertex, " of the header's ", header.vertex_count,
                         " vertices; is it truncated?");
  }
  // A self loop is listed once or twice, and counted or not, as writers please.
  const std::int64_t loop_count = reading.builder.loop_count();
  if (2 * header.edge_count < arc_count - loop_count || 2 * header.edge_count > arc_count + loop_count) {
    reading.input.refuse("the header counts ", counted(header.edge_count, "edge"),
                         ", to be listed from both ends, but ", "the lines have ", counted(arc_count, "neighbour"));
  }
  reading.check_declared(header.vertex_count);
  if (vertex < header.vertex_count) {
    reading.builder.warn(concat("the vertices after ", vertex, " have no lines, and are taken as isolated"));
  }
  if (header.has_edge_weights) {
    reading.note_weights("the number after each neighbour", "edge weights");
  } else {
    reading.note_no_weights();
  }
  return Labels::numbered(header.vertex_count, 1);
}

}  // namespace cuttree
