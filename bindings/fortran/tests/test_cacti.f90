program test_cacti
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use cuttree
  use checks
  implicit none
  type(cuttree_error) :: error
  type(cuttree_graph) :: graph
  type(cuttree_cactus) :: cactus
  logical, allocatable :: side(:)
  integer, allocatable :: sources(:), targets(:)
  integer :: seed

  do seed = 1, 40
    call every_cut(random_graph(seed))
  end do
  ! A ring of four vertices, from whose last one a fifth hangs.
  call graph%from_arrays(5, [1, 2, 3, 4, 4], [2, 3, 4, 1, 5], [1, 1, 1, 1, 2], labels=['a', 'b', 'c', 'd', 'e'])
  call cactus%build(graph)
  call graph%free()
  call nodes_and_cycles()
  call chosen_cuts()
  call files()
  call cactus%free()
  call too_many_to_count()

contains

  subroutine every_cut(small)
    type(small_graph), intent(in) :: small
    type(cuttree_iterator) :: cuts
    integer, allocatable :: vertices(:)
    integer(int64), allocatable :: weights(:)
    logical :: is_left(2**small%n - 2), is_exact
    integer(int64) :: least
    integer :: set
    least = small%lightest()
    is_left = [(small%weight_of(side_of(set, small%n)) == least, set=1, size(is_left))]
    call small%make(graph)
    call cactus%build(graph)
    call expect(cactus%value() == least, 'the value')
    call expect(cactus%cut_count(is_exact) == count(is_left)/2, 'the number of cuts')
    call expect(is_exact, 'an exact count')
    call expect(cactus%separates(1, 2) .eqv. any(is_left(1::4)), 'whether a cut separates two vertices')
    call cuts%create(cactus)
    call cactus%free()
    do while (cuts%next())
      call cuts%side(side)
      call cuts%vertices(vertices)
      call expect(all(side(vertices)) .and. count(side) == size(vertices), 'the vertices of a side')
      set = sum(2**(vertices - 1))
      call expect(is_left(set), 'a minimum cut that was not yet given')
      is_left([set, 2**small%n - 1 - set]) = .false.
      call cuts%crossing_edges(graph, sources, targets, weights)
      call small%expect_crossing(side, sources, targets, weights)
    end do
    call expect(.not. any(is_left), 'no cut is left out')
    call cuts%free()
    call graph%free()
  end subroutine

  subroutine nodes_and_cycles()
    integer, allocatable :: nodes(:), ring(:)
    integer :: i
    call expect(cactus%node_count() == 5, 'five nodes')
    call expect(cactus%cycle_count() == 1, 'one cycle')
    call cactus%vertex_nodes(nodes)
    call expect(all([(count(nodes == i) == 1, i=1, 5)]), 'a node for each vertex')
    call cactus%tree_edges(sources, targets)
    call expect(same([sources, targets], nodes(4:5)) .or. same([targets, sources], nodes(4:5)), 'one tree edge')
    call cactus%cycle(1, ring)
    call expect(size(ring) == 4 .and. all([(any(ring == nodes(i)), i=1, 4)]), 'the nodes of the cycle')
    call cactus%cycle(2, ring, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'cycle 2 is not from 1 to 1')
  end subroutine

  subroutine chosen_cuts()
    real(real64) :: conductance
    call cactus%balanced_cut(side)
    call expect(count(side) == 2, 'the most balanced cut')
    call cactus%balanced_cut(side, [1_int64, 1_int64, 1_int64, 2_int64, 4_int64])
    call expect(all(side .eqv. side_of(16, 5)), 'the most balanced cut by weight')
    call cactus%balanced_cut(side, [1_int64], error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'vertex_weights has 1')
    call cactus%conductance_cut(side, conductance)
    call expect(all(side .eqv. side_of(24, 5)) .and. abs(conductance - 2d0/6) <= 0, 'the cut of lowest conductance')
  end subroutine

  subroutine files()
    type(cuttree_cactus) :: loaded(2)
    type(cuttree_stats) :: stats
    character(:), allocatable :: text
    call cactus%stats(stats)
    call expect(stats%count() > 0, 'the statistics of the build')
    call stats%free()
    call cactus%write('cactus.json')
    call loaded(1)%read('cactus.json')
    call cactus%to_text(text)
    call loaded(2)%from_text(text)
    call expect(all(loaded%vertex_count() == 5), 'the loaded cacti')
    call expect(loaded(1)%label(5) == 'e', 'a label')
    call expect(loaded(2)%find_vertex('d') == 4, 'the vertex of a label')
    call loaded%free()
    call cactus%to_text(text, 'dot')
    call expect(index(text, ' -- ') > 0, 'another format')
  end subroutine

  subroutine too_many_to_count()
    logical :: is_exact
    call graph%from_arrays(100, [integer ::], [integer ::])
    call cactus%build(graph)
    call expect(cactus%cut_count(is_exact) == huge(0_int64), 'the largest count')
    call expect(.not. is_exact, 'it is not exact')
    call cactus%free()
    call graph%free()
  end subroutine
end program
