#include "cactus/recurse/chain.hpp"

#include <algorithm>

namespace cuttree {

// A vertex is in one side at most, since the sink absorbs it then. So the marks by vertex never need clearing.
Chain::Chain(const SinkFlow& flow, const Search& search)
    : flow_(flow), search_(search), part_(flow.graph().vertex_count(), no_vertex), depth_(part_) {}

void Chain::split(std::span<const Vertex> side) {
  const Adjacency& graph = flow_.graph();
  members_.clear();
  first_member_.assign(1, 0);
  std::size_t scans = 0;
  for (const Vertex root : side) {
    if (depth_[root] == no_vertex) open(root);
    while (!frames_.empty()) {
      Frame& frame = frames_.back();
      if (frame.next_arc == graph.end(frame.vertex)) {
        close();
        continue;
      }
      search_.monitor().poll_at(scans++);
      const Arc arc = frame.next_arc++;
      const Vertex head = graph.head[arc];
      if (!flow_.has_room(arc) || !flow_.in_largest_side(head) || part_[head] != no_vertex) continue;
      if (depth_[head] == no_vertex) {
        open(head);
      } else {
        frame.lowest = std::min(frame.lowest, depth_[head]);
      }
    }
  }
  search_.count_scans(scans);
}

void Chain::open(Vertex vertex) {
  depth_[vertex] = static_cast<Vertex>(stack_.size());
  stack_.push_back(vertex);
  frames_.push_back({vertex, flow_.graph().begin(vertex), depth_[vertex]});
}

void Chain::close() {
  const Frame frame = frames_.back();
  frames_.pop_back();
  if (frame.lowest < depth_[frame.vertex]) {
    frames_.back().lowest = std::min(frames_.back().lowest, frame.lowest);
    return;
  }
  for (std::size_t i = frame.lowest; i < stack_.size(); ++i) {
    part_[stack_[i]] = part_count();
    members_.push_back(stack_[i]);
  }
  stack_.resize(frame.lowest);
  first_member_.push_back(static_cast<Vertex>(members_.size()));
}

}  // namespace cuttree
