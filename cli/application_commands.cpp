// The commands that answer what a tree is built for.
#include <numeric>

#include "lists.hpp"

namespace cli {
namespace {

// The group of each vertex, numbered from 0.
struct Partition {
  std::vector<std::int32_t> groups;
  std::int32_t count = 0;
};

// A row of labels for each group.
void report_members(Report& report, const std::string& noun, const Vertices& vertices, const Partition& partition) {
  std::vector<std::vector<std::int32_t>> members(partition.count);
  for (std::int32_t vertex = 0; vertex < vertices.count(); ++vertex) {
    members[partition.groups[vertex]].push_back(vertex);
  }
  report.begin_list(noun + 's');
  for (const auto& group : members) {
    report.begin_row(noun);
    for (const std::int32_t vertex : group) report.text_cell(vertices.label(vertex));
    report.end_row();
  }
  report.end_list();
}

// As text, a table that joins to the user's data on vertices.
void print_partition(const Job& job, const std::string& noun, const Vertices& vertices, const Partition& partition) {
  Report report = job.report();
  if (report.is_json()) {
    report.number("count", std::to_string(partition.count));
    report_members(report, noun, vertices, partition);
  } else {
    report.line({"vertex", noun});
    for (std::int32_t vertex = 0; vertex < vertices.count(); ++vertex) {
      report.line({vertices.label(vertex), std::to_string(partition.groups[vertex])});
    }
  }
  report.finish();
}

Edges edges_between_groups(const cuttree_graph* graph, const Partition& partition) {
  Edges all(ask<std::int64_t>(cuttree_graph_edge_count, graph));
  check(cuttree_graph_edges(graph, all.sources.data(), all.targets.data(), all.weights.data(), all.count()));
  Edges between(0);
  for (std::int64_t edge = 0; edge < all.count(); ++edge) {
    if (partition.groups[all.sources[edge]] == partition.groups[all.targets[edge]]) continue;
    between.sources.push_back(all.sources[edge]);
    between.targets.push_back(all.targets[edge]);
    between.weights.push_back(all.weights[edge]);
  }
  return between;
}

}  // namespace

void run_components(Job& job) {
  if (job.has("--tree") != job.operands().empty()) fail_usage("components needs either GRAPH or --tree TREE");
  const Weight k = job.weight_value("--connectivity");
  const auto tree = job.has("--tree") ? job.read_tree(job.value("--tree")) : nullptr;
  const auto graph = tree ? nullptr : job.read_graph(job.operands()[0]);
  const Vertices vertices = tree ? Vertices(tree.get()) : Vertices(graph.get());
  Partition partition{std::vector<std::int32_t>(vertices.count())};
  if (tree) {
    check(cuttree_tree_components(tree.get(), k.units, k.scale, partition.groups.data(), vertices.count(),
                                  &partition.count));
  } else {
    const Stage grouping = job.stage("Finding components");
    check(cuttree_graph_components(graph.get(), k.units, k.scale, job.options(), partition.groups.data(),
                                   vertices.count(), &partition.count));
  }
  print_partition(job, "component", vertices, partition);
}

void run_clusters(Job& job) {
  const Weight alpha = job.weight_value("--alpha");
  const auto graph = job.read_graph(job.operands()[0]);
  const Vertices vertices(graph.get());
  Partition partition{std::vector<std::int32_t>(vertices.count())};
  {
    const Stage clustering = job.stage("Finding clusters");
    check(cuttree_graph_clusters(graph.get(), alpha.units, alpha.scale, job.options(), partition.groups.data(),
                                 vertices.count(), &partition.count));
  }
  print_partition(job, "cluster", vertices, partition);
}

void run_dendrogram(Job& job) {
  const auto tree = job.read_tree(job.operands()[0]);
  const Vertices vertices(tree.get());
  const std::int64_t leaves = vertices.count();
  Edges merges(std::max<std::int64_t>(leaves - 1, 0));
  check(cuttree_tree_dendrogram(tree.get(), merges.sources.data(), merges.targets.data(), merges.weights.data(),
                                merges.count()));
  Report report = job.report();
  if (report.is_json()) report.side("labels", vertices, Sides(leaves), 0);
  report.line({"cluster", "left", "right", "value", "left_label", "right_label"});
  report.begin_list("merges");
  for (std::int64_t merge = 0; merge < merges.count(); ++merge) {
    const auto halves = {merges.sources[merge], merges.targets[merge]};
    report.begin_row(std::to_string(leaves + merge));
    for (const std::int32_t half : halves) report.number_cell(std::to_string(half));
    report.number_cell(vertices.weight(merges.weights[merge]).text());
    if (!report.is_json()) {
      for (const std::int32_t half : halves) {
        if (half < leaves) {
          report.text_cell(vertices.label(half));
        } else {
          report.number_cell("");
        }
      }
    }
    report.end_row();
  }
  report.end_list();
  report.finish();
}

void run_distribution(Job& job) {
  const auto tree = job.read_tree(job.operands()[0]);
  const Vertices vertices(tree.get());
  std::vector<std::int64_t> values(vertices.count());
  std::vector<std::int64_t> pair_counts(vertices.count());
  const auto count =
      ask<std::int64_t>(cuttree_tree_distribution, tree.get(), values.data(), pair_counts.data(), vertices.count());
  Report report = job.report();
  report.line({"value", "pairs"});
  report.begin_list("distribution");
  for (std::int64_t index = 0; index < count; ++index) {
    report.begin_row();
    report.number_cell(vertices.weight(values[index]).text());
    report.number_cell(std::to_string(pair_counts[index]));
    report.end_row();
  }
  report.end_list();
  report.finish();
}

// It goes row by row, so that standard output can take a matrix that memory cannot.
void run_matrix(Job& job) {
  const auto tree = job.read_or_build_tree(job.operands()[0]);
  const Vertices vertices(tree.get());
  std::vector<std::int32_t> chosen = chosen_vertices(job, "--vertices", vertices);
  if (chosen.empty()) {
    chosen.resize(vertices.count());
    std::iota(chosen.begin(), chosen.end(), 0);
  }
  Report report = job.report();
  report.labels(report.is_json() ? "labels" : "vertex", vertices, chosen);
  report.begin_list("values");
  for (const std::int32_t u : chosen) {
    report.begin_row();
    if (!report.is_json()) report.text_cell(vertices.label(u));
    for (const std::int32_t v : chosen) {
      report.number_cell(vertices.weight(u == v ? 0 : ask<std::int64_t>(cuttree_tree_value, tree.get(), u, v)).text());
    }
    report.end_row();
  }
  report.end_list();
  report.finish();
}

void run_kcut(Job& job) {
  const auto k = static_cast<std::int32_t>(job.count_value("--parts", INT32_MAX));
  const auto graph = job.read_graph(job.operands()[0]);
  const Vertices vertices(graph.get());
  const auto tree = job.has("--tree") ? job.read_tree(job.value("--tree")) : job.build_tree(graph.get());
  Partition partition{std::vector<std::int32_t>(vertices.count()), k};
  std::int64_t value = 0;
  check(cuttree_tree_k_cut(tree.get(), graph.get(), k, &value, partition.groups.data(), vertices.count()));
  Report report = job.report();
  report.number("value", vertices.weight(value).text());
  report_members(report, "part", vertices, partition);
  report.crossing_edges(vertices, edges_between_groups(graph.get(), partition));
  report.finish();
}

void run_oddcut(Job& job) {
  const auto tree = job.read_tree(job.operands()[0]);
  const Vertices vertices(tree.get());
  const std::vector<std::int32_t> terminals = chosen_vertices(job, "--terminals", vertices);
  Sides sides(vertices.count());
  std::int64_t value = 0;
  check(cuttree_tree_odd_cut(tree.get(), static_cast<std::int32_t>(terminals.size()),
                             terminals.empty() ? nullptr : terminals.data(), &value, sides.data(), vertices.count()));
  Report report = job.report();
  report.number("value", vertices.weight(value).text());
  report.side("side", vertices, sides, 1);
  report.side("other_side", vertices, sides, 0);
  report.finish();
}

}  // namespace cli
