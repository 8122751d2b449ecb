# Each test_*.sh runs the programs as a user does, in a folder of its own.
if(NOT TARGET cuttree_cli)
  return()
endif()

file(GLOB scripts CONFIGURE_DEPENDS test_*.sh)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  string(REPLACE test_ cli_ name ${name})
  add_test(NAME ${name} COMMAND ${script} ${PROJECT_BINARY_DIR})
  set_tests_properties(${name} PROPERTIES LABELS cli TIMEOUT 300)
endforeach()
