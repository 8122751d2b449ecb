// The breadth-first searches that set the heights of a local preflow and find its cut. Those that run during a flow
// take a *volume*, a number of arcs, and cost about that much.
#pragma once

#include <algorithm>
#include <vector>

#include "strategy/sweep/flow/preflow.hpp"

namespace cuttree::sweep {

template <class Capacity>
class BreadthFirst {
 public:
  explicit BreadthFirst(Preflow<Capacity>& flow) : flow_(flow) {}

  // Makes the base heights the distances to the sinks. They already are for the first `known` sinks.
  void guide(std::size_t known) {
    if (known == 0) {
      // The search reaches every vertex that has an arc, so none keeps this height.
      for (Vertex vertex = 0; vertex < flow_.vertex_count(); ++vertex) {
        if (flow_.arcs(vertex).size() > 0) flow_.set_height(vertex, std::max(flow_.state(vertex).height, seen_height));
      }
    }
    reached_.assign(flow_.sinks().subspan(known));
    std::size_t next = 0;
    for (Height distance = 0; next < reached_.size(); ++distance) {
      for (const std::size_t end = reached_.size(); next < end; ++next) {
        search_from(next, [&](Arc arc) {
          const Height height = flow_.head_state(arc).height;
          const bool is_nearer = (height > distance) & (height != sink_height);
          flow_.set_height(flow_.head(arc), is_nearer ? distance : height);
          return is_nearer;
        });
      }
    }
  }

  // Makes all heights exact.
  void relabel_all() {
    reached_.clear();
    for (Vertex vertex = 0; vertex < flow_.vertex_count(); ++vertex) {
      const auto& state = flow_.state(vertex);
      if (state.height >= stuck_height) continue;
      flow_.visit(vertex, state.balance < 0 ? 0 : seen_height);
      if (state.balance < 0) reached_.push_back(vertex);
    }
    for (std::size_t next = 0; next < reached_.size(); ++next) raise_tails(next);
    for (const VertexAtHeight visited : flow_.visited()) strand_if_unreached(visited.vertex);
  }

  // Gives each vertex of a ball around the excess its least distance to a height outside, plus that height.
  void survey(std::uint64_t volume) {
    grow_ball(volume);
    std::sort(exits_.begin(), exits_.end(), [](VertexAtHeight left, VertexAtHeight right) {
      return std::pair(left.height, left.vertex) < std::pair(right.height, right.vertex);
    });
    reached_.clear();
    const VertexAtHeight* exit = exits_.begin();
    for (std::size_t next = 0;; ++next) {
      for (; exit != exits_.end(); ++exit) {
        if (next < reached_.size() && exit->height > flow_.state(reached_[next]).height + 1) break;
        if (flow_.state(exit->vertex).height != seen_height) continue;
        flow_.set_height(exit->vertex, exit->height);
        reached_.push_back(exit->vertex);
      }
      if (next == reached_.size()) break;
      raise_tails(next);
    }
    if (reached_.size() == ball_.size()) return;
    for (const Vertex vertex : ball_) strand_if_unreached(vertex);
  }

  // Returns the stuck excess. If there is any, what it reaches is the smallest source side, and is appended.
  Capacity collect_side(Vertex source, bool source_is_saturated, std::vector<Vertex>& side) {
    Capacity stuck_excess = 0;
    reached_.assign({&source, 1});
    for (const VertexAtHeight visited : flow_.visited()) {
      const Capacity balance = flow_.state(visited.vertex).balance;
      if (balance <= 0) continue;
      stuck_excess += balance;
      flow_.set_height(visited.vertex, seen_height);
      if (visited.vertex != source) reached_.push_back(visited.vertex);
    }
    if (stuck_excess == 0) return 0;
    flow_.visit(source, seen_height);
    for (std::size_t next = source_is_saturated ? 1 : 0; next < reached_.size(); ++next) {
      search_from(next, [&](Arc arc) {
        const Height height = flow_.head_state(arc).height;
        if (height == seen_height || height == sink_height || flow_.residual(arc) == 0) return false;
        flow_.visit(flow_.head(arc), seen_height);
        return true;
      });
    }
    sort_side();
    side.insert(side.end(), reached_.begin(), reached_.end());
    return stuck_excess;
  }

 private:
  // The order of a search depends on the flow, which differs between crews, and would reach the tree through the
  // numbering of subproblems. A large side is quicker read off the heights than sorted.
  void sort_side() {
    if (tuning::unsorted_side_share * reached_.size() < static_cast<std::size_t>(flow_.vertex_count())) {
      std::sort(reached_.begin() + 1, reached_.end());
      return;
    }
    reached_.end_at(reached_.begin() + 1);
    for (Vertex vertex = 0; vertex < flow_.vertex_count(); ++vertex) {
      if (flow_.state(vertex).height == seen_height && vertex != reached_[0]) reached_.push_back(vertex);
    }
  }

  // Queues the head of each arc that `enters` accepts.
  template <class Enters>
  void search_from(std::size_t position, Enters enters) {
    flow_.prefetch_ahead(position, reached_.size(), [&](std::size_t later) { return reached_[later]; });
    const ArcRange range = flow_.arcs(reached_[position]);
    Vertex* last = reached_.room_for(range.size());
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      *last = flow_.head(arc);
      last += enters(arc) ? 1 : 0;
    }
    reached_.end_at(last);
    flow_.count_scans(range.size());
  }

  void raise_tails(std::size_t position) {
    const Height height = flow_.state(reached_[position]).height + 1;
    search_from(position, [&](Arc arc) {
      if (flow_.head_state(arc).height != seen_height || flow_.residual_back(arc) == 0) return false;
      flow_.set_height(flow_.head(arc), height);
      return true;
    });
  }

  void strand_if_unreached(Vertex vertex) {
    if (flow_.state(vertex).height == seen_height) flow_.relabel(vertex, stuck_height);
  }

  // An *exit* is a vertex of the ball with a residual arc that leaves it, and the height that this arc offers.
  void grow_ball(std::uint64_t volume) {
    ball_.clear();
    exits_.clear();
    for (const Vertex vertex : flow_.active()) {
      if (flow_.state(vertex).height >= seen_height) continue;
      flow_.visit(vertex, seen_height);
      ball_.push_back(vertex);
    }
    for (std::size_t i = 0; i < ball_.size(); ++i) {
      flow_.prefetch_ahead(i, ball_.size(), [&](std::size_t later) { return ball_[later]; });
      const ArcRange range = flow_.arcs(ball_[i]);
      Height lowest = seen_height;
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        const Vertex head = flow_.head(arc);
        const auto& state = flow_.state(head);
        if (state.height >= seen_height || flow_.residual(arc) == 0) continue;
        if (state.balance < 0) {
          lowest = 0;
        } else if (volume > 0 && flow_.arcs(head).size() <= volume) {
          volume -= flow_.arcs(head).size();
          flow_.visit(head, seen_height);
          ball_.push_back(head);
        } else {
          lowest = std::min(lowest, state.height);
        }
      }
      flow_.count_scans(range.size());
      if (lowest != seen_height) exits_.push_back({ball_[i], lowest + 1});
    }
  }

  Preflow<Capacity>& flow_;
  InlineList<Vertex> reached_;  // in order; the search has yet to leave the last ones
  InlineList<Vertex> ball_;
  InlineList<VertexAtHeight> exits_;
};

}  // namespace cuttree::sweep
