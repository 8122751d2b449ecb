#include "contest.hpp"

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <numeric>

#include "process.hpp"
#include "solve.hpp"

namespace {

// A solver that has had this long is not run again: its noise is small beside its time.
constexpr double enough_seconds = 3;

struct Entrant {
  Row row;
  std::vector<std::string> command;
  std::vector<double> times;
};

void write_pairs(const Edges& graph, const std::string& path) {
  std::ofstream file(path);
  for (std::size_t i = 0; i < graph.size(); ++i) file << graph.sources[i] << ' ' << graph.targets[i] << '\n';
}

void write_metis(const Edges& graph, const std::string& path) {
  const Neighbours neighbours(graph);
  std::ofstream file(path);
  file << graph.vertex_count << ' ' << graph.size() << " 1\n";
  for (std::int32_t v = 0; v < graph.vertex_count; ++v) {
    for (std::size_t arc = neighbours.starts[v]; arc < neighbours.starts[v + 1]; ++arc) {
      file << neighbours.heads[arc] + 1 << ' ' << neighbours.weights[arc] << ' ';
    }
    file << '\n';
  }
}

// Writes the input that the solver reads. No command if it cannot take the graph.
std::vector<std::string> prepare(const std::string& solver, const Edges& graph, const Rules& rules,
                                 const Scratch& scratch) {
  if (solver == "akiba") {
    const auto is_one = [](std::int64_t weight) { return weight == 1; };
    if (graph.size() == 0 || !std::all_of(graph.weights.begin(), graph.weights.end(), is_one)) return {};
    write_pairs(graph, scratch.path("pairs"));
    return {rules.akiba_path, "-type=tsv", "-graph=pairs", "-cut_tree_output_path=answer"};
  }
  if (builds_cactus(solver) && graph.vertex_count < 2) return {};
  if (solver == "viecut") {
    write_metis(graph, scratch.path("metis"));
    return {rules.viecut_path, "metis", "cactus", "-s", "-b"};
  }
  return {this_program, "--solve", solver, "graph", "answer"};
}

// That program knows no vertex beyond the last that has an edge.
Edges read_akiba_tree(const Edges& graph, const std::string& path) {
  Edges tree;
  tree.vertex_count = graph.vertex_count;
  std::ifstream file(path);
  std::int32_t u = 0;
  std::int32_t v = 0;
  for (std::int64_t weight = 0; file >> u >> v >> weight;) {
    if (std::min(u, v) >= 0 && std::max(u, v) < graph.vertex_count) tree.add(u, v, weight);
  }
  const std::int32_t last = *std::max_element(graph.targets.begin(), graph.targets.end());
  for (v = last + 1; v < graph.vertex_count; ++v) tree.add(0, v, 0);
  return tree;
}

bool is_true_side(const Edges& graph, const Edges& star) {
  std::vector<bool> side(graph.vertex_count);
  for (const std::int32_t v : star.targets) side[v] = true;
  std::int64_t crossing = 0;
  for (std::size_t i = 0; i < graph.size(); ++i) {
    if (side[graph.sources[i]] != side[graph.targets[i]]) crossing += graph.weights[i];
  }
  return star.size() > 0 && crossing == star.weights[0];
}

void check_answer(Row& row, const Edges& graph, const Ending& ending, const std::string& path) {
  std::string answer;
  if (row.solver == "viecut") {
    row.status = "unchecked";
    answer = ending.word_after(" cut=").value_or("0");
  } else if (builds_cactus(row.solver)) {
    const Edges star = load_edges(path);
    if (!is_true_side(graph, star)) row.status = "false-cuts";
    answer = std::to_string(star.size() > 0 ? star.weights[0] : 0);
  } else {
    const Edges tree = row.solver == "akiba" ? read_akiba_tree(graph, path) : load_edges(path);
    if (!has_true_cuts(graph, tree)) row.status = "false-cuts";
    answer = weight_sum(tree);
  }
  // Of answers that differ between runs, the largest is the wrong one.
  if (row.runs == 0 || std::stoull(answer) > std::stoull(row.answer)) row.answer = answer;
}

void run_once(Entrant& entrant, const Edges& graph, const Rules& rules, const Scratch& scratch) {
  Row& row = entrant.row;
  std::remove(scratch.path("answer").c_str());
  const Ending ending = scratch.run(entrant.command, rules.limit_seconds);
  const char* time_key = row.solver == "akiba" ? "test_time = " : row.solver == "viecut" ? " time=" : "seconds=";
  if (!ending.succeeded || !ending.word_after(time_key)) {
    row.status = ending.timed_out ? "timeout" : "failed";
    row.seconds = ending.timed_out ? rules.limit_seconds : 0;
    if (!ending.timed_out) std::fprintf(stderr, "%s failed:\n%s", row.solver.c_str(), ending.output.c_str());
    return;
  }
  check_answer(row, graph, ending, scratch.path("answer"));
  entrant.times.push_back(ending.number_after(time_key));
  ++row.runs;
  row.seconds = median(entrant.times);
  row.arc_scans = ending.number_after("arc_scans=");
  row.peak_mib = std::max(row.peak_mib, (ending.number_after("peak_kib=") - ending.number_after("idle_kib=")) / 1024);
}

}  // namespace

std::vector<Row> run_contest(const std::string& name, const Edges& graph, const Rules& rules) {
  const Scratch scratch;
  save_edges(graph, scratch.path("graph"));
  Row row;
  row.graph = name;
  row.vertices = graph.vertex_count;
  row.edges = static_cast<std::int64_t>(graph.size());
  row.search_seconds = search_seconds(graph);
  std::vector<Entrant> entrants;
  for (const std::string& solver : rules.solvers) {
    row.solver = solver;
    const std::vector<std::string> command = prepare(solver, graph, rules, scratch);
    if (!command.empty()) entrants.push_back({row, command, {}});
  }
  for (int repeat = 0; repeat < rules.repeats; ++repeat) {
    for (Entrant& entrant : entrants) {
      const double spent = std::accumulate(entrant.times.begin(), entrant.times.end(), 0.0);
      if (entrant.row.finished() && spent < enough_seconds) run_once(entrant, graph, rules, scratch);
    }
  }
  std::vector<Row> rows(entrants.size());
  std::transform(entrants.begin(), entrants.end(), rows.begin(), [](const Entrant& entrant) { return entrant.row; });
  return rows;
}
