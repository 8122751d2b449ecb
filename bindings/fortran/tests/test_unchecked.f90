! What a program sees that asks about neither warnings nor errors. CTest checks its output.
program test_unchecked
  use cuttree
  implicit none
  type(cuttree_graph) :: graph
  call graph%from_arrays(2, [1, 1], [2, 2])
  print '(a)', graph%label(3)
  print '(a)', 'not stopped'
end program
