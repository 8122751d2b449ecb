# A user's project that takes cuttree from a git URL.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C CXX)
include(FetchContent)
FetchContent_Declare(cuttree GIT_REPOSITORY ${URL} GIT_TAG main)
FetchContent_MakeAvailable(cuttree)

add_executable(example ${cuttree_SOURCE_DIR}/docs/examples/build_tree.c)
target_link_libraries(example PRIVATE cuttree::cuttree)
