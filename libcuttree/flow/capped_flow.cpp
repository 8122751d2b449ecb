#include "flow/capped_flow.hpp"

#include <algorithm>

namespace cuttree {

CappedFlow::CappedFlow(const Adjacency& graph, Monitor& monitor)
    : graph_(graph), monitor_(monitor), residual_(graph.weight), rank_(graph.vertex_count(), no_vertex) {}

std::optional<Weight> CappedFlow::run(Vertex source, VertexRange sinks, Weight limit, std::int64_t scan_budget) {
  const std::int64_t last_scan = scans_ + scan_budget;
  Weight flow = 0;
  bool is_maximum = false;
  for (int phase = 0; flow < limit && !is_maximum && scans_ <= last_scan; ++phase) {
    // Phases that fall short show that the sinks nearby are hard to reach, so later ones look further.
    const int doublings = std::min(phase, 60);
    const Weight rest = limit - flow;
    is_maximum = !search(source, sinks, rest > (max_weight_sum >> doublings) ? max_weight_sum : rest << doublings);
    if (!is_maximum) flow += push(source, sinks, rest);
    for (const Vertex vertex : found_) rank_[vertex] = no_vertex;
  }
  for (const Arc arc : changed_) residual_[arc] = residual_[graph_.reverse[arc]] = graph_.weight[arc];
  changed_.clear();
  if (flow < limit && !is_maximum) return std::nullopt;
  return flow;
}

// Whether any sink is in reach.
bool CappedFlow::search(Vertex source, VertexRange sinks, Weight wanted) {
  found_.assign(1, source);
  rank_[source] = 0;
  current_arc_.clear();
  Weight seen = 0;
  while (current_arc_.size() < found_.size() && seen < wanted) {
    const Vertex vertex = found_[current_arc_.size()];
    const Arc end = graph_.end(vertex);
    current_arc_.push_back(graph_.begin(vertex));
    for (Arc arc = graph_.begin(vertex); arc < end; ++arc) {
      const Vertex head = graph_.head[arc];
      if (sinks.holds(head)) {
        seen += residual_[arc];
      } else if (rank_[head] == no_vertex && residual_[arc] > 0) {
        rank_[head] = static_cast<Vertex>(found_.size());
        found_.push_back(head);
      }
    }
    count_scans(end - graph_.begin(vertex));
  }
  return seen > 0;
}

// Depth-first. A vertex that sends less than it was offered has run out of arcs, and takes no more in this phase.
Weight CappedFlow::push(Vertex source, VertexRange sinks, Weight wanted) {
  const auto scanned = static_cast<Vertex>(current_arc_.size());
  path_.assign(1, {source, wanted, 0});
  for (;;) {
    Step& step = path_.back();
    const Vertex rank = rank_[step.vertex];
    const Arc end = graph_.end(step.vertex);
    Arc arc = current_arc_[rank];
    for (; arc < end && step.sent < step.offered; ++arc) {
      if (residual_[arc] == 0) continue;
      const Vertex head = graph_.head[arc];
      if (sinks.holds(head)) {
        const Weight amount = std::min(step.offered - step.sent, residual_[arc]);
        send(arc, amount);
        step.sent += amount;
        if (residual_[arc] > 0) break;
      } else if (rank_[head] > rank && rank_[head] < scanned && current_arc_[rank_[head]] < graph_.end(head)) {
        break;
      }
    }
    count_scans(arc - current_arc_[rank] + 1);
    current_arc_[rank] = arc;
    if (arc < end && step.sent < step.offered) {
      path_.push_back({graph_.head[arc], std::min(step.offered - step.sent, residual_[arc]), 0});
      continue;
    }
    const Weight sent = step.sent;
    path_.pop_back();
    if (path_.empty()) return sent;
    if (sent > 0) send(current_arc_[rank_[path_.back().vertex]], sent);
    path_.back().sent += sent;
  }
}

void CappedFlow::send(Arc arc, Weight amount) {
  if (residual_[arc] == graph_.weight[arc]) changed_.push_back(arc);
  residual_[arc] -= amount;
  residual_[graph_.reverse[arc]] += amount;
}

void CappedFlow::count_scans(std::int64_t arcs) {
  constexpr std::int64_t poll_interval = 1 << 16;
  scans_ += arcs;
  if (scans_ < next_poll_) return;
  next_poll_ = scans_ + poll_interval;
  monitor_.poll();
}

}  // namespace cuttree
