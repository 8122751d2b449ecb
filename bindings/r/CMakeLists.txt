# The R source package. The build only packs it; R compiles it when it is installed.
find_package(SWIG 4.0 QUIET)
find_program(RSCRIPT_EXECUTABLE Rscript)
if(NOT SWIG_FOUND OR NOT RSCRIPT_EXECUTABLE)
  cuttree_leave_out("the R package" "R or SWIG was not found")
  return()
endif()

set(glue_folder ${CMAKE_CURRENT_SOURCE_DIR}/package/src)
set(tarball ${CMAKE_CURRENT_BINARY_DIR}/cuttree_${PROJECT_VERSION}.tar.gz)

file(GLOB_RECURSE packed_files CONFIGURE_DEPENDS package/* ${PROJECT_SOURCE_DIR}/bindings/swig/*.i
  ${PROJECT_SOURCE_DIR}/libcuttree/*.cpp ${PROJECT_SOURCE_DIR}/libcuttree/*.hpp)
list(FILTER packed_files EXCLUDE REGEX "/package/tools/checkout/")
add_custom_command(OUTPUT ${tarball}
  COMMAND ${RSCRIPT_EXECUTABLE} --vanilla ${CMAKE_CURRENT_SOURCE_DIR}/make_tarball.R
          ${PROJECT_SOURCE_DIR} ${PROJECT_VERSION} ${SWIG_EXECUTABLE} "$<$<BOOL:${CUTTREE_WERROR}>:-Wall;-Werror>"
  DEPENDS make_tarball.R ${PROJECT_SOURCE_DIR}/include/cuttree.h ${packed_files}
  VERBATIM COMMAND_EXPAND_LISTS)
add_custom_target(cuttree_r ALL DEPENDS ${tarball})
install(FILES ${tarball} DESTINATION ${CMAKE_INSTALL_DATADIR}/cuttree)

if(NOT CUTTREE_TESTS)
  return()
endif()

# Holds our own C to the project's warnings, and gives clang-tidy its flags.
execute_process(COMMAND ${RSCRIPT_EXECUTABLE} --vanilla -e "cat(R.home('include'))" OUTPUT_VARIABLE r_headers)
file(GLOB glue_sources CONFIGURE_DEPENDS ${glue_folder}/*.c)
list(FILTER glue_sources EXCLUDE REGEX "_wrap.c$")
add_library(cuttree_r_glue OBJECT ${glue_sources})
target_include_directories(cuttree_r_glue PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_include_directories(cuttree_r_glue SYSTEM PRIVATE ${r_headers})

# r_check is the one test that compiles the core. The others use the package that it leaves in cuttree.Rcheck.
add_test(NAME r_check COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tests/check ${RSCRIPT_EXECUTABLE} ${tarball}
  ${CMAKE_CXX_COMPILER_LAUNCHER})
set_tests_properties(r_check PROPERTIES FIXTURES_SETUP r_package LABELS r TIMEOUT 1800 COST 1000
  ENVIRONMENT OMP_WAIT_POLICY=passive)
add_test(NAME r_testthat COMMAND ${RSCRIPT_EXECUTABLE} --vanilla testthat.R
  WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/cuttree.Rcheck/00_pkg_src/cuttree/tests)
add_test(NAME r_example COMMAND ${RSCRIPT_EXECUTABLE} --vanilla ${CMAKE_CURRENT_SOURCE_DIR}/tests/test_example.R
  ${PROJECT_SOURCE_DIR}/docs)
set_tests_properties(r_testthat r_example PROPERTIES FIXTURES_REQUIRED r_package LABELS r TIMEOUT 900
  ENVIRONMENT "R_LIBS=${CMAKE_CURRENT_BINARY_DIR}/cuttree.Rcheck;OMP_WAIT_POLICY=passive")

add_test(NAME r_install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tests/install ${RSCRIPT_EXECUTABLE} ${PROJECT_SOURCE_DIR}
  ${tarball} $<TARGET_FILE:cuttree_static>)
set_tests_properties(r_install PROPERTIES LABELS r TIMEOUT 900 ENVIRONMENT OMP_WAIT_POLICY=passive)

# ./dev bench r
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL add_dependencies benchmarks cuttree_r cuttree_static)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/tests/bin/bench_r CONTENT "#!/bin/sh
exec '${RSCRIPT_EXECUTABLE}' --vanilla '${CMAKE_CURRENT_SOURCE_DIR}/bench/overhead.R' '${tarball}' \\
  '$<TARGET_FILE:cuttree_static>' '${PROJECT_BINARY_DIR}/tests/bin/bench_runner' \"$@\"
" FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
