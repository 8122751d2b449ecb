# Each fuzz_NAME.c is one target. replay_NAME runs it on its stored inputs, with any compiler; fuzz_NAME is the same
# code under libFuzzer, which the script `run` builds.
find_package(ZLIB REQUIRED)
add_library(cuttree_fuzz_support STATIC graph_reading.c input.c properties.c)
target_link_libraries(cuttree_fuzz_support PUBLIC cuttree_test_support ZLIB::ZLIB)

file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz_*.c)
foreach(source ${fuzz_sources})
  get_filename_component(program ${source} NAME_WE)
  string(REGEX REPLACE "^fuzz_" "" name ${program})
  add_executable(replay_${name} ${source} replay.c)
  target_link_libraries(replay_${name} PRIVATE cuttree_fuzz_support)
  add_test(NAME replay_${name} COMMAND replay_${name} ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name}.txt)
  set_tests_properties(replay_${name} PROPERTIES LABELS unit TIMEOUT 600 ENVIRONMENT OMP_WAIT_POLICY=passive)

  if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
    add_executable(${program} ${source})
    target_link_libraries(${program} PRIVATE cuttree_fuzz_support)
    target_link_options(${program} PRIVATE -fsanitize=fuzzer)
  endif()
endforeach()
