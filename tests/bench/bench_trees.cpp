// Times the construction of cut trees and cacti against peers, and checks every answer.
#include <getopt.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <sstream>
#include <stdexcept>

#include "trees/contest.hpp"
#include "trees/process.hpp"
#include "trees/solve.hpp"
#include "trees/suite.hpp"

namespace {

namespace fs = std::filesystem;

constexpr const char* usage = R"(usage: ./dev bench [trees] [OPTIONS] [FOLDER | FILE | RECIPE]...
       ./dev bench list | NAME [ARGS]      the other benchmarks

Runs a suite of generated graphs, and then those given. Each run is a process of its own.

  --solvers A,B,...  default auto,auto/2,lemon,igraph and the programs given. Ours are the strategies and `cactus`,
                     on one thread or with /THREADS
  --akiba PATH       adds `akiba`: gomory_hu of Akiba et al., for graphs whose weights are all 1
  --viecut PATH      adds `cactus` and `viecut`: mincut of VieCut. Both also find the most balanced minimum cut
  --repeats N        runs for each median (5); fewer once a solver has had 3 s on the graph
  --limit SECONDS    stops a run, its reading included (30)
  --seed N           of the generated graphs (1)
  --no-suite         only the graphs given
  --growth           instead: arc scans of each family at one size and at ten times that, by the first solver
  --results FILE     writes all figures as TSV, after each graph
  --earlier FILE     starts from such a file, whose rows new runs replace; may be repeated
  --plot FILE        draws the times as SVG

ratio     the time over that of our first solver
searches  the time over that of one breadth-first search
peak MiB  the graph and the construction; for a program given by its path, the whole process
check     whether each cut weighs what the answer says, and who found the same sum of weights or minimum cut

The exit status is 1 if one of our solvers failed or was wrong.
)";

struct Request {
  Rules rules;
  std::vector<std::string> inputs;
  std::string seed = "1";
  std::string results_path;
  std::string plot_path;
  bool has_suite = true;
  bool is_growth = false;
  Results earlier;
};

int positive(const std::string& text) {
  const bool is_number = !text.empty() && text.size() < 9 && text.find_first_not_of("0123456789") == std::string::npos;
  if (!is_number || std::stoi(text) == 0) throw std::runtime_error("'" + text + "' is no positive number");
  return std::stoi(text);
}

void choose_solvers(std::string list, Rules& rules) {
  if (list.empty()) {
    list = "auto,auto/2,lemon,igraph";
    if (!rules.akiba_path.empty()) list += ",akiba";
    if (!rules.viecut_path.empty()) list += ",cactus,viecut";
  }
  std::istringstream names(list);
  for (std::string solver; std::getline(names, solver, ',');) {
    check_solver(solver);
    if ((solver == "akiba" && rules.akiba_path.empty()) || (solver == "viecut" && rules.viecut_path.empty())) {
      throw std::runtime_error(("the solver needs its program: --" + solver).append(" PATH"));
    }
    rules.solvers.push_back(solver);
  }
}

Request parse(int argc, char** argv) {
  const auto valued = [](const char* name, int code) { return option{name, required_argument, nullptr, code}; };
  const auto bare = [](const char* name, int code) { return option{name, no_argument, nullptr, code}; };
  const std::array options{valued("solvers", 's'),
                           valued("akiba", 'a'),
                           valued("viecut", 'v'),
                           valued("repeats", 'r'),
                           valued("limit", 'l'),
                           valued("seed", 'd'),
                           valued("results", 'o'),
                           valued("earlier", 'e'),
                           valued("plot", 'p'),
                           bare("no-suite", 'n'),
                           bare("growth", 'g'),
                           bare("help", 'h'),
                           option{}};
  Request request;
  std::string solvers;
  for (int code = 0; (code = getopt_long(argc, argv, "", options.data(), nullptr)) != -1;) {
    if (code == 'h' || code == '?') {
      std::fputs(usage, code == 'h' ? stdout : stderr);
      std::exit(code == 'h' ? 0 : 2);
    }
    if (code == 's') solvers = optarg;
    if (code == 'a') request.rules.akiba_path = fs::canonical(optarg);
    if (code == 'v') request.rules.viecut_path = fs::canonical(optarg);
    if (code == 'r') request.rules.repeats = positive(optarg);
    if (code == 'l') request.rules.limit_seconds = positive(optarg);
    if (code == 'd') request.seed = optarg;
    if (code == 'o') request.results_path = optarg;
    if (code == 'e') request.earlier.read(optarg);
    if (code == 'p') request.plot_path = optarg;
    if (code == 'n') request.has_suite = false;
    if (code == 'g') request.is_growth = true;
  }
  choose_solvers(solvers, request.rules);
  request.inputs.assign(argv + optind, argv + argc);
  for (const std::string& input : request.inputs) {
    if (!fs::exists(input) && input.find(':') == std::string::npos) throw std::runtime_error("there is no " + input);
  }
  return request;
}

// Without its extensions, and fit for a line of a table.
std::string name_of(fs::path file) {
  if (file.extension() == ".gz") file.replace_extension();
  std::string name = file.stem();
  std::replace_if(
      name.begin(), name.end(), [](unsigned char letter) { return letter < ' '; }, '?');
  return name;
}

class Benchmark {
 public:
  explicit Benchmark(const Request& request) : request_(request), results_(request.earlier) {}

  void compare();
  void measure_growth();
  [[nodiscard]] const Results& results() const { return results_; }

 private:
  void run(const std::string& name, const Edges& graph, const Rules& rules);
  void compare_on(std::string name, const Edges& graph);
  void compare_on_folder(const fs::path& folder);

  const Request& request_;
  Results results_;
  std::vector<std::string> shown_;
};

void Benchmark::run(const std::string& name, const Edges& graph, const Rules& rules) {
  for (const Row& row : run_contest(name, graph, rules)) results_.add(row);
  if (!request_.results_path.empty()) results_.write(request_.results_path);
}

// Two graphs of one name must not share their rows.
void Benchmark::compare_on(std::string name, const Edges& graph) {
  while (std::count(shown_.begin(), shown_.end(), name) > 0) name += "'";
  run(name, graph, request_.rules);
  print_graph(results_, name);
  shown_.push_back(name);
}

void Benchmark::compare_on_folder(const fs::path& folder) {
  std::vector<fs::path> files(fs::directory_iterator(folder), fs::directory_iterator{});
  std::sort(files.begin(), files.end());
  for (const fs::path& file : files) {
    if (!fs::is_regular_file(file)) continue;
    Edges graph;
    try {
      graph = read_graph_file(file);
    } catch (const std::runtime_error& error) {
      std::fprintf(stderr, "left out: %s\n", error.what());
      continue;
    }
    compare_on(name_of(file), graph);
  }
}

void Benchmark::compare() {
  print_heading();
  if (request_.has_suite) {
    for (const char* recipe : suite) compare_on(recipe, generate_edges(recipe, request_.seed));
  }
  for (const std::string& input : request_.inputs) {
    if (fs::is_directory(input)) {
      compare_on_folder(input);
    } else if (fs::exists(input)) {
      compare_on(name_of(input), read_graph_file(input));
    } else {
      compare_on(input, generate_edges(input, request_.seed));
    }
  }
  for (const std::string& graph : results_.graphs()) {
    if (std::count(shown_.begin(), shown_.end(), graph) == 0) print_graph(results_, graph);
  }
  print_summary(results_);
}

// Arc scans do not vary between runs, so each graph is built once.
void Benchmark::measure_growth() {
  Rules rules = request_.rules;
  rules.solvers.resize(1);
  rules.repeats = 1;
  if (is_peer(rules.solvers[0])) throw std::runtime_error("--growth needs one of our solvers first");
  std::printf("%-26s %8s %21s %9s %9s\n", "the larger graph", "edges x", "scans/edge", "scans x", "seconds");
  for (const auto& pair : growth_pairs) {
    for (const char* recipe : pair) run(recipe, generate_edges(recipe, request_.seed), rules);
    const Row& small = *results_.find(pair[0], rules.solvers[0]);
    const Row& large = *results_.find(pair[1], rules.solvers[0]);
    const auto small_edges = static_cast<double>(small.edges);
    const auto large_edges = static_cast<double>(large.edges);
    std::printf("%-26s %8.1f ", pair[1], large_edges / small_edges);
    if (small.status == "ok" && large.status == "ok") {
      std::printf("%9.1f to %8.1f %9.1f %9.3f\n", small.arc_scans / small_edges, large.arc_scans / large_edges,
                  (large.arc_scans + 1) / (small.arc_scans + 1), large.seconds);
    } else {
      std::printf("%21s\n", (small.status == "ok" ? large : small).status.c_str());
    }
    std::fflush(stdout);
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string mode = argc > 4 ? argv[1] : "";
  if (mode == "--launch") return launch(argv + 2);
  if (mode == "--solve") {
    solve(argv[2], argv[3], argv[4]);
    return 0;
  }
  const Request request = parse(argc, argv);
  Benchmark benchmark(request);
  if (request.is_growth) {
    benchmark.measure_growth();
  } else {
    benchmark.compare();
  }
  if (!request.results_path.empty()) benchmark.results().write(request.results_path);
  if (!request.plot_path.empty()) write_plot(benchmark.results(), request.plot_path);
  return benchmark.results().ours_are_right() ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench: %s\n", error.what());
  return 1;
}
