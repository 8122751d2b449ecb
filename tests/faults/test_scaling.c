/* The default strategy on large graphs: what 64 threads cost beside one, and how evenly the progress moves. */

#include "allocations.h"
#include "support/statistics.h"
#include "support/trees.h"

typedef struct {
  cuttree_tree* tree;
  double scans;
  double peak_bytes; /* with the graph */
} measured_build;

static measured_build measure(const cuttree_graph* graph, const char* threads) {
  measured_build build = {0};
  cuttree_options* options = make_options("threads", threads, NULL);
  take_peak_bytes();
  assert_ok(cuttree_tree_build(graph, options, &build.tree));
  build.peak_bytes = (double)take_peak_bytes();
  build.scans = tree_statistic(build.tree, "arc_scans");
  cuttree_options_free(options);
  return build;
}

static void sixty_four_threads_cost_little_more_than_one(void** state) {
  (void)state;
  const char* const recipes[] = {"ba:250000:5", "grid:710:710:100", "noi:200000:1000000:20", "parted:100000:1000000:8"};
  for (size_t i = 0; i < sizeof recipes / sizeof *recipes; ++i) {
    cuttree_graph* graph = NULL;
    assert_ok(cuttree_graph_generate(recipes[i], NULL, &graph));
    const measured_build one = measure(graph, "1");
    const measured_build many = measure(graph, "64");
    print_message("%s: %.2f times the scans, %.2f times the memory\n", recipes[i], many.scans / one.scans,
                  many.peak_bytes / one.peak_bytes);
    assert_same_tree(many.tree, one.tree);
    assert_true(many.scans <= 1.15 * one.scans);
    assert_true(many.peak_bytes <= 1.5 * one.peak_bytes);
    cuttree_tree_free(one.tree);
    cuttree_tree_free(many.tree);
    cuttree_graph_free(graph);
  }
}

typedef struct {
  int64_t calls;
  int64_t calls_by_tenth[11];
  int64_t last_done;
} progress_log;

static int32_t log_progress(int64_t done, int64_t total, void* data) {
  progress_log* log = data;
  assert_in_range(done, log->last_done, total);
  log->last_done = done;
  ++log->calls;
  ++log->calls_by_tenth[10 * done / total];
  return 0;
}

/* Without an interval the callback runs after fixed amounts of work, so its calls measure that work exactly. */
static void progress_follows_the_work(void** state) {
  (void)state;
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  progress_log log = {0};
  cuttree_options* options = make_options("threads", "1", "progress_interval_ms", "0", NULL);
  assert_ok(cuttree_graph_generate("grid:300:300", NULL, &graph));
  assert_ok(cuttree_options_set_progress(options, log_progress, &log));
  assert_ok(cuttree_tree_build(graph, options, &tree));
  for (int tenth = 0; tenth < 8; ++tenth) assert_in_range(log.calls_by_tenth[tenth], 1, log.calls / 2);
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  cuttree_options_free(options);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(sixty_four_threads_cost_little_more_than_one),
      cmocka_unit_test(progress_follows_the_work),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
