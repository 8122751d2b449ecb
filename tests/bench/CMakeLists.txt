# Each bench_NAME.c or .cpp, with the sources in a folder NAME if there is one, is one program. The target
# `benchmarks` builds them, and `./dev bench NAME` runs one.
add_custom_target(benchmarks)

file(GLOB bench_sources CONFIGURE_DEPENDS bench_*.c bench_*.cpp)
if(NOT TARGET cuttree_mpi)
  list(FILTER bench_sources EXCLUDE REGEX "/bench_mpi[^/]*$")
endif()
foreach(source ${bench_sources})
  get_filename_component(program ${source} NAME_WE)
  string(REGEX REPLACE "^bench_" "" name ${program})
  file(GLOB parts CONFIGURE_DEPENDS ${name}/*.c ${name}/*.cpp)
  add_executable(${program} EXCLUDE_FROM_ALL ${source} ${parts})
  target_link_libraries(${program} PRIVATE cuttree_test_support)
  add_dependencies(benchmarks ${program})
endforeach()

pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET lemon igraph)
target_link_libraries(bench_trees PRIVATE PkgConfig::PEERS)
# LEMON 1.3 calls members of std::allocator that C++20 removed.
set_target_properties(bench_trees PROPERTIES CXX_STANDARD 17)

if(TARGET bench_mpi)
  target_link_libraries(bench_mpi PRIVATE cuttree_mpi)
endif()
