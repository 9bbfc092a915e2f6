# Finds the libraries that plnc is built with, and names all the missing ones at once.
find_package(Threads REQUIRED)
find_package(CLI11 2 QUIET)
find_package(fmt 8 QUIET)
find_package(nlohmann_json 3.10 QUIET)
find_path(PLNC_EDIT_INCLUDE_DIR histedit.h)
find_library(PLNC_EDIT_LIBRARY edit)
include("${CMAKE_CURRENT_LIST_DIR}/utf8proc.cmake")

set(missing "")
if(NOT TARGET CLI11::CLI11)
  list(APPEND missing libcli11-dev)
endif()
if(NOT TARGET fmt::fmt-header-only)
  list(APPEND missing libfmt-dev)
endif()
if(NOT TARGET plnc::utf8proc)
  list(APPEND missing libutf8proc-dev)
endif()
if(NOT TARGET nlohmann_json::nlohmann_json)
  list(APPEND missing nlohmann-json3-dev)
endif()
if(NOT PLNC_EDIT_INCLUDE_DIR OR NOT PLNC_EDIT_LIBRARY)
  list(APPEND missing libedit-dev)
endif()
if(missing)
  list(JOIN missing " " missing)
  message(FATAL_ERROR "plnc needs CLI11, fmt, utf8proc, nlohmann-json and libedit. "
                      "On Debian or Ubuntu: apt-get install ${missing}")
endif()

# By name and not by path, so that a static command gets the archive.
add_library(plnc_edit INTERFACE)
cmake_path(GET PLNC_EDIT_LIBRARY PARENT_PATH edit_folder)
target_include_directories(plnc_edit SYSTEM INTERFACE "${PLNC_EDIT_INCLUDE_DIR}")
target_link_directories(plnc_edit INTERFACE "${edit_folder}")
target_link_libraries(plnc_edit INTERFACE edit)

# Header-only fmt adds seconds to every unit that formats anything, so `library` gets the only copy of its functions.
# That relies on how fmt's headers are arranged, so other major versions stay header-only.
function(plnc_add_fmt library users)
  if(fmt_VERSION_MAJOR EQUAL 9)
    target_sources(${library} PRIVATE src/packaging/fmt.cpp)
    target_include_directories(${users} SYSTEM INTERFACE
                               "$<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>")
  else()
    target_link_libraries(${users} INTERFACE fmt::fmt-header-only)
  endif()
endfunction()
