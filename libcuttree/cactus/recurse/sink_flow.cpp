#include "cactus/recurse/sink_flow.hpp"

#include <algorithm>
#include <limits>

#include "cactus/checks.hpp"

namespace cuttree {

SinkFlow::SinkFlow(const CutGraph& graph, const Search& search)
    : search_(search),
      scan_limit_(search.scans_left()),
      graph_(graph.network(search.monitor()), search.monitor()),
      residual_(graph_.weight),
      state_(graph.vertex_count()),
      escaped_from_(graph.vertex_count(), no_vertex) {}

void SinkFlow::absorb(Vertex vertex) {
  const Weight kept = search_.kept_value();
  state_[vertex].place = Place::sink;
  for (Arc arc = graph_.begin(vertex); arc < graph_.end(vertex); ++arc) {
    search_.monitor().poll_at(scans_++);
    const Vertex head = graph_.head[arc];
    State& other = state_[head];
    if (other.place == Place::sink) {
      sink_degree_ -= graph_.weight[arc];
      continue;
    }
    sink_degree_ += graph_.weight[arc];
    other.credit += 2 * graph_.weight[arc] - residual_[arc];
    if (other.place == Place::outside) sources_[rank_of(other.credit, graph_.degree[head], kept)].push_back(head);
  }
}

SinkFlow::Rank SinkFlow::rank_of(Weight credit, Weight degree, Weight kept) {
  if (credit > kept) return ready;
  if (degree > kept) return credit > kept / 2 ? half_ready : ordinary;
  return credit > kept / 2 ? light_half_ready : light;
}

// The latest of a rank comes first, which keeps to the end of a ring where the last flow has left credit.
Vertex SinkFlow::next_source() {
  for (std::vector<Vertex>& sources : sources_) {
    while (!sources.empty()) {
      const Vertex source = sources.back();
      sources.pop_back();
      if (!in_sink(source)) return source;
    }
  }
  return no_vertex;
}

std::optional<Weight> SinkFlow::push(Vertex source, Weight demand) {
  ++search_.counts.flows;
  const Weight& value = state_[source].credit;
  for (std::size_t searches = 1; value < demand; ++searches) {
    // Where light edges join two heavy parts, the oldest may enter the second right beside its credit, time after
    // time, and only those before that place get filled. The newest enters at the far end.
    const bool is_slow = searches >= cactus_tuning::slow_flow_searches && searches % 2 == 0;
    if (!gather(source, demand - value, is_slow ? Ties::newest : Ties::oldest)) break;
    if (std::cmp_greater(scans_, scan_limit_)) return std::nullopt;
    pull();
  }
  if constexpr (is_checked_build) {
    if (value < demand) check_sides(graph_, smallest_side(), std::array{smallest_side().size()}, value);
  }
  return std::min(value, demand);
}

void SinkFlow::start_search(Vertex source) {
  first_turn_ = ++last_turn_;
  list_.clear();
  list(source);
}

bool SinkFlow::list_widest(Ties ties) {
  while (!waiting_.empty()) {
    const Vertex vertex = waiting_.pop(ties);
    if (is_listed(state_[vertex])) continue;
    list(vertex);
    return true;
  }
  return false;
}

inline void SinkFlow::widen(Arc arc) {
  State& state = state_[graph_.head[arc]];
  if (std::exchange(state.turn, first_turn_) < first_turn_) {
    state.room = 0;
    state.first_arc = arc;
  }
  const int before = LevelQueue::level_of(state.room);
  state.room += residual_[arc];
  const int level = LevelQueue::level_of(state.room);
  if (level > before) waiting_.push(graph_.head[arc], level);
}

// Each listed vertex takes its neighbours' credit, up to its own room. After a find the search goes on for as long
// again as it has lasted, but finds beyond the need do not prolong it. False if there is no credit within reach.
bool SinkFlow::gather(Vertex source, Weight need, Ties ties) {
  constexpr std::size_t endless = std::numeric_limits<std::size_t>::max();
  waiting_.clear();
  start_search(source);
  state_[source].room = max_weight_sum + 1;
  const std::size_t first_scan = scans_;
  std::size_t last_scan = endless;
  do {
    State& from = state_[list_.back()];
    const Arc end = graph_.end(list_.back());
    for (Arc arc = graph_.begin(list_.back()); arc < end && from.credit < from.room; ++arc) {
      search_.monitor().poll_at(scans_++);
      State& to = state_[graph_.head[arc]];
      if (!has_room(arc) || to.place != Place::outside || is_listed(to)) continue;
      if (to.credit > 0) {
        const Weight amount = send(arc, from, to, from.room - from.credit);
        if (need > 0) {
          need -= amount;
          const std::size_t length = scans_ - first_scan;
          if (need <= 0 && length < cactus_tuning::long_search_scans) return true;
          last_scan = scans_ + length + cactus_tuning::fruitless_scans;
        }
      }
      if (has_room(arc) && to.credit == 0) widen(arc);
    }
  } while (scans_ < last_scan && list_widest(ties));
  return last_scan != endless;
}

// From the end of the list, each vertex hands its credit to those before it, and first to the earliest of them.
void SinkFlow::pull() {
  for (std::size_t i = list_.size() - 1; i > 0; --i) {
    State& to = state_[list_[i]];
    if (to.credit == 0) continue;
    search_.monitor().poll_at(scans_++);
    send(to.first_arc, state_[tail(to.first_arc)], to, to.credit);
    for (Arc arc = graph_.begin(list_[i]); to.credit > 0 && arc < graph_.end(list_[i]); ++arc) {
      search_.monitor().poll_at(scans_++);
      State& from = state_[graph_.head[arc]];
      if (is_listed(from) && from.turn < to.turn) send(graph_.reverse[arc], from, to, to.credit);
    }
  }
}

// The largest side is all that cannot reach the sink. It is connected, so it ends where each neighbour can.
std::span<const Vertex> SinkFlow::largest_side() {
  stranded_.clear();
  strand_list();
  for (std::size_t i = 0; i < stranded_.size(); ++i) {
    const Vertex vertex = stranded_[i];
    for (Arc arc = graph_.begin(vertex); arc < graph_.end(vertex); ++arc) {
      search_.monitor().poll_at(scans_++);
      if (state_[graph_.head[arc]].place == Place::outside && !escapes(graph_.head[arc])) strand_list();
    }
  }
  return stranded_;
}

void SinkFlow::strand_list() {
  for (const Vertex vertex : list_) state_[vertex].place = Place::stranded;
  stranded_.insert(stranded_.end(), list_.begin(), list_.end());
}

bool SinkFlow::escapes(Vertex vertex) {
  const Vertex source = stranded_.front();
  const auto is_exit = [&](Vertex other) { return state_[other].credit > 0 || escaped_from_[other] == source; };
  if (is_exit(vertex)) return true;
  start_search(vertex);
  for (std::size_t i = 0; i < list_.size(); ++i) {
    const Vertex from = list_[i];
    for (Arc arc = graph_.begin(from); arc < graph_.end(from); ++arc) {
      search_.monitor().poll_at(scans_++);
      const Vertex exit = graph_.head[arc];
      if (!has_room(arc) || state_[exit].place != Place::outside || is_listed(state_[exit])) continue;
      list(exit);
      state_[exit].first_arc = arc;
      if (!is_exit(exit)) continue;
      std::size_t length = 0;
      for (Vertex on_path = exit; on_path != vertex; ++length) {
        search_.monitor().poll_at(scans_++);
        on_path = tail(state_[on_path].first_arc);
        escaped_from_[on_path] = source;
      }
      // The next side would search the same way again, unless credit comes nearer. One path alone may bring too little.
      if (length > cactus_tuning::long_escape && state_[exit].credit > 0 && gather(vertex, 1, Ties::oldest)) pull();
      return true;
    }
  }
  return false;
}

}  // namespace cuttree
