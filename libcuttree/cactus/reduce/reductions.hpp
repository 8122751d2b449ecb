// The reductions of Henzinger, Noe, Schulz and Strash, "Finding all global minimum cuts in practice", and three more.
// Each keeps the cuts that the search's goal needs, or writes them into the ledger. All need a bound that is
// at most the least degree. All but grow_core and unite_by_certificate need a connected graph.
#pragma once

#include <vector>

#include "cactus/search.hpp"
#include "graph/disjoint_sets.hpp"

namespace cuttree {

// Lowers the bound to the lightest cut around a cluster of a multilevel label propagation.
void bound_by_label_propagation(const Kernel& kernel, const Search& search);

// These unite vertices that no needed cut separates.
void unite_by_certificate(const CutGraph& graph, const Search& search, VertexSets& sets);
void unite_by_local_tests(const CutGraph& graph, const Search& search, VertexSets& sets);
// Also makes the bound exact.
void unite_by_cut_tree(const Kernel& kernel, const Search& search, VertexSets& sets);
// Only where a needed cut cannot have three edges.
void unite_by_cycle_equivalence(const CutGraph& graph, const Search& search, VertexSets& sets);

// These give each vertex the leader of its group, which leads itself.
std::vector<Vertex> grow_core(const CutGraph& graph, const Search& search);
// These two also record in the ledger how the vertices that they take out go back. The second needs the exact bound.
std::vector<Vertex> take_out_degree_one(const Kernel& kernel, const Search& search);
std::vector<Vertex> take_out_degree_two(const Kernel& kernel, const Search& search);

// Numbers the groups in the order of their leaders: replaces each leader by its number, and returns the count.
Vertex number_groups(std::vector<Vertex>& leader);

}  // namespace cuttree
