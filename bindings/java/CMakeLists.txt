# cuttree.jar with the native library inside, its POM, and the jars of its sources and its Javadoc.
find_package(Java 11 QUIET COMPONENTS Development)
find_package(SWIG 4.0 QUIET)
if(Java_FOUND)
  # FindJNI would also ask for AWT, which a headless JDK lacks.
  file(REAL_PATH ${Java_JAVAC_EXECUTABLE} javac)
  get_filename_component(jdk_include ${javac}/../../include ABSOLUTE)
  string(TOLOWER ${CMAKE_SYSTEM_NAME} system)
  find_path(CUTTREE_JNI_INCLUDE jni.h HINTS ${jdk_include} ENV JAVA_HOME PATH_SUFFIXES include)
endif()
if(NOT CUTTREE_JNI_INCLUDE OR NOT Java_FOUND)
  cuttree_leave_out("the jar" "no JDK of version 11 or later was found")
  return()
elseif(NOT SWIG_FOUND)
  cuttree_leave_out("the jar" "SWIG was not found")
  return()
endif()

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
set(generated_sources ${generated}/cuttree/Native.java ${generated}/cuttree/NativeJNI.java)
set(wrapper ${CMAKE_CURRENT_BINARY_DIR}/wrapper.cpp)
# A pointer that has no typemap makes a SWIGTYPE class, which is not compiled, so that javac then fails.
add_custom_command(OUTPUT ${wrapper} ${generated_sources}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${generated}/cuttree
  COMMAND ${SWIG_EXECUTABLE} -c++ -java -package cuttree -I${PROJECT_SOURCE_DIR}/include
          -I${PROJECT_SOURCE_DIR}/bindings/swig -outdir ${generated}/cuttree -o ${wrapper}
          ${CMAKE_CURRENT_SOURCE_DIR}/jni/cuttree.i
  DEPENDS jni/cuttree.i ../swig/cuttree_common.i ${PROJECT_SOURCE_DIR}/include/cuttree.h
  COMMENT "Generating the JNI layer" VERBATIM)

add_library(cuttree_jni MODULE ${wrapper} jni/bridge.cpp)
target_include_directories(cuttree_jni PRIVATE jni)
target_include_directories(cuttree_jni SYSTEM PRIVATE ${CUTTREE_JNI_INCLUDE} ${CUTTREE_JNI_INCLUDE}/${system})
target_link_libraries(cuttree_jni PRIVATE cuttree_static)
# OpenMP's threads outlive a class loader, so their code must never be unloaded.
target_link_options(cuttree_jni PRIVATE
  "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/jni/exports.map,-z,nodelete,-z,defs")
set_target_properties(cuttree_jni PROPERTIES SKIP_BUILD_RPATH ON)

# These tools run for seconds, where the JVM's optimising compiler costs more than it saves.
set(quick_jvm -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC)
set(javac ${Java_JAVAC_EXECUTABLE} ${quick_jvm} --release 11 -encoding UTF-8 -Xlint:all
          $<$<BOOL:${CUTTREE_WERROR}>:-Werror>)
string(TOLOWER ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR} platform)
set(jars ${PROJECT_BINARY_DIR}/lib)
set(jar ${jars}/cuttree.jar)
set(pom ${jars}/cuttree.pom)
set(license ${PROJECT_SOURCE_DIR}/LICENSE)
set(classes ${CMAKE_CURRENT_BINARY_DIR}/classes)
configure_file(pom.xml.in ${pom} @ONLY)
configure_file(MANIFEST.MF.in MANIFEST.MF @ONLY)
file(GLOB sources CONFIGURE_DEPENDS src/cuttree/*.java)

add_custom_command(OUTPUT ${jar}
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${classes}
  COMMAND ${javac} -g -d ${classes} ${sources} ${generated_sources}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${classes}/cuttree/native/${platform}
          ${classes}/META-INF/maven/cuttree/cuttree
  COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:cuttree_jni> ${classes}/cuttree/native/${platform}
  COMMAND ${CMAKE_COMMAND} -E copy ${pom} ${classes}/META-INF/maven/cuttree/cuttree/pom.xml
  COMMAND ${CMAKE_COMMAND} -E copy ${license} ${classes}/META-INF
  COMMAND ${Java_JAR_EXECUTABLE} --create --file ${jar} --manifest MANIFEST.MF -C ${classes} .
  DEPENDS cuttree_jni ${sources} ${generated_sources} ${pom} ${license} ${CMAKE_CURRENT_BINARY_DIR}/MANIFEST.MF
  COMMENT "Building cuttree.jar" COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(cuttree_jar ALL DEPENDS ${jar})

set(javadoc ${CMAKE_CURRENT_BINARY_DIR}/javadoc)
add_custom_command(OUTPUT ${jars}/cuttree-sources.jar ${jars}/cuttree-javadoc.jar
  COMMAND ${Java_JAR_EXECUTABLE} --create --file ${jars}/cuttree-sources.jar
          -C ${CMAKE_CURRENT_SOURCE_DIR}/src .
          -C ${generated} cuttree/Native.java -C ${generated} cuttree/NativeJNI.java
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${javadoc}
  COMMAND ${Java_JAVADOC_EXECUTABLE} ${quick_jvm} -quiet -notimestamp -encoding UTF-8 -Xdoclint:all,-missing
          $<$<BOOL:${CUTTREE_WERROR}>:-Xwerror> -windowtitle "cuttree ${PROJECT_VERSION}" -d ${javadoc}
          ${sources} ${generated_sources}
  COMMAND ${Java_JAR_EXECUTABLE} --create --file ${jars}/cuttree-javadoc.jar -C ${javadoc} .
  DEPENDS ${sources} ${generated_sources}
  COMMENT "Building the jars of sources and Javadoc" COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(cuttree_jar_docs ALL DEPENDS ${jars}/cuttree-sources.jar ${jars}/cuttree-javadoc.jar)
add_dependencies(cuttree_jar_docs cuttree_jni)

install(FILES ${jar} ${pom} ${jars}/cuttree-sources.jar ${jars}/cuttree-javadoc.jar
        DESTINATION ${CMAKE_INSTALL_DATADIR}/java)

if(CUTTREE_TESTS)
  add_subdirectory(tests)
endif()
