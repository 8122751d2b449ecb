// Adds up a ledger to the cactus in its normal form, which depends on the graph alone (after Nagamochi and Kameda,
// "Canonical cactus representation for minimum cuts"). The recursion makes no needless node, and makes three cuts that
// meet in a point a cycle of three. What is left to fix here is the numbering:
//
// - Nodes that hold vertices come in the order of their first vertices. Empty ones follow, in the order of the first
//   vertex that hangs from them, upper ones first.
// - A tree edge starts at the end nearer to node 0. They are sorted by the other end.
// - A cycle starts at the node nearest to node 0 and goes on to its lower neighbour. They are sorted by that neighbour.
#pragma once

#include "base/threads/threads.hpp"
#include "cactus/ledger.hpp"
#include "cactus/model/cactus.hpp"

namespace cuttree {

CactusShape normal_form(const Ledger& ledger, const Threads& threads);

}  // namespace cuttree
