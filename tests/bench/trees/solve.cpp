#include "solve.hpp"

#include <igraph.h>
#include <lemon/gomory_hu.h>
#include <lemon/smart_graph.h>
#include <malloc.h>
#include <unistd.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>

#include "edges.hpp"

namespace {

using Clock = std::chrono::steady_clock;

struct Resident {
  Resident() {
    const long page_kib = sysconf(_SC_PAGESIZE) / 1024;
    long mapped_pages = 0;
    long pages = 0;
    long file_pages = 0;
    std::ifstream("/proc/self/statm") >> mapped_pages >> pages >> file_pages;
    code_kib = file_pages * page_kib;
    data_kib = pages * page_kib - code_kib;
  }

  long code_kib;
  long data_kib;
};

// The solver has the graph in its own form: from here on, time and peak memory count.
Clock::time_point start_measuring(Edges& arrays) {
  arrays = {};
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
  return Clock::now();
}

void print_seconds(Clock::time_point start) {
  std::printf("seconds=%.9f\n", std::chrono::duration<double>(Clock::now() - start).count());
}

void print_arc_scans(cuttree_stats* handle) {
  const Owned<cuttree_stats> stats(handle, cuttree_stats_free);
  double scans = 0;
  require(cuttree_stats_get_double(handle, "arc_scans", &scans));
  std::printf("arc_scans=%.0f\n", scans);
}

Owned<cuttree_options> options_of(const std::string& solver) {
  const std::string method = method_of(solver);
  auto options = options_with("threads", method == solver ? "1" : solver.substr(method.size() + 1));
  if (method != "cactus") require(cuttree_options_set(options.get(), "strategy", method.c_str()));
  return options;
}

Owned<cuttree_graph> our_graph(const Edges& edges) {
  cuttree_graph* graph = nullptr;
  require(cuttree_graph_from_int64(edges.vertex_count, static_cast<std::int64_t>(edges.size()), edges.sources.data(),
                                   edges.targets.data(), edges.weights.data(), 0, nullptr, nullptr, &graph));
  return {graph, cuttree_graph_free};
}

void our_tree(Edges& edges, const cuttree_options* options, Edges& answer) {
  const Owned<cuttree_graph> graph = our_graph(edges);
  const auto start = start_measuring(edges);
  cuttree_tree* handle = nullptr;
  require(cuttree_tree_build(graph.get(), options, &handle));
  print_seconds(start);
  const Owned<cuttree_tree> tree(handle, cuttree_tree_free);
  cuttree_stats* stats = nullptr;
  require(cuttree_tree_stats(handle, &stats));
  print_arc_scans(stats);
  std::vector<std::int32_t> parents(answer.vertex_count);
  std::vector<std::int64_t> weights(answer.vertex_count);
  require(cuttree_tree_arrays(handle, parents.data(), weights.data(), answer.vertex_count));
  for (std::int32_t v = 0; v < answer.vertex_count; ++v) {
    if (parents[v] >= 0) answer.add(v, parents[v], weights[v]);
  }
}

void our_cactus(Edges& edges, const cuttree_options* options, Edges& answer) {
  const Owned<cuttree_graph> graph = our_graph(edges);
  std::vector<std::int8_t> side(answer.vertex_count);
  const auto start = start_measuring(edges);
  cuttree_cactus* handle = nullptr;
  require(cuttree_cactus_build(graph.get(), options, &handle));
  const Owned<cuttree_cactus> cactus(handle, cuttree_cactus_free);
  require(cuttree_cactus_balanced_cut(handle, nullptr, side.data(), answer.vertex_count));
  print_seconds(start);
  cuttree_stats* stats = nullptr;
  require(cuttree_cactus_stats(handle, &stats));
  print_arc_scans(stats);
  std::int64_t value = 0;
  require(cuttree_cactus_value(handle, &value));
  for (std::int32_t v = 0; v < answer.vertex_count; ++v) {
    if (side[v] != side[0]) answer.add(0, v, value);
  }
}

void lemon_tree(Edges& edges, Edges& answer) {
  using Graph = lemon::SmartGraph;
  using Capacities = Graph::EdgeMap<std::int64_t>;
  Graph graph;
  Capacities capacities(graph);
  for (std::int32_t v = 0; v < edges.vertex_count; ++v) graph.addNode();
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto edge = graph.addEdge(Graph::nodeFromId(edges.sources[i]), Graph::nodeFromId(edges.targets[i]));
    capacities[edge] = edges.weights[i];
  }
  const auto start = start_measuring(edges);
  lemon::GomoryHu<Graph, Capacities> tree(graph, capacities);
  tree.run();
  print_seconds(start);
  for (Graph::NodeIt v(graph); v != lemon::INVALID; ++v) {
    if (tree.predNode(v) != lemon::INVALID) answer.add(Graph::id(v), Graph::id(tree.predNode(v)), tree.predValue(v));
  }
}

// igraph's default handler ends the process on an error, which then counts as a failed run.
void igraph_tree_of(Edges& edges, Edges& answer) {
  igraph_vector_int_t ends;
  igraph_vector_t capacities;
  igraph_vector_t values;
  igraph_vector_int_init(&ends, 0);
  igraph_vector_init(&capacities, 0);
  igraph_vector_init(&values, 0);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    igraph_vector_int_push_back(&ends, edges.sources[i]);
    igraph_vector_int_push_back(&ends, edges.targets[i]);
    igraph_vector_push_back(&capacities, static_cast<double>(edges.weights[i]));
  }
  igraph_t graph;
  igraph_t tree;
  igraph_create(&graph, &ends, edges.vertex_count, IGRAPH_UNDIRECTED);
  igraph_vector_int_destroy(&ends);
  const auto start = start_measuring(edges);
  igraph_gomory_hu_tree(&graph, &tree, &values, &capacities);
  print_seconds(start);
  for (igraph_integer_t edge = 0; edge < igraph_ecount(&tree); ++edge) {
    answer.add(static_cast<std::int32_t>(IGRAPH_FROM(&tree, edge)), static_cast<std::int32_t>(IGRAPH_TO(&tree, edge)),
               std::llround(VECTOR(values)[edge]));
  }
  igraph_destroy(&tree);
  igraph_destroy(&graph);
  igraph_vector_destroy(&values);
  igraph_vector_destroy(&capacities);
}

}  // namespace

void check_solver(const std::string& solver) {
  if (!is_peer(solver)) options_of(solver);
}

void solve(const std::string& solver, const std::string& graph_path, const std::string& answer_path) {
  const Resident before;
  Edges edges = load_edges(graph_path);
  Edges answer;
  answer.vertex_count = edges.vertex_count;
  if (solver == "lemon") {
    lemon_tree(edges, answer);
  } else if (solver == "igraph") {
    igraph_tree_of(edges, answer);
  } else if (builds_cactus(solver)) {
    our_cactus(edges, options_of(solver).get(), answer);
  } else {
    our_tree(edges, options_of(solver).get(), answer);
  }
  std::printf("idle_kib=%ld\n", before.data_kib + Resident().code_kib);
  save_edges(answer, answer_path);
}
