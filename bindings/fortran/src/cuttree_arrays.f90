! Arrays on their way to C and back: vertices from 1 become vertices from 0, and sides become logicals. Running out of
! memory is an error like any other, and results are left unallocated after a failure.
module cuttree_arrays
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64
  use cuttree_c
  use cuttree_errors
  implicit none
  private
  public :: reserve, check_memory, length, to_c_numbers, finish_numbers, finish_weights, finish_side
  public :: reserve_edges, finish_edges, label_list, to_c_labels

  interface reserve
    module procedure reserve_int8, reserve_int32, reserve_int64
  end interface

  ! Labels for C: `starts` points into `letters`.
  type :: label_list
    character(kind=c_char), allocatable :: letters(:)
    type(c_ptr), allocatable :: starts(:)
  end type

contains

  pure integer(int64) function length(array)
    type(*), intent(in) :: array(..)
    length = size(array, kind=int64)
  end function

  subroutine check_memory(run, stat)
    type(cuttree_error), intent(inout) :: run
    integer, intent(in) :: stat
    if (stat /= 0) call fail(run, CUTTREE_ERROR_MEMORY, 'out of memory')
  end subroutine

  subroutine reserve_int8(run, array, count)
    type(cuttree_error), intent(inout) :: run
    integer(int8), allocatable, intent(out) :: array(:)
    integer(int64), intent(in) :: count
    integer :: stat
    allocate (array(count), stat=stat)
    call check_memory(run, stat)
  end subroutine

  subroutine reserve_int32(run, array, count)
    type(cuttree_error), intent(inout) :: run
    integer(int32), allocatable, intent(out) :: array(:)
    integer(int64), intent(in) :: count
    integer :: stat
    allocate (array(count), stat=stat)
    call check_memory(run, stat)
  end subroutine

  subroutine reserve_int64(run, array, count)
    type(cuttree_error), intent(inout) :: run
    integer(int64), allocatable, intent(out) :: array(:)
    integer(int64), intent(in) :: count
    integer :: stat
    allocate (array(count), stat=stat)
    call check_memory(run, stat)
  end subroutine

  ! The range is checked here, so that the message has the caller's numbers.
  subroutine to_c_numbers(run, name, numbers, first, last, shifted)
    type(cuttree_error), intent(inout) :: run
    character(*), intent(in) :: name
    integer(int32), intent(in) :: numbers(:), first, last
    integer(int32), allocatable, intent(out) :: shifted(:)
    integer(int64) :: i
    call reserve(run, shifted, length(numbers))
    do i = 1, length(numbers)
      if (.not. ok(run)) return
      if (numbers(i) >= first .and. numbers(i) <= last) then
        shifted(i) = numbers(i) - 1
      else
        call fail(run, CUTTREE_ERROR_ARGUMENT, name//'('//trim(decimal(i))//') is ' &
                  //trim(decimal(int(numbers(i), int64)))//', which is not from '//trim(decimal(int(first, int64))) &
                  //' to '//trim(decimal(int(last, int64))))
      end if
    end do
  end subroutine

  subroutine finish_numbers(run, numbers)
    type(cuttree_error), intent(in) :: run
    integer(int32), allocatable, intent(inout) :: numbers(:)
    if (ok(run)) then
      numbers(:) = numbers + 1
    else if (allocated(numbers)) then
      deallocate (numbers)
    end if
  end subroutine

  subroutine finish_weights(run, weights)
    type(cuttree_error), intent(in) :: run
    integer(int64), allocatable, intent(inout) :: weights(:)
    if (.not. ok(run) .and. allocated(weights)) deallocate (weights)
  end subroutine

  subroutine finish_side(run, bytes, side)
    type(cuttree_error), intent(inout) :: run
    integer(int8), allocatable, intent(in) :: bytes(:)
    logical, allocatable, intent(out), optional :: side(:)
    integer :: stat
    if (.not. ok(run) .or. .not. present(side)) return
    allocate (side(size(bytes)), stat=stat)
    call check_memory(run, stat)
    if (ok(run)) side(:) = bytes /= 0
  end subroutine

  subroutine reserve_edges(run, count, sources, targets, weights)
    type(cuttree_error), intent(inout) :: run
    integer(int64), intent(in) :: count
    integer(int32), allocatable, intent(out) :: sources(:), targets(:)
    integer(int64), allocatable, intent(out) :: weights(:)
    call reserve(run, sources, count)
    call reserve(run, targets, count)
    call reserve(run, weights, count)
  end subroutine

  subroutine finish_edges(run, sources, targets, weights)
    type(cuttree_error), intent(in) :: run
    integer(int32), allocatable, intent(inout) :: sources(:), targets(:)
    integer(int64), allocatable, intent(inout) :: weights(:)
    call finish_numbers(run, sources)
    call finish_numbers(run, targets)
    call finish_weights(run, weights)
  end subroutine

  ! Labels lose their trailing blanks. Without labels each vertex gets its own number, from 1, so that files and
  ! messages name it as the caller does.
  subroutine to_c_labels(run, vertex_count, labels, list)
    type(cuttree_error), intent(inout) :: run
    integer(int32), intent(in) :: vertex_count
    character(*), intent(in), optional :: labels(:)
    type(label_list), intent(out), target :: list
    integer(int64) :: total, used
    integer :: vertex, stat

    total = int(vertex_count, int64)*(len_trim(decimal(int(vertex_count, int64))) + 1)
    if (present(labels)) then
      call check_size(run, 'labels', length(labels), int(vertex_count, int64))
      total = vertex_count + sum(len_trim(labels, int64))
    end if
    if (.not. ok(run) .or. vertex_count <= 0) return
    allocate (list%letters(total), list%starts(vertex_count), stat=stat)
    call check_memory(run, stat)
    used = 0
    do vertex = 1, vertex_count
      if (.not. ok(run)) return
      list%starts(vertex) = c_loc(list%letters(used + 1))
      if (present(labels)) then
        call append(labels(vertex))
      else
        call append_number()
      end if
      used = used + 1
      list%letters(used) = c_null_char
    end do

  contains

    subroutine append(label)
      character(*), intent(in) :: label
      integer :: i
      if (index(label, c_null_char) > 0) then
        call fail(run, CUTTREE_ERROR_ARGUMENT, 'labels('//trim(decimal(int(vertex, int64)))//') has a zero character')
      end if
      do i = 1, len_trim(label)
        list%letters(used + i) = label(i:i)
      end do
      used = used + len_trim(label)
    end subroutine

    ! An internal write for each vertex would take longer than making the graph.
    subroutine append_number()
      character(range(vertex) + 1) :: digits
      integer :: first, rest
      first = len(digits) + 1
      rest = vertex
      do while (rest > 0)
        first = first - 1
        digits(first:first) = achar(iachar('0') + mod(rest, 10))
        rest = rest/10
      end do
      call append(digits(first:))
    end subroutine
  end subroutine
end module
