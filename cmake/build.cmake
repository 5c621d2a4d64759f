# Maven's way in: builds one target on all processors, after configuring if settings are given.
#   cmake -DBUILD=folder -DTARGET=name [-DSLUICE_...=value]... -P cmake/build.cmake
cmake_minimum_required(VERSION 3.20)

get_cmake_property(variables VARIABLES)
list(FILTER variables INCLUDE REGEX "^SLUICE_")
list(REMOVE_DUPLICATES variables)
set(settings "")
foreach(variable IN LISTS variables)
  string(REPLACE ";" "\\;" value "${${variable}}")
  list(APPEND settings "-D${variable}=${value}")
endforeach()
if(settings)
  execute_process(COMMAND ${CMAKE_COMMAND} -S "${CMAKE_CURRENT_LIST_DIR}/.." -B "${BUILD}"
                          ${settings}
                  COMMAND_ERROR_IS_FATAL ANY)
endif()

include(ProcessorCount)
ProcessorCount(jobs)
if(jobs EQUAL 0)
  set(jobs 1)
endif()
execute_process(COMMAND ${CMAKE_COMMAND} --build "${BUILD}" --config Release --parallel ${jobs}
                        --target ${TARGET}
                COMMAND_ERROR_IS_FATAL ANY)
