# Compiler and linker flags. They hold in plnc's own folders only, never in a project that includes it.
include(CheckCXXSourceRuns)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(NOT PLNC_PROFILE)
  # A release is at -O3 by default, which takes longer to compile.
  string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

add_compile_options(-Wall -Wextra)
if(PLNC_WERROR)
  add_compile_options(-Werror)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 raises this inside std::string for a plain "literal" + string.
  add_compile_options(-Wno-restrict)
endif()

set(instrumented OFF)
if(PLNC_SANITIZE OR PLNC_FUZZ)
  set(instrumented ON)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
                      -O1 -g1 -UNDEBUG -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # The sanitizers' extra code misleads this analysis.
    add_compile_options(-Wno-maybe-uninitialized)
  endif()
endif()
if(PLNC_FUZZ)
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "PLNC_FUZZ needs clang: configure a new folder with -DCMAKE_CXX_COMPILER=clang++")
  endif()
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Gives the sources that need them flags of their own, which also keeps them out of their folder's unit.
function(plnc_set_source_flags)
  foreach(source IN LISTS ARGN)
    if(source MATCHES "/module_parser\\.cpp$" AND instrumented AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
      # AddressSanitizer leaves stale marks behind an exception on a stack of over 64 MB, and reports them later.
      # With its guards in each frame, structures that are nested up to the limit need more than that.
      set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS --param=asan-stack=0)
    elseif(source STREQUAL "src/driver/arguments.cpp")
      # CLI11 is slow to optimise, and runs once.
      set_source_files_properties(${source} PROPERTIES
                                  COMPILE_OPTIONS "$<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${PLNC_PROFILE}>>>:-O1>")
    endif()
  endforeach()
endfunction()

# Loading the shared C++ library takes longer than compiling a small file.
function(plnc_link_statically command)
  if(NOT PLNC_STATIC OR instrumented OR CMAKE_CROSSCOMPILING)
    return()
  endif()
  set(CMAKE_REQUIRED_LINK_OPTIONS -static)
  # What libedit's archive needs, where the system has them.
  set(terminal_libraries "")
  foreach(name tinfo bsd md)
    find_library(PLNC_ARCHIVE_${name} lib${name}.a)
    if(PLNC_ARCHIVE_${name})
      list(APPEND terminal_libraries "${PLNC_ARCHIVE_${name}}")
    endif()
  endforeach()
  set(CMAKE_REQUIRED_LIBRARIES plnc::utf8proc edit ${terminal_libraries} Threads::Threads)
  # It has to run: with an old C library, threads link statically and then crash.
  check_cxx_source_runs([[
    #include <histedit.h>
    #include <thread>
    #include <utf8proc.h>
    int main(int count, char**) {
      if (count > 1) el_init("", stdin, stdout, stderr);
      std::thread([] { utf8proc_version(); }).join();
    }
  ]] PLNC_LINKS_STATICALLY)
  if(PLNC_LINKS_STATICALLY)
    target_link_options(${command} PRIVATE -static)
    target_link_libraries(plnc_edit INTERFACE ${terminal_libraries})
  endif()
endfunction()
