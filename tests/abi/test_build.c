/* cuttree_tree_build on one process: its arguments, statistics, progress and executors. */
#include <pthread.h>

#include "support/statistics.h"

static cuttree_tree* build(const char* recipe, cuttree_options* options) {
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_graph_generate(recipe, NULL, &graph));
  assert_ok(cuttree_tree_build(graph, options, &tree));
  cuttree_graph_free(graph);
  cuttree_options_free(options);
  return tree;
}

static void null_arguments_are_refused(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_generate("cycle:5", NULL, &graph));
  cuttree_tree* tree = (cuttree_tree*)graph;
  assert_fails(cuttree_tree_build(NULL, NULL, &tree), CUTTREE_ERROR_ARGUMENT, "graph is null");
  assert_null(tree);
  assert_fails(cuttree_tree_build(graph, NULL, NULL), CUTTREE_ERROR_ARGUMENT, "tree is null");
  cuttree_graph_free(graph);
}

static void the_statistics_describe_the_build(void** state) {
  (void)state;
  cuttree_tree* tree = build("er:30:100:9", make_options("threads", "3", NULL));
  assert_int_equal(tree_statistic(tree, "threads"), 3);
  assert_int_equal(tree_statistic(tree, "ranks"), 1);
  assert_int_equal(tree_statistic(tree, "vertices"), 30);
  assert_int_equal(tree_statistic(tree, "edges"), 100);
  assert_int_equal(tree_statistic(tree, "messages") + tree_statistic(tree, "bytes"), 0);
  assert_true(tree_statistic(tree, "build_seconds") > 0 && tree_statistic(tree, "arc_scans") >= 100);
  cuttree_tree_free(tree);

  tree = build("er:30:100:9", NULL);
  assert_int_equal(tree_statistic(tree, "threads"), 1);
  cuttree_tree_free(tree);
}

static void simulated_workers_repeat_by_their_seed(void** state) {
  (void)state;
  static const char* const seeds[] = {"1", "1", "2"};
  double unused_cuts[3];
  for (int run = 0; run < 3; ++run) {
    cuttree_tree* tree =
        build("cycle:200:1000", make_options("strategy", "gus", "simulated_workers", "8", "seed", seeds[run], NULL));
    assert_int_equal(tree_statistic(tree, "messages"), 2 * tree_statistic(tree, "cuts"));
    assert_true(tree_statistic(tree, "bytes") > 0 && tree_statistic(tree, "simulated_seconds") > 0);
    unused_cuts[run] = tree_statistic(tree, "unused_cuts");
    cuttree_tree_free(tree);
  }
  assert_int_equal(unused_cuts[0], unused_cuts[1]);
  assert_int_not_equal(unused_cuts[0], unused_cuts[2]);
}

typedef struct {
  pthread_t thread;
  int64_t first_done, last_done;
  int went_wrong;
} progress_log;

static int32_t log_progress(int64_t done, int64_t total, void* data) {
  progress_log* log = data;
  if (log->first_done < 0) log->first_done = done;
  log->went_wrong |= !pthread_equal(pthread_self(), log->thread) || total != 300 || done < log->last_done;
  log->last_done = done;
  return 0;
}

static void progress_rises_from_none_to_all_on_the_calling_thread(void** state) {
  (void)state;
  static const char* const strategies[] = {"auto", "gus", "gh", "hybrid", "cn"};
  for (size_t i = 0; i < sizeof strategies / sizeof *strategies; ++i) {
    progress_log log = {.thread = pthread_self(), .first_done = -1};
    cuttree_options* options =
        make_options("strategy", strategies[i], "threads", "4", "progress_interval_ms", "0", NULL);
    assert_ok(cuttree_options_set_progress(options, log_progress, &log));
    cuttree_tree_free(build("parted:300:900:5", options));
    assert_false(log.went_wrong);
    assert_int_equal(log.first_done, 0);
    assert_int_equal(log.last_done, 300);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(null_arguments_are_refused),
      cmocka_unit_test(the_statistics_describe_the_build),
      cmocka_unit_test(simulated_workers_repeat_by_their_seed),
      cmocka_unit_test(progress_rises_from_none_to_all_on_the_calling_thread),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
