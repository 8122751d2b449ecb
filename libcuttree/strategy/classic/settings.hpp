// The options of the strategies that cut pair by pair, looked up once.
#pragma once

#include <cstdint>

#include "base/options.hpp"

namespace cuttree {

struct Settings {
  explicit Settings(const Options& options)
      : flow_equivalent(options.flag("flow_equivalent")),
        trivial_cuts(options.flag("trivial_cuts")),
        degree_order(options.flag("degree_order")),
        reuse_contractions(options.flag("reuse_contractions")),
        balance_limit(options.integer("balance_limit")),
        contraction_threshold(options.real("contraction_threshold")) {}

  bool flow_equivalent;
  bool trivial_cuts;
  bool degree_order;
  bool reuse_contractions;
  std::int64_t balance_limit;
  double contraction_threshold;
};

}  // namespace cuttree
