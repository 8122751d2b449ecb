! Cut trees on the ranks of an MPI communicator: all of cuttree_mpi.h, whose rules hold here too. Make an executor,
! attach it to options, and build the tree with them on every rank.
module cuttree_mpi
  use mpi_f08, only: MPI_Comm
  use cuttree_c, only: c_options_set_executor
  use cuttree_mpi_c
  use cuttree_errors
  use cuttree_handles
  use cuttree_settings
  implicit none
  private
  public :: cuttree_executor

  !> The ranks that share a build.
  type, extends(handle) :: cuttree_executor
  contains
    procedure, private :: from_mpi, from_mpi_f08
    generic :: create => from_mpi, from_mpi_f08
    procedure :: attach, free
    procedure, nopass :: detach
  end type

contains

  !> Makes an executor from a communicator of the module mpi or mpi_f08, which may be freed afterwards. Collective.
  subroutine from_mpi(self, communicator, error)
    class(cuttree_executor), intent(out) :: self
    integer, intent(in) :: communicator
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_mpi_executor_create_fortran(communicator, made))
    call set_handle(self, made)
    call report(run, error)
  end subroutine

  subroutine from_mpi_f08(self, communicator, error)
    class(cuttree_executor), intent(out) :: self
    type(MPI_Comm), intent(in) :: communicator
    type(cuttree_error), intent(out), optional :: error
    call self%create(communicator%MPI_VAL, error)
  end subroutine

  !> Makes builds with these options collective. The executor must outlive those builds.
  subroutine attach(self, options, error)
    class(cuttree_executor), intent(in) :: self
    type(cuttree_options), intent(inout) :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call check_made(run, self)
    call make_options(run, options)
    if (ok(run)) call check(run, c_options_set_executor(c_handle(options), c_handle(self)))
    call report(run, error)
  end subroutine

  !> Makes builds with these options run on threads alone again.
  subroutine detach(options, error)
    type(cuttree_options), intent(inout) :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    if (.not. options%is_null()) call check(run, c_options_set_executor(c_handle(options), c_null_ptr))
    call report(run, error)
  end subroutine

  !> Releases the executor, before or after MPI_Finalize. Collective.
  subroutine free(self)
    class(cuttree_executor), intent(inout) :: self
    call c_mpi_executor_free(c_handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine
end module
