# Each bench_NAME.c or .cpp is one program, built by the target `benchmarks` and run by `./dev bench NAME`.
add_custom_target(benchmarks)

file(GLOB bench_sources CONFIGURE_DEPENDS bench_*.c bench_*.cpp)
foreach(source ${bench_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} PRIVATE cuttree_test_support)
  add_dependencies(benchmarks ${name})
endforeach()
