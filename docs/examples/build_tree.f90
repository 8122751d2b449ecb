! build_tree GRAPH TREE: reads a graph file, builds its cut tree and writes the tree file.
program build_tree
  use, intrinsic :: iso_fortran_env, only: error_unit, int64
  use cuttree
  implicit none
  type(cuttree_graph) :: graph
  type(cuttree_tree) :: tree
  type(cuttree_error) :: error
  character(4096) :: graph_path, tree_path
  integer(int64) :: value
  logical, allocatable :: side(:)

  if (command_argument_count() /= 2) error stop 'usage: build_tree GRAPH TREE'
  call get_command_argument(1, graph_path)
  call get_command_argument(2, tree_path)

  call graph%read(graph_path, error=error)
  if (error%failed()) then
    write (error_unit, '(a)') error%message
    stop 1
  end if
  ! Without the argument `error`, a failure stops the program with its message.
  call tree%build(graph)
  call tree%write(tree_path)

  if (tree%vertex_count() >= 2) then
    call tree%cut(1, 2, value, side)
    print '(6a)', 'the minimum cut between ', tree%label(1), ' and ', tree%label(2), ' weighs ', &
      cuttree_weight_to_text(value, tree%scale())
    print '(a, i0)', 'vertices on the first side: ', count(side)
    deallocate (side)
  end if
  call tree%free()
  call graph%free()
end program
