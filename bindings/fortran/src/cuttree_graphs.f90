! Graphs. Whatever makes one writes its warnings to the error unit, unless `quiet` is true; `note` has them too.
module cuttree_graphs
  use, intrinsic :: iso_fortran_env, only: error_unit, int8, int32, int64, real64
  use cuttree_c
  use cuttree_errors
  use cuttree_arrays
  use cuttree_weights
  use cuttree_handles
  use cuttree_settings
  use cuttree_statistics
  implicit none
  private
  public :: cuttree_graph, finish_graph

  !> An undirected graph with labels and exact weights.
  type, extends(vertex_set) :: cuttree_graph
  contains
    procedure, private :: from_int32, from_int64, from_real
    generic :: from_arrays => from_int32, from_int64, from_real
    procedure :: read => read_file, from_text, generate, write => write_file, free
    procedure :: edge_count, rounding_error, edges, label, find_vertex, note_count, note, stats => get_stats
    procedure :: crossing_edges, cut, min_cut, components => find_components, clusters => find_clusters
  end type

  type :: edge_list
    integer(int32), allocatable :: sources(:), targets(:)
    type(label_list) :: labels
  end type

contains

  !> Edge i joins sources(i) and targets(i). It weighs weights(i) / 10**scale, or one unit without weights.
  subroutine from_int64(self, vertex_count, sources, targets, weights, scale, labels, options, quiet, error)
    class(cuttree_graph), intent(out) :: self
    integer(int32), intent(in) :: vertex_count, sources(:), targets(:)
    integer(int64), intent(in), optional, contiguous :: weights(:)
    integer(int32), intent(in), optional :: scale
    character(*), intent(in), optional :: labels(:)
    type(cuttree_options), intent(in), optional :: options
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(edge_list), target :: list
    type(c_ptr) :: made
    integer(int32) :: places
    places = 0
    if (present(scale)) places = scale
    if (present(weights)) call check_size(run, 'weights', length(weights), length(sources))
    call to_c_edges(run, vertex_count, sources, targets, labels, list)
    if (ok(run)) then
      call check_arrays(run, c_graph_from_int64(vertex_count, length(sources), list%sources, list%targets, weights, &
                                                places, list%labels%starts, c_options(options), made))
    end if
    call finish_graph(run, self, made, quiet, error)
  end subroutine

  subroutine from_int32(self, vertex_count, sources, targets, weights, scale, labels, options, quiet, error)
    class(cuttree_graph), intent(out) :: self
    integer(int32), intent(in) :: vertex_count, sources(:), targets(:), weights(:)
    integer(int32), intent(in), optional :: scale
    character(*), intent(in), optional :: labels(:)
    type(cuttree_options), intent(in), optional :: options
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64), allocatable :: wide(:)
    call reserve(run, wide, length(weights))
    if (ok(run)) then
      wide(:) = weights
      call from_int64(self, vertex_count, sources, targets, wide, scale, labels, options, quiet, run)
    end if
    call report(run, error)
  end subroutine

  !> Takes each weight as its shortest decimal form. Where no scale holds them all they are rounded, with a warning.
  subroutine from_real(self, vertex_count, sources, targets, weights, labels, options, quiet, error)
    class(cuttree_graph), intent(out) :: self
    integer(int32), intent(in) :: vertex_count, sources(:), targets(:)
    real(real64), intent(in) :: weights(:)
    character(*), intent(in), optional :: labels(:)
    type(cuttree_options), intent(in), optional :: options
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(edge_list), target :: list
    type(c_ptr) :: made
    call check_size(run, 'weights', length(weights), length(sources))
    call to_c_edges(run, vertex_count, sources, targets, labels, list)
    if (ok(run)) call check_arrays(run, c_graph_from_double(vertex_count, length(sources), list%sources, list%targets, &
                                                            weights, list%labels%starts, c_options(options), made))
    call finish_graph(run, self, made, quiet, error)
  end subroutine

  subroutine to_c_edges(run, vertex_count, sources, targets, labels, list)
    type(cuttree_error), intent(inout) :: run
    integer(int32), intent(in) :: vertex_count, sources(:), targets(:)
    character(*), intent(in), optional :: labels(:)
    type(edge_list), intent(out), target :: list
    call check_size(run, 'targets', length(targets), length(sources))
    call to_c_numbers(run, 'sources', sources, 1, vertex_count, list%sources)
    call to_c_numbers(run, 'targets', targets, 1, vertex_count, list%targets)
    call to_c_labels(run, vertex_count, labels, list%labels)
  end subroutine

  !> Reads a graph file, whose format is told by its content.
  subroutine read_file(self, path, options, quiet, error)
    class(cuttree_graph), intent(out) :: self
    character(*), intent(in) :: path
    type(cuttree_options), intent(in), optional :: options
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_graph_read(c_text(path), c_options(options), made))
    call finish_graph(run, self, made, quiet, error)
  end subroutine

  !> Reads the text of a graph file.
  subroutine from_text(self, text, options, quiet, error)
    class(cuttree_graph), intent(out) :: self
    character(*), intent(in) :: text
    type(cuttree_options), intent(in), optional :: options
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_graph_from_text(text, len(text, int64), c_options(options), made))
    call finish_graph(run, self, made, quiet, error)
  end subroutine

  !> Makes a benchmark graph from a recipe such as ba:10000:5 and the option seed.
  subroutine generate(self, recipe, options, quiet, error)
    class(cuttree_graph), intent(out) :: self
    character(*), intent(in) :: recipe
    type(cuttree_options), intent(in), optional :: options
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_graph_generate(c_text(recipe), c_options(options), made))
    call finish_graph(run, self, made, quiet, error)
  end subroutine

  subroutine finish_graph(run, self, made, quiet, error)
    type(cuttree_error), intent(inout) :: run
    class(cuttree_graph), intent(inout) :: self
    type(c_ptr), intent(in) :: made
    logical, intent(in), optional :: quiet
    type(cuttree_error), intent(out), optional :: error
    character(:), allocatable :: text
    logical :: is_warning
    integer :: index, stat
    call adopt(run, self, made, c_graph_vertex_count, c_graph_scale)
    call report(run, error)
    if (self%is_null()) return
    if (present(quiet)) then
      if (quiet) return
    end if
    do index = 1, self%note_count()
      call self%note(index, text, is_warning, run)
      if (.not. is_warning) cycle
      write (error_unit, '(2a)', iostat=stat) 'cuttree: warning: ', text
      flush (error_unit, iostat=stat)
    end do
  end subroutine

  !> Replaces a file with the graph as an edge list, whole or not at all.
  subroutine write_file(self, path, options, error)
    class(cuttree_graph), intent(in) :: self
    character(*), intent(in) :: path
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call check(run, c_graph_write(c_handle(self), c_text(path), c_options(options)))
    call report(run, error)
  end subroutine

  !> Releases the handle, and with it every copy made by assignment. A null handle is left alone.
  impure elemental subroutine free(self)
    class(cuttree_graph), intent(inout) :: self
    call c_graph_free(c_handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine

  !> The number of edges: distinct pairs, without self loops.
  integer(int64) function edge_count(self, error)
    class(cuttree_graph), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    edge_count = 0
    call check(run, c_graph_edge_count(c_handle(self), edge_count))
    call report(run, error)
  end function

  !> A bound on how far rounding moved the value of any cut; 0 if no weight was rounded.
  real(real64) function rounding_error(self, error)
    class(cuttree_graph), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    rounding_error = 0
    call check(run, c_graph_rounding_error(c_handle(self), rounding_error))
    call report(run, error)
  end function

  !> The edges, sorted, each with its smaller end as source.
  subroutine edges(self, sources, targets, weights, error)
    class(cuttree_graph), intent(in) :: self
    integer(int32), allocatable, intent(out) :: sources(:), targets(:)
    integer(int64), allocatable, intent(out) :: weights(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: count
    count = self%edge_count(run)
    call reserve_edges(run, count, sources, targets, weights)
    if (ok(run)) call check(run, c_graph_edges(c_handle(self), sources, targets, weights, count))
    call finish_edges(run, sources, targets, weights)
    call report(run, error)
  end subroutine

  !> The label of a vertex.
  function label(self, vertex, error)
    class(cuttree_graph), intent(in) :: self
    integer(int32), intent(in) :: vertex
    type(cuttree_error), intent(out), optional :: error
    character(:), allocatable :: label
    call get_label(self, c_graph_label, vertex, label, error)
  end function

  !> The vertex with a label. An unknown label is an error, and gives 0.
  integer(int32) function find_vertex(self, label, error)
    class(cuttree_graph), intent(in) :: self
    character(*), intent(in) :: label
    type(cuttree_error), intent(out), optional :: error
    find_vertex = find_label(self, c_graph_find_vertex, label, error)
  end function

  !> What the reader found and decided, as statistics. The caller frees them.
  subroutine get_stats(self, stats, error)
    class(cuttree_graph), intent(in) :: self
    type(cuttree_stats), intent(out) :: stats
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_graph_stats(c_handle(self), made))
    call give_stats(run, made, stats)
    call report(run, error)
  end subroutine

  !> The number of notes on what was decided while making the graph.
  integer(int32) function note_count(self, error)
    class(cuttree_graph), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    note_count = 0
    call check(run, c_graph_note_count(c_handle(self), note_count))
    call report(run, error)
  end function

  !> The note with this index, from 1.
  subroutine note(self, index, text, is_warning, error)
    class(cuttree_graph), intent(in) :: self
    integer(int32), intent(in) :: index
    character(:), allocatable, intent(out) :: text
    logical, intent(out), optional :: is_warning
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: found
    integer(int32) :: count, flag
    flag = 0
    count = self%note_count(run)
    call check_index(run, 'note', index, count)
    if (ok(run)) call check(run, c_graph_note(c_handle(self), index - 1, found, flag))
    call take_text(run, found, text)
    if (present(is_warning)) is_warning = flag /= 0
    call report(run, error)
  end subroutine

  !> The edges that cross a cut, those of weight 0 too, each with its source on the true side.
  subroutine crossing_edges(self, side, sources, targets, weights, error)
    class(cuttree_graph), intent(in) :: self
    logical, intent(in) :: side(:)
    integer(int32), allocatable, intent(out) :: sources(:), targets(:)
    integer(int64), allocatable, intent(out) :: weights(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    integer(int64) :: count
    count = 0
    call reserve(run, bytes, length(side))
    if (ok(run)) then
      bytes(:) = merge(1_int8, 0_int8, side)
      call check(run, c_graph_crossing_edges(c_handle(self), bytes, length(side), capacity=0_int64, count=count))
    end if
    call reserve_edges(run, count, sources, targets, weights)
    if (ok(run)) then
      call check(run, c_graph_crossing_edges(c_handle(self), bytes, length(side), sources, targets, weights, count, &
                                             count))
    end if
    call finish_edges(run, sources, targets, weights)
    call report(run, error)
  end subroutine

  !> A minimum cut between two vertices, without a tree; `u` is on the true side.
  subroutine cut(self, u, v, value, side, options, stats, error)
    class(cuttree_graph), intent(in) :: self
    integer(int32), intent(in) :: u, v
    integer(int64), intent(out) :: value
    logical, allocatable, intent(out), optional :: side(:)
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_stats), intent(out), optional :: stats
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    type(c_ptr) :: made
    value = 0
    made = c_null_ptr
    call check_vertex(run, self, u)
    call check_vertex(run, self, v)
    call reserve(run, bytes, capacity(self))
    if (ok(run)) then
      call check(run, c_graph_cut(c_handle(self), u - 1, v - 1, c_options(options), value, bytes, capacity(self), made))
    end if
    call finish_side(run, bytes, side)
    call give_stats(run, made, stats)
    call report(run, error)
  end subroutine

  !> One global minimum cut; the true side is the smaller.
  subroutine min_cut(self, value, side, options, stats, error)
    class(cuttree_graph), intent(in) :: self
    integer(int64), intent(out) :: value
    logical, allocatable, intent(out), optional :: side(:)
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_stats), intent(out), optional :: stats
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    type(c_ptr) :: made
    value = 0
    made = c_null_ptr
    call reserve(run, bytes, capacity(self))
    if (ok(run)) then
      call check(run, c_graph_min_cut(c_handle(self), c_options(options), value, bytes, capacity(self), made))
    end if
    call finish_side(run, bytes, side)
    call give_stats(run, made, stats)
    call report(run, error)
  end subroutine

  !> As the components of a tree, straight from the graph, with no flow larger than k.
  subroutine find_components(self, k, components, count, scale, options, error)
    class(cuttree_graph), intent(in) :: self
    class(*), intent(in) :: k
    integer(int32), allocatable, intent(out) :: components(:)
    integer(int32), intent(out), optional :: count
    integer(int32), intent(in), optional :: scale
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: units
    integer(int32) :: places, found
    found = 0
    call exact_weight(run, k, units, places, scale)
    call reserve(run, components, capacity(self))
    if (ok(run)) then
      call check(run, c_graph_components(c_handle(self), units, places, c_options(options), components, &
                                         capacity(self), found))
    end if
    call finish_numbers(run, components)
    if (present(count)) count = found
    call report(run, error)
  end subroutine

  !> Cut clustering: a larger alpha, given like the k of components, makes smaller clusters.
  subroutine find_clusters(self, alpha, clusters, count, scale, options, error)
    class(cuttree_graph), intent(in) :: self
    class(*), intent(in) :: alpha
    integer(int32), allocatable, intent(out) :: clusters(:)
    integer(int32), intent(out), optional :: count
    integer(int32), intent(in), optional :: scale
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: units
    integer(int32) :: places, found
    found = 0
    call exact_weight(run, alpha, units, places, scale)
    call reserve(run, clusters, capacity(self))
    if (ok(run)) then
      call check(run, c_graph_clusters(c_handle(self), units, places, c_options(options), clusters, capacity(self), &
                                       found))
    end if
    call finish_numbers(run, clusters)
    if (present(count)) count = found
    call report(run, error)
  end subroutine
end module
