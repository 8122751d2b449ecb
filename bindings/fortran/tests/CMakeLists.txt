# Each test is a program that stops at its first failed check. The ones on MPI are run by tests/mpi and tests/install.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(examples ${PROJECT_SOURCE_DIR}/docs/examples)
add_custom_target(cuttree_fortran_tests)

# CMake does not see that these use the modules of an object library, and would keep stale ones.
file(GLOB module_sources ../src/*.f90 ${PROJECT_SOURCE_DIR}/include/*.h)
file(GLOB test_sources *.f90)
set_source_files_properties(${test_sources} PROPERTIES OBJECT_DEPENDS "${module_sources}")

add_library(cuttree_fortran_checks STATIC checks.f90)
target_link_libraries(cuttree_fortran_checks PUBLIC cuttree_fortran)

function(add_fortran_program name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE cuttree_fortran_checks ${ARGN})
  target_compile_options(${name} PRIVATE -O0 "$<$<Fortran_COMPILER_ID:GNU>:-fcheck=bounds>")
  add_dependencies(cuttree_fortran_tests ${name})
endfunction()

function(add_fortran_test name)
  add_test(NAME fortran_${name} COMMAND ${ARGN})
  set_tests_properties(fortran_${name} PROPERTIES LABELS fortran TIMEOUT 600 ENVIRONMENT OMP_WAIT_POLICY=passive)
endfunction()

foreach(name basics graphs trees cacti unchecked)
  add_fortran_program(test_fortran_${name} test_${name}.f90)
  add_fortran_test(${name} test_fortran_${name})
endforeach()
set_tests_properties(fortran_unchecked PROPERTIES FAIL_REGULAR_EXPRESSION "not stopped"
  PASS_REGULAR_EXPRESSION "cuttree: warning: added up 1 repeated edge.*cuttree: vertex 3 is not from 1 to 2")

add_fortran_program(fortran_example ${examples}/build_tree.f90)
add_fortran_test(example fortran_example ${examples}/network.txt network.tree)
set_tests_properties(fortran_example PROPERTIES PASS_REGULAR_EXPRESSION "Oslo and Bergen weighs 8.5\n[a-z ]*: 7\n")

add_fortran_test(complete ${CMAKE_COMMAND} -DHEADER=${PROJECT_SOURCE_DIR}/include/cuttree.h
  -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/../src -DPREFIX=c_ -P ${PROJECT_SOURCE_DIR}/bindings/check_complete.cmake)

if(TARGET cuttree_fortran_mpi)
  add_fortran_program(test_fortran_mpi test_mpi.f90 cuttree_fortran_mpi)
  add_fortran_program(fortran_example_mpi ${examples}/build_tree_mpi.f90 cuttree_fortran_mpi)
endif()
