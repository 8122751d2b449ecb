! Named figures about a reading or a computation.
module cuttree_statistics
  use, intrinsic :: iso_fortran_env, only: int32, real64
  use cuttree_c
  use cuttree_errors
  use cuttree_handles
  implicit none
  private
  public :: cuttree_stats, give_stats

  type, extends(handle) :: cuttree_stats
  contains
    procedure, private :: get_text, get_real
    generic :: get => get_text, get_real
    procedure :: count => entry_count, entry => get_entry, to_json, free
  end type

contains

  ! Hands new C statistics to a caller who asked for them.
  subroutine give_stats(run, made, stats)
    type(cuttree_error), intent(in) :: run
    type(c_ptr), intent(in) :: made
    type(cuttree_stats), intent(out), optional :: stats
    if (ok(run) .and. present(stats)) then
      call set_handle(stats, made)
    else
      call c_stats_free(made)
    end if
  end subroutine

  !> The number of entries.
  integer(int32) function entry_count(self, error)
    class(cuttree_stats), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    entry_count = 0
    call check(run, c_stats_count(c_handle(self), entry_count))
    call report(run, error)
  end function

  !> The name of the entry with this index, from 1, and whether it is a number.
  subroutine get_entry(self, index, name, is_number, error)
    class(cuttree_stats), intent(in) :: self
    integer(int32), intent(in) :: index
    character(:), allocatable, intent(out) :: name
    logical, intent(out), optional :: is_number
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: text
    integer(int32) :: count, flag
    count = 0
    flag = 0
    call check(run, c_stats_count(c_handle(self), count))
    call check_index(run, 'entry', index, count)
    if (ok(run)) call check(run, c_stats_entry(c_handle(self), index - 1, text, flag))
    call take_text(run, text, name)
    if (present(is_number)) is_number = flag /= 0
    call report(run, error)
  end subroutine

  !> Gets any entry as text, or a number such as build_seconds as real(real64).
  subroutine get_text(self, name, value, error)
    class(cuttree_stats), intent(in) :: self
    character(*), intent(in) :: name
    character(:), allocatable, intent(out) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: text
    call check(run, c_stats_get(c_handle(self), c_text(name), text))
    call take_text(run, text, value)
    call report(run, error)
  end subroutine

  subroutine get_real(self, name, value, error)
    class(cuttree_stats), intent(in) :: self
    character(*), intent(in) :: name
    real(real64), intent(out) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    value = 0
    call check(run, c_stats_get_double(c_handle(self), c_text(name), value))
    call report(run, error)
  end subroutine

  !> All entries as one JSON object.
  subroutine to_json(self, text, error)
    class(cuttree_stats), intent(in) :: self
    character(:), allocatable, intent(out) :: text
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_stats_to_json(c_handle(self), made))
    call take_text(run, made, text)
    call c_text_free(made)
    call report(run, error)
  end subroutine

  !> Releases the handle, and with it every copy made by assignment. A null handle is left alone.
  impure elemental subroutine free(self)
    class(cuttree_stats), intent(inout) :: self
    call c_stats_free(c_handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine
end module
