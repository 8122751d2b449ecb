// Kernelization: the order in which the reductions run, and the bulk contractions between them.
#pragma once

#include "cactus/search.hpp"

namespace cuttree {

// The graph itself, with vertex v as piece v.
Kernel whole_kernel(CutGraph graph);

void offer_lightest_vertex(const Kernel& kernel, const Search& search);

// Contracts each group into its leader, and tells the ledger.
void merge_groups(Kernel& kernel, std::vector<Vertex> leader, const Search& search);

// Whether nearly every vertex is a needed cut by itself, so that no contraction can gain much.
bool has_few_heavy_vertices(const CutGraph& graph, const Search& search);

// Finds a first bound. If that is 0 the kernel ends with a vertex for each component; if not, it is connected.
void find_first_bound(Kernel& kernel, const Search& search);

// Runs rounds of all reductions that hold for any bound, until a round gains little.
void reduce(Kernel& kernel, const Search& search);

// One round of Nagamochi, Ono and Ibaraki, whatever the settings. In a search for one cut it always contracts.
void contract_by_certificate(Kernel& kernel, const Search& search);

// Makes the bound exact and contracts all that no needed cut separates, at the cost of a cut tree. Needs two vertices.
void contract_by_cut_tree(Kernel& kernel, const Search& search);

// Takes out vertices with one or two neighbours. A cut below the bound survives, but spoils what the ledger is told.
void reduce_low_degrees(Kernel& kernel, const Search& search);

}  // namespace cuttree
