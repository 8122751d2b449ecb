# In the folders that mirror the core's layers, each test_*.c is one cmocka program that sees only the C ABI.
# Each other folder brings its own CMakeLists.txt.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
set(CMAKE_C_STANDARD 11)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(cuttree_test_support STATIC ${support_sources})
target_include_directories(cuttree_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(cuttree_test_support PUBLIC _GNU_SOURCE TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(cuttree_test_support PUBLIC cuttree PkgConfig::CMOCKA Threads::Threads m)
if(WIN32)
  target_sources(cuttree_test_support PRIVATE support/windows/posix.c)
  target_include_directories(cuttree_test_support PUBLIC support/windows)
  target_compile_options(cuttree_test_support PUBLIC
    $<$<COMPILE_LANGUAGE:C>:-include${CMAKE_CURRENT_SOURCE_DIR}/support/windows/posix.h>)
endif()

set(layers graph tree strategy cactus generate io abi)
list(TRANSFORM layers APPEND /test_*.c)
file(GLOB test_sources CONFIGURE_DEPENDS ${layers})
if(WIN32)
  list(FILTER test_sources EXCLUDE REGEX "/test_output_file.c$")
else()
  list(FILTER test_sources EXCLUDE REGEX "/test_windows_[^/]*$")
endif()
foreach(source ${test_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE cuttree_test_support)
  add_test(NAME ${name} COMMAND ${name})
  # Tests run side by side, where spinning threads would only take time from each other.
  set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 600 ENVIRONMENT OMP_WAIT_POLICY=passive)
endforeach()

file(GLOB test_folders CONFIGURE_DEPENDS */CMakeLists.txt)
# ./dev cross names this machine's own program. The target has none of the other programs and libraries that these use.
if(CUTTREE_TEST_REFERENCE)
  list(FILTER test_folders EXCLUDE REGEX "/(bench|consumers|install)/CMakeLists.txt$")
endif()
if(WIN32)
  list(FILTER test_folders EXCLUDE REGEX "/fuzz/CMakeLists.txt$")  # their oracle for UTF-8 is the C library's
endif()
foreach(list_file ${test_folders})
  get_filename_component(folder ${list_file} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
