! Cut trees, and the questions that they answer.
module cuttree_trees
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64
  use cuttree_c
  use cuttree_errors
  use cuttree_arrays
  use cuttree_weights
  use cuttree_handles
  use cuttree_settings
  use cuttree_statistics
  use cuttree_graphs
  implicit none
  private
  public :: cuttree_tree

  !> A minimum cut for every pair of vertices.
  type, extends(vertex_set) :: cuttree_tree
  contains
    procedure :: build, from_arrays, read => read_file, from_text, write => write_file, to_text, align, free
    procedure :: is_flow_equivalent, label, find_vertex, stats => get_stats, arrays
    procedure :: value => pair_value, values => pair_values, cut, verify => verify_tree
    procedure :: components => find_components, dendrogram, distribution, matrix, k_cut, odd_cut
  end type

contains

  !> Builds the cut tree. With an executor the call is collective, and `graph` may be null except on rank 0.
  subroutine build(self, graph, options, error)
    class(cuttree_tree), intent(out) :: self
    type(cuttree_graph), intent(in) :: graph
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_tree_build(c_handle(graph), c_options(options), made))
    call finish(run, self, made, error)
  end subroutine

  !> Makes a tree from what `arrays` gives. `flow_equivalent` marks a tree that holds values only.
  subroutine from_arrays(self, parents, weights, scale, labels, flow_equivalent, error)
    class(cuttree_tree), intent(out) :: self
    integer(int32), intent(in) :: parents(:)
    integer(int64), intent(in) :: weights(:)
    integer(int32), intent(in), optional :: scale
    character(*), intent(in), optional :: labels(:)
    logical, intent(in), optional :: flow_equivalent
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32), allocatable :: shifted(:)
    type(label_list), target :: list
    type(c_ptr) :: made
    integer(int32) :: places, flag
    places = 0
    if (present(scale)) places = scale
    flag = 0
    if (present(flow_equivalent)) flag = merge(1, 0, flow_equivalent)
    call check_size(run, 'weights', length(weights), length(parents))
    call to_c_numbers(run, 'parents', parents, 0, size(parents), shifted)
    call to_c_labels(run, size(parents), labels, list)
    if (ok(run)) call check_arrays(run, c_tree_from_arrays(size(parents), shifted, weights, places, list%starts, &
                                                           flag, made))
    call finish(run, self, made, error)
  end subroutine

  !> Loads a tree file.
  subroutine read_file(self, path, options, error)
    class(cuttree_tree), intent(out) :: self
    character(*), intent(in) :: path
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_tree_read(c_text(path), c_options(options), made))
    call finish(run, self, made, error)
  end subroutine

  !> Loads the text of a tree file.
  subroutine from_text(self, text, options, error)
    class(cuttree_tree), intent(out) :: self
    character(*), intent(in) :: text
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_tree_from_text(text, len(text, int64), c_options(options), made))
    call finish(run, self, made, error)
  end subroutine

  subroutine finish(run, self, made, error)
    type(cuttree_error), intent(inout) :: run
    class(cuttree_tree), intent(inout) :: self
    type(c_ptr), intent(in) :: made
    type(cuttree_error), intent(out), optional :: error
    call adopt(run, self, made, c_tree_vertex_count, c_tree_scale)
    call report(run, error)
  end subroutine

  !> Replaces a file, whole or not at all. `format` is tree (the default), json or csv, which load again,
  !> or graphml, dot or newick.
  subroutine write_file(self, path, format, options, error)
    class(cuttree_tree), intent(in) :: self
    character(*), intent(in) :: path
    character(*), intent(in), optional :: format
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    character(:), allocatable :: name
    name = 'tree'
    if (present(format)) name = format
    call check(run, c_tree_write(c_handle(self), c_text(path), c_text(name), c_options(options)))
    call report(run, error)
  end subroutine

  !> The text that `write` would put in a file.
  subroutine to_text(self, text, format, options, error)
    class(cuttree_tree), intent(in) :: self
    character(:), allocatable, intent(out) :: text
    character(*), intent(in), optional :: format
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    character(:), allocatable :: name
    type(c_ptr) :: made
    name = 'tree'
    if (present(format)) name = format
    call check(run, c_tree_to_text(c_handle(self), c_text(name), c_options(options), made))
    call take_text(run, made, text)
    call c_text_free(made)
    call report(run, error)
  end subroutine

  !> Makes `aligned` the same tree with the vertex numbers and the scale of `graph`, matched by label.
  subroutine align(self, graph, aligned, error)
    class(cuttree_tree), intent(in) :: self
    type(cuttree_graph), intent(in) :: graph
    type(cuttree_tree), intent(out) :: aligned
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_tree_align(c_handle(self), c_handle(graph), made))
    call finish(run, aligned, made, error)
  end subroutine

  !> Releases the handle, and with it every copy made by assignment. A null handle is left alone.
  impure elemental subroutine free(self)
    class(cuttree_tree), intent(inout) :: self
    call c_tree_free(c_handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine

  !> Whether the tree holds values only, and so refuses questions about cuts.
  logical function is_flow_equivalent(self, error)
    class(cuttree_tree), intent(in) :: self
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32) :: flag
    flag = 0
    call check(run, c_tree_is_flow_equivalent(c_handle(self), flag))
    is_flow_equivalent = flag /= 0
    call report(run, error)
  end function

  !> The label of a vertex.
  function label(self, vertex, error)
    class(cuttree_tree), intent(in) :: self
    integer(int32), intent(in) :: vertex
    type(cuttree_error), intent(out), optional :: error
    character(:), allocatable :: label
    call get_label(self, c_tree_label, vertex, label, error)
  end function

  !> The vertex with a label. An unknown label is an error, and gives 0.
  integer(int32) function find_vertex(self, label, error)
    class(cuttree_tree), intent(in) :: self
    character(*), intent(in) :: label
    type(cuttree_error), intent(out), optional :: error
    find_vertex = find_label(self, c_tree_find_vertex, label, error)
  end function

  !> The statistics of the build; none for a loaded tree. The caller frees them.
  subroutine get_stats(self, stats, error)
    class(cuttree_tree), intent(in) :: self
    type(cuttree_stats), intent(out) :: stats
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: made
    call check(run, c_tree_stats(c_handle(self), made))
    call give_stats(run, made, stats)
    call report(run, error)
  end subroutine

  !> Each vertex's parent and the weight of the edge to it; the root has 0 and 0.
  subroutine arrays(self, parents, weights, error)
    class(cuttree_tree), intent(in) :: self
    integer(int32), allocatable, intent(out) :: parents(:)
    integer(int64), allocatable, intent(out) :: weights(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call reserve(run, parents, capacity(self))
    call reserve(run, weights, capacity(self))
    if (ok(run)) call check(run, c_tree_arrays(c_handle(self), parents, weights, capacity(self)))
    call finish_numbers(run, parents)
    call finish_weights(run, weights)
    call report(run, error)
  end subroutine

  !> The minimum cut value of two distinct vertices.
  integer(int64) function pair_value(self, u, v, error) result(value)
    class(cuttree_tree), intent(in) :: self
    integer(int32), intent(in) :: u, v
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    value = 0
    call check_vertex(run, self, u)
    call check_vertex(run, self, v)
    if (ok(run)) call check(run, c_tree_value(c_handle(self), u - 1, v - 1, value))
    call report(run, error)
  end function

  !> The minimum cut value of each pair us(i), vs(i).
  subroutine pair_values(self, us, vs, values, error)
    class(cuttree_tree), intent(in) :: self
    integer(int32), intent(in) :: us(:), vs(:)
    integer(int64), allocatable, intent(out) :: values(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32), allocatable :: c_us(:), c_vs(:)
    call check_size(run, 'vs', length(vs), length(us))
    call to_c_vertices(run, self, 'us', us, c_us)
    call to_c_vertices(run, self, 'vs', vs, c_vs)
    call reserve(run, values, length(us))
    if (ok(run)) call check_arrays(run, c_tree_values(c_handle(self), length(us), c_us, c_vs, values))
    call finish_weights(run, values)
    call report(run, error)
  end subroutine

  !> A minimum cut between two vertices; `u` is on the true side.
  subroutine cut(self, u, v, value, side, error)
    class(cuttree_tree), intent(in) :: self
    integer(int32), intent(in) :: u, v
    integer(int64), intent(out) :: value
    logical, allocatable, intent(out) :: side(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    value = 0
    call check_vertex(run, self, u)
    call check_vertex(run, self, v)
    call reserve(run, bytes, capacity(self))
    if (ok(run)) call check(run, c_tree_cut(c_handle(self), u - 1, v - 1, value, bytes, capacity(self)))
    call finish_side(run, bytes, side)
    call report(run, error)
  end subroutine

  !> Whether this is a cut tree of `graph`, with vertices matched by label. If not, `flaw` says why.
  subroutine verify_tree(self, graph, is_cut_tree, flaw, options, error)
    class(cuttree_tree), intent(in) :: self
    type(cuttree_graph), intent(in) :: graph
    logical, intent(out) :: is_cut_tree
    character(:), allocatable, intent(out), optional :: flaw
    type(cuttree_options), intent(in), optional :: options
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32) :: flag
    flag = 0
    call check(run, c_tree_verify(c_handle(self), c_handle(graph), c_options(options), flag))
    is_cut_tree = ok(run) .and. flag /= 0
    if (present(flaw)) then
      flaw = ''
      if (.not. is_cut_tree) call take_text(run, c_last_error(), flaw)
    end if
    call report(run, error)
  end subroutine

  !> The classes of vertices whose minimum cuts are at least k: a real(real64), or an integer over 10**scale.
  subroutine find_components(self, k, components, count, scale, error)
    class(cuttree_tree), intent(in) :: self
    class(*), intent(in) :: k
    integer(int32), allocatable, intent(out) :: components(:)
    integer(int32), intent(out), optional :: count
    integer(int32), intent(in), optional :: scale
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: units
    integer(int32) :: places, found
    found = 0
    call exact_weight(run, k, units, places, scale)
    call reserve(run, components, capacity(self))
    if (ok(run)) then
      call check(run, c_tree_components(c_handle(self), units, places, components, capacity(self), found))
    end if
    call finish_numbers(run, components)
    if (present(count)) count = found
    call report(run, error)
  end subroutine

  !> The n - 1 merges by falling value. Merge i makes cluster n + i; clusters up to n are vertices.
  subroutine dendrogram(self, lefts, rights, values, error)
    class(cuttree_tree), intent(in) :: self
    integer(int32), allocatable, intent(out) :: lefts(:), rights(:)
    integer(int64), allocatable, intent(out) :: values(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    call reserve_edges(run, capacity(self) - 1, lefts, rights, values)
    if (ok(run)) call check(run, c_tree_dendrogram(c_handle(self), lefts, rights, values, length(values)))
    call finish_edges(run, lefts, rights, values)
    call report(run, error)
  end subroutine

  !> The distinct minimum cut values, rising, and how many pairs have each.
  subroutine distribution(self, values, pair_counts, error)
    class(cuttree_tree), intent(in) :: self
    integer(int64), allocatable, intent(out) :: values(:), pair_counts(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int64) :: count
    count = 0
    call check(run, c_tree_distribution(c_handle(self), capacity=0_int64, count=count))
    call reserve(run, values, count)
    call reserve(run, pair_counts, count)
    if (ok(run)) call check(run, c_tree_distribution(c_handle(self), values, pair_counts, length(values), count))
    call finish_weights(run, values)
    call finish_weights(run, pair_counts)
    call report(run, error)
  end subroutine

  !> The symmetric matrix of values among chosen vertices, with 0 where a vertex meets itself.
  subroutine matrix(self, vertices, values, error)
    class(cuttree_tree), intent(in) :: self
    integer(int32), intent(in) :: vertices(:)
    integer(int64), allocatable, intent(out) :: values(:, :)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int32), allocatable :: shifted(:)
    integer :: stat
    call to_c_vertices(run, self, 'vertices', vertices, shifted)
    allocate (values(size(vertices), size(vertices)), stat=stat)
    call check_memory(run, stat)
    if (ok(run)) call check(run, c_tree_matrix(c_handle(self), size(vertices), shifted, values, length(values)))
    if (.not. ok(run) .and. allocated(values)) deallocate (values)
    call report(run, error)
  end subroutine

  !> Splits the graph into k parts, cutting at most 2 - 2/k times the least possible weight.
  subroutine k_cut(self, graph, k, value, parts, error)
    class(cuttree_tree), intent(in) :: self
    type(cuttree_graph), intent(in) :: graph
    integer(int32), intent(in) :: k
    integer(int64), intent(out) :: value
    integer(int32), allocatable, intent(out) :: parts(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    value = 0
    call reserve(run, parts, capacity(graph))
    if (ok(run)) call check(run, c_tree_k_cut(c_handle(self), c_handle(graph), k, value, parts, length(parts)))
    call finish_numbers(run, parts)
    call report(run, error)
  end subroutine

  !> The lightest cut with an odd number of terminals on each side. Without `terminals`, every vertex is one.
  subroutine odd_cut(self, value, side, terminals, error)
    class(cuttree_tree), intent(in) :: self
    integer(int64), intent(out) :: value
    logical, allocatable, intent(out) :: side(:)
    integer(int32), intent(in), optional :: terminals(:)
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    integer(int8), allocatable :: bytes(:)
    integer(int32), allocatable :: shifted(:)
    integer(int32) :: count
    value = 0
    count = 0
    if (present(terminals)) then
      count = size(terminals)
      call to_c_vertices(run, self, 'terminals', terminals, shifted)
    end if
    call reserve(run, bytes, capacity(self))
    if (ok(run)) call check_arrays(run, c_tree_odd_cut(c_handle(self), count, shifted, value, bytes, capacity(self)))
    call finish_side(run, bytes, side)
    call report(run, error)
  end subroutine
end module
