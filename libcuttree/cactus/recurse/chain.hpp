// The minimum cuts between the two ends of an edge never cross, so they form a chain of nested sides (Karzanov and
// Timofeev). Its *parts*, the differences of consecutive sides, are the strongly connected components of the residual
// graph (Picard and Queyranne). Tarjan's algorithm finds them in the order of the chain, the source's part first.
#pragma once

#include <span>

#include "cactus/checks.hpp"
#include "cactus/recurse/sink_flow.hpp"
#include "graph/strong_components.hpp"

namespace cuttree {

class Chain {
 public:
  // A vertex is in one side at most, since the sink absorbs it then. So the marks by vertex never need clearing.
  Chain(const SinkFlow& flow, const Search& search) : flow_(flow), search_(search) {
    parts_.reset(flow.graph().vertex_count());
  }

  // Splits the largest side of the flow's last push. Takes time in proportion to the arcs of that side.
  void split(std::span<const Vertex> side) {
    parts_.restart_numbers();
    std::size_t scans = 0;
    for (const Vertex root : side) {
      parts_.search_from(root, flow_.graph(), [&](Arc arc) {
        search_.monitor().poll_at(scans++);
        return flow_.has_room(arc) && flow_.in_largest_side(flow_.graph().head[arc]);
      });
    }
    search_.count_scans(scans);
    if constexpr (is_checked_build) check_parts();
  }

  [[nodiscard]] Vertex part_count() const { return parts_.count(); }
  [[nodiscard]] std::span<const Vertex> members(Vertex part) const { return parts_.vertices(part); }
  // no_vertex outside the side.
  [[nodiscard]] Vertex part_of(Vertex vertex) const {
    return flow_.in_largest_side(vertex) ? parts_.of(vertex) : no_vertex;
  }

 private:
  void check_parts() const {
    std::vector<std::size_t> ends(part_count());
    std::size_t end = 0;
    for (Vertex part = 0; part < part_count(); ++part) ends[part] = end += members(part).size();
    check_sides(flow_.graph(), {members(0).data(), end}, ends, search_.ledger.bound());
  }

  const SinkFlow& flow_;
  const Search& search_;
  StrongComponents parts_;
};

}  // namespace cuttree
