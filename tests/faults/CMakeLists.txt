# The scenarios of scenarios.c under failing allocations, cancellation, threads side by side and a foreign locale.
add_library(cuttree_test_scenarios STATIC scenarios.c steps.c)
target_link_libraries(cuttree_test_scenarios PUBLIC cuttree_test_support)

add_library(cuttree_test_allocations OBJECT allocations.cpp)

foreach(topic out_of_memory cancellation concurrency locale resource_limits)
  add_executable(test_${topic} test_${topic}.c)
  target_link_libraries(test_${topic} PRIVATE cuttree_test_scenarios)
  add_test(NAME test_${topic} COMMAND test_${topic})
  set_tests_properties(test_${topic} PROPERTIES LABELS unit TIMEOUT 600 ENVIRONMENT OMP_WAIT_POLICY=passive)
endforeach()
set_property(TEST test_resource_limits APPEND PROPERTY ENVIRONMENT OMP_STACKSIZE=24M)
target_link_libraries(test_out_of_memory PRIVATE cuttree_test_allocations)
target_link_libraries(test_cancellation PRIVATE cuttree_test_allocations)

# Turkish has a decimal comma, and an I whose lower case is not i. The sources are in Debian's package locales.
set(locale ${CMAKE_CURRENT_BINARY_DIR}/tr_TR)
add_custom_command(OUTPUT ${locale}/LC_NUMERIC COMMAND localedef -i tr_TR -f ISO-8859-9 ${locale})
target_sources(test_locale PRIVATE ${locale}/LC_NUMERIC)
target_compile_definitions(test_locale PRIVATE LOCALE_FOLDER="${CMAKE_CURRENT_BINARY_DIR}")

add_executable(planted_fault EXCLUDE_FROM_ALL planted_fault.c)
target_link_libraries(planted_fault PRIVATE cuttree_test_support)
