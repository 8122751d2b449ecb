! Exact cut trees (Gomory-Hu trees) and cacti of undirected weighted graphs: all of cuttree.h, in Fortran's habits.
!
! - Vertices, nodes, parts and indices are numbered from 1. A side is a logical for each vertex.
! - Weights and values are integer(int64) units of 10**(-scale).
! - Results go to allocatable arrays and strings. Trailing blanks of names, paths and labels are ignored.
! - A procedure that can fail ends with the optional argument `error`. Without it, a failure stops the program.
! - A handle is the caller's to free. Assignment makes another name for it, and no copy.
module cuttree
  use, intrinsic :: iso_fortran_env, only: int32, int64
  use cuttree_c
  use cuttree_errors
  use cuttree_weights
  use cuttree_settings
  use cuttree_statistics
  use cuttree_graphs
  use cuttree_trees
  use cuttree_cacti
  use cuttree_iterators
  use cuttree_tables
  implicit none
  private
  public :: cuttree_error, cuttree_options, cuttree_stats, cuttree_graph, cuttree_tree, cuttree_cactus, cuttree_iterator
  public :: cuttree_progress, cuttree_option_count, cuttree_option_describe
  public :: cuttree_weight_to_real, cuttree_weight_to_text, cuttree_weight_from_real, cuttree_weight_from_text
  public :: cuttree_version, cuttree_status_text, cuttree_graph_recipes, cuttree_text_write, cuttree_format_of_path
  public :: cuttree_table_columns, cuttree_read_list, cuttree_tree_or_graph_read, cuttree_label_to_text
  public :: cuttree_output_check
  public :: CUTTREE_VERSION_MAJOR, CUTTREE_VERSION_MINOR, CUTTREE_VERSION_PATCH
  public :: CUTTREE_OK, CUTTREE_ERROR_ARGUMENT, CUTTREE_ERROR_PARSE, CUTTREE_ERROR_IO, CUTTREE_ERROR_MEMORY
  public :: CUTTREE_ERROR_LIMIT, CUTTREE_ERROR_CANCELLED, CUTTREE_ERROR_UNSUPPORTED, CUTTREE_ERROR_MPI
  public :: CUTTREE_ERROR_INTERNAL

contains

  !> The version of the loaded library, such as 1.0.0.
  function cuttree_version() result(text)
    character(:), allocatable :: text
    type(cuttree_error) :: run
    call take_text(run, c_version(), text)
  end function

  !> A few words for a status.
  function cuttree_status_text(status) result(text)
    integer(int32), intent(in) :: status
    character(:), allocatable :: text
    type(cuttree_error) :: run
    call take_text(run, c_status_text(status), text)
  end function

  !> The recipes that a graph is generated from, a line each.
  function cuttree_graph_recipes() result(text)
    character(:), allocatable :: text
    type(cuttree_error) :: run
    call take_text(run, c_graph_recipes(), text)
  end function

  !> The format that the extension of a file's name asks for, such as csv or svg; empty if it asks for none.
  function cuttree_format_of_path(path) result(format)
    character(*), intent(in) :: path
    character(:), allocatable :: format
    type(cuttree_error) :: run
    type(c_ptr) :: found
    call check(run, c_format_of_path(c_text(path), found))
    call take_text(run, found, format)
    call report(run)
  end function

  !> Fails as a writer would if it could not make or replace the file, and changes nothing.
  subroutine cuttree_output_check(path, error)
    character(*), intent(in) :: path
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call check(run, c_output_check(c_text(path)))
    call report(run, error)
  end subroutine

  !> Replaces a file with text, whole or not at all, as all writers here do.
  subroutine cuttree_text_write(text, path, error)
    character(*), intent(in) :: text, path
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call check(run, c_text_write(text, len(text, int64), c_text(path)))
    call report(run, error)
  end subroutine
end module
