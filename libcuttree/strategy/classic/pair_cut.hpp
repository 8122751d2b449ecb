// What Gusfield's and Gomory and Hu's strategies share: the order of the vertices, a worker's minimum cut between
// two of them, and that cut as a message.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "executor/executor.hpp"
#include "flow/push_relabel.hpp"
#include "graph/adjacency.hpp"
#include "strategy/classic/balanced_cut.hpp"

namespace cuttree {

// By falling weighted degree, or else by number.
std::vector<Vertex> vertex_order(const Adjacency& graph, bool by_degree, Monitor& monitor);

// A minimum cut between two vertices, as the side of the first. The side is borrowed.
struct PairCut {
  Vertex inside;
  Vertex outside;
  Weight value;
  std::span<const Vertex> side;
};

class PairCutter {
 public:
  // Of several minimum cuts it takes the most balanced if there is a limit, or else the smallest or largest side.
  PairCutter(Monitor& monitor, bool smallest_side, std::int64_t balance_limit)
      : flow_(monitor), balanced_(monitor), smallest_side_(smallest_side), balance_limit_(balance_limit) {}

  void bind(const Adjacency& graph);
  [[nodiscard]] bool is_bound() const { return graph_ != nullptr; }

  // The side lasts until the next call.
  PairCut cut(Vertex inside, Vertex outside);

  [[nodiscard]] std::int64_t arc_scans() const { return flow_.arc_scans() + balanced_.arc_scans(); }

 private:
  std::span<const Vertex> complement(std::span<const Vertex> side);

  const Adjacency* graph_ = nullptr;
  PushRelabel flow_;
  BalancedCut balanced_;
  bool smallest_side_;
  std::int64_t balance_limit_;
  std::vector<Vertex> complement_;
};

// The side goes as a list, or as one bit a vertex if that is shorter.
void write_cut(const PairCut& cut, Vertex vertex_count, Message& message);

// Reads cuts in time proportional to their side.
class CutReader {
 public:
  explicit CutReader(Vertex vertex_count) : in_side_(vertex_count, 0) {}

  PairCut read(const Message& message);
  // Whether the side last read has the vertex.
  [[nodiscard]] bool has(Vertex vertex) const { return in_side_[vertex] != 0; }

 private:
  std::vector<Vertex> side_;
  std::vector<std::uint8_t> in_side_;
};

}  // namespace cuttree
