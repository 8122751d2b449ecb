// The commands that build a tree, ask it about pairs, and check it.
#include "lists.hpp"
#include "save.hpp"

namespace cli {
namespace {

// A tree of another graph with the same labels would give a cut that does not have the tree's value.
void check_cut_weight(const Edges& edges, const Vertices& vertices, const std::string& value) {
  std::int64_t sum = 0;
  for (const std::int64_t weight : edges.weights) sum += weight;
  const std::string weight = vertices.weight(sum).text();
  if (weight != value)
    fail("the tree is not one of this graph: it gives " + value + " for a cut that weighs " + weight);
}

}  // namespace

void run_build(Job& job) {
  std::string format;
  Owned<cuttree_graph> graph;
  if (job.ranks().is_root) {
    format = tree_format(job);
    graph = job.read_graph(job.operands()[0]);
  }
  if (!job.ranks().all_ready()) return;
  const auto tree = job.build_tree(graph.get());
  graph.reset();
  if (!job.ranks().is_root) return;
  save(job, tree.get(), format);
  job.write_stats(make<cuttree_stats>(cuttree_tree_stats, tree.get()).get());
}

void run_query(Job& job) {
  const auto& operands = job.operands();
  const bool is_bulk = job.has("--pairs");
  if (operands.size() != (is_bulk ? 1U : 3U))
    fail_usage("query needs a tree or a graph, and either U V or --pairs FILE");
  const auto tree = job.read_or_build_tree(operands[0]);
  const Vertices vertices(tree.get());
  Pairs pairs = is_bulk ? read_pairs(job, job.value("--pairs"), vertices) : Pairs{};
  if (!is_bulk) pairs.add(vertices, operands[1], operands[2]);
  std::vector<std::int64_t> values(pairs.us.size());
  check(cuttree_tree_values(tree.get(), std::ssize(values), pairs.us.data(), pairs.vs.data(), values.data()));

  Report report = job.report();
  if (is_bulk) {
    report.begin_list("values");
    for (const std::int64_t value : values) {
      const std::string digits = vertices.weight(value).text();
      if (report.is_json()) report.number_cell(digits);
      report.line({digits});
    }
    report.end_list();
  } else {
    report.answer("value", vertices.weight(values[0]).text());
  }
  report.finish();
}

void run_cut(Job& job) {
  job.refuse_together("--stats", "--tree");
  const auto graph = job.read_graph(job.operands()[0]);
  const Vertices vertices(graph.get());
  Pairs pair;
  pair.add(vertices, job.operands()[1], job.operands()[2]);
  Sides sides(vertices.count());
  Weight value = vertices.weight(0);
  Owned<cuttree_stats> stats;
  if (job.has("--tree")) {
    const auto tree = make<cuttree_tree>(cuttree_tree_align, job.read_tree(job.value("--tree")).get(), graph.get());
    value.scale = ask<std::int32_t>(cuttree_tree_scale, tree.get());
    check(cuttree_tree_cut(tree.get(), pair.us[0], pair.vs[0], &value.units, sides.data(), vertices.count()));
  } else {
    const Stage cutting = job.stage("Finding the cut");
    stats = make<cuttree_stats>(cuttree_graph_cut, graph.get(), pair.us[0], pair.vs[0], job.options(), &value.units,
                                sides.data(), vertices.count());
  }
  const Edges edges = crossing_edges(graph.get(), sides);
  if (job.has("--tree")) check_cut_weight(edges, vertices, value.text());

  Report report = job.report();
  report.number("value", value.text());
  report.side("side", vertices, sides, 1);
  report.side("other_side", vertices, sides, 0);
  report.crossing_edges(vertices, edges);
  report.finish();
  job.write_stats(stats.get());
}

void run_verify(Job& job) {
  const auto graph = job.read_graph(job.operands()[0]);
  const auto tree = job.read_tree(job.operands()[1]);
  std::int32_t is_cut_tree = 0;
  {
    const Stage checking = job.stage("Checking the tree");
    // Other labels than the graph's are an answer here, not a misuse.
    const cuttree_status status = cuttree_tree_verify(tree.get(), graph.get(), job.options(), &is_cut_tree);
    if (status != CUTTREE_ERROR_ARGUMENT) check(status);
  }
  const std::string reason = is_cut_tree != 0 ? "" : cuttree_last_error();

  Report report = job.report();
  if (report.is_json()) {
    report.number("is_cut_tree", is_cut_tree != 0 ? "true" : "false");
    if (is_cut_tree == 0) report.text("reason", reason);
  }
  report.line({is_cut_tree != 0 ? "The tree is a cut tree of the graph." : "The tree is not a cut tree of the graph."});
  report.finish();
  if (is_cut_tree == 0) fail(reason);
}

}  // namespace cli
