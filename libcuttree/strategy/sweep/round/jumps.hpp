// Chooses terminals that go out of turn, which is sound since the sinks suit any lower bound.
//
// Where cuts or the pivot *creep* along a chain, one link a flow, a terminal from further down the queue takes many
// links at once; each success reaches further.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include "base/random.hpp"
#include "strategy/sweep/probes.hpp"
#include "strategy/sweep/tuning.hpp"

namespace cuttree::sweep {

class Jumps {
 public:
  void start_round() { reach_ = tuning::least_jump_reach; }
  void start_from_pivot(bool pivot_keeps_moving) { is_creeping_ = pivot_keeps_moving; }

  // A side of this size added so many vertices to the earlier cuts.
  void see_cut(std::int64_t side_size, std::int64_t added) {
    is_creeping_ |= tuning::creep_share * (added + 1) < side_size;
  }
  void see_jump(bool fell_short) {
    reach_ = std::clamp<std::size_t>(fell_short ? 4 * reach_ : reach_ / 2, tuning::least_jump_reach, max_vertex_count);
  }

  // A place in the queue, if a jump is due.
  std::optional<std::size_t> choose(std::size_t queue_size, Random& random) {
    if (!std::exchange(is_creeping_, false) || queue_size == 0 || !uses(Heuristic::jumping_ahead)) return std::nullopt;
    return random.below(std::min(queue_size, reach_));
  }

 private:
  bool is_creeping_ = false;
  std::size_t reach_ = 0;
};

}  // namespace cuttree::sweep
