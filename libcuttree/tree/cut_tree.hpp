// The cut tree as users see it. Safe for many readers.
//
// Removing an edge splits the vertices into a minimum cut between its ends, and its weight is that cut's value
// (Gomory and Hu, "Multi-terminal network flows"). A flow-equivalent tree has the values but not the cuts.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>

#include "base/statistics.hpp"
#include "graph/labels.hpp"
#include "graph/network.hpp"
#include "tree/value_index.hpp"

namespace cuttree {

class CutTree {
 public:
  // `edges` is taken on trust: see check_is_tree().
  CutTree(RootedTree edges, std::int32_t scale, std::shared_ptr<const Labels> labels, bool is_flow_equivalent = false,
          Statistics statistics = {});

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(edges_.parent.size()); }
  [[nodiscard]] const RootedTree& edges() const { return edges_; }
  [[nodiscard]] std::int32_t scale() const { return scale_; }
  [[nodiscard]] const Labels& labels() const { return *labels_; }
  [[nodiscard]] bool is_flow_equivalent() const { return is_flow_equivalent_; }
  [[nodiscard]] const Statistics& statistics() const { return statistics_; }

  // Comes before any question about cuts, which a flow-equivalent tree refuses.
  void require_cuts() const;
  // Built by the first call, so that a build does not pay for it. Needs two vertices.
  [[nodiscard]] const ValueIndex& values() const;

 private:
  RootedTree edges_;
  std::int32_t scale_;
  std::shared_ptr<const Labels> labels_;
  bool is_flow_equivalent_;
  Statistics statistics_;

  // Not std::call_once, which an exception can leave locked.
  mutable std::mutex index_mutex_;
  mutable std::atomic<bool> has_index_ = false;
  mutable std::unique_ptr<const ValueIndex> index_;
};

}  // namespace cuttree
