// The memory that the papers' strategies need beside the network. It errs on the high side: a thread too few costs
// some time, and one too many may cost the run.
#pragma once

#include <algorithm>
#include <cstdint>

#include "graph/network.hpp"
#include "strategy/classic/gomory_hu_worker.hpp"

namespace cuttree {

class Footprint {
 public:
  Footprint(const Network& network, bool splits_into_blocks, bool contracts) {
    const auto bytes = [&](std::int64_t an_edge, std::int64_t a_vertex) {
      return an_edge * std::ssize(network.edges) + a_vertex * network.vertex_count;
    };
    const std::int64_t edge_list = bytes(16, 32);
    const std::int64_t adjacency = bytes(32, 20);
    const std::int64_t flow = bytes(32, 96);  // residuals, as much again for thin arcs, and the state of the vertices
    const std::int64_t tree = bytes(0, 96);
    shared_ = adjacency + tree + (splits_into_blocks ? edge_list : 0);
    per_worker_ = flow + (contracts ? flow + edge_list + (GomoryHuWorker::most_kept_inputs + 1) * adjacency : 0);
  }

  // At least one.
  [[nodiscard]] std::int64_t workers_within(std::int64_t memory, std::int64_t address_space) const {
    // A thread maps a stack, and a heap for malloc, but fills little of them.
    constexpr std::int64_t thread_mappings = std::int64_t{72} << 20U;
    const std::int64_t by_memory = (memory - shared_) / std::max<std::int64_t>(per_worker_, 1);
    const std::int64_t by_address = 1 + (address_space - shared_ - per_worker_) / (per_worker_ + thread_mappings);
    return std::max<std::int64_t>(1, std::min(by_memory, by_address));
  }

 private:
  std::int64_t shared_;
  std::int64_t per_worker_;
};

}  // namespace cuttree
