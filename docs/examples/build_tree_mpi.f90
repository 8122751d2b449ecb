! mpirun -n P build_tree_mpi GRAPH TREE: rank 0 reads a graph file, all ranks build its cut tree, and rank 0 writes it.
program build_tree_mpi
  use mpi_f08
  use cuttree
  use cuttree_mpi
  implicit none
  type(cuttree_executor) :: executor
  type(cuttree_options) :: options
  type(cuttree_graph) :: graph
  type(cuttree_tree) :: tree
  character(4096) :: graph_path, tree_path
  integer :: provided, rank

  if (command_argument_count() /= 2) error stop 'usage: build_tree_mpi GRAPH TREE'
  call get_command_argument(1, graph_path)
  call get_command_argument(2, tree_path)
  call MPI_Init_thread(MPI_THREAD_FUNNELED, provided)
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)

  call executor%create(MPI_COMM_WORLD)
  call executor%attach(options)
  if (rank == 0) call graph%read(graph_path)
  call tree%build(graph, options)
  if (rank == 0) call tree%write(tree_path)

  call tree%free()
  call graph%free()
  call options%free()
  call executor%free()
  call MPI_Finalize()
end program
