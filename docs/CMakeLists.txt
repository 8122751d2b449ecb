# The C reference, from the comments of the public headers.
find_program(DOXYGEN_EXECUTABLE doxygen)
if(NOT DOXYGEN_EXECUTABLE)
  cuttree_leave_out("the C reference" "Doxygen was not found")
  return()
endif()

set(settings "@INCLUDE = docs/Doxyfile\nPROJECT_NUMBER = ${PROJECT_VERSION}
OUTPUT_DIRECTORY = \"${CMAKE_CURRENT_BINARY_DIR}\"\n")
file(CONFIGURE OUTPUT Doxyfile CONTENT "${settings}")
file(GLOB headers ${PROJECT_SOURCE_DIR}/include/*.h)
add_custom_command(OUTPUT html/index.html COMMAND ${DOXYGEN_EXECUTABLE} ${CMAKE_CURRENT_BINARY_DIR}/Doxyfile
                   DEPENDS Doxyfile c.md ${headers} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
add_custom_target(cuttree_reference ALL DEPENDS html/index.html)
install(DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/html DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cuttree)

if(CUTTREE_TESTS)
  file(CONFIGURE OUTPUT Doxyfile.strict CONTENT "${settings}HTML_OUTPUT = checked\nWARN_AS_ERROR = FAIL_ON_WARNINGS\n")
  add_test(NAME doxygen_has_no_warnings COMMAND ${DOXYGEN_EXECUTABLE} ${CMAKE_CURRENT_BINARY_DIR}/Doxyfile.strict
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()
