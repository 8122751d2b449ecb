! Exact weights: `units` / 10**`scale`.
module cuttree_weights
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use cuttree_c
  use cuttree_errors
  implicit none
  private
  public :: cuttree_weight_to_real, cuttree_weight_to_text, cuttree_weight_from_real, cuttree_weight_from_text
  public :: exact_weight

contains

  !> The real number nearest to a weight.
  elemental real(real64) function cuttree_weight_to_real(units, scale)
    integer(int64), intent(in) :: units
    integer(int32), intent(in) :: scale
    cuttree_weight_to_real = c_weight_to_double(units, scale)
  end function

  !> A weight as a plain decimal, without exponent or trailing zeros.
  function cuttree_weight_to_text(units, scale, error) result(text)
    integer(int64), intent(in) :: units
    integer(int32), intent(in) :: scale
    type(cuttree_error), intent(out), optional :: error
    character(:), allocatable :: text
    character(CUTTREE_WEIGHT_TEXT_CAPACITY, c_char) :: buffer
    type(cuttree_error) :: run
    call check(run, c_weight_to_text(units, scale, buffer, len(buffer, int64)))
    text = ''
    if (ok(run)) text = buffer(:index(buffer, c_null_char) - 1)
    call report(run, error)
  end function

  !> Reads a real number as its shortest decimal form: 0.1d0 is 1 unit at scale 1.
  subroutine cuttree_weight_from_real(weight, units, scale, error)
    real(real64), intent(in) :: weight
    integer(int64), intent(out) :: units
    integer(int32), intent(out) :: scale
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call exact_weight(run, weight, units, scale)
    call report(run, error)
  end subroutine

  !> Reads a decimal exactly, at the least scale that holds it.
  subroutine cuttree_weight_from_text(text, units, scale, error)
    character(*), intent(in) :: text
    integer(int64), intent(out) :: units
    integer(int32), intent(out) :: scale
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    units = 0
    scale = 0
    call check(run, c_weight_from_text(c_text(adjustl(text)), units, scale))
    call report(run, error)
  end subroutine

  ! A threshold, given as a real(real64) or as an integer with an optional scale.
  subroutine exact_weight(run, weight, units, scale, given_scale)
    type(cuttree_error), intent(inout) :: run
    class(*), intent(in) :: weight
    integer(int64), intent(out) :: units
    integer(int32), intent(out) :: scale
    integer(int32), intent(in), optional :: given_scale
    units = 0
    scale = 0
    if (present(given_scale)) scale = given_scale
    select type (weight)
    type is (integer(int32))
      units = weight
    type is (integer(int64))
      units = weight
    type is (real(real64))
      if (present(given_scale)) call fail(run, CUTTREE_ERROR_ARGUMENT, 'a scale goes with an integer, not with a real')
      call check(run, c_weight_from_double(weight, units, scale))
    class default
      call fail(run, CUTTREE_ERROR_ARGUMENT, 'a weight must be an integer or a real(real64), such as 0.5d0')
    end select
  end subroutine
end module
