# All that the JNI library does differently on each system. Sets `platform`, its folder in the jar, which
# NativeLibrary.java must spell alike.
string(TOLOWER ${CMAKE_SYSTEM_NAME} system)
string(TOLOWER ${CMAKE_SYSTEM_PROCESSOR} processor)
if(APPLE AND CMAKE_OSX_ARCHITECTURES MATCHES "^[^;]+$")
  set(processor ${CMAKE_OSX_ARCHITECTURES})
endif()
string(REPLACE amd64 x86_64 processor ${processor})
string(REPLACE arm64 aarch64 processor ${processor})

if(APPLE)
  set(system macos)
elseif(WIN32)
  set_target_properties(cuttree_jni PROPERTIES PREFIX "")
else()
  # OpenMP's threads outlive a class loader, so their code must never be unloaded.
  target_link_options(cuttree_jni PRIVATE
    "LINKER:--version-script,${CMAKE_CURRENT_SOURCE_DIR}/jni/exports.map,-z,nodelete,-z,defs")
  include(CheckSymbolExists)
  check_symbol_exists(__GLIBC__ stdio.h CUTTREE_HAS_GLIBC)
  if(system STREQUAL linux AND NOT CUTTREE_HAS_GLIBC)
    set(system linux-musl)
  endif()
endif()
set(platform ${system}-${processor})
