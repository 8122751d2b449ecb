/* A host that uses OpenMP itself. The statistic `threads` is the team that OpenMP gave, which the callback can see. */
#include <omp.h>

#include "support/statistics.h"

static int32_t note_team(int64_t done, int64_t total, void* size) {
  (void)done;
  (void)total;
  *(int*)size = omp_get_level() > 0 ? omp_get_num_threads() : 1;
  return 0;
}

static cuttree_tree* build_on(const char* threads, int* team_size) {
  cuttree_options* options = NULL;
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  if (cuttree_options_create(&options) == CUTTREE_OK &&
      cuttree_options_set(options, "threads", threads) == CUTTREE_OK &&
      cuttree_options_set_progress(options, note_team, team_size) == CUTTREE_OK &&
      cuttree_graph_generate("ba:400:3", NULL, &graph) == CUTTREE_OK) {
    cuttree_tree_build(graph, options, &tree);
  }
  cuttree_graph_free(graph);
  cuttree_options_free(options);
  return tree;
}

static void a_call_inside_a_parallel_region_has_threads_only_if_regions_nest(void** state) {
  (void)state;
  for (int levels = 1; levels <= 2; ++levels) {
    cuttree_tree* trees[2] = {NULL, NULL};
    int sizes[2];
    omp_set_max_active_levels(levels);
#pragma omp parallel for num_threads(2)
    for (int i = 0; i < 2; ++i) trees[i] = build_on("3", &sizes[i]);
    for (int i = 0; i < 2; ++i) {
      assert_int_equal(tree_statistic(trees[i], "threads"), levels == 1 ? 1 : 3);
      cuttree_tree_free(trees[i]);
    }
  }
}

static void a_dynamic_team_is_reported_as_it_is(void** state) {
  (void)state;
  int team_size = 0;
  omp_set_dynamic(1);
  cuttree_tree* tree = build_on("200", &team_size);
  assert_int_equal(tree_statistic(tree, "threads"), team_size);
  cuttree_tree_free(tree);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_call_inside_a_parallel_region_has_threads_only_if_regions_nest),
      cmocka_unit_test(a_dynamic_team_is_reported_as_it_is),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
