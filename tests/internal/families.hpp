// Graphs for the tests of inner parts, and the sweep run on them.
#pragma once

#include <string_view>

#include "graph/network.hpp"

// Vertices in a row or a ring, each joined to the next few. An edge that comes out without weight is left out.
struct Band {
  cuttree::Vertex count = 1200;
  cuttree::Vertex width = 2;
  bool is_ring = false;
  cuttree::Weight weight = 1;
  cuttree::Weight rise = 0;   // for each place along the row
  cuttree::Weight noise = 0;  // a random amount up to this is added
  int fading = 0;             // each further neighbour has this many bits less
  cuttree::Vertex bead = 0;   // so many vertices in a row form a bead, and edges between beads weigh `link`
  cuttree::Weight link = 1;
  cuttree::Weight link_rise = 0;
  cuttree::Weight spoke = 0;  // from each vertex to a hub
  cuttree::Weight chord = 0;  // from each vertex to a random one
  bool is_shuffled = true;
};

cuttree::Network draw(const Band& band);
// A recipe of the library's generators.
cuttree::Network draw(std::string_view recipe);

struct SweepResult {
  cuttree::RootedTree tree;
  double scans_an_edge;
};

SweepResult run_sweep(const cuttree::Network& network, int threads = 1);

// Whether each edge weighs its cut and no lighter cut parts its ends, by the code of `verify`.
bool is_cut_tree(const cuttree::RootedTree& tree, const cuttree::Network& network);

// -1 unless each edge weighs its cut. Such a tree is a cut tree exactly when its sum is that of one.
cuttree::Weight sum_of_cuts(const cuttree::RootedTree& tree, const cuttree::Network& network);
