# A user's project that takes cuttree from a git URL.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C CXX)
include(FetchContent)
FetchContent_Declare(cuttree GIT_REPOSITORY ${URL} GIT_TAG main)
FetchContent_MakeAvailable(cuttree)

add_executable(example ${cuttree_SOURCE_DIR}/docs/examples/build_tree.c)
target_link_libraries(example PRIVATE cuttree::cuttree)
install(TARGETS example)

add_executable(static_example EXCLUDE_FROM_ALL ${cuttree_SOURCE_DIR}/docs/examples/build_tree.c)
target_link_libraries(static_example PRIVATE cuttree::static)

# A library of the user's that is exported needs ours to be exported too.
add_library(wrapper INTERFACE)
target_link_libraries(wrapper INTERFACE cuttree::cuttree)
install(TARGETS wrapper EXPORT consumer)
install(EXPORT consumer DESTINATION share/consumer)
