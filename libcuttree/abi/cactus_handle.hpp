#pragma once

#include <memory>

#include "abi/guard.hpp"
#include "cactus/model/cactus.hpp"

struct cuttree_cactus {
  std::shared_ptr<const cuttree::Cactus> cactus;  // shared with its iterators
  cuttree::Statistics statistics;
};

namespace cuttree {

inline const Cactus& cactus_of(const cuttree_cactus* cactus) { return *required(cactus, "cactus").cactus; }

}  // namespace cuttree
