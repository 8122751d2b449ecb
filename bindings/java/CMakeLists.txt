# cuttree.jar with the native library inside, its POM, and the jars of its sources and its Javadoc.
find_package(Java 11 QUIET COMPONENTS Development)
find_package(SWIG 4.0 QUIET)
if(Java_FOUND)
  # FindJNI would also ask for AWT, which a headless JDK lacks.
  file(REAL_PATH ${Java_JAVAC_EXECUTABLE} javac)
  get_filename_component(jdk_include ${javac}/../../include ABSOLUTE)
  find_path(CUTTREE_JNI_INCLUDE jni.h HINTS ${jdk_include} ENV JAVA_HOME PATH_SUFFIXES include NO_CMAKE_FIND_ROOT_PATH)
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

add_library(cuttree_jni SHARED ${wrapper} jni/bridge.cpp)
target_include_directories(cuttree_jni PRIVATE jni)
# The types in this machine's jni_md.h are right for every 64-bit target too.
file(GLOB machine_header ${CUTTREE_JNI_INCLUDE}/*/jni_md.h)
get_filename_component(machine_include "${machine_header}" DIRECTORY)
target_include_directories(cuttree_jni SYSTEM PRIVATE ${CUTTREE_JNI_INCLUDE} ${machine_include})
target_link_libraries(cuttree_jni PRIVATE cuttree_static)
set_target_properties(cuttree_jni PROPERTIES SKIP_BUILD_RPATH ON)
include(platform.cmake)
# The library at its path in the jar. The script `pack` joins these folders of several builds.
set(packed ${CMAKE_CURRENT_BINARY_DIR}/packed)
add_custom_command(TARGET cuttree_jni POST_BUILD
  COMMAND ${CMAKE_COMMAND} -E make_directory ${packed}/cuttree/native/${platform}
  COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:cuttree_jni> ${packed}/cuttree/native/${platform} VERBATIM)

# These tools run for seconds, where the JVM's optimising compiler costs more than it saves.
set(quick_jvm -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC)
set(javac ${Java_JAVAC_EXECUTABLE} ${quick_jvm} --release 11 -encoding UTF-8 -Xlint:all
          $<$<BOOL:${CUTTREE_WERROR}>:-Werror>)
set(jars ${PROJECT_BINARY_DIR}/lib)
set(jar ${jars}/cuttree.jar)
set(pom ${jars}/cuttree.pom)
set(license ${PROJECT_SOURCE_DIR}/LICENSE)
set(classes ${CMAKE_CURRENT_BINARY_DIR}/classes)
configure_file(pom.xml.in ${pom} @ONLY)
configure_file(MANIFEST.MF.in MANIFEST.MF @ONLY)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.java)
find_file(CUTTREE_JGRAPHT jgrapht-core.jar PATH_SUFFIXES share/java PATHS /usr DOC "The jar of JGraphT 1.5 or later")
if(CUTTREE_JGRAPHT)
  set(optional_jars -cp ${CUTTREE_JGRAPHT})
else()
  cuttree_leave_out("the package cuttree.jgrapht" "jgrapht-core.jar was not found; set CUTTREE_JGRAPHT")
  list(FILTER sources EXCLUDE REGEX "/jgrapht/[^/]*$")
endif()

add_custom_command(OUTPUT ${jar}
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${classes}
  COMMAND ${javac} ${optional_jars} -g -d ${classes} ${sources} ${generated_sources}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${packed} ${classes}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${classes}/META-INF/maven/cuttree/cuttree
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
          ${optional_jars} ${sources} ${generated_sources}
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
