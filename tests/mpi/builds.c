/* Builds that succeed. */
#include <string.h>

#include "ranks.h"
#include "sends.h"

static void assert_same_tree_on_all_ranks(const cuttree_tree* tree) {
  char* text = NULL;
  assert_ok(cuttree_tree_to_text(tree, NULL, NULL, &text));
  assert_same_on_all_ranks(text);
  cuttree_text_free(text);
}

static void assert_right_with(const test_graph* edges, const cuttree_options* options) {
  cuttree_graph* graph = make_graph(edges);
  cuttree_tree* tree = build_from_rank_0(graph, options);
  assert_same_tree_on_all_ranks(tree);
  if (rank == rank_count - 1) assert_cut_tree(edges, tree);
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
}

static void every_strategy_meets_the_oracle(void** state) {
  (void)state;
  for (int strategy = 0; strategy < STRATEGY_COUNT; ++strategy) {
    for (uint64_t seed = 0; seed < 60; ++seed) {
      /* The ranks need not have the same number of threads. */
      cuttree_options* options = world_options(strategies[strategy], (seed + rank) % 4 == 0 ? "2" : "1");
      test_graph edges = seed % 7 == 0 ? random_graph(seed, 100) : random_small_graph(seed, 11);
      assert_right_with(&edges, options);
      test_graph_free(&edges);
      cuttree_options_free(options);
    }
  }
}

static void the_options_of_the_strategies_work(void** state) {
  (void)state;
  static const char* const cases[][3] = {{"gus", "trivial_cuts", "false"}, {"gus", "degree_order", "false"},
                                         {"gh", "balance_limit", "10"},    {"hybrid", "contraction_threshold", "0.3"},
                                         {"cn", "block_strategy", "auto"}, {"cn", "block_strategy", "gh"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    cuttree_options* options = world_options(cases[i][0], "1");
    assert_ok(cuttree_options_set(options, cases[i][1], cases[i][2]));
    for (uint64_t seed = 0; seed < 10; ++seed) {
      test_graph edges = random_graph(seed, 40);
      assert_right_with(&edges, options);
      test_graph_free(&edges);
    }
    cuttree_options_free(options);
  }
}

static void a_flow_equivalent_tree_is_marked_on_every_rank(void** state) {
  (void)state;
  test_graph edges = random_graph(1, 12);
  cuttree_graph* graph = make_graph(&edges);
  cuttree_options* options = world_options("gus", "1");
  assert_ok(cuttree_options_set(options, "flow_equivalent", "true"));
  cuttree_tree* tree = build_from_rank_0(graph, options);
  int32_t is_marked = 0;
  assert_ok(cuttree_tree_is_flow_equivalent(tree, &is_marked));
  assert_int_equal(is_marked, 1);
  assert_tree_values(&edges, tree);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
}

static void graphs_without_edges(void** state) {
  (void)state;
  for (int strategy = 0; strategy < STRATEGY_COUNT; ++strategy) {
    cuttree_options* options = world_options(strategies[strategy], "0");
    for (int32_t count = 0; count < 4; ++count) assert_right_with(&(test_graph){.vertex_count = count}, options);
    cuttree_options_free(options);
  }
}

static void assert_as_on_one_thread(const cuttree_tree* tree, const cuttree_graph* graph) {
  cuttree_options* options = make_options("threads", "1", NULL);
  cuttree_tree* local = NULL;
  char* expected = NULL;
  char* text = NULL;
  assert_ok(cuttree_tree_build(graph, options, &local));
  assert_ok(cuttree_tree_to_text(local, NULL, NULL, &expected));
  assert_ok(cuttree_tree_to_text(tree, NULL, NULL, &text));
  assert_true(strcmp(text, expected) == 0);
  cuttree_text_free(text);
  cuttree_text_free(expected);
  cuttree_tree_free(local);
  cuttree_options_free(options);
}

static void the_sweep_gives_the_bytes_that_it_gives_on_threads(void** state) {
  (void)state;
  static const char* const recipes[] = {"ba:8000:5",         "noi:4000:16000:20", "grid:60:60:100", "necklace:200:6",
                                        "parted:900:3000:8", "ladder:600",        "tsp:2000",       "image:50:50"};
  for (size_t i = 0; i < sizeof recipes / sizeof *recipes; ++i) {
    cuttree_graph* graph = generated(recipes[i]);
    cuttree_options* options = world_options("auto", (i + rank) % 3 == 0 ? "2" : "1");
    cuttree_tree* tree = build_from_rank_0(graph, options);
    assert_same_tree_on_all_ranks(tree);
    if (rank == rank_count - 1) assert_as_on_one_thread(tree, graph);
    cuttree_tree_free(tree);
    cuttree_options_free(options);
    cuttree_graph_free(graph);
  }
}

static void labels_and_scale_reach_every_rank(void** state) {
  (void)state;
  static const char* const texts[] = {"Zürich Bern 0.5\nBern 12345678 1.25\n12345678 Zürich 2\n",
                                      "10 200 3\n200 3000000000000 4\n", "5 6 1\n6 7 2\n7 8 0.001\n"};
  cuttree_options* options = world_options("auto", "1");
  for (size_t i = 0; i < sizeof texts / sizeof *texts; ++i) {
    cuttree_graph* graph = NULL;
    assert_ok(cuttree_graph_from_text(texts[i], (int64_t)strlen(texts[i]), NULL, &graph));
    /* The graph is on rank 0, then on every other rank, then on all. */
    for (int stride = rank_count + 2; stride > 0; stride = stride > 2 ? 2 : stride - 1) {
      cuttree_tree* tree = NULL;
      assert_ok(cuttree_tree_build(rank % stride == 0 ? graph : NULL, options, &tree));
      assert_as_on_one_thread(tree, graph);
      cuttree_tree_free(tree);
    }
    cuttree_graph_free(graph);
  }
  cuttree_options_free(options);
}

/* A star is its own tree, so every weight must come through. One heavy edge makes its piece take two words an edge. */
static void light_and_heavy_edges_travel_in_several_pieces(void** state) {
  (void)state;
  enum { COUNT = 70000, CENTRE = 20000 };
  static int32_t sources[COUNT];
  static int32_t targets[COUNT];
  static int64_t weights[COUNT];
  for (int32_t i = 0; i < COUNT; ++i) {
    sources[i] = i < CENTRE ? i : i + 1;
    targets[i] = CENTRE;
    weights[i] = i == 40000 ? (int64_t)1 << 61 : i == 100 ? ((int64_t)1 << 33) - 1 : i % 1000;
  }
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_from_int64(COUNT + 1, COUNT, sources, targets, weights, 0, NULL, NULL, &graph));
  cuttree_options* options = world_options("auto", "1");
  cuttree_tree* tree = build_from_rank_0(graph, options);
  assert_as_on_one_thread(tree, graph);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
}

static void statistics_cover_all_ranks(void** state) {
  (void)state;
  cuttree_graph* graph = generated("er:300:2000:9");
  cuttree_options* options = world_options("gus", "1");
  cuttree_tree* tree = build_from_rank_0(graph, options);
  assert_int_equal(tree_statistic(tree, "ranks"), rank_count);
  assert_int_equal(tree_statistic(tree, "cuts") - tree_statistic(tree, "unused_cuts"), 299);
  assert_true(tree_statistic(tree, "arc_scans") > 2000);
  assert_int_equal(tree_statistic(tree, "messages") > 0, rank_count > 1);
  assert_true(tree_statistic(tree, "bytes") >= 8.0 * 2000 * (rank_count - 1));
  cuttree_stats* stats = NULL;
  char* json = NULL;
  assert_ok(cuttree_tree_stats(tree, &stats));
  assert_ok(cuttree_stats_to_json(stats, &json));
  assert_same_on_all_ranks(json);
  cuttree_text_free(json);
  cuttree_stats_free(stats);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
}

/* The two halves run different strategies on different graphs at once, in reversed order of rank. */
static void halves_build_side_by_side_and_leave_the_callers_messages_alone(void** state) {
  (void)state;
  MPI_Comm half = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, rank % 2, -rank, &half);
  int half_rank = 0, half_size = 0;
  MPI_Comm_rank(half, &half_rank);
  MPI_Comm_size(half, &half_size);
  cuttree_executor* executor = NULL;
  assert_ok(cuttree_mpi_executor_create_fortran(MPI_Comm_c2f(half), &executor));
  MPI_Request request = MPI_REQUEST_NULL;
  MPI_Isend(&half_rank, 1, MPI_INT, (half_rank + 1) % half_size, 0, half, &request);

  test_graph edges = random_graph(rank % 2, 60 + rank % 2);
  cuttree_graph* graph = half_rank == 0 ? make_graph(&edges) : NULL;
  cuttree_options* options = make_options("strategy", rank % 2 == 0 ? "gh" : "auto", NULL);
  assert_ok(cuttree_options_set_executor(options, executor));
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_build(graph, options, &tree));
  assert_cut_tree(&edges, tree);
  assert_int_equal(tree_statistic(tree, "ranks"), half_size);
  cuttree_tree_free(tree);

  int received = -1;
  MPI_Recv(&received, 1, MPI_INT, MPI_ANY_SOURCE, MPI_ANY_TAG, half, MPI_STATUS_IGNORE);
  MPI_Wait(&request, MPI_STATUS_IGNORE);
  assert_int_equal((received + 1) % half_size, half_rank);
  MPI_Comm_free(&half);
  assert_ok(cuttree_tree_build(graph, options, &tree));
  cuttree_tree_free(tree);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
  test_graph_free(&edges);
  cuttree_mpi_executor_free(executor);
}

typedef struct {
  int calls;
  int64_t done, total;
} reports;

enum { CALLS_BEFORE_RELEASE = 5 };

static int32_t release_the_others(int64_t done, int64_t total, void* data) {
  reports* seen = data;
  *seen = (reports){seen->calls + 1, done, total};
  if (rank == 0 && seen->calls == CALLS_BEFORE_RELEASE) {
    for (int other = 1; other < rank_count; ++other) MPI_Send(NULL, 0, MPI_INT, other, 0, MPI_COMM_WORLD);
  }
  return 0;
}

/* The other ranks join the build only when rank 0's callback has run several times. */
static void the_callback_runs_while_a_rank_waits(void** state) {
  (void)state;
  cuttree_graph* graph = generated("cycle:30");
  cuttree_options* options = world_options("gus", "1");
  reports seen = {0};
  assert_ok(cuttree_options_set(options, "progress_interval_ms", "2"));
  assert_ok(cuttree_options_set_progress(options, release_the_others, &seen));
  if (rank > 0) MPI_Recv(NULL, 0, MPI_INT, 0, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  cuttree_tree_free(build_from_rank_0(graph, options));
  assert_int_equal(seen.done, 30);
  assert_int_equal(seen.total, 30);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
}

static void no_send_was_longer_than_a_chunk(void** state) {
  (void)state;
#ifdef CUTTREE_MPI_CHUNK_WORDS
  const int chunk_words = CUTTREE_MPI_CHUNK_WORDS;
#else
  const int chunk_words = 32768;
#endif
  assert_in_range(longest_send(), rank == 0 && rank_count > 1 ? chunk_words : 0, chunk_words);
}

int run_build_tests(void) {
  const struct CMUnitTest builds[] = {
      cmocka_unit_test(every_strategy_meets_the_oracle),
      cmocka_unit_test(the_options_of_the_strategies_work),
      cmocka_unit_test(a_flow_equivalent_tree_is_marked_on_every_rank),
      cmocka_unit_test(graphs_without_edges),
      cmocka_unit_test(the_sweep_gives_the_bytes_that_it_gives_on_threads),
      cmocka_unit_test(labels_and_scale_reach_every_rank),
      cmocka_unit_test(light_and_heavy_edges_travel_in_several_pieces),
      cmocka_unit_test(statistics_cover_all_ranks),
      cmocka_unit_test(halves_build_side_by_side_and_leave_the_callers_messages_alone),
      cmocka_unit_test(the_callback_runs_while_a_rank_waits),
      cmocka_unit_test(no_send_was_longer_than_a_chunk),
  };
  return cmocka_run_group_tests(builds, NULL, NULL);
}
