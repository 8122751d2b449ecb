#include "cactus/reduce/kernel.hpp"

#include <algorithm>
#include <numeric>

#include "cactus/reduce/reductions.hpp"

namespace cuttree {
namespace {

// Each group becomes one vertex with the piece of its leader.
void shrink_kernel(Kernel& kernel, std::vector<Vertex> leader, const Search& search) {
  std::vector<Piece> pieces;
  for (Vertex vertex = 0; vertex < kernel.vertex_count(); ++vertex) {
    if (leader[vertex] == vertex) pieces.push_back(kernel.piece[vertex]);
  }
  if (pieces.size() == leader.size()) return;
  const Vertex count = number_groups(leader);
  kernel.graph = kernel.graph.contracted(leader, count, search.threads);
  kernel.piece = std::move(pieces);
  kernel.resisted_value = -1;
  ++search.counts.contractions;
  offer_lightest_vertex(kernel, search);
}

void merge_components_if_disconnected(Kernel& kernel, const Search& search) {
  std::vector<Vertex> leader(kernel.vertex_count(), no_vertex);
  search.count_scans(kernel.graph.arc_count());
  for (Vertex root = 0; root < kernel.vertex_count(); ++root) {
    search.monitor().poll_at(root);
    if (leader[root] != no_vertex) continue;
    const std::vector<Vertex> component = breadth_first(kernel.graph, root, leader, search.monitor());
    if (component.size() == leader.size()) return;
    for (const Vertex vertex : component) leader[vertex] = root;
  }
  merge_groups(kernel, std::move(leader), search);
}

bool has_only_small_cuts(const CutGraph& graph, const Search& search) {
  return search.settings.cycle_equivalence && search.kept_value() / 3 < graph.lightest_weight();
}

bool has_resisted(const Kernel& kernel, const Search& search) { return kernel.resisted_value == search.kept_value(); }

Vertex group_count(const std::vector<Vertex>& leader) {
  Vertex count = 0;
  for (std::size_t vertex = 0; vertex < leader.size(); ++vertex) {
    count += leader[vertex] == static_cast<Vertex>(vertex) ? 1 : 0;
  }
  return count;
}

void merge_if_worth_a_copy(Kernel& kernel, std::vector<Vertex> leader, const Search& search) {
  const Vertex count = kernel.vertex_count();
  if (count - group_count(leader) > count / cactus_tuning::least_gain_share)
    merge_groups(kernel, std::move(leader), search);
}

void contract_core(Kernel& kernel, const Search& search) {
  if (!search.settings.core_growth || kernel.vertex_count() <= 2 || has_resisted(kernel, search)) return;
  merge_if_worth_a_copy(kernel, grow_core(kernel.graph, search), search);
}

// The first contraction is the dearest. If the core leaves most of the graph, a certificate goes into it too.
void contract_first_core(Kernel& kernel, const Search& search) {
  std::vector<Vertex> leader = grow_core(kernel.graph, search);
  const Vertex count = kernel.vertex_count();
  if (group_count(leader) > count / cactus_tuning::good_core_share * (cactus_tuning::good_core_share - 1) &&
      search.settings.certificates && !has_few_heavy_vertices(kernel.graph, search) &&
      !has_only_small_cuts(kernel.graph, search)) {
    VertexSets sets(count);
    for (Vertex vertex = 0; vertex < count; ++vertex) sets.unite(vertex, leader[vertex]);
    unite_by_certificate(kernel.graph, search, sets);
    leader = std::move(sets).leaders();
    if (search.settings.growing_sink) kernel.resisted_value = search.kept_value();
  }
  merge_if_worth_a_copy(kernel, std::move(leader), search);
}

void contract_leaves(Kernel& kernel, const Search& search) {
  if (search.settings.degree_one) shrink_kernel(kernel, take_out_degree_one(kernel, search), search);
}

void contract_well_connected(Kernel& kernel, const Search& search) {
  if (kernel.vertex_count() < 2 || has_few_heavy_vertices(kernel.graph, search)) return;
  VertexSets sets(kernel.vertex_count());
  const bool small_cuts = has_only_small_cuts(kernel.graph, search);
  if (small_cuts) {
    unite_by_cycle_equivalence(kernel.graph, search, sets);
  } else if (search.settings.certificates && !has_resisted(kernel, search)) {
    unite_by_certificate(kernel.graph, search, sets);
  }
  unite_by_local_tests(kernel.graph, search, sets);
  // Cycle equivalence takes out the vertices whose flows would be longest, however few they are.
  const auto merge = small_cuts || !search.settings.growing_sink ? merge_groups : merge_if_worth_a_copy;
  merge(kernel, std::move(sets).leaders(), search);
}

bool worth_another_round(Vertex before, Vertex after, const CactusSettings& settings) {
  return after > 1 && before - after > before / (settings.growing_sink ? cactus_tuning::round_gain_share
                                                                       : cactus_tuning::round_gain_share_without_sink);
}

}  // namespace

Vertex number_groups(std::vector<Vertex>& leader) {
  std::vector<Vertex> number(leader.size());
  Vertex count = 0;
  for (std::size_t vertex = 0; vertex < leader.size(); ++vertex) {
    number[vertex] = count;
    count += leader[vertex] == static_cast<Vertex>(vertex) ? 1 : 0;
  }
  for (Vertex& entry : leader) entry = number[entry];
  return count;
}

void offer_lightest_vertex(const Kernel& kernel, const Search& search) {
  if (kernel.vertex_count() < 2) return;
  const Vertex lightest = kernel.graph.lightest_vertex();
  search.ledger.offer(kernel.graph.degree(lightest), {&kernel.piece[lightest], 1});
}

void merge_groups(Kernel& kernel, std::vector<Vertex> leader, const Search& search) {
  for (Vertex vertex = 0; vertex < kernel.vertex_count(); ++vertex) {
    search.monitor().poll_at(vertex);
    if (leader[vertex] != vertex) search.ledger.merge(kernel.piece[vertex], kernel.piece[leader[vertex]]);
  }
  shrink_kernel(kernel, std::move(leader), search);
}

bool has_few_heavy_vertices(const CutGraph& graph, const Search& search) {
  const Weight kept = search.kept_value();
  const auto heavy =
      std::count_if(graph.degrees().begin(), graph.degrees().end(), [&](Weight degree) { return degree > kept; });
  return heavy < graph.vertex_count() / cactus_tuning::least_heavy_share;
}

Kernel whole_kernel(CutGraph graph) {
  std::vector<Piece> pieces(graph.vertex_count());
  std::iota(pieces.begin(), pieces.end(), 0);
  return {std::move(graph), std::move(pieces)};
}

void find_first_bound(Kernel& kernel, const Search& search) {
  offer_lightest_vertex(kernel, search);
  // The core takes most of most graphs, and so saves the other two steps most of their work.
  if (search.ledger.bound() > 0 && search.settings.core_growth) contract_first_core(kernel, search);
  merge_components_if_disconnected(kernel, search);
  // Cycle equivalence finds the small cuts anyway.
  if (search.settings.label_propagation && search.ledger.bound() > kernel.graph.lightest_weight() &&
      !has_only_small_cuts(kernel.graph, search)) {
    bound_by_label_propagation(kernel, search);
  }
}

void reduce(Kernel& kernel, const Search& search) {
  for (;;) {
    const Vertex before = kernel.vertex_count();
    contract_leaves(kernel, search);
    contract_well_connected(kernel, search);
    contract_leaves(kernel, search);
    contract_core(kernel, search);
    if (!worth_another_round(before, kernel.vertex_count(), search.settings)) return;
  }
}

void contract_by_certificate(Kernel& kernel, const Search& search) {
  VertexSets sets(kernel.vertex_count());
  unite_by_certificate(kernel.graph, search, sets);
  unite_by_local_tests(kernel.graph, search, sets);
  merge_groups(kernel, std::move(sets).leaders(), search);
}

void contract_by_cut_tree(Kernel& kernel, const Search& search) {
  VertexSets sets(kernel.vertex_count());
  unite_by_cut_tree(kernel, search, sets);
  merge_groups(kernel, std::move(sets).leaders(), search);
}

void reduce_low_degrees(Kernel& kernel, const Search& search) {
  for (;;) {
    const Vertex before = kernel.vertex_count();
    contract_leaves(kernel, search);
    if (search.settings.degree_two) shrink_kernel(kernel, take_out_degree_two(kernel, search), search);
    if (!worth_another_round(before, kernel.vertex_count(), search.settings)) return;
  }
}

}  // namespace cuttree
