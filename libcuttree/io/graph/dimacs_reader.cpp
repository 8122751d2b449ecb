// DIMACS: `c` comments, one `p KIND n m`, and then `a u v w` or `e u v [w]` for each arc or edge.
// The PACE challenges have kinds of their own, and leave out the letter before an edge.
#include "io/graph/reading.hpp"
#include "io/stream/words.hpp"

namespace cuttree {
namespace {

struct DimacsProblem {
  Vertex vertex_count = 0;
  std::int64_t edge_count = 0;
  bool is_colouring = false;  // its edges need no weights, nor do those of PACE
  bool is_pace = false;
  std::int64_t ordered_count = 0;  // of lines with one vertex, which come before the edges
};

DimacsProblem read_problem_line(Reading& reading) {
  std::string_view line;
  if (!reading.next_data_line(line, 'c') || take_word(line) != "p") {
    reading.input.refuse("a DIMACS file starts with a line `p KIND VERTICES EDGES`");
  }
  const std::string kind = lower_case(take_word(line));
  DimacsProblem problem;
  problem.is_colouring = is_among(kind, "edge edges col");
  problem.is_pace = is_among(kind, "tw td tdp tww cep ds vc fvs ocr");
  if (!problem.is_colouring && !problem.is_pace && !is_among(kind, "sp max cut")) {
    reading.input.refuse("the DIMACS problem ", quote(kind), " is not one of sp, max, edge, col and cut, ",
                         "nor of PACE's tw, td, tdp, tww, cep, ds, vc, fvs and ocr");
  }
  if (is_among(kind, "sp max")) reading.note_directed();
  if (problem.is_pace) reading.builder.forbid_mirrors();
  problem.vertex_count = reading.vertex_count(take_word(line));
  // `p ocr` counts two sides. A fourth number is the width of an order of all vertices.
  if (kind == "ocr") {
    problem.vertex_count =
        reading.vertex_count(concat(problem.vertex_count + reading.count(take_word(line), "vertices")));
  }
  problem.edge_count = reading.count(take_word(line), "edges");
  if (kind == "ocr" && !take_word(line).empty()) problem.ordered_count = problem.vertex_count;
  return problem;
}

void check_dimacs_count(Reading& reading, const DimacsProblem& problem) {
  const std::int64_t found = reading.builder.record_count();
  if (found == problem.edge_count) return;
  const std::string facts =
      concat("the p line counts ", counted(problem.edge_count, "edge"), " and the file has ", found);
  // Published colouring instances count directions and list edges, or the other way round.
  if (problem.is_colouring && (found == 2 * problem.edge_count || 2 * found == problem.edge_count)) {
    reading.builder.warn(facts);
  } else {
    reading.input.refuse(facts, found < problem.edge_count ? "; is it truncated?" : "");
  }
}

}  // namespace

std::shared_ptr<const Labels> read_dimacs(Reading& reading) {
  DimacsProblem problem = read_problem_line(reading);
  std::optional<bool> has_weights;
  for (std::string_view line; reading.next_data_line(line, 'c');) {
    const bool is_bare = line.front() >= '0' && line.front() <= '9';
    const std::string_view kind = is_bare ? "e" : take_word(line);
    if (kind != "a" && kind != "e") {
      // Terminals, vertex weights and geometry.
      if (is_among(kind, "n d v x")) continue;
      reading.input.refuse(kind == "p" ? "a second p line" : concat("no DIMACS line starts with ", quote(kind)));
    }
    const Vertex u = reading.vertex(take_word(line), problem.vertex_count);
    if (problem.ordered_count > 0 && trimmed(line).empty()) {
      --problem.ordered_count;
      continue;
    }
    const Vertex v = reading.vertex(take_word(line), problem.vertex_count);
    const std::string_view weight = take_word(line);
    if (!take_word(line).empty()) reading.input.refuse("there is more than two vertices and a weight");
    if (!has_weights) has_weights = !(problem.is_colouring || problem.is_pace) || !weight.empty();
    if (!weight.empty()) {
      if (!*has_weights) reading.input.refuse("this edge has a weight, and the first has none");
      reading.add_edge(u, v, weight);
    } else if (!*has_weights || reading.builder.ignores_weights()) {
      reading.builder.add(u, v, 1);
    } else if (reading.has_default_weight()) {
      reading.add_edge_without_weight(u, v);
    } else {
      reading.input.refuse("the weight is missing; ", reading.options.mention("default_weight"), " supplies one");
    }
  }
  check_dimacs_count(reading, problem);
  reading.check_declared(problem.vertex_count);
  if (has_weights.value_or(false)) {
    reading.note_weights("the last number of each line", "edge weights");
  } else {
    reading.note_no_weights();
  }
  return Labels::numbered(problem.vertex_count, 1);
}

}  // namespace cuttree
