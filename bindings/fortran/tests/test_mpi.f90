! Run on three ranks, with communicators of both MPI modules.
module older_communicators
  use mpi
  use cuttree_mpi
  implicit none
  private
  public :: create_on_world
contains
  subroutine create_on_world(executor)
    type(cuttree_executor), intent(out) :: executor
    call executor%create(MPI_COMM_WORLD)
  end subroutine
end module

program test_mpi
  use mpi_f08
  use cuttree
  use cuttree_mpi
  use checks
  use older_communicators
  implicit none
  type(cuttree_executor) :: executor
  type(cuttree_options) :: options
  type(cuttree_error) :: error
  type(MPI_Comm) :: half
  integer :: provided, rank

  call executor%create(MPI_COMM_WORLD, error)
  call expect(error%status == CUTTREE_ERROR_MPI, 'no executor before MPI_Init')
  call executor%attach(options, error)
  call expect_error(error, CUTTREE_ERROR_ARGUMENT, 'the handle is null')
  call MPI_Init_thread(MPI_THREAD_FUNNELED, provided)
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)

  call create_on_world(executor)
  call executor%attach(options)
  call expect_serial_tree('ba:200:3', has_graph=rank == 0)
  call executor%detach(options)
  call expect_serial_tree(merge('ba:50:2', 'ba:60:2', rank == 0), has_graph=.true.)
  call executor%free()

  call MPI_Comm_split(MPI_COMM_WORLD, mod(rank, 2), rank, half)
  call executor%create(half)
  call MPI_Comm_free(half)
  call executor%attach(options)
  call expect_serial_tree(merge('ba:70:2', 'ba:80:2', mod(rank, 2) == 0), has_graph=rank < 2)
  call options%free()
  call MPI_Finalize()
  call executor%free()

contains

  subroutine expect_serial_tree(recipe, has_graph)
    character(*), intent(in) :: recipe
    logical, intent(in) :: has_graph
    type(cuttree_graph) :: graph
    type(cuttree_tree) :: trees(2)
    character(:), allocatable :: serial, collective
    call graph%generate(recipe)
    call trees(1)%build(graph)
    if (.not. has_graph) call graph%free()
    call trees(2)%build(graph, options)
    call trees(1)%to_text(serial)
    call trees(2)%to_text(collective)
    call expect(collective == serial, 'the tree of '//recipe)
    call trees%free()
    call graph%free()
  end subroutine
end program
