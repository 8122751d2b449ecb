// Invariants that a checked build (-DCUTTREE_CHECKED=ON) asserts. Their tests stand under `if constexpr
// (is_checked_build)`, so any other build compiles them and runs none.
#pragma once

#include "base/error.hpp"

namespace cuttree {

#ifdef CUTTREE_CHECKED
constexpr bool is_checked_build = true;
#else
constexpr bool is_checked_build = false;
#endif

inline void check(bool holds, const char* invariant) {
  if (!holds) fail(CUTTREE_ERROR_INTERNAL, "broken invariant: ", invariant);
}

}  // namespace cuttree
