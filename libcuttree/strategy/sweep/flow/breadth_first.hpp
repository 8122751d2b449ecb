// The breadth-first searches that correct the heights of a local flow and find its cut.
#pragma once

#include <algorithm>
#include <vector>

#include "strategy/sweep/flow/preflow.hpp"

namespace cuttree::sweep {

template <class Capacity>
class BreadthFirst {
 public:
  explicit BreadthFirst(Preflow<Capacity>& flow) : flow_(flow) {}

  // Searches back from all negative balances. Excess that has to turn round needs the heights far behind it too.
  void relabel_all() {
    if (flow_.table() != nullptr) throw TableIsFull();
    reached_.clear();
    const Vertex vertex_count = flow_.arrays().vertex_count;
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
      const auto& state = flow_.state(vertex);
      if (state.height >= stuck_height) continue;
      flow_.relabel(vertex, state.balance < 0 ? 0 : seen_height);
      if (state.balance < 0) reached_.push_back(vertex);
    }
    for (std::size_t next = 0; next < reached_.size(); ++next) raise_tails(next);
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
      if (flow_.state(vertex).height == seen_height) flow_.strand(vertex);
    }
  }

  // Gives each vertex of a ball around the excess its least distance to a height outside, plus that height. The ball
  // has about `volume` arcs.
  void survey(std::uint64_t volume) {
    grow_ball(volume);
    std::sort(exits_.begin(), exits_.end());
    reached_.clear();
    const std::uint64_t* exit = exits_.begin();
    for (std::size_t next = 0;; ++next) {
      for (; exit != exits_.end(); ++exit) {
        const auto height = height_of(*exit);
        if (next < reached_.size() && height > flow_.state(reached_[next]).height + 1) break;
        const Vertex vertex = ball_[place_of(*exit)];
        if (flow_.state(vertex).height != seen_height) continue;
        flow_.set_height(vertex, height);
        reached_.push_back(vertex);
      }
      if (next == reached_.size() || reached_.size() == ball_.size()) break;
      raise_tails(next);
    }
    if (reached_.size() == ball_.size()) return;
    for (const Vertex vertex : ball_) {
      if (flow_.state(vertex).height == seen_height) flow_.strand(vertex);
    }
  }

  // Returns the stuck excess. If there is any, what it reaches is the smallest source side, and is appended.
  Capacity collect_side(Vertex source, bool source_is_saturated, std::vector<Vertex>& side) {
    Capacity stuck_excess = 0;
    reached_.assign({&source, 1});
    for (const auto& touch : flow_.touched()) {
      const Capacity balance = flow_.state(touch.vertex).balance;
      if (balance <= 0) continue;
      stuck_excess += balance;
      flow_.set_height(touch.vertex, seen_height);
      if (touch.vertex != source) reached_.push_back(touch.vertex);
    }
    if (stuck_excess == 0) return 0;
    flow_.set_height(source, seen_height);
    for (std::size_t next = source_is_saturated ? 1 : 0; next < reached_.size(); ++next) {
      search_from(next, [&](Arc arc) {
        if (flow_.head_state(arc).height != stuck_height || flow_.residual(arc) == 0) return false;
        flow_.set_height(flow_.head(arc), seen_height);
        return true;
      });
    }
    sort_side();
    side.insert(side.end(), reached_.begin(), reached_.end());
    return stuck_excess;
  }

 private:
  // A large side is quicker read off the heights than sorted.
  void sort_side() {
    const Vertex vertex_count = flow_.arrays().vertex_count;
    if (const Table<Capacity>* table = flow_.table()) {
      for (Vertex& vertex : reached_) vertex = table->original(vertex);
    } else if (tuning::unsorted_side_share * reached_.size() >= static_cast<std::size_t>(vertex_count)) {
      reached_.end_at(reached_.begin() + 1);
      for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        if (flow_.state(vertex).height == seen_height && vertex != reached_[0]) reached_.push_back(vertex);
      }
      return;
    }
    std::sort(reached_.begin() + 1, reached_.end());
  }

  // Queues the head of each arc that `enters` accepts.
  template <class Enters>
  void search_from(std::size_t position, Enters enters) {
    flow_.prefetch_ahead(reached_.view(), position);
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

  // An *exit* is a vertex of the ball with a residual arc that leaves it, and the height that this arc offers.
  void grow_ball(std::uint64_t volume) {
    ball_.clear();
    exits_.clear();
    for (const Vertex vertex : flow_.active()) {
      if (flow_.state(vertex).height >= seen_height) continue;
      flow_.relabel(vertex, seen_height);
      ball_.push_back(vertex);
    }
    for (std::size_t i = 0; i < ball_.size(); ++i) {
      flow_.prefetch_ahead(ball_.view(), i);
      const ArcRange range = flow_.arcs(ball_[i]);
      Height lowest = seen_height;
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        const Vertex head = flow_.head(arc);
        const auto& state = flow_.state(head);
        if (state.height >= seen_height || flow_.residual(arc) == 0) continue;
        if (state.balance < 0) {
          lowest = 0;
        } else if (volume > 0 && flow_.list_size(head) <= volume) {
          volume -= flow_.list_size(head);
          flow_.relabel(head, seen_height);
          ball_.push_back(head);
        } else {
          lowest = std::min(lowest, state.height);
        }
      }
      flow_.count_scans(range.size());
      if (lowest != seen_height) exits_.push_back(height_key(lowest + 1, i));
    }
  }

  Preflow<Capacity>& flow_;
  InlineList<Vertex> reached_;  // in order; the search has yet to leave the last ones
  InlineList<Vertex> ball_;
  InlineList<std::uint64_t> exits_;  // a height, then a place in the ball
};

}  // namespace cuttree::sweep
