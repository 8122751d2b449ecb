# The programs see the public headers alone.
add_library(cuttree_commands STATIC
  application_commands.cpp cactus_commands.cpp commands.cpp console.cpp file_commands.cpp help.cpp job.cpp lists.cpp
  parse.cpp report.cpp save.cpp text.cpp tree_commands.cpp system/posix.cpp system/windows.cpp)
target_link_libraries(cuttree_commands PUBLIC cuttree)
# These run once, and would take most of the compile time at a higher level.
set_source_files_properties(commands.cpp help.cpp manual.cpp parse.cpp PROPERTIES COMPILE_OPTIONS -Og)

add_executable(cuttree_cli main.cpp)
target_link_libraries(cuttree_cli PRIVATE cuttree_commands)
set_target_properties(cuttree_cli PROPERTIES OUTPUT_NAME cuttree)

if(TARGET cuttree_mpi)
  add_executable(cuttree_mpi_cli mpi_main.cpp)
  target_link_libraries(cuttree_mpi_cli PRIVATE cuttree_commands cuttree_mpi)
  set_target_properties(cuttree_mpi_cli PROPERTIES OUTPUT_NAME cuttree-mpi)
endif()

if(CMAKE_CROSSCOMPILING)
  message(STATUS "cuttree: leaving out the man page: a cross build cannot run the program that writes it")
  return()
endif()
add_executable(cuttree_manual manual.cpp)
target_link_libraries(cuttree_manual PRIVATE cuttree_commands)
set_target_properties(cuttree_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(OUTPUT cuttree.1 COMMAND cuttree_manual man cuttree.1 DEPENDS cuttree_manual cuttree VERBATIM)
add_custom_target(cuttree_man_page ALL DEPENDS cuttree.1)
if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(update_options_page COMMAND cuttree_manual options ${PROJECT_SOURCE_DIR}/docs/options.md VERBATIM)
endif()
