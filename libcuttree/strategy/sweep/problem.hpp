// A subproblem of the sweep, and the tree edges that subproblems fill in.
//
// A problem's *terminals* are vertices of the input, to be joined by tree edges. Each other vertex is a contracted
// subtree, and stands for the end of the tree edge that leads to it: that end is known once the vertex shares a group
// with one terminal alone.
#pragma once

#include <cstdint>
#include <limits>

#include "base/monitor.hpp"
#include "graph/rooting.hpp"
#include "strategy/sweep/flow/local_graph.hpp"
#include "strategy/sweep/flow/vertex_map.hpp"
#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

struct TreeEdges {
  Buffer<Vertex> end;  // no_vertex until it is known
  Buffer<Weight> weight;
};

// A terminal's number in the input, the complement of an edge end, or `absent` for a vertex without arcs.
using Identity = std::int32_t;
constexpr Identity absent = std::numeric_limits<Identity>::min();

inline bool is_most(std::int64_t part, std::int64_t whole) { return part > whole - whole / tuning::most_lacks_share; }

template <class Capacity>
struct Problem {
  LocalGraph<Capacity> graph;  // connected, but for absent vertices
  Buffer<Identity> identity;
  Vertex terminal_count = 0;
  Vertex first_edge = 0;    // it owns the terminal_count - 1 tree edges from here on
  std::int64_t credit = 0;  // its part of the progress, with that of its subproblems
};

template <class Capacity>
struct LocalEdge {
  Vertex u;
  Vertex v;
  Capacity capacity;
};

// Makes problems out of parts of a larger graph. It keeps its memory between them.
template <class Capacity>
class ProblemBuilder {
 public:
  void begin(const LocalGraph<Capacity>& parent) {
    parent_ = &parent;
    identity_.clear();
    originals_.clear();
  }

  // Starts the next vertex of the problem, into which contract() puts vertices of the parent: its *originals*.
  void add_vertex(Identity identity) { identity_.push_back(identity); }
  void contract(Vertex original) { originals_.push_back({original, static_cast<Vertex>(identity_.size() - 1)}); }

  // Arcs to vertices that are no originals lead to the last vertex if `is_outside` says so, and are dropped otherwise.
  template <class IsOutside>
  Problem<Capacity> finish(Vertex first_edge, IsOutside is_outside, Monitor& monitor) {
    const auto count = static_cast<Vertex>(identity_.size());
    edges_.clear();
    edge_to_.assign(count, 0);
    next_arc_.assign(count, 0);
    const std::size_t slot_count = std::bit_ceil(tuning::sparseness_of_slots * originals_.size());
    slots_.resize(std::min(slot_count, parent_->arcs.size()));
    local_.reset(slots_.data(), slot_count, parent_->arcs.size());
    for (const VertexMap::Slot& original : originals_) local_.slot(original.vertex) = original;
    for (std::size_t i = 0; i < originals_.size(); ++i) {
      collect_edges(originals_[i], is_outside);
      monitor.poll_at(i);
    }

    Problem<Capacity> problem;
    problem.identity = identity_;
    problem.first_edge = first_edge;
    for (const Identity identity : identity_) problem.terminal_count += identity >= 0 ? 1 : 0;
    problem.credit = problem.terminal_count - 1;
    problem.graph.lay_out(next_arc_);
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      const auto [u, v, capacity] = edges_[i];
      problem.graph.set_edge({u, v, capacity}, next_arc_[u]++, next_arc_[v]++);
      monitor.poll_at(i);
    }
    if (edges_.size() + slots_.size() > tuning::longest_kept_list) release_memory();
    return problem;
  }

  [[nodiscard]] std::uint64_t scans() const { return scans_; }

 private:
  void release_memory() {
    took(Path::builder_gives_back);
    const std::uint64_t scans = scans_;
    *this = ProblemBuilder();
    scans_ = scans;
  }

  // Each edge is taken from its smaller end, whose originals come in one run, so parallel edges meet in `edge_to_`.
  template <class IsOutside>
  void collect_edges(VertexMap::Slot original, IsOutside is_outside) {
    const Vertex tail = original.number;
    const auto last = static_cast<Vertex>(identity_.size() - 1);
    const ArcRange range = parent_->arcs[original.vertex];
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Vertex parent_head = parent_->link[arc].head;
      const Vertex number = local_.slot(parent_head).number;
      const Vertex head = number == no_vertex && is_outside(parent_head) ? last : number;
      if (head <= tail) continue;
      Arc& known = edge_to_[head];
      if (known > 0 && edges_[known - 1].u == tail) {
        edges_[known - 1].capacity += parent_->capacity[arc];
        continue;
      }
      edges_.push_back({tail, head, parent_->capacity[arc]});
      known = static_cast<Arc>(edges_.size());
      ++next_arc_[tail];
      ++next_arc_[head];
    }
    scans_ += range.size();
  }

  const LocalGraph<Capacity>* parent_ = nullptr;
  VertexMap local_;
  Buffer<VertexMap::Slot> slots_;
  Buffer<Identity> identity_;
  Buffer<VertexMap::Slot> originals_;
  Buffer<LocalEdge<Capacity>> edges_;
  Buffer<Arc> edge_to_;  // by head: one past the latest edge to it
  Buffer<Arc> next_arc_;
  std::uint64_t scans_ = 0;
};

}  // namespace cuttree::sweep
