// Nagamochi, Nakao and Ibaraki, "A fast algorithm for cactus representations of minimum cuts".
//
// A *step* runs a flow between the ends of an edge. If it exceeds the minimum cut value, the ends merge. If not, the
// cuts between them form a chain. Every other minimum cut lies inside one part of the chain, or is a run of parts
// along a cycle. So the chain becomes a path of tree edges and cycles, and each part a *subproblem* in which all the
// rest is one vertex.
//
// The part that holds the sink is not rebuilt: the sink absorbs the other parts, and the next step runs from one of
// its neighbours. A step then costs only its local flow and the parts that it splits off.
#pragma once

#include "cactus/search.hpp"

namespace cuttree {

enum class RecursionEnd { done, lighter_cut, over_budget };

// Writes all minimum cuts of a connected kernel into the ledger. That proves the bound exact: by uncrossing, a lighter
// cut would lie within one part of each chain, and so meet a flow. Where the recursion meets one, it lowers the bound
// and stops. Unless it is done, the ledger is spoilt. Advances the monitor by less than the kernel's number of
// vertices.
RecursionEnd find_all_cuts(Kernel kernel, const Search& search);

}  // namespace cuttree
