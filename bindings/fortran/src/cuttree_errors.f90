! The outcome of a call. Each public procedure keeps one named `run`, skips its work once that has failed, and ends
! by reporting it.
module cuttree_errors
  use, intrinsic :: iso_fortran_env, only: int32, int64
  use cuttree_c
  implicit none
  private
  public :: cuttree_error, ok, fail, check, check_arrays, check_size, check_index, report, decimal, c_text, take_text

  !> `status` is CUTTREE_OK or a CUTTREE_ERROR_ constant, and `message` names the cause and the place of a failure.
  type :: cuttree_error
    integer :: status = CUTTREE_OK
    character(:), allocatable :: message
  contains
    procedure :: failed
  end type

  interface
    pure function strlen(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
      integer(c_size_t) :: strlen
    end function
  end interface

contains

  pure logical function failed(self)
    class(cuttree_error), intent(in) :: self
    failed = self%status /= CUTTREE_OK
  end function

  pure logical function ok(run)
    type(cuttree_error), intent(in) :: run
    ok = run%status == CUTTREE_OK
  end function

  ! The first failure is the one that counts.
  subroutine fail(run, status, message)
    type(cuttree_error), intent(inout) :: run
    integer, intent(in) :: status
    character(*), intent(in) :: message
    if (.not. ok(run)) return
    run%status = status
    run%message = message
  end subroutine

  subroutine check(run, status)
    type(cuttree_error), intent(inout) :: run
    integer(c_int32_t), intent(in) :: status
    character(:), allocatable :: message
    if (status == CUTTREE_OK .or. .not. ok(run)) return
    call take_text(run, c_last_error(), message)
    call fail(run, status, message)
  end subroutine

  ! For C functions whose messages name a place in the caller's arrays.
  subroutine check_arrays(run, status)
    type(cuttree_error), intent(inout) :: run
    integer(c_int32_t), intent(in) :: status
    character(*), parameter :: places(*) = [character(8) :: 'edge', 'index', 'vertex', 'vertices']
    integer :: i, after
    if (status == CUTTREE_OK .or. .not. ok(run)) return
    call check(run, status)
    do i = 1, size(places)
      after = index(run%message, trim(places(i))//' ') + len_trim(places(i)) + 1
      if (after == len_trim(places(i)) + 1) cycle
      if (scan(run%message(after:), '0123456789') /= 1) cycle
      run%message = run%message//' (this message counts places from 0)'
      return
    end do
  end subroutine

  subroutine check_size(run, name, given, needed)
    type(cuttree_error), intent(inout) :: run
    character(*), intent(in) :: name
    integer(int64), intent(in) :: given, needed
    if (given == needed) return
    call fail(run, CUTTREE_ERROR_ARGUMENT, name//' has '//trim(decimal(given))//' elements and needs ' &
              //trim(decimal(needed)))
  end subroutine

  subroutine check_index(run, kind, index, count)
    type(cuttree_error), intent(inout) :: run
    character(*), intent(in) :: kind
    integer(int32), intent(in) :: index, count
    if (index >= 1 .and. index <= count) return
    call fail(run, CUTTREE_ERROR_ARGUMENT, kind//' '//trim(decimal(int(index, int64)))//' is not from 1 to ' &
              //trim(decimal(int(count, int64))))
  end subroutine

  ! As with the stat= of allocate, a failure that the caller does not ask about stops the program.
  subroutine report(run, error)
    type(cuttree_error), intent(inout) :: run
    type(cuttree_error), intent(out), optional :: error
    if (present(error)) then
      if (ok(run)) run%message = ''
      error%status = run%status
      call move_alloc(run%message, error%message)
    else if (.not. ok(run)) then
      error stop 'cuttree: '//run%message
    end if
  end subroutine

  pure function decimal(number)
    integer(int64), intent(in) :: number
    character(20) :: decimal
    write (decimal, '(i0)') number
  end function

  pure function c_text(text)
    character(*), intent(in) :: text
    character(len_trim(text) + 1, c_char) :: c_text
    c_text = trim(text)//c_null_char
  end function

  ! Copies C text; the copy is empty after a failure. No function does this, since gfortran keeps the length of a
  ! function's text in a static variable, which threads would share.
  subroutine take_text(run, source, text)
    type(cuttree_error), intent(inout) :: run
    type(c_ptr), intent(in) :: source
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    integer(c_size_t) :: i
    integer :: stat
    if (ok(run)) then
      call c_f_pointer(source, letters, [strlen(source)])
      allocate (character(size(letters, kind=c_size_t)) :: text, stat=stat)
      if (stat /= 0) call fail(run, CUTTREE_ERROR_MEMORY, 'out of memory')
    end if
    if (.not. ok(run)) then
      text = ''
      return
    end if
    do i = 1, size(letters, kind=c_size_t)
      text(i:i) = letters(i)
    end do
  end subroutine
end module
