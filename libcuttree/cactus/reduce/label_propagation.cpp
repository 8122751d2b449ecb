// An upper bound as in Henzinger, Noe, Schulz and Strash, "Practical minimum cut algorithms": each vertex takes the
// label that weighs most among its neighbours, the clusters are contracted, and so on. Every degree on the way is the
// value of a cut.
#include <algorithm>
#include <numeric>

#include "cactus/reduce/reductions.hpp"
#include "cactus/vertex_table.hpp"

namespace cuttree {
namespace {

// Writes a range of `fresh`, and reads no other part of it, so that the order of the ranges does not matter.
void relabel(const CutGraph& graph, Vertex first, Vertex last, const std::vector<Vertex>& label,
             std::vector<Vertex>& fresh, VertexTable& tally, Monitor& monitor) {
  for (Vertex vertex = first; vertex < last; ++vertex) {
    Vertex best = no_vertex;
    Weight best_weight = 0;
    for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
      monitor.poll_at(arc);
      const Vertex head = graph.head(arc);
      const Vertex seen = (first <= head && head < vertex ? fresh.data() : label.data())[head];
      const Weight weight = tally.add(seen, graph.weight(arc));
      if (weight > best_weight) {
        best = seen;
        best_weight = weight;
      }
    }
    fresh[vertex] = best;
    tally.clear();
  }
}

// The leader of each vertex's cluster.
std::vector<Vertex> propagate_labels(const CutGraph& graph, const Search& search) {
  std::vector<Vertex> label(graph.vertex_count());
  std::iota(label.begin(), label.end(), 0);
  std::vector<Vertex> fresh(label.size());
  std::vector<VertexTable> tallies(search.threads.count());
  const std::size_t stage_size = std::max(label.size() / cactus_tuning::label_stages + 1, cactus_tuning::label_grain);
  for (int pass = 0; pass < cactus_tuning::label_passes; ++pass) {
    for (std::size_t start = 0; start < label.size(); start += stage_size) {
      const std::size_t size = std::min(stage_size, label.size() - start);
      search.threads.for_ranges(size, cactus_tuning::label_grain, [&](std::size_t first, std::size_t last, int thread) {
        relabel(graph, static_cast<Vertex>(start + first), static_cast<Vertex>(start + last), label, fresh,
                tallies[thread], search.monitor());
      });
      std::copy_n(fresh.data() + start, size, label.data() + start);
    }
    search.count_scans(graph.arc_count());
  }
  std::vector<Vertex> first_with_label(label.size(), no_vertex);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    Vertex& first = first_with_label[label[vertex]];
    if (first == no_vertex) first = vertex;
    label[vertex] = first;
  }
  return label;
}

}  // namespace

void bound_by_label_propagation(const Kernel& kernel, const Search& search) {
  std::vector<Vertex> cluster(kernel.vertex_count());
  std::iota(cluster.begin(), cluster.end(), 0);
  CutGraph coarse;
  for (const CutGraph* graph = &kernel.graph; graph->vertex_count() > 3; graph = &coarse) {
    std::vector<Vertex> image = propagate_labels(*graph, search);
    const Vertex count = number_groups(image);
    if (count < 2 || count > graph->vertex_count() - graph->vertex_count() / cactus_tuning::coarsening_share) return;
    coarse = graph->contracted(image, count, search.threads);
    for (Vertex& entry : cluster) entry = image[entry];

    const Vertex lightest = coarse.lightest_vertex();
    if (coarse.degree(lightest) >= search.ledger.bound()) continue;
    std::vector<Piece> side;
    for (Vertex vertex = 0; vertex < kernel.vertex_count(); ++vertex) {
      if (cluster[vertex] == lightest) side.push_back(kernel.piece[vertex]);
    }
    search.ledger.offer(coarse.degree(lightest), side);
  }
}

}  // namespace cuttree
