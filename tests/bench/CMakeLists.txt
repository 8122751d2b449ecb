# The programs behind `./dev bench`. The target `benchmarks` also builds those of the bindings.
if(NOT TARGET cuttree_cli OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR CMAKE_CROSSCOMPILING)
  add_custom_target(benchmarks)
  return()
endif()

pkg_check_modules(LEMON REQUIRED IMPORTED_TARGET lemon)
add_executable(bench_runner runner.cpp)
target_link_libraries(bench_runner PRIVATE cuttree PkgConfig::LEMON)
# LEMON 1.3 calls members of std::allocator that C++20 removed.
set_target_properties(bench_runner PROPERTIES CXX_STANDARD 17)
# LD_LIBRARY_PATH must be able to put another build's library first.
target_link_options(bench_runner PRIVATE LINKER:--enable-new-dtags)

add_executable(bench_check check.cpp)
target_link_libraries(bench_check PRIVATE cuttree)
add_dependencies(bench_check bench_runner cuttree_cli)
if(TARGET cuttree_mpi_cli)
  add_dependencies(bench_check cuttree_mpi_cli)
endif()
add_custom_target(benchmarks DEPENDS bench_check)

find_program(CUTTREE_BENCH_PYTHON python3 HINTS ${PROJECT_SOURCE_DIR}/.venv/bin REQUIRED NO_CACHE)
add_test(NAME bench COMMAND ${CUTTREE_BENCH_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/test_bench.py)
set_tests_properties(bench PROPERTIES LABELS bench TIMEOUT 300
  ENVIRONMENT "CUTTREE_BUILD=${PROJECT_BINARY_DIR};OMP_WAIT_POLICY=passive")
