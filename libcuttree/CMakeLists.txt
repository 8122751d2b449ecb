# The core library. Files named mpi_* belong to libcuttree_mpi alone.
find_package(OpenMP REQUIRED COMPONENTS CXX)
foreach(package ZLIB EXPAT nlohmann_json)
  if(NOT TARGET ${package}::${package})
    find_package(${package} REQUIRED)
  endif()
endforeach()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER core_sources EXCLUDE REGEX "/mpi_[^/]*$")

add_library(cuttree_objects OBJECT ${core_sources})
target_include_directories(cuttree_objects PUBLIC ${PROJECT_SOURCE_DIR}/include ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(cuttree_objects PRIVATE $<$<BOOL:${CUTTREE_CHECKED}>:CUTTREE_CHECKED>)
target_compile_features(cuttree_objects PUBLIC cxx_std_20)
target_link_libraries(cuttree_objects PUBLIC OpenMP::OpenMP_CXX ZLIB::ZLIB EXPAT::EXPAT nlohmann_json::nlohmann_json)
set_target_properties(cuttree_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

# The R package always compiles a layer as one unit, so private names must differ within a layer.
set_target_properties(cuttree_objects PROPERTIES UNITY_BUILD ${CUTTREE_UNITY} UNITY_BUILD_MODE GROUP)
foreach(source ${core_sources})
  cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE path)
  string(REGEX MATCH "^[^/]+" layer ${path})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${layer})
endforeach()

add_library(cuttree SHARED $<TARGET_OBJECTS:cuttree_objects>)
add_library(cuttree_static STATIC $<TARGET_OBJECTS:cuttree_objects>)
foreach(library cuttree cuttree_static)
  target_include_directories(${library} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PRIVATE OpenMP::OpenMP_CXX ZLIB::ZLIB EXPAT::EXPAT)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME cuttree LINKER_LANGUAGE CXX)
endforeach()
set_target_properties(cuttree PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
target_link_options(cuttree PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/abi/cuttree.map")
add_library(cuttree::cuttree ALIAS cuttree)

include(${CMAKE_CURRENT_SOURCE_DIR}/mpi.cmake OPTIONAL)
