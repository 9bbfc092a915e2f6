# With PLNC_PROFILE, a release build compiles the library twice: first to count which branches it takes while it
# compiles the examples, and then for good, laid out by those counts. Only the speed depends on them.

function(plnc_optimise_by_profile library)
  if(NOT PLNC_PROFILE OR NOT CMAKE_BUILD_TYPE STREQUAL "Release" OR instrumented OR CMAKE_CROSSCOMPILING
     OR NOT CMAKE_CXX_COMPILER_ID STREQUAL "GNU" OR CMAKE_CXX_COMPILER_VERSION VERSION_LESS 11)
    return()
  endif()
  set(folder "${PROJECT_BINARY_DIR}/profile")
  file(MAKE_DIRECTORY "${folder}")
  get_target_property(units ${library} SOURCES)
  set(counts "")
  foreach(unit IN LISTS units)
    string(SHA1 name "${unit}")
    # This names the file of counts, which must be the same in both compilations.
    set_property(SOURCE "${unit}" APPEND PROPERTY COMPILE_OPTIONS -dumpbase "${folder}/${name}")
    list(APPEND counts "${folder}/${name}.gcda")
  endforeach()

  add_library(plnc_counting OBJECT EXCLUDE_FROM_ALL ${units})
  target_include_directories(plnc_counting PUBLIC include)
  target_link_libraries(plnc_counting PUBLIC plnc_internals plnc::utf8proc Threads::Threads)
  target_compile_options(plnc_counting PRIVATE -fprofile-generate)
  add_executable(plnc_trainer EXCLUDE_FROM_ALL src/packaging/trainer.cpp)
  target_link_libraries(plnc_trainer PRIVATE plnc_counting)
  target_link_options(plnc_trainer PRIVATE -fprofile-generate)

  file(GLOB examples CONFIGURE_DEPENDS examples/*.pl)
  add_custom_command(OUTPUT "${folder}/trained"
                     COMMAND "${CMAKE_COMMAND}" -E rm -f ${counts}
                     COMMAND plnc_trainer ${examples}
                     COMMAND "${CMAKE_COMMAND}" -E touch "${folder}/trained"
                     DEPENDS plnc_trainer ${examples}
                     COMMENT "Profiling plnc on the examples" VERBATIM)
  add_custom_target(plnc_profile DEPENDS "${folder}/trained")

  add_dependencies(${library} plnc_profile)
  # Partial training: what the examples never reach is still compiled for speed.
  target_compile_options(${library} PRIVATE -fprofile-use -fprofile-partial-training -Wno-missing-profile)
endfunction()
