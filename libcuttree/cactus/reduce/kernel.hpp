// Kernelization: the order in which the reductions run, and the bulk contractions between them.
#pragma once

#include "cactus/search.hpp"

namespace cuttree {

// The graph itself, with vertex v as piece v.
Kernel whole_kernel(CutGraph graph);

// Finds a first bound. If that is 0 the kernel ends with a vertex for each component; if not, it is connected.
void find_first_bound(Kernel& kernel, const Search& search);

// Runs rounds of all reductions that hold for any bound, until a round gains little.
void reduce(Kernel& kernel, const Search& search);

// One round of Nagamochi, Ono and Ibaraki, whatever the settings. In a search for one cut it always contracts.
void contract_by_certificate(Kernel& kernel, const Search& search);

// Takes out vertices with one or two neighbours. Needs the exact bound.
void reduce_low_degrees(Kernel& kernel, const Search& search);

}  // namespace cuttree
