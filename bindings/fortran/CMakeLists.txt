# The Fortran modules cuttree and cuttree_mpi, each in a library of its own so that serial programs need no MPI.
if(NOT CMAKE_Fortran_COMPILER)
  cuttree_leave_out("the Fortran modules" "no Fortran compiler was found")
  return()
endif()
include(interfaces.cmake)

add_compile_options("$<$<Fortran_COMPILER_ID:GNU>:-std=f2018;-Wall;-Wextra>")
if(CUTTREE_WERROR)
  add_compile_options("$<$<Fortran_COMPILER_ID:GNU>:-Werror>")
endif()
set(installed_modules ${CMAKE_INSTALL_INCLUDEDIR}/cuttree)

# libgfortran refers weakly to these, and calls them all once a program has threads, as ours do. A static link would
# leave some of them null, and the program would crash at its exit.
if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
  set(pc_private_flags cond_broadcast cond_destroy cond_init cond_wait create getspecific join key_create key_delete
      mutex_destroy mutex_init mutex_lock mutex_trylock mutex_unlock rwlock_destroy rwlock_init rwlock_rdlock
      rwlock_tryrdlock rwlock_trywrlock rwlock_unlock rwlock_wrlock self setspecific)
  list(TRANSFORM pc_private_flags PREPEND --undefined=pthread_)
  list(JOIN pc_private_flags "," pc_private_flags)
  string(PREPEND pc_private_flags -Wl,)
endif()

# cuttree_add_fortran_library(NAME MODULE CORE target... USES target... REQUIRES package... SOURCES file...)
# Makes and installs libcuttree_NAME, shared and static, with its modules, their sources and its pkg-config file.
# It links the targets of CORE, and the static one their _static twins.
function(cuttree_add_fortran_library name module)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "CORE;USES;REQUIRES;SOURCES")
  set(library cuttree_${name})
  string(REPLACE "_" "-" package ${library})
  set(modules ${CMAKE_CURRENT_BINARY_DIR}/${name}_modules)
  file(MAKE_DIRECTORY ${modules})

  add_library(${library}_objects OBJECT ${arg_SOURCES})
  target_link_libraries(${library}_objects PRIVATE ${arg_CORE} ${arg_USES})
  # Or gfortran may keep local arrays where threads would share them.
  target_compile_options(${library}_objects PRIVATE $<$<Fortran_COMPILER_ID:GNU>:-frecursive>)
  set_target_properties(${library}_objects PROPERTIES POSITION_INDEPENDENT_CODE ON Fortran_MODULE_DIRECTORY ${modules})
  add_library(${library} SHARED $<TARGET_OBJECTS:${library}_objects>)
  add_library(${library}_static STATIC $<TARGET_OBJECTS:${library}_objects>)
  list(TRANSFORM arg_CORE APPEND _static OUTPUT_VARIABLE static_core)
  target_link_libraries(${library} PUBLIC ${arg_CORE} ${arg_USES})
  target_link_libraries(${library}_static PUBLIC ${static_core} ${arg_USES})
  foreach(target ${library} ${library}_static)
    target_include_directories(${target} INTERFACE
      $<BUILD_INTERFACE:${modules}> $<INSTALL_INTERFACE:${installed_modules}>)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${library} LINKER_LANGUAGE Fortran)
  endforeach()
  set_target_properties(${library} PROPERTIES
    VERSION ${PROJECT_VERSION} SOVERSION 1 EXPORT_NAME ${name} INSTALL_RPATH ${CUTTREE_ORIGIN})
  add_library(cuttree::${name} ALIAS ${library})

  install(TARGETS ${library} EXPORT ${package}-targets)
  install(TARGETS ${library}_static)
  install(EXPORT ${package}-targets NAMESPACE cuttree:: DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/cuttree)
  install(DIRECTORY ${modules}/ DESTINATION ${installed_modules} FILES_MATCHING PATTERN *.mod)
  install(FILES ${arg_SOURCES} DESTINATION ${installed_modules})

  file(RELATIVE_PATH pc_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
  string(REGEX REPLACE "/$" "" pc_prefix ${pc_prefix})
  file(RELATIVE_PATH pc_libdir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
  file(RELATIVE_PATH pc_moduledir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR}/cuttree)
  list(JOIN arg_REQUIRES " " requires)
  configure_file(cuttree-fortran.pc.in ${package}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${package}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

set(interfaces ${CMAKE_CURRENT_BINARY_DIR}/cuttree_c.f90)
cuttree_write_fortran_interfaces(${PROJECT_SOURCE_DIR}/include/cuttree.h cuttree_c ${interfaces})
file(GLOB sources CONFIGURE_DEPENDS src/*.f90)
list(FILTER sources EXCLUDE REGEX "/cuttree_mpi[^/]*$")
cuttree_add_fortran_library(fortran cuttree CORE cuttree REQUIRES cuttree SOURCES ${interfaces} ${sources})

if(TARGET cuttree_mpi AND MPI_Fortran_FOUND AND MPI_Fortran_HAVE_F08_MODULE)
  set(interfaces ${CMAKE_CURRENT_BINARY_DIR}/cuttree_mpi_c.f90)
  cuttree_write_fortran_interfaces(${PROJECT_SOURCE_DIR}/include/cuttree_mpi.h cuttree_mpi_c ${interfaces})
  cuttree_add_fortran_library(fortran_mpi cuttree_mpi CORE cuttree_fortran cuttree_mpi USES MPI::MPI_Fortran
    REQUIRES cuttree-fortran cuttree-mpi SOURCES ${interfaces} src/cuttree_mpi.f90)
elseif(CUTTREE_MPI)
  cuttree_leave_out("the Fortran module cuttree_mpi" "no MPI with the module mpi_f08 was found")
endif()

if(CUTTREE_TESTS)
  add_subdirectory(tests)
endif()
