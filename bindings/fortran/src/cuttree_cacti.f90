! All global minimum cuts. Each vertex lies in one node, and a node may be empty. A minimum cut is one tree edge, or
! two edges of one cycle. For a disconnected graph the value is 0 and the nodes are its components.
module cuttree_cacti
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real64
  use cuttree_c
  use cuttree_errors
  use cuttree_arrays
  use cuttree_handles
  use cuttree_settings
  use cuttree_statistics
  use cuttree_graphs
  implicit none
  private
  public :: cuttree_cactus

  type, extends(vertex_set) :: cuttree_cactus
  contains
    procedure :: build, read => read_file, from_text, write => write_file, to_text, free
    procedure :: label, find_vertex, stats => get_stats, value => cut_value, cut_count
    procedure :: node_count, vertex_nodes, tree_edges, cycle_count, cycle => cycle_nodes
    procedure :: separates, balanced_cut, conductance_cut
  end type

contains

  !> Finds all global minimum cuts. Needs two vertices.
  subroutine build(self, graph, options, error)
    class(cuttree_cactus), intent(out) :: self
    type(cuttree_graph), intent(in) :: graph
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_cactus_build(c_handle(graph), c_options(options), made))
    call finish(run, self, made, error)
  end subroutine

  !> Loads a cactus file.
  subroutine read_file(self, path, options, error)
    class(cuttree_cactus), intent(out) :: self
    character(*), intent(in) :: path
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_cactus_read(c_text(path), c_options(options), made))
    call finish(run, self, made, error)
  end subroutine

  !> Loads the text of a cactus file.
  subroutine from_text(self, text, options, error)
    class(cuttree_cactus), intent(out) :: self
    character(*), intent(in) :: text
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_cactus_from_text(text, len(text, int64), c_options(options), made))
    call finish(run, self, made, error)
  end subroutine

  subroutine finish(run, self, made, error)
    type(cuttree_error), intent(inout) :: run
    class(cuttree_cactus), intent(inout) :: self
    type(c_ptr), intent(in) :: made
    type(cuttree_error), intent(out), optional :: error
    call adopt(run, self, made, c_cactus_vertex_count, c_cactus_scale)
    call report(run, error)
  end subroutine

  !> Replaces a file, whole or not at all. `format` is json (the default), which loads again,
  !> or summary, graphml or dot.
  subroutine write_file(self, path, format, options, error)
    class(cuttree_cactus), intent(in) :: self
    character(*), intent(in) :: path
    character(*), intent(in), optional :: format
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    character(:), allocatable :: name
    name = 'json'
    if (present(format)) name = format
    call check(run, c_cactus_write(c_handle(self), c_text(path), c_text(name), c_options(options)))
    call report(run, error)
  end subroutine

  !> The text that `write` would put in a file.
  subroutine to_text(self, text, format, options, error)
    class(cuttree_cactus), intent(in) :: self
    character(:), allocatable, intent(out) :: text
    character(*), intent(in), optional :: format
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    character(:), allocatable :: name
    type(c_ptr) :: made
    name = 'json'
    if (present(format)) name = format
    call check(run, c_cactus_to_text(c_handle(self), c_text(name), c_options(options), made))
    call take_text(run, made, text)
    call c_text_free(made)
    call report(run, error)
  end subroutine

  !> Releases the handle, and with it every copy made by assignment. A null handle is left alone.
  impure elemental subroutine free(self)
    class(cuttree_cactus), intent(inout) :: self
    call c_cactus_free(c_handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine

  !> The label of a vertex.
  function label(self, vertex, error)
    class(cuttree_cactus), intent(in) :: self
    integer(int32), intent(in) :: vertex
    type(cuttree_error), intent(out), optional :: error
    character(:), allocatable :: label
    call get_label(self, c_cactus_label, vertex, label, error)
  end function

  !> The vertex with a label. An unknown label is an error, and gives 0.
  integer(int32) function find_vertex(self, label, error)
    class(cuttree_cactus), intent(in) :: self
    character(*), intent(in) :: label
    type(cuttree_error), intent(out), optional :: error
    find_vertex = find_label(self, c_cactus_find_vertex, label, error)
  end function

  !> The statistics of the build; none for a loaded cactus. The caller frees them.
  subroutine get_stats(self, stats, error)
    class(cuttree_cactus), intent(in) :: self
    type(cuttree_stats), intent(out) :: stats
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_cactus_stats(c_handle(self), made))
    call give_stats(run, made, stats)
    call report(run, error)
  end subroutine

  !> The value of a global minimum cut.
  integer(int64) function cut_value(self, error)
    class(cuttree_cactus), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    cut_value = 0
    call check(run, c_cactus_value(c_handle(self), cut_value))
    call report(run, error)
  end function

  !> The number of distinct minimum cuts. Past huge(0_int64) it is that number, and `is_exact` is false.
  integer(int64) function cut_count(self, is_exact, error)
    class(cuttree_cactus), intent(in) :: self
    logical, intent(out), optional :: is_exact
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32) :: flag
    cut_count = 0
    flag = 0
    call check(run, c_cactus_cut_count(c_handle(self), cut_count, flag))
    if (present(is_exact)) is_exact = flag /= 0
    call report(run, error)
  end function

  !> The number of nodes, empty ones included.
  integer(int32) function node_count(self, error)
    class(cuttree_cactus), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    node_count = 0
    call check(run, c_cactus_node_count(c_handle(self), node_count))
    call report(run, error)
  end function

  !> The node of each vertex.
  subroutine vertex_nodes(self, nodes, error)
    class(cuttree_cactus), intent(in) :: self
    integer(int32), allocatable, intent(out) :: nodes(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call reserve(run, nodes, capacity(self))
    if (ok(run)) call check(run, c_cactus_vertex_nodes(c_handle(self), nodes, capacity(self)))
    call finish_numbers(run, nodes)
    call report(run, error)
  end subroutine

  !> The two nodes of each edge that lies on no cycle.
  subroutine tree_edges(self, sources, targets, error)
    class(cuttree_cactus), intent(in) :: self
    integer(int32), allocatable, intent(out) :: sources(:), targets(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: count
    count = 0
    call check(run, c_cactus_tree_edges(c_handle(self), capacity=0_int64, count=count))
    call reserve(run, sources, count)
    call reserve(run, targets, count)
    if (ok(run)) call check(run, c_cactus_tree_edges(c_handle(self), sources, targets, length(sources), count))
    call finish_numbers(run, sources)
    call finish_numbers(run, targets)
    call report(run, error)
  end subroutine

  !> The number of cycles.
  integer(int32) function cycle_count(self, error)
    class(cuttree_cactus), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    cycle_count = 0
    call check(run, c_cactus_cycle_count(c_handle(self), cycle_count))
    call report(run, error)
  end function

  !> The nodes of the cycle with this index, from 1, in their order around it.
  subroutine cycle_nodes(self, index, nodes, error)
    class(cuttree_cactus), intent(in) :: self
    integer(int32), intent(in) :: index
    integer(int32), allocatable, intent(out) :: nodes(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32) :: cycles
    integer(int64) :: count
    count = 0
    cycles = self%cycle_count(run)
    call check_index(run, 'cycle', index, cycles)
    if (ok(run)) call check(run, c_cactus_cycle(c_handle(self), index - 1, capacity=0_int64, count=count))
    call reserve(run, nodes, count)
    if (ok(run)) call check(run, c_cactus_cycle(c_handle(self), index - 1, nodes, length(nodes), count))
    call finish_numbers(run, nodes)
    call report(run, error)
  end subroutine

  !> Whether some global minimum cut separates two vertices.
  logical function separates(self, u, v, error)
    class(cuttree_cactus), intent(in) :: self
    integer(int32), intent(in) :: u, v
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32) :: flag
    flag = 0
    call check_vertex(run, self, u)
    call check_vertex(run, self, v)
    if (ok(run)) call check(run, c_cactus_separates(c_handle(self), u - 1, v - 1, flag))
    separates = flag /= 0
    call report(run, error)
  end function

  !> The minimum cut whose lighter side, the true one, is heaviest. Without `vertex_weights` it counts vertices.
  subroutine balanced_cut(self, side, vertex_weights, error)
    class(cuttree_cactus), intent(in) :: self
    logical, allocatable, intent(out) :: side(:)
    integer(int64), intent(in), optional, contiguous :: vertex_weights(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    if (present(vertex_weights)) call check_size(run, 'vertex_weights', length(vertex_weights), capacity(self))
    call reserve(run, bytes, capacity(self))
    if (ok(run)) call check_arrays(run, c_cactus_balanced_cut(c_handle(self), vertex_weights, bytes, capacity(self)))
    call finish_side(run, bytes, side)
    call report(run, error)
  end subroutine

  !> The minimum cut of lowest conductance: its value over the smaller of its sides' sums of weighted degrees.
  subroutine conductance_cut(self, side, conductance, error)
    class(cuttree_cactus), intent(in) :: self
    logical, allocatable, intent(out) :: side(:)
    real(real64), intent(out), optional :: conductance
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    if (present(conductance)) conductance = 0
    call reserve(run, bytes, capacity(self))
    if (ok(run)) call check(run, c_cactus_conductance_cut(c_handle(self), conductance, bytes, capacity(self)))
    call finish_side(run, bytes, side)
    call report(run, error)
  end subroutine
end module
