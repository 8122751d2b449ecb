! What all handles share. The module cuttree does not pass on the procedures that reach the C pointer.
module cuttree_handles
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use cuttree_c
  use cuttree_errors
  use cuttree_arrays
  use cuttree_weights
  implicit none
  private
  public :: handle, vertex_set, c_handle, set_handle, adopt, capacity, check_vertex, to_c_vertices
  public :: check_made, get_label, find_label

  type, abstract :: handle
    private
    type(c_ptr) :: pointer = c_null_ptr
  contains
    procedure, non_overridable :: is_null
  end type

  ! A graph, a tree or a cactus.
  type, abstract, extends(handle) :: vertex_set
    private
    integer(int32) :: vertices = 0, places = 0
  contains
    procedure, non_overridable :: vertex_count, scale => weight_scale, to_real
  end type

contains

  !> Whether the handle holds nothing: it was never made, making it failed, or it was freed.
  elemental logical function is_null(self)
    class(handle), intent(in) :: self
    is_null = .not. c_associated(self%pointer)
  end function

  !> The number of vertices; 0 for a null handle.
  elemental integer(int32) function vertex_count(self)
    class(vertex_set), intent(in) :: self
    vertex_count = merge(0, self%vertices, self%is_null())
  end function

  !> The number of decimal places of a unit of weight, which is 0 when all weights are whole.
  elemental integer(int32) function weight_scale(self)
    class(vertex_set), intent(in) :: self
    weight_scale = self%places
  end function

  !> The real number nearest to a weight or a value in this handle's units.
  elemental real(real64) function to_real(self, units)
    class(vertex_set), intent(in) :: self
    integer(int64), intent(in) :: units
    to_real = cuttree_weight_to_real(units, self%places)
  end function

  pure type(c_ptr) function c_handle(self)
    class(handle), intent(in) :: self
    c_handle = self%pointer
  end function

  subroutine set_handle(self, pointer)
    class(handle), intent(inout) :: self
    type(c_ptr), intent(in) :: pointer
    self%pointer = pointer
  end subroutine

  ! Takes over a new C handle, unless making it failed. The C functions of all three kinds have the same interfaces.
  subroutine adopt(run, self, pointer, c_vertex_count, c_scale)
    type(cuttree_error), intent(inout) :: run
    class(vertex_set), intent(inout) :: self
    type(c_ptr), intent(in) :: pointer
    procedure(c_graph_vertex_count) :: c_vertex_count
    procedure(c_graph_scale) :: c_scale
    if (.not. ok(run)) return
    self%pointer = pointer
    call check(run, c_vertex_count(pointer, self%vertices))
    call check(run, c_scale(pointer, self%places))
  end subroutine

  ! The length of an array with an element for each vertex.
  pure integer(int64) function capacity(self)
    class(vertex_set), intent(in) :: self
    capacity = self%vertex_count()
  end function

  subroutine check_made(run, self)
    type(cuttree_error), intent(inout) :: run
    class(handle), intent(in) :: self
    if (self%is_null()) call fail(run, CUTTREE_ERROR_ARGUMENT, 'the handle is null: it was never made, or it was freed')
  end subroutine

  subroutine check_vertex(run, self, vertex)
    type(cuttree_error), intent(inout) :: run
    class(vertex_set), intent(in) :: self
    integer(int32), intent(in) :: vertex
    call check_made(run, self)
    call check_index(run, 'vertex', vertex, self%vertices)
  end subroutine

  subroutine to_c_vertices(run, self, name, vertices, shifted)
    type(cuttree_error), intent(inout) :: run
    class(vertex_set), intent(in) :: self
    character(*), intent(in) :: name
    integer(int32), intent(in) :: vertices(:)
    integer(int32), allocatable, intent(out) :: shifted(:)
    call check_made(run, self)
    call to_c_numbers(run, name, vertices, 1, self%vertices, shifted)
  end subroutine

  subroutine get_label(self, c_label, vertex, label, error)
    class(vertex_set), intent(in) :: self
    procedure(c_graph_label) :: c_label
    integer(int32), intent(in) :: vertex
    character(:), allocatable, intent(out) :: label
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    type(c_ptr) :: text
    call check_vertex(run, self, vertex)
    if (ok(run)) call check(run, c_label(self%pointer, vertex - 1, text))
    call take_text(run, text, label)
    call report(run, error)
  end subroutine

  ! Trailing blanks are padding, unless a label from a file really has them.
  integer(int32) function find_label(self, c_find_vertex, label, error) result(vertex)
    class(vertex_set), intent(in) :: self
    procedure(c_graph_find_vertex) :: c_find_vertex
    character(*), intent(in) :: label
    type(cuttree_error), intent(out), optional :: error
    type(cuttree_error) :: run
    vertex = -1
    if (c_find_vertex(self%pointer, label//c_null_char, vertex) /= CUTTREE_OK) then
      call check(run, c_find_vertex(self%pointer, c_text(label), vertex))
    end if
    vertex = merge(vertex + 1, 0, ok(run))
    call report(run, error)
  end function
end module
