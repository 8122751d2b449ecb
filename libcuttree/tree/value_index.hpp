// Minimum cut values in constant time and linear memory.
//
// The vertices stand in a row, in the order of the dendrogram's leaves. The gap between two neighbours holds their
// value, so the value of any pair is the least gap between them. Gaps are grouped in blocks: a range is the end of
// one block, a run of whole blocks from a table of powers of two, and the start of another.
#pragma once

#include <vector>

#include "graph/network.hpp"

namespace cuttree {

class ValueIndex {
 public:
  // The tree has two vertices or more.
  explicit ValueIndex(const RootedTree& tree);

  // The vertices are distinct.
  [[nodiscard]] Weight value(Vertex u, Vertex v) const;

 private:
  // All that a query needs of a vertex, in one place in memory.
  struct Place {
    Weight least_before;  // among the gaps from the start of its block up to it
    Weight least_after;   // among the gaps from it to the start of the next block
    Vertex position;
  };

  std::vector<Place> places_;
  std::vector<Weight> gaps_;                // gap i follows position i
  std::vector<std::vector<Weight>> spans_;  // [k][b]: the least gap in 2^k blocks from block b
};

}  // namespace cuttree
