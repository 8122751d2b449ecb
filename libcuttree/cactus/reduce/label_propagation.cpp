// An upper bound as in Henzinger, Noe, Schulz and Strash, "Practical minimum cut algorithms": each vertex takes the
// label that weighs most among its neighbours, the clusters are contracted, and so on. Every degree on the way is the
// value of a cut.
#include <atomic>
#include <numeric>

#include "base/atomic_ref.hpp"
#include "cactus/reduce/reductions.hpp"

namespace cuttree {
namespace {

struct LabelTally {
  std::vector<Weight> weight;  // by label; zero between vertices
  std::vector<Vertex> labels;
};

void relabel(const CutGraph& graph, Vertex vertex, std::vector<Vertex>& label, LabelTally& tally) {
  Vertex best = no_vertex;
  Weight best_weight = 0;
  for (Arc arc = graph.begin(vertex); arc < graph.end(vertex); ++arc) {
    const Vertex seen = AtomicRef(label[graph.head(arc)]).load(std::memory_order_relaxed);
    if (tally.weight[seen] == 0) tally.labels.push_back(seen);
    tally.weight[seen] += graph.weight(arc);
    if (tally.weight[seen] > best_weight) {
      best = seen;
      best_weight = tally.weight[seen];
    }
  }
  AtomicRef(label[vertex]).store(best, std::memory_order_relaxed);
  for (const Vertex seen : tally.labels) tally.weight[seen] = 0;
  tally.labels.clear();
}

// The leader of each vertex's cluster.
std::vector<Vertex> propagate_labels(const CutGraph& graph, const Search& search) {
  const Threads threads = search.racing_threads();
  std::vector<Vertex> label(graph.vertex_count());
  std::iota(label.begin(), label.end(), 0);
  std::vector<LabelTally> tallies(threads.count());
  for (int pass = 0; pass < cactus_tuning::label_passes; ++pass) {
    threads.for_ranges(label.size(), cactus_tuning::vertex_grain, [&](std::size_t first, std::size_t last, int thread) {
      tallies[thread].weight.resize(label.size());
      for (std::size_t vertex = first; vertex < last; ++vertex) {
        if (vertex % 256 == 255) search.monitor().poll();
        relabel(graph, static_cast<Vertex>(vertex), label, tallies[thread]);
      }
    });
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
