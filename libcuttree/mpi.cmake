# libcuttree_mpi: the files named mpi_*, which reach the core only through its public functions.
if(NOT CUTTREE_MPI)
  return()
endif()
if(NOT MPI_C_FOUND)
  cuttree_leave_out(libcuttree_mpi "MPI was not found")
  return()
endif()

# cuttree_add_mpi_library(NAME SHARED|STATIC CORE)
function(cuttree_add_mpi_library name kind core)
  set(folder ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  add_library(${name} ${kind} ${folder}/abi/mpi_executor.cpp ${folder}/executor/ranks/mpi_transport.cpp)
  target_include_directories(${name} PRIVATE ${folder} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  # MPI's old C++ bindings live in a library that we do not link.
  target_compile_definitions(${name} PUBLIC OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)
  target_link_libraries(${name} PUBLIC ${core} MPI::MPI_C)
  if(CUTTREE_OPENMP AND TARGET OpenMP::OpenMP_CXX)
    target_link_libraries(${name} PRIVATE OpenMP::OpenMP_CXX)
  endif()
  set_target_properties(${name} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

cuttree_add_mpi_library(cuttree_mpi SHARED cuttree)
cuttree_add_mpi_library(cuttree_mpi_static STATIC cuttree_static)
set_target_properties(cuttree_mpi PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
set_target_properties(cuttree_mpi_static PROPERTIES OUTPUT_NAME cuttree_mpi)
cuttree_export_only(cuttree_mpi ${PROJECT_SOURCE_DIR}/include/cuttree_mpi.h)
add_library(cuttree::mpi ALIAS cuttree_mpi)
