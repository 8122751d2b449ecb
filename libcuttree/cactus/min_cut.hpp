// One global minimum cut: a bound from label propagation, then the contractions of Nagamochi, Ono and Ibaraki with the
// tests of Padberg and Rinaldi. Where those slow down, as on meshes and rings, local flows finish the work, or
// a cut tree if they pass their budget.
#pragma once

#include "cactus/search.hpp"

namespace cuttree {

// Lowers the ledger's bound to the minimum cut value of a connected kernel, which it uses up.
void settle_bound(Kernel kernel, const Search& search);

}  // namespace cuttree
