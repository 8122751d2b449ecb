#include "strategy/classic/partition_tree.hpp"

#include <algorithm>
#include <utility>

namespace cuttree {

void IndexLists::move_to_front(std::int32_t item, std::int32_t list) {
  if (const Item old = items_[item]; old.list != end) {
    (old.previous == end ? lists_[old.list].first : items_[old.previous].next) = old.next;
    if (old.next != end) items_[old.next].previous = old.previous;
    --lists_[old.list].size;
  }
  const std::int32_t second = std::exchange(lists_[list].first, item);
  if (second != end) items_[second].previous = item;
  items_[item] = {list, end, second};
  ++lists_[list].size;
}

PartitionTree::PartitionTree(std::span<const Vertex> order)
    : rank_(order.size()),
      members_(order.size()),
      below_(order.size()),
      witnessed_(order.size()),
      link_above_{none},
      versions_(order.size(), 0) {
  for (auto rank = static_cast<Vertex>(order.size()); rank-- > 0;) {
    rank_[order[rank]] = rank;
    members_.move_to_front(order[rank], 0);
  }
}

void PartitionTree::append_parts(Node node, Message& message) {
  for (Vertex vertex = members_.first(node); vertex != none; vertex = members_.next(vertex)) message.push_back(~vertex);
  for (std::int32_t top = below_.first(node); top != none; top = below_.next(top)) {
    const std::size_t start = message.size();
    for (scratch_.assign(1, top); !scratch_.empty();) {
      const Node lower = links_[scratch_.back()].lower_node;
      scratch_.pop_back();
      for (Vertex vertex = members_.first(lower); vertex != none; vertex = members_.next(vertex)) {
        message.push_back(vertex);
      }
      for (std::int32_t link = below_.first(lower); link != none; link = below_.next(link)) scratch_.push_back(link);
    }
    message[start] = ~message[start];
  }
}

// It crosses none if, beside the pivot, its side holds only whole nodes, and their links lead only to each other and
// to the pivot. A node counts as inside if its first member is.
bool PartitionTree::crosses_a_link(const PairCut& cut, const CutReader& reader) const {
  const Node pivot = members_.list_of(cut.inside);
  const auto is_inside = [&](Node node) { return node != none && node != pivot && reader.has(members_.first(node)); };
  std::int64_t missing_members = 0;
  std::int64_t loose_link_ends = is_inside(parent(pivot)) ? -1 : 0;
  for (const Vertex vertex : cut.side) {
    const Node node = members_.list_of(vertex);
    if (node == pivot) continue;
    if (!is_inside(node)) return true;
    --missing_members;
    if (vertex != members_.first(node)) continue;
    missing_members += members_.size(node);
    loose_link_ends += degree(node) - (parent(node) == pivot ? 1 : 0) - (is_inside(parent(node)) ? 2 : 0);
  }
  return missing_members != 0 || loose_link_ends != 0;
}

void PartitionTree::split(const PairCut& cut, const CutReader& reader, Monitor& monitor) {
  const Node pivot = members_.list_of(cut.inside);
  const auto fresh = static_cast<Node>(link_above_.size());
  std::size_t step = 0;
  scratch_.clear();
  for (const Vertex vertex : cut.side) {
    monitor.poll_at(step++);
    if (members_.list_of(vertex) == pivot) scratch_.push_back(vertex);
    for (std::int32_t link = witnessed_.first(vertex); link != none; link = witnessed_.next(link)) {
      if (below_.list_of(link) == pivot) below_.move_to_front(link, fresh);
    }
  }
  std::sort(scratch_.begin(), scratch_.end(), [&](Vertex a, Vertex b) {
    monitor.poll_at(step++);
    return rank_[a] > rank_[b];
  });
  for (const Vertex vertex : scratch_) {
    monitor.poll_at(step++);
    members_.move_to_front(vertex, fresh);
  }

  const auto link = static_cast<std::int32_t>(links_.size());
  const std::int32_t above = link_above_[pivot];
  if (above != none && reader.has(links_[above].upper_witness)) {
    links_[above].lower_node = fresh;
    link_above_.push_back(above);
    links_.push_back({pivot, cut.inside, cut.value});
    link_above_[pivot] = link;
    below_.move_to_front(link, fresh);
    witnessed_.move_to_front(link, cut.outside);
  } else {
    links_.push_back({fresh, cut.outside, cut.value});
    link_above_.push_back(link);
    below_.move_to_front(link, pivot);
    witnessed_.move_to_front(link, cut.inside);
  }
  if (contracted_size(fresh) > 2) ++versions_[pivot];
}

RootedTree PartitionTree::finished_tree() const {
  RootedTree tree{std::vector<Vertex>(rank_.size(), no_vertex), std::vector<Weight>(rank_.size(), 0)};
  for (const Link& link : links_) {
    const Vertex lower = members_.first(link.lower_node);
    tree.parent[lower] = members_.first(parent(link.lower_node));
    tree.weight[lower] = link.weight;
  }
  return tree;
}

}  // namespace cuttree
