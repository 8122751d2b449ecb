/* Gus, GH, the hybrid and CN, with each of their options, against the oracle. */
#include "support/oracle.h"
#include "support/settings.h"
#include "support/statistics.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static const char* const variants[] = {
    "strategy=gus",
    "strategy=gh",
    "strategy=gh reuse_contractions=false",
    "strategy=gh balance_limit=1",
    "strategy=gh balance_limit=20",
    "strategy=hybrid",
    "strategy=hybrid contraction_threshold=0",
    "strategy=hybrid contraction_threshold=1",
    "strategy=hybrid balance_limit=20",
    "strategy=cn",
    "strategy=cn block_share=1",
    "strategy=cn block_share=1 block_strategy=gh balance_limit=3",
    "strategy=cn block_share=1 block_strategy=hybrid",
    "strategy=cn block_share=1 block_strategy=auto",
    "strategy=cn block_share=0 block_strategy=gh",
};
static const char* const heuristics[] = {"", "trivial_cuts=false", "degree_order=false",
                                         "trivial_cuts=false degree_order=false"};
static const char* const strategies[] = {"strategy=gus", "strategy=gh", "strategy=hybrid", "strategy=cn"};

static cuttree_options* options_of(const char* first, const char* second, const char* third) {
  cuttree_options* options = make_options("threads", "1", NULL);
  assert_ok(apply_settings(options, first));
  assert_ok(apply_settings(options, second));
  assert_ok(apply_settings(options, third));
  return options;
}

static cuttree_tree* build(const test_graph* edges, const char* first, const char* second, const char* third) {
  cuttree_graph* graph = make_graph(edges);
  cuttree_options* options = options_of(first, second, third);
  assert_ok(cuttree_options_set_int64(options, "seed", edges->edge_count));
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_build(graph, options, &tree));
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  return tree;
}

/* One statistic of a tree that has passed the oracle. */
static double measure(const test_graph* edges, const char* first, const char* second, const char* name) {
  cuttree_tree* tree = build(edges, first, second, "");
  assert_cut_tree(edges, tree);
  const double value = tree_statistic(tree, name);
  cuttree_tree_free(tree);
  return value;
}

/* A cycle through `size` vertices from `first` on, with weights from 1 to `heaviest`. */
static void add_cycle(test_graph* graph, int32_t first, int32_t size, int64_t heaviest) {
  uint64_t state = (uint64_t)first;
  for (int32_t step = 0; step < size; ++step) {
    test_graph_add(graph, first + step, first + (step + 1) % size, 1 + random_below(&state, heaviest));
  }
}

static void check_all_variants(const char* executor, uint64_t graph_count, int32_t max_vertex_count) {
  for (uint64_t seed = 0; seed < graph_count; ++seed) {
    test_graph edges = random_small_graph(seed, max_vertex_count);
    for (size_t variant = 0; variant < COUNT(variants); ++variant) {
      const char* heuristic = heuristics[(seed + seed / 60 + variant) % COUNT(heuristics)];
      cuttree_tree* tree = build(&edges, variants[variant], heuristic, executor);
      assert_cut_tree(&edges, tree);
      cuttree_tree_free(tree);
    }
    test_graph_free(&edges);
  }
}

static void one_worker_builds_cut_trees(void** state) {
  (void)state;
  check_all_variants("", 480, 10);
  check_all_variants("", 60, 60);
}

static void threads_build_cut_trees(void** state) {
  (void)state;
  check_all_variants("threads=3", 60, 40);
}

static void late_results_build_cut_trees(void** state) {
  (void)state;
  check_all_variants("simulated_workers=2", 240, 10);
  check_all_variants("simulated_workers=5", 480, 10);
  check_all_variants("simulated_workers=16", 120, 60);
}

static void stale_and_crossing_cuts_occur_only_side_by_side(void** state) {
  (void)state;
  double stale_gus = 0;
  double stale_gh = 0;
  double crossing_gh = 0;
  double crossing_hybrid = 0;
  const char* late = "simulated_workers=8 trivial_cuts=false";
  for (uint64_t seed = 0; seed < 60; ++seed) {
    test_graph edges = random_graph(seed, 30);
    stale_gus += measure(&edges, "strategy=gus", late, "unused_cuts");
    stale_gh += measure(&edges, "strategy=gh", late, "unused_cuts");
    crossing_gh += measure(&edges, "strategy=gh", late, "crossing_cuts");
    crossing_hybrid += measure(&edges, "strategy=hybrid", late, "crossing_cuts");
    assert_true(measure(&edges, "strategy=gus", "trivial_cuts=false", "unused_cuts") == 0);
    assert_true(measure(&edges, "strategy=gh", "trivial_cuts=false", "unused_cuts") == 0);
    assert_true(measure(&edges, "strategy=gh", "trivial_cuts=false", "crossing_cuts") == 0);
    assert_true(measure(&edges, "strategy=gh", "balance_limit=5", "crossing_cuts") == 0);
    test_graph_free(&edges);
  }
  assert_true(stale_gus >= 100 && stale_gh >= 100);
  assert_true(crossing_gh >= 20 && crossing_hybrid >= 20);
}

static void each_heuristic_saves_stale_cuts(void** state) {
  (void)state;
  double unused[COUNT(heuristics)] = {0};
  for (uint64_t seed = 0; seed < 60; ++seed) {
    test_graph edges = random_graph(seed, 30);
    for (size_t choice = 0; choice < COUNT(heuristics); ++choice) {
      unused[choice] += measure(&edges, "strategy=gus simulated_workers=8", heuristics[choice], "unused_cuts");
    }
    test_graph_free(&edges);
  }
  assert_true(unused[0] < unused[1] && unused[0] < unused[2] && unused[2] < unused[3]);
}

static void flow_equivalent_trees_have_the_values_but_refuse_cuts(void** state) {
  (void)state;
  int without_the_cuts = 0;
  for (uint64_t seed = 0; seed < 480; ++seed) {
    test_graph edges = random_small_graph(seed, 10);
    cuttree_tree* tree = build(&edges, "strategy=gus flow_equivalent=true", heuristics[seed / 60 % 4],
                               seed < 240 ? "" : "simulated_workers=4");
    assert_tree_values(&edges, tree);
    int32_t parents[10];
    int64_t weights[10];
    assert_ok(cuttree_tree_arrays(tree, parents, weights, 10));
    without_the_cuts += !oracle_is_cut_tree(&edges, parents, weights);
    int32_t is_marked = 0;
    assert_ok(cuttree_tree_is_flow_equivalent(tree, &is_marked));
    assert_true(is_marked);
    int8_t side[10];
    assert_fails(cuttree_tree_cut(tree, 0, 1, weights, side, 10), CUTTREE_ERROR_UNSUPPORTED, "flow");
    cuttree_tree_free(tree);
    test_graph_free(&edges);
  }
  assert_true(without_the_cuts > 0);
}

static void only_gus_builds_flow_equivalent_trees(void** state) {
  (void)state;
  const char* const others[] = {"strategy=auto", "strategy=gh", "strategy=hybrid", "strategy=cn"};
  test_graph edges = random_graph(1, 5);
  cuttree_graph* graph = make_graph(&edges);
  for (size_t other = 0; other < COUNT(others); ++other) {
    cuttree_options* options = options_of(others[other], "flow_equivalent=true", "");
    cuttree_tree* tree = NULL;
    assert_fails(cuttree_tree_build(graph, options, &tree), CUTTREE_ERROR_ARGUMENT, "needs the strategy gus");
    assert_null(tree);
    cuttree_options_free(options);
  }
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

static void the_profile_follows_the_contraction_threshold(void** state) {
  (void)state;
  test_graph edges = {.vertex_count = 60};
  add_cycle(&edges, 0, 60, 1000);
  cuttree_tree* gh = build(&edges, "strategy=gh", "", "");
  assert_true(tree_statistic(gh, "cuts") == 59 && tree_statistic(gh, "contracted_cuts") == 59);
  assert_true(tree_statistic(gh, "input_cut_seconds") == 0 && tree_statistic(gh, "mean_graph_vertices") < 30);
  const char* const positive[] = {"setup_seconds", "update_seconds", "contraction_seconds", "contracted_cut_seconds",
                                  "arc_scans"};
  for (size_t name = 0; name < COUNT(positive); ++name) assert_true(tree_statistic(gh, positive[name]) > 0);
  cuttree_tree_free(gh);

  const double usual = measure(&edges, "strategy=hybrid", "", "contracted_cuts");
  const double rare = measure(&edges, "strategy=hybrid", "contraction_threshold=0.1", "contracted_cuts");
  assert_true(0 < rare && rare < usual && usual < 59);
  assert_true(measure(&edges, "strategy=hybrid", "contraction_threshold=0", "contracted_cuts") == 0);
  assert_true(measure(&edges, "strategy=gus", "", "mean_graph_vertices") == 60);
  assert_true(measure(&edges, "strategy=gus", "", "input_cut_seconds") > 0);
  test_graph_free(&edges);
}

static void a_contraction_lasts_while_lone_vertices_split_off(void** state) {
  (void)state;
  test_graph edges = {.vertex_count = 20};
  add_cycle(&edges, 0, 10, 1);
  add_cycle(&edges, 10, 10, 1);
  test_graph_add(&edges, 0, 10, 1);
  assert_true(measure(&edges, "strategy=gh", "", "contractions") == 3);
  assert_true(measure(&edges, "strategy=gh", "reuse_contractions=false", "contractions") == 19);
  test_graph_free(&edges);
}

static void balanced_cuts_shrink_the_graphs(void** state) {
  (void)state;
  test_graph cycle = {.vertex_count = 64};
  add_cycle(&cycle, 0, 64, 1);
  assert_true(measure(&cycle, "strategy=gh", "", "mean_graph_vertices") == 64);
  assert_true(measure(&cycle, "strategy=gh", "balance_limit=1", "mean_graph_vertices") < 20);
  test_graph_free(&cycle);
}

/* Three paths of unit edges lead from vertex 0 to vertex 1, each through a heavy chain of 6, 4 or 2 vertices. Only one
 * choice of chains gives half of the vertices, wherever the listing starts. */
static void listing_more_cuts_finds_better_balance(void** state) {
  (void)state;
  const int32_t orders[][3] = {{6, 4, 2}, {4, 6, 2}, {2, 6, 4}};
  int improved = 0;
  for (size_t order = 0; order < COUNT(orders); ++order) {
    test_graph edges = {.vertex_count = 14};
    for (int32_t chain = 0, next = 2; chain < 3; ++chain, ++next) {
      test_graph_add(&edges, 0, next, 1);
      for (int32_t link = 1; link < orders[order][chain]; ++link, ++next) test_graph_add(&edges, next, next + 1, 9);
      test_graph_add(&edges, next, 1, 1);
    }
    const double first = measure(&edges, "strategy=gh degree_order=false", "balance_limit=1", "mean_graph_vertices");
    const double all = measure(&edges, "strategy=gh degree_order=false", "balance_limit=8", "mean_graph_vertices");
    assert_true(all <= first);
    improved += all < first;
    test_graph_free(&edges);
  }
  assert_true(improved > 0);
}

static void cn_splits_unless_a_block_exceeds_its_share(void** state) {
  (void)state;
  test_graph edges = {.vertex_count = 10};
  add_cycle(&edges, 0, 8, 9);
  add_cycle(&edges, 7, 3, 9);
  assert_true(measure(&edges, "strategy=cn", "", "blocks") == 2);
  assert_true(measure(&edges, "strategy=cn", "", "mean_graph_vertices") == (7 * 8 + 2 * 3) / 9.0);
  assert_true(measure(&edges, "strategy=cn", "block_share=0.79", "blocks") == 1);
  assert_true(measure(&edges, "strategy=cn", "block_strategy=gh", "contracted_cuts") == 9);
  test_graph_free(&edges);
}

static void cn_shares_a_large_block_among_the_workers(void** state) {
  (void)state;
  test_graph edges = {.vertex_count = 1100};
  add_cycle(&edges, 0, 40, 99);
  add_cycle(&edges, 39, 1040, 99);
  add_cycle(&edges, 1078, 22, 99);
  assert_true(measure(&edges, "strategy=cn block_share=1", "simulated_workers=8", "unused_cuts") > 0);
  test_graph_free(&edges);
}

/* Without capacity scaling, each flow would fill the thin spokes two at a time: some 150 million scans. */
static void thin_shortcuts_do_not_make_flows_quadratic(void** state) {
  (void)state;
  enum { RIM = 600 };
  test_graph wheel = {.vertex_count = RIM + 1};
  for (int32_t vertex = 0; vertex < RIM; ++vertex) {
    test_graph_add(&wheel, vertex, (vertex + 1) % RIM, RIM / 2);
    test_graph_add(&wheel, vertex, RIM, 1);
  }
  cuttree_tree* tree = build(&wheel, "strategy=gus", "", "");
  assert_true(tree_statistic(tree, "arc_scans") < 50e6);
  for (int32_t vertex = 1; vertex <= RIM; ++vertex) {
    int64_t value = 0;
    assert_ok(cuttree_tree_value(tree, 0, vertex, &value));
    assert_int_equal(value, vertex < RIM ? RIM + 1 : RIM);
  }
  cuttree_tree_free(tree);
  test_graph_free(&wheel);
}

static void graphs_without_edges_have_trees(void** state) {
  (void)state;
  for (int32_t vertex_count = 0; vertex_count < 4; ++vertex_count) {
    const test_graph edges = {.vertex_count = vertex_count};
    for (size_t variant = 0; variant < COUNT(variants); ++variant) {
      cuttree_tree* tree = build(&edges, variants[variant], "", "");
      int32_t count = -1;
      assert_ok(cuttree_tree_vertex_count(tree, &count));
      assert_int_equal(count, vertex_count);
      if (vertex_count > 1) assert_cut_tree(&edges, tree);
      cuttree_tree_free(tree);
    }
  }
}

static int32_t cancel_at_zero(int64_t done, int64_t total, void* calls_left) {
  (void)done;
  (void)total;
  return --*(int*)calls_left == 0;
}

static void every_callback_can_cancel(void** state) {
  (void)state;
  const char* const executors[] = {"", "threads=2", "simulated_workers=3"};
  test_graph edges = {.vertex_count = 19};
  add_cycle(&edges, 0, 10, 9);
  add_cycle(&edges, 9, 10, 9);
  cuttree_graph* graph = make_graph(&edges);
  for (size_t run = 0; run < COUNT(strategies) * COUNT(executors); ++run) {
    cuttree_options* options = options_of(strategies[run / 3], executors[run % 3], "progress_interval_ms=0");
    int calls_left = 0;
    assert_ok(cuttree_options_set_progress(options, cancel_at_zero, &calls_left));
    cuttree_tree* tree = NULL;
    int calls = 0;
    while (tree == NULL) {
      calls_left = ++calls;
      const cuttree_status status = cuttree_tree_build(graph, options, &tree);
      assert_int_equal(status, calls_left == 0 ? CUTTREE_ERROR_CANCELLED : CUTTREE_OK);
    }
    assert_true(calls > (run % 3 == 1 ? 2 : 18));
    assert_cut_tree(&edges, tree);
    cuttree_tree_free(tree);
    cuttree_options_free(options);
  }
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(one_worker_builds_cut_trees),
      cmocka_unit_test(threads_build_cut_trees),
      cmocka_unit_test(late_results_build_cut_trees),
      cmocka_unit_test(stale_and_crossing_cuts_occur_only_side_by_side),
      cmocka_unit_test(each_heuristic_saves_stale_cuts),
      cmocka_unit_test(flow_equivalent_trees_have_the_values_but_refuse_cuts),
      cmocka_unit_test(only_gus_builds_flow_equivalent_trees),
      cmocka_unit_test(the_profile_follows_the_contraction_threshold),
      cmocka_unit_test(a_contraction_lasts_while_lone_vertices_split_off),
      cmocka_unit_test(balanced_cuts_shrink_the_graphs),
      cmocka_unit_test(listing_more_cuts_finds_better_balance),
      cmocka_unit_test(cn_splits_unless_a_block_exceeds_its_share),
      cmocka_unit_test(cn_shares_a_large_block_among_the_workers),
      cmocka_unit_test(thin_shortcuts_do_not_make_flows_quadratic),
      cmocka_unit_test(graphs_without_edges_have_trees),
      cmocka_unit_test(every_callback_can_cancel),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
