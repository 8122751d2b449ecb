#pragma once

#include "tree/cut_tree.hpp"

// A CutTree does not move. Make it in place: new cuttree_tree{CutTree(...)}.
struct cuttree_tree {
  cuttree::CutTree tree;
};
