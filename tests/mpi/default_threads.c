/*
 * default_threads world|self: prints the threads that this rank takes when left to choose, with an executor on that
 * communicator.
 */
#include <stdio.h>
#include <string.h>

#include "cuttree_mpi.h"
#include "support/statistics.h"

int main(int argc, char** argv) {
  int level = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &level);
  cuttree_executor* executor = NULL;
  assert_ok(cuttree_mpi_executor_create(strcmp(argv[1], "self") == 0 ? MPI_COMM_SELF : MPI_COMM_WORLD, &executor));
  cuttree_options* options = make_options("strategy", "gus", NULL);
  assert_ok(cuttree_options_set_executor(options, executor));
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  assert_ok(cuttree_graph_generate("er:60:1200", NULL, &graph));
  assert_ok(cuttree_tree_build(graph, options, &tree));
  printf("%.0f\n", tree_statistic(tree, "threads"));
  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  cuttree_options_free(options);
  cuttree_mpi_executor_free(executor);
  return MPI_Finalize();
}
