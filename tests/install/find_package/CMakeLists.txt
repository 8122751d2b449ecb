# A user's project, with a program for each target that the package gives.
cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES ${LANGUAGES})
find_package(cuttree 1.0 REQUIRED ${COMPONENTS})

function(add_example component source)
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  if(TARGET cuttree::${component} AND ARGV2 IN_LIST languages)
    add_executable(with_${component} ${EXAMPLES}/${source})
    target_link_libraries(with_${component} PRIVATE cuttree::${component})
  endif()
endfunction()

add_example(cuttree build_tree.c C)
add_example(static build_tree.c C)
add_example(mpi build_tree_mpi.c C)
add_example(mpi_static build_tree_mpi.c C)
add_example(fortran build_tree.f90 Fortran)
add_example(fortran_mpi build_tree_mpi.f90 Fortran)
