#include "tree/cut_tree.hpp"

#include "base/error.hpp"

namespace cuttree {

CutTree::CutTree(RootedTree edges, std::int32_t scale, std::shared_ptr<const Labels> labels, bool is_flow_equivalent,
                 Statistics statistics)
    : edges_(std::move(edges)),
      scale_(scale),
      labels_(std::move(labels)),
      is_flow_equivalent_(is_flow_equivalent),
      statistics_(std::move(statistics)) {}

void CutTree::require_cuts() const {
  if (is_flow_equivalent_) {
    fail(CUTTREE_ERROR_UNSUPPORTED, "the tree is only flow-equivalent: it holds values but no cuts; build a cut tree");
  }
}

const ValueIndex& CutTree::values() const {
  if (!has_index_.load(std::memory_order_acquire)) {
    const std::lock_guard lock(index_mutex_);
    if (!index_) index_ = std::make_unique<const ValueIndex>(edges_);
    has_index_.store(true, std::memory_order_release);
  }
  return *index_;
}

}  // namespace cuttree
