# The libraries that cuttree and its tests need, static, from the unpacked packages in SOURCES. See the script prepare.
cmake_minimum_required(VERSION 3.21)
project(cuttree_libraries LANGUAGES C)
set(CMAKE_BUILD_TYPE Release)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_INSTALL_LIBDIR lib)
foreach(package zlib expat cmocka)
  file(GLOB ${package} ${SOURCES}/${package}-*)
endforeach()

# Their own builds make shared libraries too, change their source folders, or fail with Debian's patches.
add_library(expat STATIC ${expat}/expat/lib/xmlparse.c ${expat}/expat/lib/xmlrole.c ${expat}/expat/lib/xmltok.c)
file(TOUCH ${CMAKE_BINARY_DIR}/expat_config.h)
target_include_directories(expat PRIVATE ${CMAKE_BINARY_DIR})
target_compile_definitions(expat PRIVATE BYTEORDER=1234 XML_CONTEXT_BYTES=1024 XML_DTD=1 XML_GE=1 XML_NS=1
  $<$<NOT:$<PLATFORM_ID:Windows>>:XML_DEV_URANDOM>)

file(GLOB zlib_sources ${zlib}/*.c)
list(FILTER zlib_sources EXCLUDE REGEX "/gz[^/]*$")
add_library(z STATIC ${zlib_sources})
target_compile_definitions(z PRIVATE fdopen=fdopen)  # or it takes macOS for the old Mac OS, which had none

add_library(cmocka STATIC ${cmocka}/src/cmocka.c)
target_include_directories(cmocka PRIVATE ${cmocka}/include)
target_compile_definitions(cmocka PRIVATE HAVE_INTTYPES_H HAVE_SIGNAL_H HAVE_STRINGS_H HAVE_GCC_THREAD_LOCAL_STORAGE)
file(WRITE ${CMAKE_BINARY_DIR}/cmocka.pc
  "Name: cmocka\nDescription:\nVersion: 1\nCflags: -I${CMAKE_INSTALL_PREFIX}/include\n"
  "Libs: -L${CMAKE_INSTALL_PREFIX}/lib -lcmocka\n")

install(TARGETS expat z cmocka)
install(FILES ${expat}/expat/lib/expat.h ${expat}/expat/lib/expat_external.h
              ${zlib}/zlib.h ${zlib}/zconf.h ${cmocka}/include/cmocka.h TYPE INCLUDE)
install(FILES ${CMAKE_BINARY_DIR}/cmocka.pc DESTINATION lib/pkgconfig)

# Headers alone, which serve every system.
install(DIRECTORY /usr/include/nlohmann TYPE INCLUDE)
install(DIRECTORY /usr/share/cmake/nlohmann_json DESTINATION share/cmake)
