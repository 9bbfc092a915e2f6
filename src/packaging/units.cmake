# Compiles the sources of each folder of src/ or tests/, with those of its subfolders, as one unit. The headers are
# then read once for a folder, and calls are inlined across its files. So a name that is private to a file must still
# be the only one in its folder.
#
# CMake's own unity builds do not say where their units are, which the profile and clang-tidy need to know.
function(plnc_join_sources target)
  if(NOT PLNC_UNITY)
    return()
  endif()
  get_target_property(sources ${target} SOURCES)
  set(units "")
  set(folders "")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    get_source_file_property(own_options "${source}" COMPILE_OPTIONS)
    if(own_options)
      list(APPEND units "${source}")
      continue()
    endif()
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE path)
    string(REGEX MATCH "^[^/]+(/[^/]+)?/" folder "${path}")
    string(REGEX REPLACE "/$" "" folder "${folder}")
    list(APPEND folders ${folder})
    string(APPEND text_of_${folder} "#include \"${source}\"  // NOLINT(bugprone-suspicious-include)\n")
  endforeach()

  list(REMOVE_DUPLICATES folders)
  foreach(folder IN LISTS folders)
    set(unit "${PROJECT_BINARY_DIR}/units/${folder}.cpp")
    file(CONFIGURE OUTPUT "${unit}" CONTENT "@text_of_${folder}@" @ONLY)
    list(APPEND units "${unit}")
  endforeach()
  set_target_properties(${target} PROPERTIES SOURCES "${units}")
endfunction()
