/* test_mpi [single]: under mpiexec, with any number of ranks. `single` starts MPI without thread support. */
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "ranks.h"

int rank;
int rank_count;
cuttree_executor* world;
const char* const strategies[STRATEGY_COUNT] = {"auto", "gus", "gh", "hybrid", "cn"};

cuttree_options* world_options(const char* strategy, const char* threads) {
  cuttree_options* options = make_options("strategy", strategy, "threads", threads, NULL);
  assert_ok(cuttree_options_set_executor(options, world));
  return options;
}

cuttree_graph* generated(const char* recipe) {
  cuttree_graph* graph = NULL;
  assert_ok(cuttree_graph_generate(recipe, NULL, &graph));
  return graph;
}

cuttree_tree* build_from_rank_0(const cuttree_graph* graph, const cuttree_options* options) {
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_tree_build(rank == 0 ? graph : NULL, options, &tree));
  return tree;
}

void assert_same_on_all_ranks(const char* text) {
  int size = (int)strlen(text) + 1;
  MPI_Bcast(&size, 1, MPI_INT, 0, MPI_COMM_WORLD);
  char* first = malloc(size);
  if (rank == 0) memcpy(first, text, size);
  MPI_Bcast(first, size, MPI_CHAR, 0, MPI_COMM_WORLD);
  assert_string_equal(text, first);
  free(first);
}

static void nothing_works_before_mpi_starts(void** state) {
  (void)state;
  assert_fails(cuttree_mpi_executor_create(MPI_COMM_WORLD, &world), CUTTREE_ERROR_MPI, "call MPI_Init_thread");
  assert_fails(cuttree_mpi_executor_create_fortran(0, &world), CUTTREE_ERROR_MPI, "call MPI_Init_thread");
  assert_null(world);
  cuttree_mpi_executor_free(NULL);
}

static void* build_on_another_thread(void* options) {
  cuttree_tree* tree = NULL;
  assert_fails(cuttree_tree_build(NULL, options, &tree), CUTTREE_ERROR_MPI, "only the main thread");
  return NULL;
}

static void the_thread_level_is_obeyed(void** state) {
  (void)state;
  int level = 0;
  MPI_Query_thread(&level);
  cuttree_graph* graph = generated("er:50:200");
  cuttree_options* options = world_options("gus", "3");
  if (level < MPI_THREAD_SERIALIZED) {
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, build_on_another_thread, options), 0);
    pthread_join(thread, NULL);
  }
  cuttree_tree* tree = build_from_rank_0(graph, options);
  assert_int_equal(tree_statistic(tree, "threads"), level == MPI_THREAD_SINGLE ? 1 : 3);
  cuttree_tree_free(tree);
  cuttree_options_free(options);
  cuttree_graph_free(graph);
}

static void an_executor_outlives_mpi_and_refuses(void** state) {
  (void)state;
  cuttree_options* options = world_options("auto", "1");
  cuttree_tree* tree = NULL;
  assert_fails(cuttree_tree_build(NULL, options, &tree), CUTTREE_ERROR_MPI, "MPI_Finalize was called");
  cuttree_options_free(options);
  cuttree_mpi_executor_free(world);
  assert_fails(cuttree_mpi_executor_create(MPI_COMM_WORLD, &world), CUTTREE_ERROR_MPI, "MPI_Finalize was called");
}

int main(int argc, char** argv) {
  const struct CMUnitTest before[] = {cmocka_unit_test(nothing_works_before_mpi_starts)};
  const struct CMUnitTest levels[] = {cmocka_unit_test(the_thread_level_is_obeyed)};
  const struct CMUnitTest after[] = {cmocka_unit_test(an_executor_outlives_mpi_and_refuses)};
  const int is_single = argc > 1 && strcmp(argv[1], "single") == 0;

  int failures = cmocka_run_group_tests(before, NULL, NULL);
  int level = 0;
  MPI_Init_thread(&argc, &argv, is_single ? MPI_THREAD_SINGLE : MPI_THREAD_FUNNELED, &level);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &rank_count);
  assert_ok(cuttree_mpi_executor_create(MPI_COMM_WORLD, &world));
  failures += cmocka_run_group_tests(levels, NULL, NULL);
  if (!is_single) {
    failures += run_build_tests();
    failures += run_failure_tests();
  }
  MPI_Finalize();
  failures += cmocka_run_group_tests(after, NULL, NULL);
  return failures != 0;
}
