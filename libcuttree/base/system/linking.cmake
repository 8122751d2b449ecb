# What differs between the systems' linkers.

# How a library or program names its own folder when it looks for a library.
if(APPLE)
  set(CUTTREE_ORIGIN @loader_path)
else()
  set(CUTTREE_ORIGIN $ORIGIN)
endif()

# cuttree_export_only(TARGET HEADER): the shared library exports the header's functions, and nothing else.
function(cuttree_export_only target header)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(READ ${header} text)
  string(REGEX MATCHALL "\nCUTTREE_API [^(]+" names "${text}")
  list(TRANSFORM names REPLACE ".*[ *\n]" "")
  list(JOIN names "\n" names)
  set(listing ${CMAKE_CURRENT_BINARY_DIR}/${target}.def)
  if(WIN32)
    # A list, not dllexport, so that the same objects and header serve the static library.
    file(CONFIGURE OUTPUT ${listing} CONTENT "EXPORTS\n${names}\n")
    target_sources(${target} PRIVATE ${listing})
  elseif(APPLE)
    # Zig's linker takes no list. Hidden visibility then does the work, but for the standard library's templates.
    include(CheckLinkerFlag)
    check_linker_flag(C "LINKER:-exported_symbol,_main" CUTTREE_LINKER_LISTS_EXPORTS)
    if(CUTTREE_LINKER_LISTS_EXPORTS)
      target_link_options(${target} PRIVATE "LINKER:-exported_symbol,_cuttree_*")
    endif()
  else()
    set(script ${PROJECT_SOURCE_DIR}/libcuttree/abi/cuttree.map)
    target_link_options(${target} PRIVATE "LINKER:--version-script,${script}")
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${script})
    # The script serves two libraries, and LLVM's linker would refuse the other's names.
    include(CheckLinkerFlag)
    check_linker_flag(C "LINKER:--undefined-version" CUTTREE_LINKER_TAKES_UNDEFINED_VERSION)
    if(CUTTREE_LINKER_TAKES_UNDEFINED_VERSION)
      target_link_options(${target} PRIVATE "LINKER:--undefined-version")
    endif()
  endif()
endfunction()
