# What the Python package holds beside its source, as the install component `python`. pip gets here through
# pyproject.toml. The package calls the library by ctypes, so nothing here needs Python.
if(NOT TARGET cuttree_cli)
  cuttree_leave_out("the Python package" "it needs the cuttree program")
  return()
endif()
add_library(cuttree_python_support MODULE support.c)
add_custom_target(cuttree_python)
add_dependencies(cuttree_python cuttree_cli cuttree_python_support)

# A wheel holds no links, so the library goes under the name that the program asks for.
if(WIN32)
  set(library $<TARGET_FILE_NAME:cuttree>)
else()
  set(library $<TARGET_SONAME_FILE_NAME:cuttree>)
endif()
if(CUTTREE_WHEEL)
  set_target_properties(cuttree_cli PROPERTIES
    BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>)
endif()
set(index ${CMAKE_CURRENT_BINARY_DIR}/$<CONFIG>/files.json)
file(GENERATE OUTPUT ${index} CONTENT "{
  \"program\": \"$<TARGET_FILE_NAME:cuttree_cli>\",
  \"library\": \"${library}\", \"header\": \"cuttree.h\",
  \"support\": \"$<TARGET_FILE_NAME:cuttree_python_support>\", \"support_header\": \"support.h\"
}\n")

set(into_package DESTINATION cuttree/_built COMPONENT python EXCLUDE_FROM_ALL)
install(PROGRAMS $<TARGET_FILE:cuttree> RENAME ${library} ${into_package})
install(PROGRAMS $<TARGET_FILE:cuttree_cli> $<TARGET_FILE:cuttree_python_support> ${into_package})
install(FILES ${index} ${PROJECT_SOURCE_DIR}/include/cuttree.h support.h ${into_package})

if(CUTTREE_TESTS)
  add_subdirectory(tests)
endif()
