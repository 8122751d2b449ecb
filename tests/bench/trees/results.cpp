#include "results.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "solve.hpp"

namespace {

constexpr const char* columns =
    "graph\tvertices\tedges\tsearch_seconds\tsolver\tstatus\truns\tseconds\tpeak_mib\tarc_scans\tanswer";

void add_once(std::vector<std::string>& names, const std::string& name) {
  if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
}

bool same_job(const Row& a, const Row& b) {
  return a.graph == b.graph && builds_cactus(a.solver) == builds_cactus(b.solver);
}

std::string figure(double number, const char* prefix = "") {
  if (!(number > 0) || std::isinf(number)) return "-";
  char text[64];
  const int decimals = std::clamp(2 - static_cast<int>(std::floor(std::log10(number))), 0, 9);
  std::snprintf(text, sizeof text, "%s%.*f", prefix, decimals, number);
  return text;
}

constexpr const char* row_format = "  %-10s %10s %9s %9s %9s %8s %10s  %s\n";

struct Ratios {
  int count = 0;
  double log_sum = 0;
  double least = INFINITY;
  std::string least_graph;

  void add(double ratio, const std::string& graph) {
    ++count;
    log_sum += std::log(ratio);
    if (ratio >= least) return;
    least = ratio;
    least_graph = graph;
  }
  void print(const std::string& title) const {
    if (count == 0) return;
    std::printf("%-52s %6d %9s %9s  %s\n", title.c_str(), count, figure(std::exp(log_sum / count)).c_str(),
                figure(least).c_str(), least_graph.c_str());
  }
};

}  // namespace

void Results::add(const Row& row) {
  add_once(graphs_, row.graph);
  add_once(solvers_, row.solver);
  if (const Row* earlier = find(row.graph, row.solver)) {
    rows_[earlier - rows_.data()] = row;
  } else {
    rows_.push_back(row);
  }
}

void Results::read(const std::string& path) {
  std::ifstream file(path);
  std::string line;
  if (!std::getline(file, line) || line != columns) throw std::runtime_error(path + " is no file of results");
  for (int number = 2; std::getline(file, line); ++number) {
    std::istringstream fields(line);
    Row row;
    std::getline(fields, row.graph, '\t');
    fields >> row.vertices >> row.edges >> row.search_seconds >> row.solver >> row.status >> row.runs >> row.seconds >>
        row.peak_mib >> row.arc_scans >> row.answer;
    if (!fields) throw std::runtime_error(path + ": line " + std::to_string(number) + " is malformed");
    add(row);
  }
}

void Results::write(const std::string& path) const {
  std::ofstream file(path);
  file << columns << '\n';
  for (const Row& row : rows_) {
    file << row.graph << '\t' << row.vertices << '\t' << row.edges << '\t' << row.search_seconds << '\t' << row.solver
         << '\t' << row.status << '\t' << row.runs << '\t' << row.seconds << '\t' << row.peak_mib << '\t'
         << std::llround(row.arc_scans) << '\t' << row.answer << '\n';
  }
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

const Row* Results::find(const std::string& graph, const std::string& solver) const {
  for (const Row& row : rows_) {
    if (row.graph == graph && row.solver == solver) return &row;
  }
  return nullptr;
}

const Row* Results::base_of(const Row& row) const {
  for (const std::string& solver : solvers_) {
    const Row* base = is_peer(solver) ? nullptr : find(row.graph, solver);
    if (base != nullptr && same_job(*base, row)) return base->finished() ? base : nullptr;
  }
  return nullptr;
}

// Real cuts cannot weigh less than minimum ones. So of two answers with real cuts the larger is wrong, and a peer's
// bare value that is smaller than ours leaves ours in doubt, which counts as wrong.
std::string Results::verdict(const Row& row) const {
  if (!row.finished()) return row.status;
  std::string confirming;
  for (const Row& other : rows_) {
    if (!same_job(row, other) || !other.finished() || &other == &row) continue;
    if (other.answer == row.answer) {
      if (is_peer(other.solver) != is_peer(row.solver)) confirming += " " + other.solver;
    } else if (other.status != "false-cuts" && std::stoull(other.answer) < std::stoull(row.answer)) {
      return "wrong: " + row.answer + " against " + other.answer + " of " + other.solver;
    }
  }
  if (row.status == "false-cuts") return confirming.empty() ? "wrong: false cuts" : "wrong: right sum, false cuts";
  return (row.status == "ok" ? "true cuts, " : "no cut given, ") + row.answer +
         (confirming.empty() ? " unconfirmed" : " as" + confirming);
}

bool Results::ours_are_right() const {
  return std::none_of(rows_.begin(), rows_.end(), [&](const Row& row) {
    return !is_peer(row.solver) && (row.status == "failed" || verdict(row).rfind("wrong", 0) == 0);
  });
}

void print_heading() {
  std::printf(row_format, "solver", "seconds", "ratio", "searches", "peak MiB", "B/edge", "scans/edge", "check");
}

void print_graph(const Results& results, const std::string& graph) {
  bool has_title = false;
  for (const std::string& solver : results.solvers()) {
    const Row* row = results.find(graph, solver);
    if (row == nullptr) continue;
    if (!std::exchange(has_title, true)) {
      std::printf("%s: %lld vertices, %lld edges\n", graph.c_str(), static_cast<long long>(row->vertices),
                  static_cast<long long>(row->edges));
    }
    const char* bound = row->status == "timeout" ? ">" : "";
    const Row* base = results.base_of(*row);
    const auto edges = static_cast<double>(row->edges);
    std::printf(row_format, solver.c_str(), figure(row->seconds, bound).c_str(),
                figure(base != nullptr ? row->seconds / base->seconds : 0, bound).c_str(),
                figure(row->seconds / row->search_seconds, bound).c_str(), figure(row->peak_mib).c_str(),
                figure(row->peak_mib * 1024 * 1024 / edges).c_str(), figure(row->arc_scans / edges).c_str(),
                results.verdict(*row).c_str());
  }
  std::fflush(stdout);
}

void print_summary(const Results& results) {
  constexpr double least_seconds_for_threads = 0.1;
  std::printf("\n%-52s %6s %9s %9s\n", "where both finished", "graphs", "geo. mean", "least");
  for (const std::string& solver : results.solvers()) {
    Ratios ratios;
    std::string title;
    int timeouts = 0;
    for (const std::string& graph : results.graphs()) {
      const Row* row = results.find(graph, solver);
      const Row* base = row != nullptr ? results.base_of(*row) : nullptr;
      timeouts += row != nullptr && row->status == "timeout" ? 1 : 0;
      if (base == nullptr || base == row || !row->finished()) continue;
      if (method_of(solver) != method_of(base->solver)) {
        title = "speed of " + base->solver + " over " + solver;
        ratios.add(row->seconds / base->seconds, graph);
      } else if (base->seconds >= least_seconds_for_threads) {
        title = "speed of " + solver + " over " + base->solver + ", from 0.1 s";
        ratios.add(base->seconds / row->seconds, graph);
      }
    }
    ratios.print(title);
    if (timeouts > 0) std::printf("  %s reached the time limit on %d graphs\n", solver.c_str(), timeouts);
  }
}
