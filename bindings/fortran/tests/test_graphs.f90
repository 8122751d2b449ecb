program test_graphs
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use cuttree
  use checks
  implicit none
  type(cuttree_error) :: error
  type(cuttree_graph) :: graph
  integer, allocatable :: sources(:), targets(:)
  integer(int64), allocatable :: weights(:)

  call edges_and_labels()
  call kinds_of_weights()
  call bad_arrays()
  call notes_and_statistics()
  call files()
  call tables_and_lists()
  call single_cuts()
  call groups()

contains

  subroutine edges_and_labels()
    integer :: vertex
    call make_triangles(graph)
    call expect(graph%vertex_count() == 6 .and. graph%scale() == 1, 'the vertex count and the scale')
    call expect(graph%edge_count() == 7, 'the edge count')
    call graph%edges(sources, targets, weights)
    call expect(same(sources, [1, 1, 2, 3, 4, 4, 5]) .and. same(targets, [2, 3, 3, 4, 5, 6, 6]), 'the ends')
    call expect(same(weights, [20, 20, 20, 5, 20, 20, 20]), 'the weights')
    call expect(abs(sum(graph%to_real(weights)) - 12.5d0) <= 0, 'the weights as reals')
    do vertex = 1, 6
      call expect(graph%label(vertex)//'|' == trim(triangle_labels(vertex))//'|', 'a label')
      call expect(graph%find_vertex(triangle_labels(vertex)) == vertex, 'the vertex of a padded label')
    end do
    call expect(graph%find_vertex('z', error) == 0, 'no vertex for an unknown label')
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, '"z"')
    call expect(graph%label(7, error) == '', 'no label past the end')
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'vertex 7 is not from 1 to 6')

    call graph%free()
    call graph%free()
    call expect(graph%is_null() .and. graph%vertex_count() == 0, 'a freed handle is null')
    call graph%edges(sources, targets, weights, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'null')
    call expect(.not. (allocated(sources) .or. allocated(weights)), 'no arrays after a failure')
  end subroutine

  subroutine tables_and_lists()
    character(2), parameter :: cells(2, 3) = reshape(['L0', 'L1', 'a ', 'b ', 'b ', 'c '], [2, 3])
    character, parameter :: feed = new_line('a')
    type(cuttree_tree) :: tree
    type(cuttree_stats) :: stats
    character(:), allocatable :: text
    call cuttree_table_columns(['name', 'bus0', 'bus1'], cells, stats)
    call stats%get('target_column', text)
    call expect(text == '3', 'the ends by their contents')
    call stats%free()
    call cuttree_text_write('a,b'//feed//'c,b'//feed//'c,a'//feed, 'pairs.csv')
    call cuttree_tree_or_graph_read('pairs.csv', tree, graph, quiet=.true.)
    call expect(tree%is_null() .and. graph%vertex_count() == 3, 'a graph that is no tree')
    call cuttree_read_list(graph, 'pairs.csv', 'pairs', sources, weights)
    call expect(same(sources, [1, 3, 3]) .and. same(weights, [2, 2, 1]), 'the pairs of a list')
    call cuttree_read_list(graph, 'pairs.csv', 'groups', sources, weights, error=error)
    call expect_error(error, CUTTREE_ERROR_PARSE, 'line 3: "c" has a group already')
    call graph%free()
    call cuttree_label_to_text('a"b', 'json', text)
    call expect(text == '"a\"b"', 'a label in JSON')
  end subroutine

  subroutine kinds_of_weights()
    integer(int64), parameter :: table(3, 2) = reshape([1, 2, 5, 2, 100, 7], [3, 2])
    call graph%from_arrays(100, [1, 2], [2, 100])
    call expect(graph%label(1)//graph%label(10)//graph%label(100) == '110100', 'vertices are labelled from 1')
    call expect_weights([1, 1], 0)
    call graph%from_arrays(3, [1, 2], [2, 3], [4, 6], scale=2)
    call expect_weights([4, 6], 2)
    call graph%from_arrays(100, int(table(1, :)), int(table(2, :)), table(3, :))
    call expect_weights([5, 7], 0)
    call graph%from_arrays(0, [integer ::], [integer ::], [real(real64) ::])
    call expect_weights([integer ::], 0)
  end subroutine

  subroutine expect_weights(expected, scale)
    integer, intent(in) :: expected(:), scale
    call graph%edges(sources, targets, weights)
    call expect(same(weights, expected) .and. graph%scale() == scale, 'the weights and their scale')
    call graph%free()
  end subroutine

  subroutine bad_arrays()
    call graph%from_arrays(3, [1, 0], [2, 3], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'sources(2) is 0, which is not from 1 to 3')
    call graph%from_arrays(3, [1, 2], [2], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'targets has 1 elements and needs 2')
    call graph%from_arrays(3, [1, 2], [2, 3], [1], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'weights has 1')
    call graph%from_arrays(3, [1, 2], [2, 3], [1d0], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'weights has 1')
    call graph%from_arrays(3, [1, 2], [2, 3], [1d0, -1d0], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'counts places from 0')
    call graph%from_arrays(3, [1, 2], [2, 3], labels=['a', 'b'], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'labels has 2')
    call graph%from_arrays(2, [1], [2], labels=['a', achar(0)], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'labels(2) has a zero')
    call graph%from_arrays(-1, [integer ::], [integer ::], error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'negative')
    call expect(graph%is_null(), 'no graph after a failure')
  end subroutine

  subroutine notes_and_statistics()
    type(cuttree_stats) :: stats
    character(:), allocatable :: text
    real(real64) :: number
    logical :: flag
    call graph%from_arrays(3, [1, 2], [2, 3], [1d12/3, 1d0/3000], quiet=.true.)
    call expect(graph%rounding_error() > 0, 'the rounding error')
    call expect(graph%note_count() == 1, 'one note')
    call graph%note(1, text, flag)
    call expect(flag .and. index(text, 'round') > 0, 'a warning of the rounding')
    call graph%note(2, text, error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'note 2 is not from 1 to 1')

    call graph%stats(stats)
    call graph%free()
    call stats%get('edges', number)
    call stats%get('vertices', text)
    call expect(nint(number) == 2 .and. text == '3', 'statistics by name')
    call stats%entry(1, text, flag)
    call expect(text == 'vertices' .and. flag, 'the first entry')
    call stats%entry(stats%count() + 1, text, error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'is not from 1')
    call stats%to_json(text)
    call expect(index(text, '"edges"') > 0, 'statistics as JSON')
    call stats%free()
  end subroutine

  subroutine files()
    character(100), parameter :: path = '🌳 graph.txt'
    character, parameter :: line_end = new_line('a')
    call cuttree_output_check(path)
    call cuttree_text_write('from,to,weight'//line_end//'x,y,1.5'//line_end//'y,z,2'//line_end, path)
    call expect(cuttree_format_of_path('x.GV') == 'dot' .and. len(cuttree_format_of_path(path)) == 0, 'format of a path')
    call graph%read(path)
    call graph%write(path)
    call expect_weights([15, 20], 1)
    call graph%read(path)
    call expect_weights([15, 20], 1)
    call graph%from_text('"x" "x " 3'//line_end)
    call expect(graph%find_vertex('x ') == 2, 'a label that ends with a blank')
    call expect_weights([3], 0)
    call graph%read('no such file', error=error)
    call expect_error(error, CUTTREE_ERROR_IO, 'no such file')
  end subroutine

  subroutine single_cuts()
    type(small_graph) :: small
    type(cuttree_stats) :: stats
    logical, allocatable :: side(:)
    integer(int64) :: value
    integer :: seed
    do seed = 1, 30
      small = random_graph(seed)
      call small%make(graph)
      call graph%cut(small%n, 1, value, side, stats=stats)
      call expect(value == small%lightest(small%n, 1) .and. value == small%weight_of(side), 'a minimum cut')
      call expect(side(small%n) .and. .not. side(1), 'u is on the true side')
      call expect(stats%count() > 0, 'the statistics of a cut')
      call stats%free()
      call graph%crossing_edges(side, sources, targets, weights)
      call small%expect_crossing(side, sources, targets, weights)
      call graph%min_cut(value, side)
      call expect(value == small%lightest() .and. value == small%weight_of(side), 'a global minimum cut')
      call graph%min_cut(value)
      call expect(value == small%lightest(), 'its value alone')
      call graph%free()
    end do
  end subroutine

  subroutine groups()
    integer, allocatable :: parts(:)
    integer :: count
    call make_triangles(graph)
    call graph%components(0.5d0, parts, count)
    call expect(count == 1, 'one component at the weight of the bridge')
    call graph%components(51_int64, parts, count, scale=2)
    call expect(count == 2 .and. same(parts, [1, 1, 1, 2, 2, 2]), 'two components above it')
    call graph%clusters(0.5d0, parts)
    call expect(same(parts, [1, 1, 1, 2, 2, 2]), 'two clusters')
    call graph%clusters(100, parts, count)
    call expect(count == 6, 'a cluster for each vertex')
    call graph%clusters(0.5, parts, error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'real(real64)')
    call graph%clusters(0.5d0, parts, scale=1, error=error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'a scale goes with an integer')
    call graph%free()
  end subroutine
end program
