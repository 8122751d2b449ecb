! A position among the cuts of a cactus. The true side of each cut is the smaller.
module cuttree_iterators
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64
  use cuttree_c
  use cuttree_errors
  use cuttree_arrays
  use cuttree_handles
  use cuttree_graphs
  use cuttree_cacti
  implicit none
  private
  public :: cuttree_iterator

  type, extends(handle) :: cuttree_iterator
    private
    integer(int64) :: vertex_count = 0
  contains
    procedure :: create, next, side => get_side, vertices => get_vertices, crossing_edges, free
  end type

contains

  !> Makes an iterator that stands before the first cut and gives each once. It outlives the cactus.
  subroutine create(self, cactus, error)
    class(cuttree_iterator), intent(out) :: self
    type(cuttree_cactus), intent(in) :: cactus
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_iterator_create(c_handle(cactus), made))
    call set_handle(self, made)
    self%vertex_count = capacity(cactus)
    call report(run, error)
  end subroutine

  !> Moves to the next cut; false when none is left.
  logical function next(self, error)
    class(cuttree_iterator), intent(inout) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32) :: flag
    flag = 0
    call check(run, c_iterator_next(c_handle(self), flag))
    next = flag /= 0
    call report(run, error)
  end function

  !> The current cut as a side for each vertex.
  subroutine get_side(self, side, error)
    class(cuttree_iterator), intent(in) :: self
    logical, allocatable, intent(out) :: side(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    call reserve(run, bytes, self%vertex_count)
    if (ok(run)) call check(run, c_iterator_side(c_handle(self), bytes, self%vertex_count))
    call finish_side(run, bytes, side)
    call report(run, error)
  end subroutine

  !> The vertices on the true side of the current cut, in no set order.
  subroutine get_vertices(self, vertices, error)
    class(cuttree_iterator), intent(in) :: self
    integer(int32), allocatable, intent(out) :: vertices(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: count
    count = 0
    call check(run, c_iterator_vertices(c_handle(self), capacity=0_int64, count=count))
    call reserve(run, vertices, count)
    if (ok(run)) call check(run, c_iterator_vertices(c_handle(self), vertices, length(vertices), count))
    call finish_numbers(run, vertices)
    call report(run, error)
  end subroutine

  !> The edges of the cactus's graph that cross the current cut, each with its source on the true side.
  subroutine crossing_edges(self, graph, sources, targets, weights, error)
    class(cuttree_iterator), intent(inout) :: self
    type(cuttree_graph), intent(in) :: graph
    integer(int32), allocatable, intent(out) :: sources(:), targets(:)
    integer(int64), allocatable, intent(out) :: weights(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: count
    count = 0
    call check(run, c_iterator_crossing_edges(c_handle(self), c_handle(graph), capacity=0_int64, count=count))
    call reserve_edges(run, count, sources, targets, weights)
    if (ok(run)) then
      call check(run, c_iterator_crossing_edges(c_handle(self), c_handle(graph), sources, targets, weights, count, &
                                                count))
    end if
    call finish_edges(run, sources, targets, weights)
    call report(run, error)
  end subroutine

  !> Releases the handle, and with it every copy made by assignment. A null handle is left alone.
  impure elemental subroutine free(self)
    class(cuttree_iterator), intent(inout) :: self
    call c_iterator_free(c_handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine
end module
