// Runs solvers on one graph, in turn and repeatedly, and checks each answer.
#pragma once

#include <string>
#include <vector>

#include "edges.hpp"
#include "results.hpp"

struct Rules {
  std::vector<std::string> solvers;
  std::string akiba_path;
  std::string viecut_path;
  int repeats = 5;
  int limit_seconds = 30;
};

// No row for a solver that cannot take the graph.
std::vector<Row> run_contest(const std::string& name, const Edges& graph, const Rules& rules);
