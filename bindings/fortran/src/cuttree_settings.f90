! Options by name, and the progress procedure.
module cuttree_settings
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use cuttree_c
  use cuttree_errors
  use cuttree_handles
  implicit none
  private
  public :: cuttree_options, cuttree_progress, cuttree_option_count, cuttree_option_describe, c_options, make_options

  !> Holds the defaults until something is set, and must be freed after that.
  type, extends(handle) :: cuttree_options
  contains
    procedure, private :: set_text, set_int32, set_int64, set_real, set_flag, get_text, get_int64, get_real
    generic :: set => set_text, set_int32, set_int64, set_real, set_flag
    generic :: get => get_text, get_int64, get_real
    procedure :: set_progress, copy, free
  end type

  abstract interface
    !> Told of progress on the calling thread. `total` is 0 when it is unknown. Setting `cancel` stops the call.
    subroutine cuttree_progress(done, total, cancel)
      import :: int64
      integer(int64), intent(in) :: done, total
      logical, intent(inout) :: cancel
    end subroutine
  end interface

contains

  pure type(c_ptr) function c_options(options)
    type(cuttree_options), intent(in), optional :: options
    c_options = c_null_ptr
    if (present(options)) c_options = c_handle(options)
  end function

  subroutine make_options(run, self)
    type(cuttree_error), intent(inout) :: run
    class(cuttree_options), intent(inout) :: self
    type(c_ptr) :: made
    if (.not. self%is_null()) return
    call check(run, c_options_create(made))
    call set_handle(self, made)
  end subroutine

  !> Sets an option. Text suits every type, and a failure lists the choices.
  subroutine set_text(self, name, value, error)
    class(cuttree_options), intent(inout) :: self
    character(*), intent(in) :: name
    character(*), intent(in) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call make_options(run, self)
    call check(run, c_options_set(c_handle(self), c_text(name), c_text(value)))
    call report(run, error)
  end subroutine

  subroutine set_int64(self, name, value, error)
    class(cuttree_options), intent(inout) :: self
    character(*), intent(in) :: name
    integer(int64), intent(in) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call make_options(run, self)
    call check(run, c_options_set_int64(c_handle(self), c_text(name), value))
    call report(run, error)
  end subroutine

  subroutine set_real(self, name, value, error)
    class(cuttree_options), intent(inout) :: self
    character(*), intent(in) :: name
    real(real64), intent(in) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call make_options(run, self)
    call check(run, c_options_set_double(c_handle(self), c_text(name), value))
    call report(run, error)
  end subroutine

  subroutine set_int32(self, name, value, error)
    class(cuttree_options), intent(inout) :: self
    character(*), intent(in) :: name
    integer(int32), intent(in) :: value
    type(cuttree_error), intent(out), optional :: error
    call self%set(name, int(value, int64), error)
  end subroutine

  subroutine set_flag(self, name, value, error)
    class(cuttree_options), intent(inout) :: self
    character(*), intent(in) :: name
    logical, intent(in) :: value
    type(cuttree_error), intent(out), optional :: error
    call self%set(name, merge('true ', 'false', value), error)
  end subroutine

  !> Gets any option as text, an integer or a flag as integer(int64), or a number as real(real64).
  subroutine get_text(self, name, value, error)
    class(cuttree_options), intent(in) :: self
    character(*), intent(in) :: name
    character(:), allocatable, intent(out) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: text
    call check(run, c_options_get(c_handle(self), c_text(name), text))
    call take_text(run, text, value)
    call report(run, error)
  end subroutine

  subroutine get_int64(self, name, value, error)
    class(cuttree_options), intent(in) :: self
    character(*), intent(in) :: name
    integer(int64), intent(out) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    value = 0
    call check(run, c_options_get_int64(c_handle(self), c_text(name), value))
    call report(run, error)
  end subroutine

  subroutine get_real(self, name, value, error)
    class(cuttree_options), intent(in) :: self
    character(*), intent(in) :: name
    real(real64), intent(out) :: value
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    value = 0
    call check(run, c_options_get_double(c_handle(self), c_text(name), value))
    call report(run, error)
  end subroutine

  !> Sets the progress procedure, or removes it. An internal procedure lasts only while its host runs.
  subroutine set_progress(self, progress, error)
    class(cuttree_options), intent(inout) :: self
    procedure(cuttree_progress), optional :: progress
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call make_options(run, self)
    if (present(progress)) then
      call check(run, c_options_set_progress(c_handle(self), c_funloc(relay), transfer(c_funloc(progress), c_null_ptr)))
    else
      call check(run, c_options_set_progress(c_handle(self), c_null_funptr, c_null_ptr))
    end if
    call report(run, error)
  end subroutine

  ! The C callback, whose user data is the address of the caller's procedure.
  integer(c_int32_t) function relay(done, total, user_data) bind(c, name='')
    integer(c_int64_t), value :: done, total
    type(c_ptr), value :: user_data
    procedure(cuttree_progress), pointer :: progress
    logical :: cancel
    call c_f_procpointer(transfer(user_data, c_null_funptr), progress)
    cancel = .false.
    call progress(done, total, cancel)
    relay = merge(1, 0, cancel)
  end function

  !> Makes `duplicate` a copy of its own, with the same progress procedure and executor.
  subroutine copy(self, duplicate, error)
    class(cuttree_options), intent(in) :: self
    type(cuttree_options), intent(out) :: duplicate
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_options_copy(c_handle(self), made))
    call set_handle(duplicate, made)
    call report(run, error)
  end subroutine

  !> Goes back to the defaults.
  impure elemental subroutine free(self)
    class(cuttree_options), intent(inout) :: self
    call c_options_free(c_handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine

  !> The number of options that the library knows.
  pure integer(int32) function cuttree_option_count()
    cuttree_option_count = c_option_count()
  end function

  !> The name, type, default, choices, help or group of the option with this index, from 1.
  function cuttree_option_describe(index, field, error) result(text)
    integer(int32), intent(in) :: index
    character(*), intent(in) :: field
    type(cuttree_error), intent(out), optional :: error
    character(:), allocatable :: text
    type(cuttree_error) :: run
    type(c_ptr) :: found
    call check_index(run, 'option', index, c_option_count())
    if (ok(run)) call check(run, c_option_describe(index - 1, c_text(field), found))
    call take_text(run, found, text)
    call report(run, error)
  end function
end module
