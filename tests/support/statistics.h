#pragma once

#include "support/check.h"

/* A number among the statistics of a tree's build, which must be there. */
static inline double tree_statistic(const cuttree_tree* tree, const char* name) {
  cuttree_stats* stats = NULL;
  double value = 0;
  assert_ok(cuttree_tree_stats(tree, &stats));
  assert_ok(cuttree_stats_get_double(stats, name, &value));
  cuttree_stats_free(stats);
  return value;
}
