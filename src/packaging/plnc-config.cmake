# find_package(plnc) gives the command plnc::plnc and the function plnc_compile().
# A project that has C++ enabled, and utf8proc installed, also gets the library plnc::library.
include("${CMAKE_CURRENT_LIST_DIR}/plnc-command.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/plnc_compile.cmake")

set(plnc_library_FOUND FALSE)
if(CMAKE_CXX_COMPILER_LOADED)
  find_package(Threads QUIET)
  include("${CMAKE_CURRENT_LIST_DIR}/utf8proc.cmake")
  if(TARGET Threads::Threads AND TARGET plnc::utf8proc)
    include("${CMAKE_CURRENT_LIST_DIR}/plnc-library.cmake")
    set(plnc_library_FOUND TRUE)
  endif()
endif()

if(plnc_FIND_REQUIRED_library AND NOT plnc_library_FOUND)
  set(plnc_FOUND FALSE)
  set(plnc_NOT_FOUND_MESSAGE "plnc's library needs the CXX language and utf8proc (libutf8proc-dev)")
endif()
