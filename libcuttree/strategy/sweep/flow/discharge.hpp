// The steps of push-relabel at one vertex. A short list is read whole, and its excess goes to the lowest neighbours. A
// long one, a *hub's*, is read by windows from its cursor on.
//
// A short list's cursor counts its rises instead. A vertex that has risen often *sleeps* until the others are done or
// the heights are corrected: its excess is most likely trapped, and would take the turns of excess that can move on.
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>
#include <utility>

#include "strategy/sweep/flow/preflow.hpp"

namespace cuttree::sweep {

// In arcs.
struct Effort {
  std::uint64_t repeated = 0;  // relabelled, and one for each return to a vertex
  std::uint64_t fresh = 0;     // discharged for the first time
};

template <class Capacity>
class Discharge {
 public:
  explicit Discharge(Preflow<Capacity>& flow) : flow_(flow) {}

  void restart() {
    hubs_.clear();
    sleepers_.clear();
    effort_ = {};
  }
  [[nodiscard]] const Effort& effort() const { return effort_; }
  [[nodiscard]] bool some_wait() const { return !hubs_.empty() || !sleepers_.empty(); }

  [[gnu::flatten]] void operator()(Vertex vertex) {
    const State& state = flow_.state(vertex);
    const Arc size = flow_.list_size(vertex);
    const bool is_fresh = state.cursor == undischarged;
    flow_.move_cursor(vertex, is_fresh ? 0 : state.cursor);
    effort_.fresh += is_fresh ? size : 0;
    effort_.repeated += is_fresh ? 0 : 1;
    size <= tuning::window ? discharge_short(vertex, size) : discharge_hub(vertex, size);
  }

  void wake_sleepers() {
    for (const Vertex vertex : sleepers_) {
      flow_.move_cursor(vertex, 0);
      flow_.activate(vertex);
    }
    sleepers_.clear();
  }

  void spill_hubs() {
    for (const Vertex hub : hubs_) spill(hub);
    hubs_.clear();
  }

 private:
  using State = VertexState<Capacity>;

  // Arcs to vertices that have not been discharged rank first, lest the excess turn back. Then the widest does, so that
  // it stays in few pieces.
  using Rank = std::make_unsigned_t<Capacity>;
  static Rank rank(Capacity residual, const State& head) {
    const bool is_fresh = head.cursor >= undischarged && uses(Heuristic::fresh_first);
    return static_cast<Rank>(is_fresh) << (8 * sizeof(Rank) - 1) | (uses(Heuristic::widest_first) ? residual : 0);
  }

  struct Choice {
    Arc arc;
    Rank rank;
  };

  void discharge_short(Vertex vertex, Arc size) {
    const State& state = flow_.state(vertex);
    if (state.cursor >= tuning::rises_before_sleep && uses(Heuristic::sleeping)) return sleepers_.push_back(vertex);
    const Arc begin = flow_.open(vertex, size);
    const ArcRange range{begin, begin + size};
    const Height first_height = state.height;
    while (state.balance > 0 && state.height < stuck_height) {
      const Height lowest = gather_lowest(vertex, range, seen_height);
      if (state.balance == 0) break;
      const bool is_thin = choice_count_ > 0 && flow_.residual(choices_[0].arc) <= state.balance / tuning::thin_share;
      if (is_thin && takes_wide_detour(vertex, range)) continue;
      push_to_choices(vertex);
      effort_.repeated += lowest >= state.height ? size : 0;
      rise_above(vertex, std::max(lowest, state.height - 1));
    }
    flow_.move_cursor(vertex, state.cursor + (state.height > first_height ? 1 : 0));
  }

  void discharge_hub(Vertex vertex, Arc size) {
    const State& state = flow_.state(vertex);
    while (state.balance > 0 && state.height < stuck_height) {
      const Arc end = std::min(size, state.cursor + tuning::window);
      const Arc begin = flow_.open(vertex, end);
      const Height lowest = gather_lowest(vertex, {begin + state.cursor, begin + end}, state.height - 1);
      if (state.balance == 0) return;
      push_to_choices(vertex);
      if (state.balance == 0 || lowest != state.height - 1) continue;
      flow_.move_cursor(vertex, end);
      if (end == size) return hubs_.push_back(vertex);
    }
  }

  // Feeds the neighbours that can absorb excess. If some is left, the choices are the residual arcs to the lowest
  // height, if that is at most `lowest`; it is returned.
  Height gather_lowest(Vertex vertex, ArcRange range, Height lowest) {
    const State& state = flow_.state(vertex);
    const FlowArrays<Capacity> arrays = flow_.arrays();
    Arc count = 0;
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const State& head = arrays.state[arrays.link[arc].head];
      Capacity residual = arrays.residual[arc];
      if ((head.balance < 0) & (head.height < stuck_height) & (residual > 0)) [[unlikely]] {
        const Capacity amount = std::min({state.balance, residual, -head.balance});
        flow_.push(vertex, arc, amount);
        if (state.balance == 0) {
          flow_.count_scans(arc + 1 - range.begin);
          return 0;
        }
        residual -= amount;
      }
      const Height height = head.height | (-static_cast<Height>(residual == 0) & sink_height);
      count &= -static_cast<Arc>(height >= lowest);
      lowest = std::min(lowest, height);
      choices_[count] = {arc, rank(residual, head)};
      count += static_cast<Arc>(height == lowest);
    }
    flow_.count_scans(range.size());
    choice_count_ = count;
    return lowest;
  }

  // Heights count arcs, so a thin shortcut, such as a wheel's spoke, can hide the way that a large excess must take.
  // Where all choices are thin, it explores over a wide arc instead, though never to a vertex that it has discharged.
  bool takes_wide_detour(Vertex vertex, ArcRange range) {
    const State& state = flow_.state(vertex);
    const Capacity wide = state.balance - state.balance / 2;
    for (Arc i = 0; i < choice_count_; ++i) {
      if (flow_.residual(choices_[i].arc) > state.balance / tuning::thin_share) return false;
    }
    const Capacity* const residuals = flow_.arrays().residual;
    if (*std::max_element(residuals + range.begin, residuals + range.end) < wide) return false;
    if (!uses(Heuristic::wide_detour)) return false;
    flow_.count_scans(range.size());
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      if (flow_.residual(arc) < wide) continue;
      const State& head = flow_.head_state(arc);
      if (head.cursor < undischarged || head.height >= stuck_height) continue;
      flow_.push(vertex, arc, std::min(state.balance, flow_.residual(arc)));
      flow_.set_height(vertex, std::max(state.height, head.height + 1));
      return true;
    }
    return false;
  }

  void push_to_choices(Vertex vertex) {
    const State& state = flow_.state(vertex);
    for (Arc count = choice_count_; count > 0 && state.balance > 0;) {
      Arc best = 0;
      Rank highest = choices_[0].rank;
      for (Arc i = 1; i < count; ++i) {
        best = choices_[i].rank > highest ? i : best;
        highest = std::max(highest, choices_[i].rank);
      }
      const Arc arc = std::exchange(choices_[best], choices_[--count]).arc;
      flow_.push(vertex, arc, std::min(state.balance, flow_.residual(arc)));
    }
  }

  // Relabels a long list, as often as its excess needs, for the price of one look. It waits until the other vertices
  // are done, so as not to pay that price for each trickle.
  void spill(Vertex hub) {
    const State& state = flow_.state(hub);
    const ArcRange range = flow_.arcs(hub);
    outlets_.resize(range.size());
    auto end = outlets_.begin();
    Height lowest = seen_height;
    for (Arc arc = range.begin; arc < range.end; ++arc) {
      const Height height = flow_.head_state(arc).height;
      const bool is_open = (flow_.residual(arc) > 0) & (height < seen_height);
      *end = height_key(height, arc);
      end += static_cast<int>(is_open);
      lowest = std::min(lowest, is_open ? height : seen_height);
    }
    flow_.count_scans(range.size());
    const auto pour = [&](std::uint64_t outlet) {
      const Capacity amount = std::min(state.balance, flow_.residual(place_of(outlet)));
      if (amount > 0) flow_.push(hub, place_of(outlet), amount);
    };
    // The lowest height comes first and mostly suffices, and so does the next; only the rest is worth a heap.
    Height reached = state.height;
    for (int level = 0; level < 2 && state.balance > 0; ++level) {
      reached = lowest + level;
      for (auto outlet = outlets_.begin(); outlet != end && state.balance > 0; ++outlet) {
        if (height_of(*outlet) == reached) pour(*outlet);
      }
    }
    if (state.balance > 0) std::make_heap(outlets_.begin(), end, std::greater());
    for (; end != outlets_.begin() && state.balance > 0; --end) {
      std::pop_heap(outlets_.begin(), end, std::greater());
      pour(end[-1]);
      reached = height_of(end[-1]);
    }
    flow_.move_cursor(hub, 0);
    effort_.repeated += range.size();
    rise_above(hub, state.balance > 0 ? seen_height : reached);
  }

  // With no neighbour below `seen_height`, the vertex becomes stuck.
  void rise_above(Vertex vertex, Height lowest_neighbour) {
    lowest_neighbour < seen_height ? flow_.set_height(vertex, lowest_neighbour + 1) : flow_.strand(vertex);
  }

  Preflow<Capacity>& flow_;
  Buffer<Vertex> hubs_;  // with excess, and without an arc downhill
  Buffer<Vertex> sleepers_;
  Buffer<std::uint64_t> outlets_;
  std::array<Choice, tuning::window> choices_{};
  Arc choice_count_ = 0;
  Effort effort_;
};

}  // namespace cuttree::sweep
