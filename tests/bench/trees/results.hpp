// The results of a benchmark, one row for each graph and solver, and the forms they are shown in.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

struct Row {
  std::string graph;
  std::int64_t vertices = 0;
  std::int64_t edges = 0;
  double search_seconds = 0;
  std::string solver;
  // `ok`; `unchecked` if the solver gave a value and no cut; `false-cuts`; `timeout`; `failed`.
  std::string status = "ok";
  int runs = 0;
  double seconds = 0;  // the median, or the limit after a timeout
  double peak_mib = 0;
  double arc_scans = 0;
  std::string answer = "-";  // the sum of the tree's weights, or the value of a minimum cut

  [[nodiscard]] bool finished() const { return status != "timeout" && status != "failed"; }
};

class Results {
 public:
  // Replaces an earlier row of the same graph and solver.
  void add(const Row& row);
  void read(const std::string& path);
  void write(const std::string& path) const;

  // In order of first appearance.
  [[nodiscard]] const std::vector<std::string>& graphs() const { return graphs_; }
  [[nodiscard]] const std::vector<std::string>& solvers() const { return solvers_; }
  // Null if there is none.
  [[nodiscard]] const Row* find(const std::string& graph, const std::string& solver) const;
  // What a row is compared with: the first of our solvers that does the same job on its graph. May be null.
  [[nodiscard]] const Row* base_of(const Row& row) const;

  // `wrong: ...` for a fault, else who confirms the answer.
  [[nodiscard]] std::string verdict(const Row& row) const;
  [[nodiscard]] bool ours_are_right() const;

 private:
  std::vector<Row> rows_;
  std::vector<std::string> graphs_;
  std::vector<std::string> solvers_;
};

void print_heading();
void print_graph(const Results& results, const std::string& graph);
void print_summary(const Results& results);
void write_plot(const Results& results, const std::string& path);
