# plnc_compile(<target> SOURCES <file>...
#              [OUTPUT_DIR <folder>] [INCLUDE_DIRS <folder>...] [OPTIONS <word>...]
#              [OUTPUTS_VARIABLE <name>] [EXCLUDE_FROM_ALL])
#
# Adds a target that compiles each source again whenever it, a file that it reads, or plnc changes.
# An output keeps its source's path below the current source folder, so that files still find each other.
# A `.pln` becomes a `.pl`.
# Included files are not there, so it holds their text.
cmake_policy(PUSH)
cmake_policy(VERSION 3.22)

function(plnc_compile target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "EXCLUDE_FROM_ALL" "OUTPUT_DIR;OUTPUTS_VARIABLE"
                        "SOURCES;INCLUDE_DIRS;OPTIONS")
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "plnc_compile(${target}): unexpected ${arg_UNPARSED_ARGUMENTS}; sources follow SOURCES")
  endif()
  if(NOT DEFINED arg_SOURCES)
    message(FATAL_ERROR "plnc_compile(${target}) needs SOURCES")
  endif()
  if(NOT DEFINED arg_OUTPUT_DIR)
    set(arg_OUTPUT_DIR .)
  endif()
  cmake_path(ABSOLUTE_PATH arg_OUTPUT_DIR BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

  foreach(folder IN LISTS arg_INCLUDE_DIRS)
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    list(APPEND arg_OPTIONS -I "${folder}")
  endforeach()

  # For Make, CMake adds each new depfile to its record of the old ones, so a deleted file would keep its output
  # out of date for ever. Without the record, it reads the depfiles afresh.
  set(forget_dependencies "")
  if(CMAKE_GENERATOR MATCHES "Makefiles")
    set(forget_dependencies COMMAND "${CMAKE_COMMAND}" -E rm -f
        "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/compiler_depend.internal")
  endif()

  set(outputs "")
  foreach(source IN LISTS arg_SOURCES)
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE name)
    if(name MATCHES "^\\.\\./")
      cmake_path(GET source FILENAME name)
    endif()
    string(REGEX REPLACE "\\.pln$" ".pl" name "${name}")
    cmake_path(SET output NORMALIZE "${arg_OUTPUT_DIR}/${name}")
    if(output STREQUAL source OR output IN_LIST outputs)
      message(FATAL_ERROR "plnc_compile(${target}): ${output} would be overwritten; choose another OUTPUT_DIR")
    endif()
    cmake_path(GET output PARENT_PATH folder)
    add_custom_command(
      OUTPUT "${output}"
      COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
      COMMAND plnc::plnc --inline-includes ${arg_OPTIONS} "${source}" -o "${output}" --depfile "${output}.d"
      ${forget_dependencies}
      DEPENDS "${source}" plnc::plnc "$<TARGET_FILE:plnc::plnc>"
      DEPFILE "${output}.d"
      COMMENT "Compiling ${name} with plnc"
      VERBATIM)
    list(APPEND outputs "${output}")
  endforeach()

  set(in_all ALL)
  if(arg_EXCLUDE_FROM_ALL)
    set(in_all "")
  endif()
  add_custom_target(${target} ${in_all} DEPENDS ${outputs})
  if(DEFINED arg_OUTPUTS_VARIABLE)
    set(${arg_OUTPUTS_VARIABLE} "${outputs}" PARENT_SCOPE)
  endif()
endfunction()

cmake_policy(POP)
