# The JNI library. Maven supplies:
#   SLUICE_JAVA_HOME      the JDK
#   SLUICE_CLASS_PATH     the compiled bindings, with core and JavaCPP
#   SLUICE_JNI_DIRECTORY  where the library goes, among the jar's resources

set(generated "${PROJECT_BINARY_DIR}/jni")
set(jni_sources "${generated}/jnisluice.cpp" "${generated}/jnijavacpp.cpp")
file(GLOB_RECURSE declarations CONFIGURE_DEPENDS bindings/src/main/java/*.java)
add_custom_command(
  OUTPUT "${generated}/stamp"
  BYPRODUCTS ${jni_sources}
  COMMAND ${CMAKE_COMMAND} "-DJAVA=${SLUICE_JAVA_HOME}/bin/java" "-DCLASS_PATH=${SLUICE_CLASS_PATH}"
          "-DOUTPUT=${generated}" -P "${CMAKE_CURRENT_LIST_DIR}/generate_jni.cmake"
  COMMAND ${CMAKE_COMMAND} -E touch "${generated}/stamp"
  DEPENDS ${declarations} "${CMAKE_CURRENT_LIST_DIR}/generate_jni.cmake"
  COMMENT "Generating the JNI code"
  VERBATIM)
add_custom_target(jni_code DEPENDS "${generated}/stamp")

file(GLOB machine_header "${SLUICE_JAVA_HOME}/include/*/jni_md.h")
if(NOT machine_header)
  message(FATAL_ERROR "${SLUICE_JAVA_HOME} has no JNI headers: set JAVA_HOME to a full JDK")
endif()
cmake_path(GET machine_header PARENT_PATH machine_headers)

file(GLOB glue_sources CONFIGURE_DEPENDS bindings/src/main/cpp/*.cpp)
add_library(jnisluice SHARED ${jni_sources} ${glue_sources})
add_dependencies(jnisluice jni_code)
target_include_directories(jnisluice PRIVATE bindings/src/main/cpp)
target_include_directories(jnisluice SYSTEM PRIVATE "${SLUICE_JAVA_HOME}/include" "${machine_headers}")
target_link_libraries(jnisluice PRIVATE sluice_kernels)
# The generator expression keeps multi-configuration generators from adding a subfolder.
set_target_properties(jnisluice PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY "$<1:${SLUICE_JNI_DIRECTORY}>"
  RUNTIME_OUTPUT_DIRECTORY "$<1:${SLUICE_JNI_DIRECTORY}>")
if(NOT MSVC)
  # The warnings of generated code are not ours to mend.
  set_source_files_properties(${jni_sources} PROPERTIES COMPILE_OPTIONS -w)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # A kernel that is declared but not defined fails the build, not a solve.
  target_link_options(jnisluice PRIVATE LINKER:--no-undefined LINKER:-z,noexecstack)
  # With a C++ library of its own, hidden from others, it asks the system only for glibc and libgcc.
  target_link_options(jnisluice PRIVATE -static-libstdc++ LINKER:--exclude-libs,ALL
                      LINKER:--gc-sections)
elseif(MINGW)
  set_target_properties(jnisluice PROPERTIES PREFIX "")
endif()
