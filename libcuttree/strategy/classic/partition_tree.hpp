// The tree that Gomory and Hu's algorithm refines. Its nodes partition the vertices, and each of its links stands for
// a minimum cut between two witnesses, one on each side: the pair that it was found for.
//
// A cut found on another graph or at an earlier time may cross the links at the node that it splits. Moving each
// neighbouring subtree whole to the side of its witness uncrosses it at no cost (Lemma 2 of Cohen, Rodrigues and
// Duarte, "Parallel cut tree algorithms"). A witness may have left the link's own node since, but never its side.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/network.hpp"
#include "strategy/classic/pair_cut.hpp"

namespace cuttree {

// Doubly linked lists over the numbers from 0, each number in one list at most.
class IndexLists {
 public:
  static constexpr std::int32_t end = -1;

  explicit IndexLists(std::size_t count) : lists_(count), items_(count) {}

  [[nodiscard]] std::int32_t first(std::int32_t list) const { return lists_[list].first; }
  [[nodiscard]] std::int32_t size(std::int32_t list) const { return lists_[list].size; }
  [[nodiscard]] std::int32_t next(std::int32_t item) const { return items_[item].next; }
  // `end` for an item in no list.
  [[nodiscard]] std::int32_t list_of(std::int32_t item) const { return items_[item].list; }

  void move_to_front(std::int32_t item, std::int32_t list);

 private:
  struct List {
    std::int32_t first = end;
    std::int32_t size = 0;
  };
  struct Item {
    std::int32_t list = end;
    std::int32_t previous = end;
    std::int32_t next = end;
  };

  std::vector<List> lists_;
  std::vector<Item> items_;
};

class PartitionTree {
 public:
  using Node = std::int32_t;

  // One node with all vertices. Each node keeps its members in this order.
  explicit PartitionTree(std::span<const Vertex> order);

  // The list of a vertex is its node.
  [[nodiscard]] const IndexLists& members() const { return members_; }
  // The vertices left once each subtree around the node is contracted.
  [[nodiscard]] Vertex contracted_size(Node node) const { return members_.size(node) + degree(node); }
  // Changes whenever that contraction does. It stays when a lone vertex splits off, which is a part as before.
  [[nodiscard]] std::int32_t contraction_version(Node node) const { return versions_[node]; }

  // Appends the parts of that contraction: each member, then each subtree below. The first vertex v of a part is
  // written as ~v. All that lies above the node is the last part, and is left out.
  void append_parts(Node node, Message& message);

  // These take the cut that `reader` read last, whose two ends must share a node, in time that grows with its side.
  [[nodiscard]] bool crosses_a_link(const PairCut& cut, const CutReader& reader) const;
  void split(const PairCut& cut, const CutReader& reader, Monitor& monitor);

  // Once every node is one vertex.
  [[nodiscard]] RootedTree finished_tree() const;

 private:
  static constexpr std::int32_t none = IndexLists::end;

  struct Link {
    Node lower_node;
    Vertex upper_witness;
    Weight weight;
  };

  [[nodiscard]] Node parent(Node node) const {
    return link_above_[node] == none ? none : below_.list_of(link_above_[node]);
  }
  [[nodiscard]] Vertex degree(Node node) const { return below_.size(node) + (link_above_[node] == none ? 0 : 1); }

  std::vector<Vertex> rank_;
  IndexLists members_;
  IndexLists below_;      // the links under each node
  IndexLists witnessed_;  // the links whose lower witness each vertex is
  std::vector<Link> links_;
  std::vector<std::int32_t> link_above_;  // by node
  std::vector<std::int32_t> versions_;    // by node
  std::vector<std::int32_t> scratch_;
};

}  // namespace cuttree
