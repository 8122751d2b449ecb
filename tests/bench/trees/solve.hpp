// The solvers that are linked into this program, each run in a process of its own.
#pragma once

#include <string>

// A solver is `lemon`, `igraph`, `akiba`, `viecut`, or one of ours: a strategy or `cactus`, with /THREADS or 1 thread.
inline std::string method_of(const std::string& solver) { return solver.substr(0, solver.find('/')); }
inline bool is_peer(const std::string& solver) {
  return solver == "lemon" || solver == "igraph" || solver == "akiba" || solver == "viecut";
}
inline bool builds_cactus(const std::string& solver) { return method_of(solver) == "cactus" || solver == "viecut"; }

// Throws if there is no such solver.
void check_solver(const std::string& solver);

// Prints `seconds=`, `arc_scans=` and `idle_kib=`, the memory of code and of the start. It saves the tree; or, for a
// cactus, a star that joins vertex 0 to those on the other side of its most balanced cut, each by the cut's value.
void solve(const std::string& solver, const std::string& graph_path, const std::string& answer_path);
