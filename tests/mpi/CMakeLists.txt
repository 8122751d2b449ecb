# Real runs under mpiexec, all on this machine.
if(NOT TARGET cuttree_mpi)
  return()
endif()

# The same add-on with chunks of a few words: what happens to a message past MPI's largest count happens to all.
set(small_chunk_words 7)
cuttree_add_mpi_library(cuttree_mpi_small_chunks STATIC cuttree)
target_compile_definitions(cuttree_mpi_small_chunks PUBLIC CUTTREE_MPI_CHUNK_WORDS=${small_chunk_words})

foreach(library cuttree_mpi cuttree_mpi_small_chunks)
  string(REPLACE cuttree_ test_ program ${library})
  add_executable(${program} main.c builds.c failures.c sends.c $<TARGET_OBJECTS:cuttree_test_allocations>)
  target_link_libraries(${program} PRIVATE cuttree_test_support ${library})
endforeach()

set(open_mpi_on_this_machine OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1
    OMPI_MCA_btl=self,vader OMPI_MCA_pml=ob1 OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_hwloc_base_binding_policy=none)
set(mpich_on_this_machine HYDRA_LAUNCHER=fork HYDRA_IFACE=lo UCX_TLS=self,sm)
set(on_this_machine ${open_mpi_on_this_machine} ${mpich_on_this_machine})
add_custom_target(mpi_tests)

function(add_mpi_test name rank_count program)
  add_test(NAME ${name} COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${rank_count} $<TARGET_FILE:${program}> ${ARGN})
  add_dependencies(mpi_tests ${program})
  # A rank that fails an assertion must abort, or the others would wait for it. MPI's own leaks are not ours: the
  # tests count the library's allocations instead.
  set_tests_properties(${name} PROPERTIES LABELS mpi TIMEOUT 600 PROCESSORS 2 ENVIRONMENT
    "${on_this_machine};CMOCKA_TEST_ABORT=1;OMP_WAIT_POLICY=passive;ASAN_OPTIONS=detect_leaks=0")
endfunction()

add_mpi_test(mpi_1_rank 1 test_mpi)
add_mpi_test(mpi_2_ranks 2 test_mpi)
add_mpi_test(mpi_4_ranks 4 test_mpi)
add_mpi_test(mpi_3_ranks_small_chunks 3 test_mpi_small_chunks)
add_mpi_test(mpi_without_threads 2 test_mpi single)
if(TARGET test_fortran_mpi)
  add_mpi_test(fortran_mpi 3 test_fortran_mpi)
endif()

if(TARGET cuttree_mpi_cli)
  add_executable(default_threads default_threads.c)
  target_link_libraries(default_threads PRIVATE cuttree_test_support cuttree_mpi)
  add_dependencies(mpi_tests cuttree_cli cuttree_mpi_cli default_threads)
  add_test(NAME mpi_command
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test_command.sh ${PROJECT_BINARY_DIR} ${MPIEXEC_EXECUTABLE})
  set_tests_properties(mpi_command PROPERTIES LABELS mpi TIMEOUT 300 ENVIRONMENT "${on_this_machine}")
endif()
