! Weights, options, progress and the library's own texts.
module progress_log
  use, intrinsic :: iso_fortran_env, only: int64
  implicit none
  integer(int64) :: last_done = -1, last_total = -2
contains
  subroutine record(done, total, cancel)
    integer(int64), intent(in) :: done, total
    logical, intent(inout) :: cancel
    last_done = done
    last_total = total
    cancel = .false.
  end subroutine

  subroutine stop_midway(done, total, cancel)
    integer(int64), intent(in) :: done, total
    logical, intent(inout) :: cancel
    if (2*done > total) cancel = .true.
  end subroutine
end module

program test_basics
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use cuttree
  use checks
  use progress_log
  implicit none
  type(cuttree_error) :: error

  call library_texts()
  call exact_weights()
  call options_by_name()
  call progress_and_cancellation()

contains

  subroutine library_texts()
    character(20) :: version
    write (version, '(i0, ".", i0, ".", i0)') CUTTREE_VERSION_MAJOR, CUTTREE_VERSION_MINOR, CUTTREE_VERSION_PATCH
    call expect(cuttree_version() == version, 'the version')
    call expect(cuttree_status_text(CUTTREE_ERROR_MEMORY) == 'out of memory', 'the text of a status')
    call expect(index(cuttree_graph_recipes(), 'ba:') > 0, 'the recipes')
  end subroutine

  subroutine exact_weights()
    integer(int64) :: units
    integer :: scale
    character(:), allocatable :: text
    call cuttree_weight_from_text('  9007199254740.993 ', units, scale, error)
    call expect(.not. error%failed() .and. error%message == '', 'a success has an empty message')
    call expect(units == 2_int64**53 + 1 .and. scale == 3, 'a weight from text')
    call expect(cuttree_weight_to_text(units, scale) == '9007199254740.993', 'a weight as text')
    call cuttree_weight_from_real(0.1d0, units, scale)
    call expect(units == 1 .and. scale == 1, 'a weight from a real')
    call expect(all(abs(cuttree_weight_to_real([3_int64, 25_int64], 1) - [0.3d0, 2.5d0]) <= 0), 'weights as reals')
    call cuttree_weight_from_real(-1d0, units, scale, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, '-1')
    text = cuttree_weight_to_text(1_int64, -1, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'scale')
    call expect(len(text) == 0, 'no text after a failure')
  end subroutine

  subroutine options_by_name()
    type(cuttree_options) :: options, duplicate
    character(:), allocatable :: text
    integer(int64) :: whole
    real(real64) :: number
    integer :: i
    call options%get('strategy', text)
    call expect(text == 'auto' .and. options%is_null(), 'new options hold the defaults')
    call options%set('strategy  ', 'gh  ')
    call options%set('threads', 2)
    call options%set('seed', 2_int64**40)
    call options%set('contraction_threshold', 0.25d0)
    call options%set('unweighted', .true.)
    call options%copy(duplicate)
    call options%free()
    call duplicate%get('strategy', text)
    call expect(text == 'gh' .and. len(text) == 2, 'a text option')
    call duplicate%get('threads', whole)
    call expect(whole == 2, 'an integer option')
    call duplicate%get('seed', whole)
    call expect(whole == 2_int64**40, 'a 64-bit option')
    call duplicate%get('contraction_threshold', number)
    call expect(abs(number - 0.25d0) <= 0, 'a real option')
    call duplicate%get('unweighted', whole)
    call expect(whole == 1, 'a flag')
    call duplicate%set('strategy', 'fast', error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'hybrid')
    call duplicate%set('thread', 1, error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'unknown option')
    call duplicate%free()

    text = ''
    do i = 1, cuttree_option_count()
      text = text//' '//cuttree_option_describe(i, 'name')//'='//cuttree_option_describe(i, 'default')
    end do
    call expect(index(text, ' threads=0 ') > 0 .and. index(text, ' strategy=auto ') > 0, 'the list of options')
    text = cuttree_option_describe(0, 'name', error)
    call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'option 0 is not from 1')
  end subroutine

  subroutine progress_and_cancellation()
    type(cuttree_options) :: options
    type(cuttree_graph) :: graph
    type(cuttree_tree) :: tree
    call graph%generate('ba:200:3')
    call options%set('progress_interval_ms', 0)
    call options%set_progress(record)
    call tree%build(graph, options)
    call expect(last_total > 0 .and. last_done == last_total, 'progress reaches its total')
    call tree%free()
    call options%set_progress(stop_midway)
    call tree%build(graph, options, error)
    call expect(error%status == CUTTREE_ERROR_CANCELLED .and. tree%is_null(), 'a cancelled build gives no tree')
    call options%set_progress()
    call tree%build(graph, options)
    call expect(tree%vertex_count() == 200, 'the progress procedure can be removed')
    call tree%free()
    call graph%free()
    call options%free()
  end subroutine
end program
