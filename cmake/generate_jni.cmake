# Has JavaCPP write the JNI code for the classes of org.sluice.bindings into OUTPUT. A file whose
# text is unchanged keeps its date, so it is not compiled again.
#   cmake -DJAVA=java -DCLASS_PATH=path -DOUTPUT=folder -P cmake/generate_jni.cmake
cmake_minimum_required(VERSION 3.20)

set(raw "${OUTPUT}/raw")
execute_process(COMMAND "${JAVA}" -XX:TieredStopAtLevel=1 -cp "${CLASS_PATH}"
                        org.bytedeco.javacpp.tools.Builder -classpath "${CLASS_PATH}" -nocompile
                        -d "${raw}" -o jnisluice org.sluice.bindings.*
                OUTPUT_VARIABLE log ERROR_VARIABLE log RESULT_VARIABLE status)
# JavaCPP remarks on each class that declares nothing to it; anything else is worth showing.
string(REGEX REPLACE "(Info:|Warning: Could not load platform properties)[^\n]*\n" "" log "${log}")
if(NOT status EQUAL 0)
  message(FATAL_ERROR "JavaCPP failed: ${log}")
elseif(log)
  message(WARNING "${log}")
endif()

file(READ "${raw}/jnisluice.cpp" code)
set(handler "exc = JavaCPP_handleException\\(env, [0-9]+\\)")
if(NOT code MATCHES "${handler}")
  message(FATAL_ERROR "JavaCPP's exception handler was not found in ${raw}/jnisluice.cpp")
endif()
string(REGEX REPLACE "${handler}" "exc = sluice::jni::translate_exception(env)" code "${code}")
file(WRITE "${raw}/jnisluice.cpp" "${code}")

foreach(source jnisluice.cpp jnijavacpp.cpp)
  execute_process(COMMAND ${CMAKE_COMMAND} -E copy_if_different "${raw}/${source}" "${OUTPUT}"
                  COMMAND_ERROR_IS_FATAL ANY)
endforeach()
