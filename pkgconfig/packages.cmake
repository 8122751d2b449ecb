# The targets `package` (a .deb of all that was built) and `package_source` (a source archive).
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The cuttree project" CACHE STRING "The maintainer of the .deb")
set(CPACK_PACKAGE_DESCRIPTION "A library and programs that find the minimum cut of every pair of vertices
(the Gomory-Hu tree) and all global minimum cuts (the cactus).")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "graphviz, pkg-config, zlib1g-dev, libexpat1-dev")
if(TARGET cuttree_mpi)
  string(APPEND CPACK_DEBIAN_PACKAGE_SUGGESTS ", openmpi-bin, libopenmpi-dev")
endif()

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME cuttree-${PROJECT_VERSION})
string(REGEX REPLACE "[][+.*?()^$|\\\\]" "\\\\\\0" source_pattern ${PROJECT_SOURCE_DIR})
string(REGEX REPLACE "[][+.*?()^$|\\\\]" "\\\\\\0" binary_pattern ${PROJECT_BINARY_DIR})
set(CPACK_SOURCE_IGNORE_FILES "^${source_pattern}/(\\.git|\\.venv|\\.[a-z]+_cache|build[^/]*|dist)(/|$)"
  "^${binary_pattern}(/|$)" "/__pycache__/")
include(CPack)
