/* mpirun -n 4 build_tree_mpi GRAPH TREE: saves the cut tree of a graph file, built on all ranks.
 * mpicc build_tree_mpi.c $(pkg-config --cflags --libs cuttree-mpi) -o build_tree_mpi */
#include <cuttree_mpi.h>
#include <stdio.h>

static void check(cuttree_status status) {
  if (status == CUTTREE_OK) return;
  fprintf(stderr, "%s\n", cuttree_last_error());
  MPI_Abort(MPI_COMM_WORLD, 1);
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: build_tree_mpi GRAPH TREE\n");
    return 2;
  }
  int thread_support = 0;
  int rank = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &thread_support);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);

  cuttree_executor* executor = NULL;
  cuttree_options* options = NULL;
  cuttree_graph* graph = NULL;
  cuttree_tree* tree = NULL;
  check(cuttree_mpi_executor_create(MPI_COMM_WORLD, &executor));
  check(cuttree_options_create(&options));
  check(cuttree_options_set_executor(options, executor));
  if (rank == 0) check(cuttree_graph_read(argv[1], NULL, &graph));
  check(cuttree_tree_build(graph, options, &tree));
  if (rank == 0) check(cuttree_tree_write(tree, argv[2], NULL, NULL));

  cuttree_tree_free(tree);
  cuttree_graph_free(graph);
  cuttree_options_free(options);
  cuttree_mpi_executor_free(executor);
  MPI_Finalize();
  return 0;
}
