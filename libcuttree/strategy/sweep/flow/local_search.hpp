// The breadth-first searches that set the labels of a local preflow and find its cut. Those that run during a flow take
// a *volume*, a number of arcs, and cost about that much.
#pragma once

#include <algorithm>
#include <vector>

#include "strategy/sweep/flow/local_preflow.hpp"

namespace cuttree {

template <class Capacity>
class LocalSearch {
 public:
  explicit LocalSearch(LocalPreflow<Capacity>& flow) : flow_(flow) {}

  // Makes the base labels the distances to the sinks. They already are for the first `known` sinks.
  void guide(std::size_t known) {
    if (known == 0) {
      // The search reaches every vertex that has an arc, so none keeps this label.
      for (Vertex vertex = 0; vertex < std::ssize(flow_.state); ++vertex) {
        Label& label = flow_.state[vertex].label;
        if (flow_.arcs[vertex].size() > 0) label = std::max(label, seen_label);
      }
    }
    queue_.assign(flow_.sinks.subspan(known));
    std::size_t next = 0;
    for (Label distance = 0; next < queue_.size(); ++distance) {
      for (const std::size_t end = queue_.size(); next < end; ++next) {
        search_from(next, [&](Arc arc) {
          Label& label = flow_.head(arc).label;
          const bool is_nearer = (label > distance) & (label != sink_label);
          label = is_nearer ? distance : label;
          return is_nearer;
        });
      }
    }
  }

  // Makes all labels exact.
  void relabel_all() {
    queue_.clear();
    for (Vertex vertex = 0; vertex < std::ssize(flow_.state); ++vertex) {
      const auto& state = flow_.state[vertex];
      if (state.label >= stuck_label) continue;
      flow_.set_label(vertex, state.balance < 0 ? 0 : seen_label);
      if (state.balance < 0) queue_.push_back(vertex);
    }
    for (std::size_t next = 0; next < queue_.size(); ++next) label_tails(next);
    for (const LabelledVertex visited : flow_.visited) strand_if_unreached(visited.vertex);
  }

  // Gives each vertex of a ball around the excess its least distance to a label outside, plus that label.
  void survey(std::uint64_t volume) {
    grow_ball(volume);
    std::sort(exits_.begin(), exits_.end(), [](LabelledVertex left, LabelledVertex right) {
      return std::pair(left.label, left.vertex) < std::pair(right.label, right.vertex);
    });
    queue_.clear();
    const LabelledVertex* exit = exits_.begin();
    for (std::size_t next = 0;; ++next) {
      for (; exit != exits_.end(); ++exit) {
        if (next < queue_.size() && exit->label > flow_.state[queue_[next]].label + 1) break;
        if (flow_.state[exit->vertex].label != seen_label) continue;
        flow_.state[exit->vertex].label = exit->label;
        queue_.push_back(exit->vertex);
      }
      if (next == queue_.size()) break;
      label_tails(next);
    }
    if (queue_.size() == ball_.size()) return;
    for (const Vertex vertex : ball_) strand_if_unreached(vertex);
  }

  // Whether a search backwards from the sinks ends within the volume and meets no excess.
  bool sinks_are_cut_off(std::uint64_t volume) {
    if (flow_.keeps_flows() || 2 * flow_.sink_arc_count > volume) return false;
    exits_.clear();
    bool meets_excess = false;
    const auto step_back_from = [&](Vertex vertex, bool is_sink) {
      const ArcRange range = flow_.arcs[vertex];
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        auto& tail = flow_.head(arc);
        if (tail.label >= seen_label) continue;
        if (is_sink ? tail.balance >= 0 : flow_.residual[flow_.link[arc].reverse] == 0) continue;
        meets_excess |= tail.balance > 0;
        exits_.push_back({flow_.link[arc].head, std::exchange(tail.label, seen_label)});
      }
      flow_.count_scans(range.size());
    };
    const std::uint64_t limit = flow_.scans + volume;
    for (const Vertex sink : flow_.sinks) step_back_from(sink, true);
    std::size_t next = 0;
    for (; next < exits_.size() && flow_.scans < limit && !meets_excess; ++next) {
      step_back_from(exits_[next].vertex, false);
    }
    for (const auto [vertex, label] : exits_) flow_.state[vertex].label = label;
    return next == exits_.size() && !meets_excess;
  }

  // Returns the stuck excess. If there is any, what it reaches is the smallest source side, and is appended.
  Capacity collect_side(Vertex source, bool source_is_saturated, std::vector<Vertex>& side) {
    Capacity stuck_excess = 0;
    queue_.assign({&source, 1});
    for (const LabelledVertex visited : flow_.visited) {
      auto& state = flow_.state[visited.vertex];
      if (state.balance <= 0) continue;
      stuck_excess += state.balance;
      state.label = seen_label;
      if (visited.vertex != source) queue_.push_back(visited.vertex);
    }
    if (stuck_excess == 0) return 0;
    flow_.set_label(source, seen_label);
    for (std::size_t next = source_is_saturated ? 1 : 0; next < queue_.size(); ++next) {
      search_from(next, [&](Arc arc) {
        const Label label = flow_.head(arc).label;
        if (label == seen_label || label == sink_label || flow_.residual[arc] == 0) return false;
        flow_.set_label(flow_.link[arc].head, seen_label);
        return true;
      });
    }
    sort_side();
    side.insert(side.end(), queue_.begin(), queue_.end());
    return stuck_excess;
  }

 private:
  // The order of a search depends on the flow, which differs between crews, and would reach the tree through the
  // numbering of subproblems. A large side is quicker read off the labels than sorted.
  void sort_side() {
    if (16 * queue_.size() < flow_.state.size()) {
      std::sort(queue_.begin() + 1, queue_.end());
      return;
    }
    queue_.end_at(queue_.begin() + 1);
    for (Vertex vertex = 0; vertex < std::ssize(flow_.state); ++vertex) {
      if (flow_.state[vertex].label == seen_label && vertex != queue_[0]) queue_.push_back(vertex);
    }
  }

  // Queues the head of each arc that `enters` accepts.
  template <class Enters>
  void search_from(std::size_t position, Enters enters) {
    flow_.prefetch_ahead(position, queue_.size(), [&](std::size_t later) { return queue_[later]; });
    const ArcRange range = flow_.arcs[queue_[position]];
    Vertex* last = queue_.room_for(range.size());
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      *last = flow_.link[arc].head;
      last += enters(arc) ? 1 : 0;
    }
    queue_.end_at(last);
    flow_.count_scans(range.size());
  }

  void label_tails(std::size_t position) {
    const Label label = flow_.state[queue_[position]].label + 1;
    search_from(position, [&](Arc arc) {
      Label& tail = flow_.head(arc).label;
      if (tail != seen_label || flow_.residual[flow_.link[arc].reverse] == 0) return false;
      tail = label;
      return true;
    });
  }

  void strand_if_unreached(Vertex vertex) {
    if (flow_.state[vertex].label != seen_label) return;
    flow_.state[vertex].label = stuck_label;
    flow_.any_stuck = true;
  }

  // An *exit* is a vertex of the ball with a residual arc that leaves it, and the label that this arc offers.
  void grow_ball(std::uint64_t volume) {
    ball_.clear();
    exits_.clear();
    for (const Vertex vertex : flow_.active) {
      if (flow_.state[vertex].label >= seen_label) continue;
      flow_.set_label(vertex, seen_label);
      ball_.push_back(vertex);
    }
    for (std::size_t i = 0; i < ball_.size(); ++i) {
      flow_.prefetch_ahead(i, ball_.size(), [&](std::size_t later) { return ball_[later]; });
      const ArcRange range = flow_.arcs[ball_[i]];
      Label lowest = seen_label;
      for (Arc arc = range.begin; arc < range.end; ++arc) {
        const Vertex head = flow_.link[arc].head;
        const auto& state = flow_.state[head];
        if (state.label >= seen_label || flow_.residual[arc] == 0) continue;
        if (state.balance < 0) {
          lowest = 0;
        } else if (volume > 0 && flow_.arcs[head].size() <= volume) {
          volume -= flow_.arcs[head].size();
          flow_.set_label(head, seen_label);
          ball_.push_back(head);
        } else {
          lowest = std::min(lowest, state.label);
        }
      }
      flow_.count_scans(range.size());
      if (lowest != seen_label) exits_.push_back({ball_[i], lowest + 1});
    }
  }

  LocalPreflow<Capacity>& flow_;
  Stack<Vertex> queue_;
  Stack<Vertex> ball_;
  Stack<LabelledVertex> exits_;
};

}  // namespace cuttree
