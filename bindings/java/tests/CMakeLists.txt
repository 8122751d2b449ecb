# JUnit runs against the finished jar, as users would. The benchmark is built here too.
foreach(name junit-jupiter-api junit-platform-commons opentest4j apiguardian-api junit-platform-console-standalone)
  find_file(CUTTREE_JAR_${name} ${name}.jar PATH_SUFFIXES share/java PATHS /usr REQUIRED)
endforeach()
set(junit ${CUTTREE_JAR_junit-jupiter-api}:${CUTTREE_JAR_junit-platform-commons}:${CUTTREE_JAR_opentest4j})
string(APPEND junit :${CUTTREE_JAR_apiguardian-api})

set(classes ${CMAKE_CURRENT_BINARY_DIR}/classes)
file(GLOB sources CONFIGURE_DEPENDS cuttree/*.java ../bench/*.java ${PROJECT_SOURCE_DIR}/docs/examples/*.java)
add_custom_command(OUTPUT classes.stamp
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${classes}
  COMMAND ${javac} -g -cp ${jar}:${junit}:${CUTTREE_JGRAPHT} -d ${classes} ${sources}
  COMMAND ${CMAKE_COMMAND} -E touch classes.stamp
  DEPENDS cuttree_jar ${jar} ${sources}
  COMMENT "Compiling the Java tests, example and benchmark" COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(cuttree_java_tests ALL DEPENDS classes.stamp)

set(java ${Java_JAVA_EXECUTABLE} -Xcheck:jni -XX:TieredStopAtLevel=1 -XX:+UseSerialGC)
add_test(NAME java COMMAND ${java} -Dcuttree.samples=${CMAKE_CURRENT_SOURCE_DIR}/samples
  -cp ${jar}:${classes}:${CUTTREE_JGRAPHT}:${CUTTREE_JAR_junit-platform-console-standalone}
  org.junit.platform.console.ConsoleLauncher
  --select-package cuttree --include-engine junit-jupiter --fail-if-no-tests --disable-banner --disable-ansi-colors)
# This one runs without JGraphT.
add_test(NAME java_example COMMAND ${java} -cp ${jar}:${classes} BuildTree
  ${PROJECT_SOURCE_DIR}/docs/examples/network.txt network.tree)
set_tests_properties(java_example PROPERTIES
  PASS_REGULAR_EXPRESSION "Oslo and Bergen weighs 8.5\nedges that cross it: 2\n$")
# -Xcheck:jni only prints its warnings. The JVM needs a UTF-8 locale for file names with emoji.
set_tests_properties(java java_example PROPERTIES LABELS java TIMEOUT 600
  FAIL_REGULAR_EXPRESSION "WARNING in native method;WARNING: JNI;Warning:;FATAL ERROR"
  ENVIRONMENT "LC_ALL=C.UTF-8;OMP_WAIT_POLICY=passive")

# Options are kept in Java and reach C as text, and every status becomes an exception.
add_test(NAME java_complete COMMAND ${CMAKE_COMMAND} -DHEADER=${PROJECT_SOURCE_DIR}/include/cuttree.h
  -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/../src/cuttree -DPREFIX=Native[.:]+
  "-DEXCEPT=options_copy|options_set_(int64|double|progress|executor)|status_text|text_free"
  -P ${PROJECT_SOURCE_DIR}/bindings/check_complete.cmake)
set_tests_properties(java_complete PROPERTIES LABELS java)

file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/tests/bin/bench_java CONTENT "#!/bin/sh
exec '${Java_JAVA_EXECUTABLE}' -cp '${jar}:${classes}:${CUTTREE_JGRAPHT}' \\
  Benchmark '${PROJECT_BINARY_DIR}/tests/bin/bench_runner' \"$@\"
" FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL add_dependencies benchmarks cuttree_java_tests)
