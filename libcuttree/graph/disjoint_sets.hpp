// Union-find, in two forms: one that threads share, and one that remembers when two vertices met.
#pragma once

#include <limits>
#include <numeric>
#include <utility>
#include <vector>

#include "base/atomic_ref.hpp"
#include "base/buffer.hpp"
#include "graph/network.hpp"

namespace cuttree {

// Without locks (Anderson and Woll, "Wait-free parallel algorithms for the union-find problem"). The leader of a set is
// its least vertex, so the result does not depend on the order of the unions.
class VertexSets {
 public:
  explicit VertexSets(Vertex count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

  Vertex find(Vertex vertex) {
    for (;;) {
      const Vertex above = parent(vertex).load(std::memory_order_relaxed);
      const Vertex next = parent(above).load(std::memory_order_relaxed);
      if (above == next) return above;
      parent(vertex).store(next, std::memory_order_relaxed);
      vertex = next;
    }
  }

  void unite(Vertex a, Vertex b) {
    for (;;) {
      a = find(a);
      b = find(b);
      if (a == b) return;
      if (a < b) std::swap(a, b);
      Vertex expected = a;
      if (parent(a).compare_exchange_weak(expected, b, std::memory_order_relaxed)) return;
    }
  }

  // The leader of each vertex.
  std::vector<Vertex> leaders() && {
    for (Vertex& above : parent_) above = parent_[above];
    return std::move(parent_);
  }

 private:
  AtomicRef<Vertex> parent(Vertex vertex) { return AtomicRef(parent_[vertex]); }

  std::vector<Vertex> parent_;
};

// Union by size and no shortcuts, which would lose the history. Merges are numbered from 0, and a way up meets them in
// rising order.
class MergeHistory {
 public:
  struct Meeting {
    Vertex merge;     // that first put both vertices in one set
    Vertex absorbed;  // the root that it hung under another, if it is new; else no_vertex
  };

  void reset(Vertex count) {
    nodes_.assign(count, Node{-1, never});
    merge_count_ = 0;
  }

  // Moves two vertices up to their roots, or to the same vertex. Then it returns the merge that joined them.
  Vertex climb(Vertex& u, Vertex& v) const {
    Vertex merge = 0;
    while (u != v) {
      if (nodes_[u].merge > nodes_[v].merge) std::swap(u, v);
      merge = nodes_[u].merge;
      if (merge == never) break;
      u = nodes_[u].above;
    }
    return merge;
  }

  Meeting unite(Vertex u, Vertex v) {
    const Vertex merge = climb(u, v);
    if (u == v) return {merge, no_vertex};
    if (nodes_[u].above < nodes_[v].above) std::swap(u, v);
    nodes_[v].above += nodes_[u].above;
    nodes_[u] = {v, merge_count_};
    return {merge_count_++, u};
  }

  [[nodiscard]] Vertex absorber(Vertex absorbed) const { return nodes_[absorbed].above; }

 private:
  static constexpr Vertex never = std::numeric_limits<Vertex>::max();

  struct Node {
    Vertex above;  // at a root, the size of its set, negated
    Vertex merge;
  };

  Buffer<Node> nodes_;
  Vertex merge_count_ = 0;
};

}  // namespace cuttree
