! What the Fortran tests share: assertions, a sample graph, and small random graphs with a brute force.
module checks
  use, intrinsic :: iso_fortran_env, only: int64
  use cuttree
  implicit none
  private
  public :: expect, expect_error, same, triangle_labels, make_triangles, small_graph, random_graph, side_of

  character(*), parameter :: triangle_labels(6) = [character(12) :: 'a', '🌳 oak', 'Zürich', ' d', 'e', 'f']

  interface same
    module procedure same_integers, same_weights
  end interface

  ! A set of vertices is a bit mask, in which vertex 1 is the lowest bit.
  type :: small_graph
    integer :: n
    integer(int64), allocatable :: weights(:, :)
  contains
    procedure :: make, weight_of, lightest, expect_crossing
  end type

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop 'failed: '//what
  end subroutine

  subroutine expect_error(error, status, words)
    type(cuttree_error), intent(in) :: error
    integer, intent(in) :: status
    character(*), intent(in) :: words
    call expect(error%failed() .and. error%status == status .and. index(error%message, words) > 0, &
                cuttree_status_text(status)//' with "'//words//'", not "'//error%message//'"')
  end subroutine

  pure logical function same_integers(found, expected)
    integer, intent(in) :: found(:), expected(:)
    same_integers = same_weights(int(found, int64), expected)
  end function

  pure logical function same_weights(found, expected)
    integer(int64), intent(in) :: found(:)
    integer, intent(in) :: expected(:)
    same_weights = size(found) == size(expected)
    if (same_weights) same_weights = all(found == expected)
  end function

  ! Two triangles with edges of weight 2, whose vertices 3 and 4 are joined with weight 0.5.
  subroutine make_triangles(graph)
    type(cuttree_graph), intent(out) :: graph
    call graph%from_arrays(6, [1, 2, 1, 3, 4, 5, 4], [2, 3, 3, 4, 5, 6, 6], [2d0, 2d0, 2d0, 0.5d0, 2d0, 2d0, 2d0], &
                           labels=triangle_labels)
  end subroutine

  ! Connected, with many ties, and with weights that no real(real64) holds.
  type(small_graph) function random_graph(seed) result(small)
    integer, intent(in) :: seed
    integer(int64) :: state
    integer :: u, v
    state = seed*7919_int64
    small%n = 2 + below(8)
    allocate (small%weights(small%n, small%n), source=0_int64)
    do u = 2, small%n
      do v = 1, u - 1
        if (below(4) > 0 .and. v < u - 1) cycle
        small%weights(u, v) = (1 + below(2))*(2_int64**53 + 1)
        small%weights(v, u) = small%weights(u, v)
      end do
    end do
  contains
    integer function below(limit)
      integer, intent(in) :: limit
      state = mod(state*48271, 2147483647_int64)
      below = int(mod(state/256, int(limit, int64)))
    end function
  end function

  subroutine make(self, graph)
    class(small_graph), intent(in) :: self
    type(cuttree_graph), intent(out) :: graph
    integer :: rows(self%n, self%n), u
    logical :: is_edge(self%n, self%n)
    rows = spread([(u, u=1, self%n)], 2, self%n)
    is_edge = self%weights > 0 .and. rows < transpose(rows)
    call graph%from_arrays(self%n, pack(rows, is_edge), pack(transpose(rows), is_edge), pack(self%weights, is_edge))
  end subroutine

  pure function side_of(set, n) result(side)
    integer, intent(in) :: set, n
    logical :: side(n)
    integer :: vertex
    side = [(btest(set, vertex - 1), vertex=1, n)]
  end function

  pure integer(int64) function weight_of(self, side)
    class(small_graph), intent(in) :: self
    logical, intent(in) :: side(:)
    weight_of = sum(self%weights, spread(side, 2, self%n) .and. .not. spread(side, 1, self%n))
  end function

  ! The least weight of a cut between u and v, or of any cut.
  pure integer(int64) function lightest(self, u, v)
    class(small_graph), intent(in) :: self
    integer, intent(in), optional :: u, v
    integer :: set
    lightest = huge(lightest)
    do set = 1, 2**self%n - 2
      if (present(u)) then
        if (btest(set, u - 1) .eqv. btest(set, v - 1)) cycle
      end if
      lightest = min(lightest, self%weight_of(side_of(set, self%n)))
    end do
  end function

  subroutine expect_crossing(self, side, sources, targets, weights)
    class(small_graph), intent(in) :: self
    logical, intent(in) :: side(:)
    integer, intent(in) :: sources(:), targets(:)
    integer(int64), intent(in) :: weights(:)
    integer :: i
    call expect(all(side(sources)) .and. .not. any(side(targets)), 'crossing edges start on the true side')
    call expect(all(weights == [(self%weights(sources(i), targets(i)), i=1, size(weights))]), 'their weights')
    call expect(sum(weights) == self%weight_of(side), 'no crossing edge is left out')
  end subroutine
end module
