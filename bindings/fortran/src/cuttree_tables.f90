! The rules of graph files, for other tables: columns of edges, lists of vertices, and labels in output.
module cuttree_tables
  use, intrinsic :: iso_fortran_env, only: int32, int64
  use cuttree_c
  use cuttree_errors
  use cuttree_arrays
  use cuttree_handles
  use cuttree_settings
  use cuttree_statistics
  use cuttree_graphs
  use cuttree_trees
  implicit none
  private
  public :: cuttree_table_columns, cuttree_read_list, cuttree_tree_or_graph_read, cuttree_label_to_text

contains

  !> Chooses among the columns of a table of edges by their names and first cells, which are cells(row, column).
  !> `stats` gets source_column, target_column and weight_column (0 for none), and the texts notes and warnings.
  subroutine cuttree_table_columns(names, cells, stats, options, error)
    character(*), intent(in) :: names(:), cells(:, :)
    type(cuttree_stats), intent(out) :: stats
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(label_list), target :: name_list, cell_list
    type(c_ptr) :: made
    made = c_null_ptr
    call check_size(run, 'a row of cells', size(cells, 2, int64), length(names))
    call to_c_labels(run, size(names), names, name_list)
    call to_c_labels(run, size(cells), reshape(cells, [size(cells)]), cell_list)
    if (ok(run)) call check(run, c_table_columns(size(names), size(cells, 1), name_list%starts, cell_list%starts, &
                                                 c_options(options), made))
    call give_stats(run, made, stats)
    call report(run, error)
  end subroutine

  !> Reads a file whose rows start with labels of a graph or a tree. By the `kind` vertices, pairs, weights or groups,
  !> each value is 0, the other vertex, units of a weight, or a group from 1. `stats` has scale, notes and warnings.
  subroutine cuttree_read_list(labelled, path, kind, vertices, values, stats, options, error)
    class(vertex_set), intent(in) :: labelled
    character(*), intent(in) :: path, kind
    integer(int32), allocatable, intent(out) :: vertices(:)
    integer(int64), allocatable, intent(out) :: values(:)
    type(cuttree_stats), intent(out), optional :: stats
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: list, made
    integer(int64) :: count
    list = c_null_ptr
    made = c_null_ptr
    count = 0
    select type (labelled)
    class is (cuttree_graph)
      call check(run, c_graph_read_list(c_handle(labelled), c_text(path), c_text(kind), c_options(options), list))
    class is (cuttree_tree)
      call check(run, c_tree_read_list(c_handle(labelled), c_text(path), c_text(kind), c_options(options), list))
    class default
      call fail(run, CUTTREE_ERROR_ARGUMENT, 'a list takes its labels from a graph or a tree')
    end select
    if (ok(run)) call check(run, c_list_rows(list, capacity=0_int64, count=count))
    call reserve(run, vertices, count)
    call reserve(run, values, count)
    if (ok(run)) call check(run, c_list_rows(list, vertices, values, length(vertices), count))
    if (ok(run)) call check(run, c_list_stats(list, made))
    call c_list_free(list)
    if (ok(run) .and. (kind == 'pairs' .or. kind == 'groups')) values(:) = values + 1
    call finish_numbers(run, vertices)
    call finish_weights(run, values)
    call give_stats(run, made, stats)
    call report(run, error)
  end subroutine

  !> Loads a tree if the file holds one, and else reads it as a graph. The other handle is null.
  subroutine cuttree_tree_or_graph_read(path, tree, graph, options, quiet, error)
    character(*), intent(in) :: path
    type(cuttree_tree), intent(out) :: tree
    type(cuttree_graph), intent(out) :: graph
    type(cuttree_options), intent(in), optional :: options
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made_tree, made_graph
    call check(run, c_tree_or_graph_read(c_text(path), c_options(options), made_tree, made_graph))
    if (c_associated(made_tree)) then
      call adopt(run, tree, made_tree, c_tree_vertex_count, c_tree_scale)
      call report(run, error)
    else
      call finish_graph(run, graph, made_graph, quiet, error)
    end if
  end subroutine

  !> A label as a cell or string of the format tree, csv or json.
  subroutine cuttree_label_to_text(label, format, text, error)
    character(*), intent(in) :: label, format
    character(:), allocatable, intent(out) :: text
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_label_to_text(c_text(label), c_text(format), made))
    call take_text(run, made, text)
    call c_text_free(made)
    call report(run, error)
  end subroutine
end module
