#include "cactus/model/balance.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/error.hpp"
#include "cactus/model/partition.hpp"

namespace cuttree {
namespace {

class BalanceSearch {
 public:
  BalanceSearch(const Cactus& cactus, std::span<const Weight> node_weights)
      : cactus_(cactus), before_(cactus.vertex_count() + std::size_t{1}, 0) {
    // No cut splits a node, so its first place can carry all its weight.
    for (Node node = 0; node < cactus.node_count(); ++node) before_[cactus.below(node).begin + 1] += node_weights[node];
    std::partial_sum(before_.begin(), before_.end(), before_.begin());
  }

  Stretch best_stretch() {
    const CactusShape& shape = cactus_.shape();
    for (const CactusEdge& edge : shape.tree_edges) consider(cactus_.below(edge.child));
    for (Vertex index = 0; index < shape.cycle_count(); ++index) search_cycle(shape.cycle(index).subspan(1));
    return best_;
  }

 private:
  // A window slides over the nodes. It grows while it is the lighter side and shrinks while it is the heavier, so it
  // passes the best end for each start.
  void search_cycle(std::span<const Node> nodes) {
    for (std::size_t first = 0, last = 0; last < nodes.size();) {
      const Weight weight = consider({cactus_.below(nodes[first]).begin, cactus_.below(nodes[last]).end});
      if (weight > before_.back() - weight && first < last) {
        ++first;
      } else {
        ++last;
      }
    }
  }

  Weight consider(Stretch stretch) {
    const Weight weight = before_[stretch.end] - before_[stretch.begin];
    const Weight balance = std::min(weight, before_.back() - weight);
    if (balance > best_balance_) {
      best_balance_ = balance;
      best_ = stretch;
    }
    return weight;
  }

  const Cactus& cactus_;
  std::vector<Weight> before_;  // the weight before each place
  Stretch best_;
  Weight best_balance_ = -1;
};

// Side 1 is the lighter, or else that without vertex 0. Returns its weight.
Weight balance_nodes(const Cactus& cactus, std::span<const Weight> node_weights, std::span<std::int8_t> side) {
  std::vector<std::int8_t> node_side;
  if (cactus.is_connected()) {
    const Stretch best = BalanceSearch(cactus, node_weights).best_stretch();
    node_side.resize(cactus.node_count());
    for (Node node = 0; node < cactus.node_count(); ++node) {
      node_side[node] = cactus.below(node).begin >= best.begin && cactus.below(node).begin < best.end ? 1 : 0;
    }
  } else {
    node_side = even_partition(node_weights, cactus.vertex_count());
  }
  Weight with_root = 0;
  Weight without_root = 0;
  for (Node node = 0; node < cactus.node_count(); ++node) {
    (node_side[node] == node_side[0] ? with_root : without_root) += node_weights[node];
  }
  for (Vertex vertex = 0; vertex < cactus.vertex_count(); ++vertex) {
    const bool is_with_root = node_side[cactus.shape().vertex_nodes[vertex]] == node_side[0];
    side[vertex] = is_with_root == (with_root < without_root) ? 1 : 0;
  }
  return std::min(with_root, without_root);
}

}  // namespace

void most_balanced_cut(const Cactus& cactus, std::span<const Weight> vertex_weights, std::span<std::int8_t> side) {
  std::vector<Weight> node_weights(cactus.node_count(), 0);
  Weight room = std::numeric_limits<Weight>::max();
  for (Vertex vertex = 0; vertex < cactus.vertex_count(); ++vertex) {
    const Weight weight = vertex_weights.empty() ? 1 : vertex_weights[vertex];
    if (weight < 0) fail(CUTTREE_ERROR_ARGUMENT, "vertex ", vertex, " has the negative weight ", weight);
    if (weight > room) fail(CUTTREE_ERROR_LIMIT, "the vertex weights add up to more than the limit of 2^63 - 1");
    room -= weight;
    node_weights[cactus.shape().vertex_nodes[vertex]] += weight;
  }
  balance_nodes(cactus, node_weights, side);
}

double lowest_conductance_cut(const Cactus& cactus, std::span<std::int8_t> side) {
  const Weight volume = balance_nodes(cactus, cactus.volumes(), side);
  make_side_one_smaller(side);
  return cactus.is_connected() ? static_cast<double>(cactus.value()) / static_cast<double>(volume) : 0;
}

}  // namespace cuttree
