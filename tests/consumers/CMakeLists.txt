# Each output format, loaded by programs that people load it with.
add_executable(write_trees write_trees.c)
target_link_libraries(write_trees PRIVATE cuttree_test_support)

set(tree_folder ${CMAKE_CURRENT_BINARY_DIR}/trees)
file(MAKE_DIRECTORY ${tree_folder})
add_test(NAME consumers_write COMMAND write_trees WORKING_DIRECTORY ${tree_folder})
set_tests_properties(consumers_write PROPERTIES LABELS consumers FIXTURES_SETUP written_trees)

# Debian's packages serve Debian's Python, which another on the path may hide.
find_program(CUTTREE_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME consumers_python COMMAND ${CUTTREE_TEST_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/load_trees.py)
add_test(NAME consumers_r COMMAND Rscript ${CMAKE_CURRENT_SOURCE_DIR}/load_trees.R)
set_tests_properties(consumers_python consumers_r PROPERTIES
  LABELS consumers FIXTURES_REQUIRED written_trees WORKING_DIRECTORY ${tree_folder} ENVIRONMENT LC_ALL=C.UTF-8)

# The other way round: graphs as those programs write them.
add_test(NAME consumers_exports COMMAND ${CUTTREE_TEST_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/exports/read_exports.py
  $<TARGET_FILE:cuttree>)
set_tests_properties(consumers_exports PROPERTIES LABELS consumers ENVIRONMENT LC_ALL=C.UTF-8)
