#include "cactus/recurse/sink_flow.hpp"

#include <algorithm>

#include "cactus/checks.hpp"

namespace cuttree {

SinkFlow::SinkFlow(const CutGraph& graph, const Search& search)
    : search_(search),
      graph_(graph.network(search.monitor()), search.monitor()),
      residual_(graph_.weight),
      to_sink_(graph.vertex_count(), 0),
      place_(graph.vertex_count(), Place::outside),
      rank_(graph.vertex_count(), unlisted),
      visit_(graph.vertex_count()),
      escaped_from_(graph.vertex_count(), no_vertex) {}

void SinkFlow::absorb(Vertex vertex) {
  const Weight kept = search_.kept_value();
  place_[vertex] = Place::sink;
  for (Arc arc = graph_.begin(vertex); arc < graph_.end(vertex); ++arc) {
    search_.monitor().poll_at(scans_++);
    const Vertex head = graph_.head[arc];
    if (in_sink(head)) {
      sink_degree_ -= graph_.weight[arc];
      continue;
    }
    sink_degree_ += graph_.weight[arc];
    to_sink_[head] += 2 * graph_.weight[arc] - residual_[arc];
    // The latest neighbour comes first, which keeps to the end of a ring where the last flow has left room.
    const Rank rank = graph_.degree[head] <= kept ? light : to_sink_[head] > kept ? ready : ordinary;
    if (place_[head] == Place::stranded || rank_[head] == ready) continue;
    rank_[head] = rank;
    sources_[rank].push_back(head);
  }
}

Vertex SinkFlow::next_source() {
  if (!detour_.empty()) return tail(detour_.back());
  for (std::vector<Vertex>& sources : sources_) {
    while (!sources.empty()) {
      const Vertex source = sources.back();
      sources.pop_back();
      if (!in_sink(source)) return source;
    }
  }
  return no_vertex;
}

Weight SinkFlow::push(Vertex source, Weight demand) {
  ++search_.counts.flows;
  Weight value = detour_.empty() ? 0 : take_detour(demand);
  const Weight direct = std::min(demand - value, to_sink_[source]);
  to_sink_[source] -= direct;
  value += direct;
  while (value < demand) {
    const Weight gain = push_along_one_tree(source, demand - value);
    if (gain == 0) break;
    value += gain;
  }
  if constexpr (is_checked_build) {
    if (value < demand) check_sides(graph_, smallest_side(), std::array{smallest_side().size()}, value);
  }
  return value;
}

void SinkFlow::start_search(Vertex source) {
  visit_[source].search = ++search_count_;
  queue_.assign(1, source);
}

inline bool SinkFlow::enter(Arc arc, Arc first_arc) {
  search_.monitor().poll_at(scans_++);
  const Vertex head = graph_.head[arc];
  if (!has_room(arc) || place_[head] != Place::outside || visit_[head].search == search_count_) return false;
  visit_[head] = {search_count_, arc, first_arc};
  queue_.push_back(head);
  return true;
}

// A breadth-first search that goes on after an augmentation. Its full arcs may hide the nearest paths, so it gives up
// when it has searched as long without a gain as it did with one.
Weight SinkFlow::push_along_one_tree(Vertex source, Weight demand) {
  start_search(source);
  const std::size_t first_scan = scans_;
  std::size_t scans_to_last_gain = 0;
  Weight gain = 0;
  for (std::size_t i = 0; i < queue_.size(); ++i) {
    if (gain > 0 && scans_ - first_scan > 2 * scans_to_last_gain + cactus_tuning::fruitless_scans) break;
    const Vertex vertex = queue_[i];
    for (Arc arc = graph_.begin(vertex); arc < graph_.end(vertex); ++arc) {
      const Arc first_arc = i == 0 ? arc : visit_[vertex].first_arc;
      if (i > 0 && !(has_room(first_arc) && has_room(visit_[vertex].parent_arc))) break;
      const Vertex head = graph_.head[arc];
      if (!enter(arc, first_arc) || to_sink_[head] == 0) continue;
      const Weight amount = augment(source, head, std::min(demand - gain, to_sink_[head]));
      if (amount == 0) break;
      gain += amount;
      if (gain == demand) return gain;
      scans_to_last_gain = scans_ - first_scan;
    }
  }
  return gain;
}

Weight SinkFlow::augment(Vertex source, Vertex last, Weight amount) {
  for (Vertex vertex = last; vertex != source && amount > 0; vertex = parent(vertex)) {
    search_.monitor().poll_at(scans_++);
    amount = std::min(amount, residual_[visit_[vertex].parent_arc]);
  }
  if (amount == 0) return 0;
  to_sink_[last] -= amount;
  for (Vertex vertex = last; vertex != source; vertex = parent(vertex)) {
    search_.monitor().poll_at(scans_++);
    send(visit_[vertex].parent_arc, amount);
  }
  return amount;
}

Weight SinkFlow::take_detour(Weight amount) {
  Weight& exit = to_sink_[graph_.head[detour_.front()]];
  amount = std::min(amount, exit);
  for (const Arc arc : detour_) amount = std::min(amount, residual_[arc]);
  exit -= amount;
  for (const Arc arc : detour_) send(arc, amount);
  scans_ += detour_.size();
  detour_.clear();
  return amount;
}

// The largest side is all that cannot reach the sink. It is connected, so it ends where each neighbour can.
std::span<const Vertex> SinkFlow::largest_side() {
  stranded_.clear();
  strand_queue();
  for (std::size_t i = 0; i < stranded_.size(); ++i) {
    const Vertex vertex = stranded_[i];
    for (Arc arc = graph_.begin(vertex); arc < graph_.end(vertex); ++arc) {
      search_.monitor().poll_at(scans_++);
      if (place_[graph_.head[arc]] == Place::outside && !escapes(graph_.head[arc])) strand_queue();
    }
  }
  return stranded_;
}

void SinkFlow::strand_queue() {
  for (const Vertex vertex : queue_) place_[vertex] = Place::stranded;
  stranded_.insert(stranded_.end(), queue_.begin(), queue_.end());
}

bool SinkFlow::escapes(Vertex vertex) {
  const Vertex source = stranded_.front();
  const auto is_exit = [&](Vertex other) { return to_sink_[other] > 0 || escaped_from_[other] == source; };
  if (is_exit(vertex)) return true;
  start_search(vertex);
  for (std::size_t i = 0; i < queue_.size(); ++i) {
    const Vertex from = queue_[i];
    for (Arc arc = graph_.begin(from); arc < graph_.end(from); ++arc) {
      const Vertex exit = graph_.head[arc];
      if (!enter(arc, arc) || !is_exit(exit)) continue;
      std::size_t length = 0;
      for (Vertex on_path = exit; on_path != vertex; on_path = parent(on_path), ++length) {
        search_.monitor().poll_at(scans_++);
        escaped_from_[parent(on_path)] = source;
      }
      if (length > std::max(cactus_tuning::shortest_detour, detour_.size()) && to_sink_[exit] > 0) {
        detour_.clear();
        for (Vertex on_path = exit; on_path != vertex; on_path = parent(on_path)) {
          search_.monitor().poll_at(scans_++);
          detour_.push_back(visit_[on_path].parent_arc);
        }
      }
      return true;
    }
  }
  return false;
}

}  // namespace cuttree
