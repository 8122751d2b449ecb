# The core's dependencies under pip, which may run where there is only a compiler.

# pip has installed this header among the build's requirements.
find_path(CUTTREE_JSON_INCLUDE nlohmann/json.hpp PATH_SUFFIXES nlohmann_json/include REQUIRED NO_CACHE
          HINTS ${CMAKE_PREFIX_PATH} NO_CMAKE_FIND_ROOT_PATH)
add_library(nlohmann_json::nlohmann_json INTERFACE IMPORTED)
target_include_directories(nlohmann_json::nlohmann_json INTERFACE ${CUTTREE_JSON_INCLUDE})

# Each of these serves one kind of file, which the library then refuses by name.
foreach(package ZLIB EXPAT)
  find_package(${package} QUIET)
  if(NOT ${package}_FOUND)
    message(WARNING "cuttree: ${package} was not found, so the files that need it will be refused")
    add_library(${package}::${package} INTERFACE IMPORTED)
    target_compile_definitions(${package}::${package} INTERFACE CUTTREE_WITHOUT_${package})
  endif()
endforeach()
