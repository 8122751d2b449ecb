#include "flow/gathering_flow.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <span>
#include <utility>

#include "base/check.hpp"

namespace cuttree {
namespace {

constexpr std::int32_t beyond_all = std::numeric_limits<std::int32_t>::max();
constexpr int least_table_bits = 7;
// A tree that is served before this depth stops. Deeper down surplus is scarce, and a tree goes on for the others'
// sake: a source that it has met can feed them all.
constexpr int least_shared_depth = 2;
// The rises of a vertex in a phase. More get round longer obstacles, and are wasted at a true bottleneck.
constexpr int most_lifts = 4;
// A search with no find for this many scans more than its finds took is ended.
constexpr std::int64_t search_patience = 32;
// A search this deep, in a flow that continues others, goes on when it has enough and lays in a stock for the next
// targets. Under a light hub each of them would else fetch one more spoke's worth from as far away.
constexpr int least_stocking_depth = 32;
// Pushes may scan so many arcs more than their search did. Beyond that, surplus only follows the trees, or a small
// search would pay for the long lists of all the hubs that it found.
constexpr std::int64_t push_patience = 100;

int bits_of(Weight weight) { return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(weight))); }

}  // namespace

// ---- The flow's state ----

inline std::size_t GatheringFlow::home_of(Vertex vertex) const {
  return (static_cast<std::uint32_t>(vertex) * multiplier_) >> shift_;
}

inline GatheringFlow::Slot& GatheringFlow::slot_of(Vertex vertex) {
  std::size_t place = home_of(vertex);
  while (table_[place].vertex != vertex && table_[place].vertex != no_vertex) place = (place + 1) & (table_.size() - 1);
  return table_[place];
}

// A table longer than the span goes by the low bits, so no two vertices meet.
void GatheringFlow::resize_table(int bits) {
  constexpr std::uint32_t golden_ratio = 0x9e3779b1U;
  const int span_bits = bits_of(span_);
  bits = std::min(bits, span_bits);
  shift_ = 32 - bits;
  multiplier_ = bits == span_bits ? 1U << shift_ : golden_ratio;
  table_.assign(std::size_t{1} << bits, {no_vertex, none});
  for (Index node = 0; node < std::ssize(nodes_); ++node) slot_of(nodes_[node].vertex) = {nodes_[node].vertex, node};
}

// The order by degree scatters neighbours over memory. This lets the cache misses of the next touches overlap.
inline void GatheringFlow::prefetch_heads(const StarLink* begin, const StarLink* end) const {
  constexpr std::ptrdiff_t most_links = 16;
  for (const StarLink& link : std::span(begin, std::min(end - begin, most_links))) {
    __builtin_prefetch(&table_[home_of(link.head)]);
    __builtin_prefetch(&graph_.lists[link.head]);
  }
}

inline GatheringFlow::Index GatheringFlow::touch(Vertex vertex) {
  Slot& slot = slot_of(vertex);
  if (slot.node != none) {
    if (nodes_[slot.node].next_head < target_) catch_up(nodes_[slot.node]);
    return slot.node;
  }
  const auto index = static_cast<Index>(nodes_.size());
  slot = {vertex, index};
  const StarGraph::List& list = graph_.lists[vertex];
  graph_.prefetch_links(vertex);
  Node& node = nodes_.emplace_back();
  node = {0, graph_.end(vertex), 0, list.size, list.least_head, vertex, none};
  if (list.least_head < target_) {
    const StarLink* const open = graph_.links_from(vertex, target_);
    node.balance = (open - 1)->sum();
    node.open_count = static_cast<Vertex>(node.end - open);
    node.next_head = target_;
  }
  if (4 * nodes_.size() > table_.size() && std::ssize(table_) <= span_) resize_table(32 - shift_ + 2);
  return index;
}

// Fills the arcs from the vertices that have become sources since the node was last touched.
void GatheringFlow::catch_up(Node& node) {
  const StarLink* link = node.begin();
  for (; link != node.end && link->head < target_; ++link) node.balance += weight_of(link) + outflow(node, link);
  scans_ += link - node.begin();
  node.open_count = static_cast<Vertex>(node.end - link);
  node.next_head = link == node.end ? beyond_all : link->head;
}

inline Weight GatheringFlow::outflow(const Node& node, const StarLink* link) const {
  return node.outflow_end == 0 ? 0 : outflows_[node.outflow_end - (node.end - link)];
}

inline const StarLink* GatheringFlow::link_to(Index from, Index to) const {
  return first_link_from(nodes_[from].begin(), nodes_[from].end, nodes_[to].vertex);
}

// Does nothing if memory runs out, which ends the flow.
void GatheringFlow::send(Index from, const StarLink* link, Index to, const StarLink* back, Weight amount) {
  for (Node* node : {&nodes_[from], &nodes_[to]}) {
    if (node->outflow_end != 0) continue;
    if (!can_hold(node->open_count * sizeof(Weight))) return;
    outflows_.resize(outflows_.size() + node->open_count, 0);
    node->outflow_end = outflows_.size();
    scans_ += node->open_count / 4;
  }
  const auto add_outflow = [&](Node& node, const StarLink* own, Weight change) {
    outflows_[node.outflow_end - (node.end - own)] += change;
    node.balance -= change;
  };
  add_outflow(nodes_[from], link, amount);
  add_outflow(nodes_[to], back, -amount);
  count_scans(1);
}

inline bool GatheringFlow::can_hold(std::size_t more_bytes) {
  const std::size_t bytes = nodes_.size() * (sizeof(Node) + sizeof(Visit)) + table_.size() * sizeof(Slot) +
                            outflows_.size() * sizeof(Weight) + narrower_count_ * sizeof(Step);
  if (bytes + more_bytes > most_bytes_) is_out_of_memory_ = true;
  return !is_out_of_memory_;
}

inline void GatheringFlow::count_scans(std::int64_t count) {
  constexpr std::int64_t poll_interval = 1 << 16;
  scans_ += count;
  if (scans_ < next_poll_) return;
  next_poll_ = scans_ + poll_interval;
  monitor_.poll();
}

// ---- The search ----

inline int GatheringFlow::class_of(Weight width) const { return (widest_bits_ - bits_of(width)) / bits_a_class; }

// A narrow root waits for its class too, or it would block a wide tree's way.
void GatheringFlow::plant_trees() {
  Weight widest = 0;
  all_wanted_ = 0;
  for (const Index root : roots_) {
    widest = std::max(widest, -nodes_[root].balance);
    all_wanted_ -= nodes_[root].balance;
  }
  widest_bits_ = bits_of(widest);
  for (Index tree = 0; tree < std::ssize(roots_); ++tree) {
    const Node& root = nodes_[roots_[tree]];
    narrower_[class_of(-root.balance)].push_back({-root.balance, root.vertex, none, 0, tree});
  }
  wanted_.assign(roots_.size(), 0);
  visits_.clear();
  finds_.clear();
  found_at_.reset();
  count_scans(std::ssize(roots_));
}

inline void GatheringFlow::take(const Step& step) {
  Node& node = nodes_[step.node];
  node.visit = static_cast<Index>(visits_.size());
  const Index depth = step.parent == none ? 0 : visits_[step.parent].height + 1;
  visits_.emplace_back() = {step, depth, none, 0};
  if (node.balance < 0) wanted_[step.tree] -= node.balance;
  if (node.balance <= 0) return;
  finds_.push_back(node.visit);
  if (wanted_[step.tree] > 0) found_at_ = scans_;
  const Weight usable = std::min(node.balance, step.width);
  wanted_[step.tree] -= usable;
  all_wanted_ -= usable;
}

[[gnu::flatten]] void GatheringFlow::expand(Index visit, int width_class) {
  const Visit from = visits_[visit];
  const Weight least_width = Weight{1} << std::max(0, widest_bits_ - (width_class + 1) * bits_a_class);
  const StarLink* const begin = nodes_[from.node].begin();
  const StarLink* const end = nodes_[from.node].end;
  prefetch_heads(begin, end);
  const StarLink* link = begin;
  for (; link != end && (from.height >= least_shared_depth || wanted_[from.tree] > 0); ++link) {
    const Weight room = weight_of(link) + outflow(nodes_[from.node], link);
    if (room == 0) continue;
    Step step{std::min(from.width, room), link->head, visit, static_cast<Vertex>(end - link), from.tree};
    if (room < least_width) {
      narrower_[class_of(room)].push_back(step);
      ++narrower_count_;
      continue;
    }
    step.node = touch(link->head);
    // A deficit takes from its neighbours at once, whichever tree holds them.
    if (nodes_[from.node].balance < 0 && nodes_[step.node].balance > 0) {
      const Weight amount = std::min({room, nodes_[step.node].balance, -nodes_[from.node].balance});
      send(step.node, link_to(step.node, from.node), from.node, link, amount);
      wanted_[from.tree] -= amount;
      all_wanted_ -= amount;
      found_at_ = scans_ + (link - begin);
      if (amount == room) continue;
      step.width = std::min(step.width, room - amount);
    }
    if (nodes_[step.node].visit == none) take(step);
  }
  count_scans(1 + link - begin);
}

// Until it finds surplus or passes a limit, it leaves out no vertex that can reach a deficit. After a find it may end
// early, since the trees that still want some may be walled off from it by the others.
void GatheringFlow::search(std::int64_t last_scan, bool may_stock) {
  const std::int64_t start = scans_;
  plant_trees();
  const auto is_over = [&] {
    const bool has_enough = all_wanted_ <= 0 && !(may_stock && visits_.back().height >= least_stocking_depth);
    return has_enough || scans_ > last_scan ||
           (found_at_ && scans_ - *found_at_ > *found_at_ - start + search_patience);
  };
  const int last_class = class_of(1);
  Index next = 0;
  for (int width_class = 0; width_class <= last_class && next == std::ssize(visits_); ++width_class) {
    for (Step step : narrower_[width_class]) {
      if (step.parent != none && wanted_[step.tree] <= 0) continue;
      step.node = touch(step.node);
      if (nodes_[step.node].visit == none) take(step);
    }
    for (; next < std::ssize(visits_) && !is_over(); ++next) {
      const Visit& visit = visits_[next];
      if (visit.height < least_shared_depth && wanted_[visit.tree] <= 0) continue;
      if (!can_hold(nodes_[visit.node].open_count * sizeof(Node))) break;
      expand(next, width_class);
    }
  }
  for (int width_class = 0; width_class <= last_class; ++width_class) narrower_[width_class].clear();
  narrower_count_ = 0;
}

// ---- The pushes ----

inline void GatheringFlow::activate(Index visit) {
  const Index height = visits_[visit].height;
  if (height >= std::ssize(first_active_)) first_active_.resize(2 * static_cast<std::size_t>(height) + 1, none);
  visits_[visit].next_active = std::exchange(first_active_[height], visit);
  highest_ = std::max(highest_, height);
}

// To the parent first, which is the wide way. Surplus that is left may rise a little, to get round a full arc.
[[gnu::flatten]] void GatheringFlow::discharge(Index visit, std::int64_t last_lift, std::int64_t last_scan) {
  const bool may_lift = scans_ <= last_lift;
  Visit& from = visits_[visit];
  const Node& node = nodes_[from.node];
  const auto push = [&](const StarLink* link, Index to, const StarLink* back, Weight room) {
    const Weight before = nodes_[to].balance;
    send(from.node, link, to, back, std::min(node.balance, room));
    if (before < 0 && nodes_[to].balance >= 0) --deficit_count_;
    if (before <= 0 && nodes_[to].balance > 0) activate(nodes_[to].visit);
  };
  if (from.parent != none && visits_[from.parent].height < from.height) {
    const Index parent = visits_[from.parent].node;
    const StarLink* const back = nodes_[parent].end - from.link;
    const Weight room = weight_of(back) + outflow(nodes_[parent], back);
    if (room > 0) push(link_to(from.node, parent), parent, back, room);
  }
  Index lowest = beyond_all;
  const StarLink* link = node.begin();
  const StarLink* const end = scans_ + node.open_count <= last_scan ? node.end : link;
  for (; link != end && node.balance > 0; ++link) {
    const Weight room = weight_of(link) - outflow(node, link);
    if (room == 0) continue;
    const Index to = slot_of(link->head).node;
    if (to == none || nodes_[to].visit == none) continue;
    const Index height = visits_[nodes_[to].visit].height;
    if (height < from.height) {
      push(link, to, link_to(to, from.node), room);
    } else {
      lowest = std::min(lowest, height);
    }
  }
  count_scans(link - node.begin());
  if (node.balance == 0) return;
  if (may_lift && lowest != beyond_all && from.lifts++ < most_lifts) {
    from.height = lowest + 1;
    activate(visit);
  } else {
    from.height = beyond_all;
  }
}

// Some deficit shrinks if the search found anything: a vertex rises only once surplus has gone on to its parent, or the
// parent has risen.
void GatheringFlow::push_surplus(std::int64_t search_scans) {
  const std::int64_t last_lift = scans_ + search_scans / 2;
  const std::int64_t last_scan = scans_ + search_scans + push_patience;
  deficit_count_ = std::ranges::count_if(roots_, [&](Index root) { return nodes_[root].balance < 0; });
  first_active_.clear();
  highest_ = -1;
  for (const Index visit : finds_) {
    if (nodes_[visits_[visit].node].balance > 0) activate(visit);
  }
  while (highest_ >= 0 && deficit_count_ > 0) {
    const Index visit = first_active_[highest_];
    if (visit == none) {
      --highest_;
    } else {
      first_active_[highest_] = visits_[visit].next_active;
      discharge(visit, last_lift, last_scan);
    }
  }
  for (const Visit& visit : visits_) nodes_[visit.node].visit = none;
}

// ---- Whole flows ----

bool GatheringFlow::is_filled_nearby(Vertex target) {
  const std::span links(graph_.links_from(target, target), graph_.end(target));
  count_scans(1 + std::ssize(links));
  bool all_meet_sources = true;
  for (const StarLink& link : links) {
    all_meet_sources &= graph_.lists[link.head].least_head < target;
    __builtin_prefetch(graph_.begin(link.head));
  }
  return all_meet_sources && std::ranges::all_of(links, [&](const StarLink& link) {
           return graph_.has_weight_before(link.head, target, weight_of(&link));
         });
}

void GatheringFlow::clear(Vertex span) {
  span_ = span;
  is_out_of_memory_ = false;
  nodes_.clear();
  outflows_.clear();
  resize_table(least_table_bits);
}

// From the arcs alone, with no trust in the balances. A long chain would check its many nodes again for each flow.
void GatheringFlow::check_flow() {
  constexpr std::size_t most_nodes = 1000;
  if (nodes_.size() > most_nodes) return;
  for (const Node& node : nodes_) {
    if (node.vertex <= target_) continue;
    const StarLink* link = graph_.links_from(node.vertex, target_);
    Weight left = (link - 1)->sum();
    if (link != node.end && link->head == target_) left -= weight_of(link++);
    for (; link != node.end; ++link) {
      const Index other = slot_of(link->head).node;
      const Weight back = other == none ? 0 : outflow(nodes_[other], graph_.links_from(link->head, node.vertex));
      check(outflow(node, link) == -back && back <= weight_of(link), "a link's flow is within its weight");
      left += back;
    }
    check(left >= 0, "no vertex sends more than it gets");
  }
}

std::optional<Weight> GatheringFlow::run(Vertex target, std::int64_t budget) {
  const std::int64_t last_scan = scans_ + budget;
  target_ = target;
  const bool continues_others = !nodes_.empty();
  const std::span links(graph_.links_from(target, target), graph_.end(target));
  if (!can_hold(links.size() * (sizeof(Node) + sizeof(Visit)))) return std::nullopt;
  count_scans(1 + std::ssize(links));
  roots_.clear();
  prefetch_heads(links.data(), graph_.end(target));
  for (const StarLink& link : links) {
    roots_.push_back(touch(link.head));
    Node& node = nodes_[roots_.back()];
    node.balance -= weight_of(&link) - outflow(node, node.begin());
    --node.open_count;
  }
  for (;;) {
    std::erase_if(roots_, [&](Index root) { return nodes_[root].balance >= 0; });
    if (roots_.empty()) break;
    const std::int64_t start = scans_;
    search(last_scan, continues_others);
    if (scans_ > last_scan || is_out_of_memory_) return std::nullopt;
    if (!found_at_) {
      Weight value = graph_.degree(target);
      for (const Index root : roots_) value += nodes_[root].balance;
      return value;
    }
    push_surplus(scans_ - start);
  }
  if constexpr (is_checked_build) check_flow();
  // The target becomes a source, so its full arcs turn round.
  for (const StarLink& link : links) nodes_[slot_of(link.head).node].balance += 2 * weight_of(&link);
  return graph_.degree(target);
}

}  // namespace cuttree
