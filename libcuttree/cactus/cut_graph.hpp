// The graph of the reductions: arc lists that are built and contracted in bulk, on threads. It is leaner than
// Adjacency, which flows need: no reverse arcs, and one weight in all if every edge weighs the same.
#pragma once

#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "base/threads/threads.hpp"
#include "cactus/tuning.hpp"
#include "graph/network.hpp"

namespace cuttree {

class CutGraph {
 public:
  CutGraph() = default;
  // Leaves out edges of weight 0. Arcs are in the order of the edges, on any number of threads.
  CutGraph(const Network& network, const Threads& threads);

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(degree_.size()); }
  [[nodiscard]] Arc arc_count() const { return first_.back(); }
  [[nodiscard]] Arc begin(Vertex vertex) const { return first_[vertex]; }
  [[nodiscard]] Arc end(Vertex vertex) const { return first_[vertex + 1]; }
  [[nodiscard]] Arc neighbour_count(Vertex vertex) const { return end(vertex) - begin(vertex); }
  [[nodiscard]] Vertex head(Arc arc) const { return head_[arc]; }
  [[nodiscard]] Weight weight(Arc arc) const { return weight_[arc & weight_mask_]; }
  [[nodiscard]] Weight degree(Vertex vertex) const { return degree_[vertex]; }
  [[nodiscard]] const Buffer<Weight>& degrees() const { return degree_; }
  [[nodiscard]] Weight lightest_weight() const { return lightest_weight_; }
  // For loops that jump about: ask for a vertex some steps before asking for its arcs.
  void prefetch_vertex(Vertex vertex) const { __builtin_prefetch(&first_[vertex]); }
  void prefetch_arcs(Vertex vertex) const {
    __builtin_prefetch(head_.data() + begin(vertex));
    __builtin_prefetch(head_.data() + end(vertex));
    __builtin_prefetch(weight_.data() + (begin(vertex) & weight_mask_));
  }
  // The first vertex of least, and of greatest, degree.
  [[nodiscard]] Vertex lightest_vertex() const;
  [[nodiscard]] Vertex heaviest_vertex() const;

  [[nodiscard]] Network network(Monitor& monitor) const;

  // Vertex v becomes image[v]. The arcs of the largest group are never read, so that a contraction which leaves
  // little costs little.
  [[nodiscard]] CutGraph contracted(std::span<const Vertex> image, Vertex image_count, const Threads& threads) const;

 private:
  Buffer<Arc> first_;
  Buffer<Weight> degree_;
  Buffer<Vertex> head_;
  Buffer<Weight> weight_;
  Arc weight_mask_ = 0;
  Weight lightest_weight_ = 0;
};

// The vertices that `root` reaches, in breadth-first order. Sets their parents; the root is its own. Vertices that
// come in with a parent other than no_vertex are not entered.
std::vector<Vertex> breadth_first(const CutGraph& graph, Vertex root, std::vector<Vertex>& parent, Monitor& monitor);

}  // namespace cuttree
