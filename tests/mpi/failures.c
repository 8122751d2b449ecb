/* Builds that fail on one rank, at any moment: all ranks must end, with one status, and leak nothing. */
#include <stdio.h>
#include <string.h>

#include "faults/allocations.h"
#include "ranks.h"
#include "sends.h"

static void assert_one_outcome(cuttree_status status) {
  char outcome[512];
  snprintf(outcome, sizeof outcome, "%d %s", status, status == CUTTREE_OK ? "" : cuttree_last_error());
  assert_same_on_all_ranks(outcome);
}

static void assert_all_refuse(const cuttree_graph* graph, const cuttree_options* options, const char* words) {
  cuttree_tree* tree = NULL;
  assert_fails(cuttree_tree_build(graph, options, &tree), CUTTREE_ERROR_ARGUMENT, words);
  assert_null(tree);
  assert_one_outcome(CUTTREE_ERROR_ARGUMENT);
}

static void bad_arguments_on_one_rank_fail_on_all(void** state) {
  (void)state;
  const int is_last = rank == rank_count - 1;
  cuttree_graph* graph = generated("cycle:20");
  cuttree_options* options = world_options("auto", "1");
  assert_all_refuse(rank == 0 ? NULL : graph, options, "graph is null");
  cuttree_tree* tree = NULL;
  assert_fails(cuttree_tree_build(graph, options, is_last ? NULL : &tree), CUTTREE_ERROR_ARGUMENT, "tree is null");
  assert_ok(cuttree_options_set(options, "flow_equivalent", "true"));
  assert_all_refuse(graph, options, "needs the strategy gus");
  assert_ok(cuttree_options_set(options, "simulated_workers", "4"));
  assert_all_refuse(graph, options, "simulated_workers");
  cuttree_options_free(options);
  cuttree_graph_free(graph);

  cuttree_executor* executor = NULL;
  assert_fails(cuttree_mpi_executor_create(MPI_COMM_WORLD, is_last ? NULL : &executor), CUTTREE_ERROR_ARGUMENT, "null");
  assert_fails(cuttree_mpi_executor_create(MPI_COMM_NULL, &executor), CUTTREE_ERROR_ARGUMENT, "MPI_COMM_NULL");
  MPI_Comm freed = MPI_COMM_NULL;
  MPI_Comm_dup(MPI_COMM_WORLD, &freed);
  const MPI_Fint bad_handles[] = {-5, 12345, MPI_Comm_c2f(freed)};
  MPI_Comm_free(&freed);
  for (size_t i = 0; i < sizeof bad_handles / sizeof *bad_handles; ++i) {
    assert_fails(cuttree_mpi_executor_create_fortran(bad_handles[i], &executor), CUTTREE_ERROR_ARGUMENT,
                 "names no communicator");
    assert_null(executor);
  }
  MPI_Errhandler handler = MPI_ERRHANDLER_NULL;
  MPI_Comm_get_errhandler(MPI_COMM_WORLD, &handler);
  assert_true(handler == MPI_ERRORS_ARE_FATAL);
  MPI_Errhandler_free(&handler);
}

static void ranks_must_agree_on_options(void** state) {
  (void)state;
  if (rank_count == 1) return;
  static const char* const cases[][2] = {{"seed", "7"}, {"strategy", "gh"}, {"contraction_threshold", "0.5"}};
  cuttree_graph* graph = generated("cycle:20");
  for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
    cuttree_options* options = world_options("hybrid", "1");
    if (rank == rank_count - 1) assert_ok(cuttree_options_set(options, cases[i][0], cases[i][1]));
    char words[100];
    snprintf(words, sizeof words, "rank %d: the option %s is", rank_count - 1, cases[i][0]);
    assert_all_refuse(graph, options, words);
    cuttree_options_free(options);
  }
  cuttree_graph_free(graph);
}

static void ranks_must_agree_on_the_graph(void** state) {
  (void)state;
  if (rank_count == 1) return;
  static const char* const others[] = {"a b 1\nb c 3\n", "a b 1\na c 2\n", "a b 1\nb d 2\n", "a b 0.1\nb c 0.2\n",
                                       "a b 1\nb c 2\nc d 0\n"};
  cuttree_options* options = world_options("auto", "1");
  for (size_t i = 0; i < sizeof others / sizeof *others; ++i) {
    const char* text = rank == 0 ? "a b 1\nb c 2\n" : others[i];
    cuttree_graph* graph = NULL;
    if (rank == 0 || rank == rank_count - 1) {
      assert_ok(cuttree_graph_from_text(text, (int64_t)strlen(text), NULL, &graph));
    }
    assert_all_refuse(graph, options, "the graph differs from that of rank 0");
    cuttree_graph_free(graph);
  }
  cuttree_options_free(options);
}

static void an_intercommunicator_is_refused(void** state) {
  (void)state;
  if (rank_count == 1) return;
  MPI_Comm half = MPI_COMM_NULL, both = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, rank % 2, rank, &half);
  MPI_Intercomm_create(half, 0, MPI_COMM_WORLD, 1 - rank % 2, 0, &both);
  cuttree_executor* executor = NULL;
  assert_fails(cuttree_mpi_executor_create(both, &executor), CUTTREE_ERROR_ARGUMENT, "intracommunicator");
  MPI_Comm_free(&both);
  MPI_Comm_free(&half);
}

static int32_t build_again(int64_t done, int64_t total, void* options) {
  (void)done, (void)total;
  cuttree_tree* tree = NULL;
  assert_fails(cuttree_tree_build(NULL, options, &tree), CUTTREE_ERROR_MPI, "in use by another build");
  return 0;
}

static void an_executor_serves_one_build_at_a_time(void** state) {
  (void)state;
  cuttree_graph* graph = generated("cycle:20");
  cuttree_options* options = world_options("auto", "1");
  assert_ok(cuttree_options_set_progress(options, build_again, options));
  cuttree_tree_free(build_from_rank_0(graph, options));
  assert_non_null(strstr(cuttree_last_error(), "in use"));
  cuttree_options_free(options);
  cuttree_graph_free(graph);
}

static int64_t fail_allocation(int64_t number) {
  const int64_t count = stop_failing_allocations();
  fail_allocations(number, number >= 0);
  return count;
}

static int64_t callback_count;
static int64_t cancelling_callback = -1;

static int64_t fail_callback(int64_t number) {
  const int64_t count = callback_count;
  callback_count = 0;
  cancelling_callback = number;
  return count;
}

static int32_t cancel_as_planned(int64_t done, int64_t total, void* data) {
  (void)done, (void)total, (void)data;
  return callback_count++ == cancelling_callback;
}

/*
 * Makes the first call of a kind fail on one rank, then later and later ones, until a build ends before its turn.
 * The steps grow, since waiting makes calls too, and a build has as many as the machine's load decides.
 */
static void fail_in_turn(int64_t (*plan)(int64_t), cuttree_status expected, const char* words) {
  cuttree_graph* graph = generated("parted:40:100:3");
  test_graph edges = test_graph_of(graph);
  int failed_builds = 0;
  for (int round = 0; round < 2 * STRATEGY_COUNT; ++round) {
    const int victim = round % 2 == 0 ? 0 : rank_count - 1;
    cuttree_options* options = world_options(strategies[round / 2], round % 3 == 0 ? "2" : "1");
    assert_ok(cuttree_options_set(options, "progress_interval_ms", "0"));
    assert_ok(cuttree_options_set_progress(options, cancel_as_planned, NULL));
    const int64_t allocations_before = live_allocations();
    cuttree_status status = expected;
    for (int64_t number = 0; status != CUTTREE_OK; number += 1 + number / 12, ++failed_builds) {
      cuttree_tree* tree = NULL;
      plan(rank == victim ? number : -1);
      status = cuttree_tree_build(rank == 0 ? graph : NULL, options, &tree);
      const int64_t calls = plan(-1);
      assert_one_outcome(status);
      if (rank == victim) assert_int_equal(status != CUTTREE_OK, calls > number);
      if (status == CUTTREE_OK) {
        assert_cut_tree(&edges, tree);
      } else {
        assert_fails(status, expected, words);
        assert_null(tree);
      }
      cuttree_tree_free(tree);
    }
    assert_int_equal(live_allocations(), allocations_before);
    cuttree_options_free(options);
  }
  assert_true(failed_builds > 8 * STRATEGY_COUNT);
  test_graph_free(&edges);
  cuttree_graph_free(graph);
}

static void a_cancellation_at_any_moment(void** state) {
  (void)state;
  fail_in_turn(fail_callback, CUTTREE_ERROR_CANCELLED, "cancelled");
}

static void memory_runs_out_at_any_moment(void** state) {
  (void)state;
  fail_in_turn(fail_allocation, CUTTREE_ERROR_MEMORY, "out of memory");
}

static void a_send_fails_at_any_moment(void** state) {
  (void)state;
  if (rank_count > 1) fail_in_turn(fail_send, CUTTREE_ERROR_MPI, "MPI failed");
}

static void memory_runs_out_while_an_executor_is_made(void** state) {
  (void)state;
  const int64_t allocations_before = live_allocations();
  cuttree_executor* executor = NULL;
  int64_t number = 0;
  for (; executor == NULL; ++number) {
    fail_allocation(rank == rank_count - 1 ? number : -1);
    const cuttree_status status = cuttree_mpi_executor_create(MPI_COMM_WORLD, &executor);
    fail_allocation(-1);
    assert_one_outcome(status);
    assert_int_equal(status, executor == NULL ? CUTTREE_ERROR_MEMORY : CUTTREE_OK);
  }
  assert_true(number > 1);
  cuttree_mpi_executor_free(executor);
  assert_int_equal(live_allocations(), allocations_before);
}

int run_failure_tests(void) {
  const struct CMUnitTest failures[] = {
      cmocka_unit_test(bad_arguments_on_one_rank_fail_on_all),
      cmocka_unit_test(ranks_must_agree_on_options),
      cmocka_unit_test(ranks_must_agree_on_the_graph),
      cmocka_unit_test(an_intercommunicator_is_refused),
      cmocka_unit_test(an_executor_serves_one_build_at_a_time),
      cmocka_unit_test(a_cancellation_at_any_moment),
      cmocka_unit_test(memory_runs_out_at_any_moment),
      cmocka_unit_test(a_send_fails_at_any_moment),
      cmocka_unit_test(memory_runs_out_while_an_executor_is_made),
  };
  return cmocka_run_group_tests(failures, NULL, NULL);
}
