# The scenarios of scenarios.c under failing allocations, cancellation, threads side by side and a foreign locale.
add_library(cuttree_test_scenarios STATIC scenarios.c steps.c)
target_link_libraries(cuttree_test_scenarios PUBLIC cuttree_test_support)

add_library(cuttree_test_allocations OBJECT allocations.cpp)

set(topics out_of_memory cancellation concurrency)
# Wine and qemu do not pass limits on.
if(NOT WIN32 AND NOT CMAKE_CROSSCOMPILING_EMULATOR MATCHES qemu)
  list(APPEND topics resource_limits)
endif()
if(NOT CMAKE_CROSSCOMPILING)
  list(APPEND topics locale)
endif()
foreach(topic ${topics})
  add_executable(test_${topic} test_${topic}.c)
  target_link_libraries(test_${topic} PRIVATE cuttree_test_scenarios)
  add_test(NAME test_${topic} COMMAND test_${topic})
  set_tests_properties(test_${topic} PROPERTIES LABELS unit TIMEOUT 600 ENVIRONMENT OMP_WAIT_POLICY=passive)
endforeach()
foreach(program test_out_of_memory test_cancellation)
  # A library with a C++ runtime inside it would not call our operator new.
  target_link_libraries(${program} PRIVATE cuttree_test_allocations)
  if(CMAKE_CROSSCOMPILING)
    target_link_libraries(${program} PRIVATE cuttree_objects)
  endif()
endforeach()
if(TARGET test_resource_limits)
  set_property(TEST test_resource_limits APPEND PROPERTY ENVIRONMENT OMP_STACKSIZE=24M)
endif()
if(CMAKE_CROSSCOMPILING)
  return()
endif()

if(CUTTREE_WITH_OPENMP)
  add_test(NAME large_openmp_stacks COMMAND test_resource_limits a_cap_on_memory_*)
  set_tests_properties(large_openmp_stacks PROPERTIES
    LABELS hosts TIMEOUT 600 ENVIRONMENT "OMP_WAIT_POLICY=passive;GOMP_STACKSIZE=1G")

  find_package(OpenMP REQUIRED COMPONENTS C)
  add_executable(fork_then_load fork_then_load.c)
  target_include_directories(fork_then_load PRIVATE ${PROJECT_SOURCE_DIR}/include)
  target_link_libraries(fork_then_load PRIVATE OpenMP::OpenMP_C ${CMAKE_DL_LIBS})
  add_dependencies(fork_then_load cuttree)
  add_test(NAME fork_then_load COMMAND fork_then_load $<TARGET_FILE:cuttree>)
  set_tests_properties(fork_then_load PROPERTIES LABELS hosts ENVIRONMENT OMP_WAIT_POLICY=passive)
endif()

# Turkish has a decimal comma, and an I whose lower case is not i. The sources are in Debian's package locales.
set(locale ${CMAKE_CURRENT_BINARY_DIR}/tr_TR)
add_custom_command(OUTPUT ${locale}/LC_NUMERIC COMMAND localedef -i tr_TR -f ISO-8859-9 ${locale})
target_sources(test_locale PRIVATE ${locale}/LC_NUMERIC)
target_compile_definitions(test_locale PRIVATE LOCALE_FOLDER="${CMAKE_CURRENT_BINARY_DIR}")

add_executable(planted_fault EXCLUDE_FROM_ALL planted_fault.c)
target_link_libraries(planted_fault PRIVATE cuttree_test_support)
