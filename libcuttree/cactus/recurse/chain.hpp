// The minimum cuts between the two ends of an edge never cross, so they form a chain of nested sides (Karzanov and
// Timofeev). Its *parts*, the differences of consecutive sides, are the strongly connected components of the residual
// graph (Picard and Queyranne). Tarjan's algorithm finds them in the order of the chain, the source's part first.
#pragma once

#include <span>
#include <vector>

#include "cactus/recurse/sink_flow.hpp"

namespace cuttree {

class Chain {
 public:
  Chain(const SinkFlow& flow, const Search& search);

  // Splits the largest side of the flow's last push. Takes time in proportion to the arcs of that side.
  void split(std::span<const Vertex> side);

  [[nodiscard]] Vertex part_count() const { return static_cast<Vertex>(first_member_.size() - 1); }
  [[nodiscard]] std::span<const Vertex> members(Vertex part) const {
    return {members_.data() + first_member_[part], members_.data() + first_member_[part + 1]};
  }
  // no_vertex outside the side.
  [[nodiscard]] Vertex part_of(Vertex vertex) const {
    return flow_.in_largest_side(vertex) ? part_[vertex] : no_vertex;
  }

 private:
  struct Frame {
    Vertex vertex;
    Arc next_arc;
    Vertex lowest;  // the least depth on the stack that the subtree reaches
  };

  void open(Vertex vertex);
  void close();

  const SinkFlow& flow_;
  const Search& search_;
  std::vector<Vertex> part_;
  std::vector<Vertex> depth_;  // the place on the stack, or no_vertex before the visit
  std::vector<Vertex> stack_;
  std::vector<Frame> frames_;
  std::vector<Vertex> members_;
  std::vector<Vertex> first_member_;
};

}  // namespace cuttree
