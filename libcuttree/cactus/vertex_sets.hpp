// Union-find that threads share without locks (Anderson and Woll, "Wait-free parallel algorithms for the union-find
// problem"). The leader of a set is its least member, so the result does not depend on the order of the unions.
#pragma once

#include <atomic>
#include <numeric>
#include <utility>
#include <vector>

#include "base/atomic_ref.hpp"
#include "graph/network.hpp"

namespace cuttree {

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

}  // namespace cuttree
