# Tests of parts that the ABI does not show. They link the core's own objects, but for the sweep, which is compiled
# again with its checks and probes.
add_library(cuttree_test_internal STATIC families.cpp ${PROJECT_SOURCE_DIR}/libcuttree/strategy/sweep/sweep.cpp)
target_compile_definitions(cuttree_test_internal PUBLIC CUTTREE_CHECKED)
target_include_directories(cuttree_test_internal PUBLIC ${PROJECT_SOURCE_DIR}/libcuttree ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(cuttree_test_internal PUBLIC cuttree_static PkgConfig::CMOCKA)

file(GLOB internal_sources CONFIGURE_DEPENDS test_*.cpp)
if(WIN32)
  list(FILTER internal_sources EXCLUDE REGEX "/test_resources.cpp$")  # Windows has no control groups
endif()
if(CUTTREE_TEST_REFERENCE OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  list(FILTER internal_sources EXCLUDE REGEX "/test_verify_memory.cpp$")  # it would count an emulator's memory
endif()
foreach(source ${internal_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  if(name STREQUAL test_verify_methods)
    # The oracles call the C API, which must come from the shared library: the static one would bring a second sweep.
    target_link_libraries(${name} PRIVATE cuttree_test_support cuttree)
  endif()
  target_link_libraries(${name} PRIVATE cuttree_test_internal)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES LABELS internal TIMEOUT 600 ENVIRONMENT OMP_WAIT_POLICY=passive)
endforeach()
target_link_libraries(test_cactus_threads PRIVATE cuttree_test_allocations)
