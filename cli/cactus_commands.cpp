// The commands about global minimum cuts.
#include <algorithm>
#include <charconv>

#include "lists.hpp"
#include "save.hpp"

namespace cli {
namespace {

Owned<cuttree_cactus> build_cactus(const Job& job, const cuttree_graph* graph) {
  const Stage building = job.stage("Building the cactus");
  return make<cuttree_cactus>(cuttree_cactus_build, graph, job.options());
}

std::string shortest_text(double number) {
  char digits[32];
  return {digits, std::to_chars(digits, digits + sizeof digits, number).ptr};
}

void report_cut(Report& report, const cuttree_graph* graph, const Vertices& vertices, const Sides& sides) {
  report.side("side", vertices, sides, 1);
  report.crossing_edges(vertices, crossing_edges(graph, sides));
}

void report_balanced_cut(Job& job, Report& report, const cuttree_graph* graph, const cuttree_cactus* cactus,
                         const std::vector<std::int64_t>& vertex_weights) {
  const Vertices vertices(graph);
  Sides sides(vertices.count());
  if (job.value("--balance") == "conductance") {
    double conductance = 0;
    check(cuttree_cactus_conductance_cut(cactus, &conductance, sides.data(), vertices.count()));
    report.number("conductance", shortest_text(conductance));
  } else {
    check(cuttree_cactus_balanced_cut(cactus, vertex_weights.empty() ? nullptr : vertex_weights.data(), sides.data(),
                                      vertices.count()));
  }
  report_cut(report, graph, vertices, sides);
}

void report_all_cuts(Report& report, const cuttree_graph* graph, const cuttree_cactus* cactus, std::int64_t limit) {
  const Vertices vertices(graph);
  std::int64_t count = 0;
  const bool is_exact = ask<std::int32_t>(cuttree_cactus_cut_count, cactus, &count) != 0;
  if (!is_exact && limit == INT64_MAX) fail("there are over 2^63 minimum cuts; list some of them with --limit N");
  report.number("cut_count", std::to_string(count));
  report.number("cut_count_exact", is_exact ? "true" : "false");
  report.begin_list("cuts");
  const auto iterator = make<cuttree_iterator>(cuttree_iterator_create, cactus);
  std::vector<std::int32_t> side(vertices.count());
  for (; limit > 0 && ask<std::int32_t>(cuttree_iterator_next, iterator.get()) != 0; --limit) {
    const auto size = ask<std::int64_t>(cuttree_iterator_vertices, iterator.get(), side.data(), vertices.count());
    std::sort(side.begin(), side.begin() + size);
    report.begin_object();
    report.labels("side", vertices, std::span(side).first(size));
    report.crossing_edges(vertices, ask_edges(cuttree_iterator_crossing_edges, iterator.get(), graph));
    report.end_object();
  }
  report.end_list();
}

}  // namespace

void run_mincut(Job& job) {
  job.refuse_together("--all", "--balance");
  job.refuse_together("--all", "--vertex-weights");
  if (job.value("--balance") == "conductance" && job.has("--vertex-weights")) {
    fail_usage("--vertex-weights does not go with --balance conductance");
  }
  if (job.has("--limit") && !job.has("--all")) fail_usage("--limit needs --all");
  const std::int64_t limit = job.has("--limit") ? job.count_value("--limit", INT64_MAX) : INT64_MAX;
  const auto graph = job.read_graph(job.operands()[0]);
  const Vertices vertices(graph.get());
  std::vector<std::int64_t> vertex_weights;
  if (job.has("--vertex-weights")) vertex_weights = read_vertex_weights(job, job.value("--vertex-weights"), vertices);

  Report report = job.report();
  Owned<cuttree_stats> stats;
  if (job.has("--all") || job.has("--balance") || job.has("--vertex-weights")) {
    const auto cactus = build_cactus(job, graph.get());
    stats = make<cuttree_stats>(cuttree_cactus_stats, cactus.get());
    report.number("value", vertices.weight(ask<std::int64_t>(cuttree_cactus_value, cactus.get())).text());
    if (job.has("--all")) {
      report_all_cuts(report, graph.get(), cactus.get(), limit);
    } else {
      report_balanced_cut(job, report, graph.get(), cactus.get(), vertex_weights);
    }
  } else {
    std::int64_t value = 0;
    Sides sides(vertices.count());
    {
      const Stage cutting = job.stage("Finding the cut");
      stats = make<cuttree_stats>(cuttree_graph_min_cut, graph.get(), job.options(), &value, sides.data(),
                                  vertices.count());
    }
    report.number("value", vertices.weight(value).text());
    report_cut(report, graph.get(), vertices, sides);
  }
  report.finish();
  job.write_stats(stats.get());
}

void run_cactus(Job& job) {
  const std::string format = cactus_format(job);
  const auto cactus = build_cactus(job, job.read_graph(job.operands()[0]).get());
  save(job, cactus.get(), format);
  job.write_stats(make<cuttree_stats>(cuttree_cactus_stats, cactus.get()).get());
}

void run_separates(Job& job) {
  const auto cactus = make<cuttree_cactus>(cuttree_cactus_read, job.input(job.operands()[0]), job.options());
  const auto u = ask<std::int32_t>(cuttree_cactus_find_vertex, cactus.get(), job.operands()[1].c_str());
  const auto v = ask<std::int32_t>(cuttree_cactus_find_vertex, cactus.get(), job.operands()[2].c_str());
  Report report = job.report();
  report.answer("separated", ask<std::int32_t>(cuttree_cactus_separates, cactus.get(), u, v) != 0 ? "true" : "false");
  report.finish();
}

}  // namespace cli
