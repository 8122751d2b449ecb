program test_trees
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use cuttree
  use checks
  implicit none
  type(cuttree_error) :: error
  type(cuttree_graph) :: graph
  type(cuttree_tree) :: tree, copy
  logical, allocatable :: side(:)
  integer(int64), allocatable :: values(:)
  integer(int64) :: value
  integer :: seed

  do seed = 1, 30
    call every_pair(random_graph(seed))
  end do
  call make_triangles(graph)
  call tree%build(graph)
  call applications()
  call arrays_and_files()
  call bad_arguments()
  call tree%free()
  call graph%free()
  call aligning_and_verifying()

contains

  subroutine every_pair(small)
    type(small_graph), intent(in) :: small
    integer(int64), allocatable :: matrix(:, :)
    integer(int64) :: expected
    integer :: u, v
    call small%make(graph)
    call tree%build(graph)
    call graph%free()
    call tree%matrix([(u, u=1, small%n)], matrix)
    do u = 1, small%n
      do v = 1, u - 1
        expected = small%lightest(u, v)
        call tree%cut(u, v, value, side)
        call expect(value == expected .and. small%weight_of(side) == expected, 'a minimum cut')
        call expect(side(u) .and. .not. side(v), 'u is on the true side')
        call expect(tree%value(u, v) == expected, 'a value')
        call tree%values([u, v], [v, u], values)
        call expect(size(values) == 2 .and. all(values == expected) .and. matrix(u, v) == expected, 'many values')
      end do
    end do
    call tree%free()
  end subroutine

  subroutine applications()
    integer, allocatable :: parts(:), lefts(:), rights(:)
    integer(int64), allocatable :: pair_counts(:)
    integer :: cluster, found
    call tree%components(4, parts, found)
    call expect(found == 2 .and. same(parts, [1, 1, 1, 2, 2, 2]), 'the components')
    call tree%dendrogram(lefts, rights, values)
    call expect(same(values, [40, 40, 40, 40, 5]), 'the values of the merges')
    call expect(all([(count([lefts, rights] == cluster) == 1, cluster=1, 10)]), 'each cluster is merged once')
    call tree%distribution(values, pair_counts)
    call expect(same(values, [5, 40]) .and. same(pair_counts, [9, 6]), 'the distribution')
    call tree%k_cut(graph, 2, value, parts)
    call expect(value == 5 .and. same(parts, [1, 1, 1, 2, 2, 2]), 'a 2-cut')
    call tree%odd_cut(value, side)
    call expect(value == 5 .and. count(side) == 3, 'the odd cut of all vertices')
    call tree%odd_cut(value, side, terminals=[5, 6])
    call expect(value == 40 .and. (side(5) .neqv. side(6)), 'the odd cut of two terminals')
  end subroutine

  subroutine arrays_and_files()
    type(cuttree_stats) :: stats
    integer, allocatable :: parents(:)
    character(:), allocatable :: text
    real(real64) :: seconds
    call tree%stats(stats)
    call stats%get('build_seconds', seconds)
    call expect(seconds > 0, 'the statistics of the build')
    call stats%free()

    call tree%arrays(parents, values)
    call expect(count(parents == 0) == 1 .and. sum(values) == 165, 'the arrays')
    call copy%from_arrays(parents, values, tree%scale(), triangle_labels)
    call expect_copy()
    call tree%write('🌳.tree')
    call copy%read('🌳.tree')
    call expect_copy()
    call tree%to_text(text)
    call copy%from_text(text)
    call expect_copy()

    call tree%to_text(text, 'graphml ')
    call expect(index(text, '<graphml') > 0, 'another format')
    call tree%write('🌳.tree', 'doc', error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'doc')
    call copy%from_arrays(parents, values, flow_equivalent=.true.)
    call expect(copy%is_flow_equivalent(), 'a tree of values only')
    call copy%cut(1, 2, value, side, error)
    call expect(error%status == CUTTREE_ERROR_UNSUPPORTED .and. .not. allocated(side), 'it has no cuts')
    call copy%free()
  end subroutine

  subroutine expect_copy()
    character(:), allocatable :: original, copied
    call tree%to_text(original)
    call copy%to_text(copied)
    call expect(copied == original .and. copy%vertex_count() == 6 .and. copy%scale() == 1, 'the same tree')
    call expect(copy%label(2) == triangle_labels(2), 'the same label')
    call expect(.not. copy%is_flow_equivalent(), 'a tree with cuts')
    call copy%free()
  end subroutine

  subroutine bad_arguments()
    integer(int64), allocatable :: matrix(:, :)
    value = tree%value(0, 1, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'vertex 0 is not from 1 to 6')
    call tree%values([1, 2], [3], values, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'vs has 1')
    call tree%matrix([1, 7], matrix, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'vertices(2) is 7')
    call expect(.not. (allocated(matrix) .or. allocated(values)), 'no arrays after a failure')
    call copy%from_arrays([2, 1], [1_int64, 1_int64], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'no tree')
    call copy%from_arrays([0, 1], [0_int64], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'weights has 1')
    value = copy%value(1, 2, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'the handle is null')
  end subroutine

  subroutine aligning_and_verifying()
    character(:), allocatable :: flaw
    logical :: is_cut_tree
    call graph%from_arrays(3, [1, 2], [2, 3], [1, 2], labels=['a', 'b', 'c'])
    call tree%from_arrays([0, 1, 2], [0_int64, 2_int64, 1_int64], labels=['c', 'b', 'a'])
    call tree%verify(graph, is_cut_tree, flaw)
    call expect(is_cut_tree .and. flaw == '', 'a right tree')
    call tree%align(graph, copy)
    call expect(copy%find_vertex('a') == 1, 'the numbers of the graph')
    call expect(copy%value(2, 3) == 2, 'the values stay')
    call copy%free()
    call tree%free()
    call tree%from_arrays([0, 1, 2], [0_int64, 2_int64, 77_int64], labels=['c', 'b', 'a'])
    call tree%verify(graph, is_cut_tree, flaw)
    call expect(.not. is_cut_tree .and. index(flaw, '77') > 0, 'a wrong tree')
    call tree%free()
    call graph%free()
  end subroutine
end program
