cmake_minimum_required(VERSION 3.22)
project(plnc VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Compiles Prolog with functions, lambdas, lazy data and modules to plain Prolog")

option(PLNC_WERROR "Treat the C++ compiler's warnings as errors" OFF)
option(PLNC_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(PLNC_FUZZ "Build the fuzzers; needs clang" OFF)
option(PLNC_NPM_TESTS "Also test on the Prolog engines from npm" OFF)
option(PLNC_STATIC "Link the command statically where that works, so that it starts sooner" ON)
option(PLNC_PROFILE "Have GCC optimise a release build by a profile of it" OFF)
option(PLNC_UNITY "Compile each folder as one unit, rather than file by file" ON)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
endif()

include(src/packaging/dependencies.cmake)
include(src/packaging/flags.cmake)
include(src/packaging/embed.cmake)
include(src/packaging/units.cmake)
include(src/packaging/profile.cmake)

file(GLOB runtime_sources CONFIGURE_DEPENDS src/runtime/*.pl)
plnc_embed("${PROJECT_BINARY_DIR}/generated/runtime/embedded.h" ${runtime_sources})
plnc_list_files("${PROJECT_BINARY_DIR}/generated/resolve/forms.def" PLNC_FORM src/resolve/forms)
plnc_list_files("${PROJECT_BINARY_DIR}/generated/check/checks.def" PLNC_CHECK src/check/checks)

# What all of plnc's own code, tests included, is compiled with.
add_library(plnc_internals INTERFACE)
target_include_directories(plnc_internals INTERFACE src "${PROJECT_BINARY_DIR}/generated")

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" src/*.cpp)
set(driver_sources ${library_sources})
list(FILTER library_sources EXCLUDE REGEX "^src/(driver|packaging)/")
list(FILTER driver_sources INCLUDE REGEX "^src/driver/")
list(REMOVE_ITEM driver_sources src/driver/main.cpp)
plnc_set_source_flags(${library_sources} ${driver_sources})

add_library(plnc_library STATIC ${library_sources})
add_library(plnc::library ALIAS plnc_library)
set_target_properties(plnc_library PROPERTIES OUTPUT_NAME plnc EXPORT_NAME library)
target_compile_features(plnc_library PUBLIC cxx_std_20)
target_include_directories(plnc_library PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_link_libraries(plnc_library PRIVATE "$<BUILD_INTERFACE:plnc_internals>" plnc::utf8proc Threads::Threads)

add_library(plnc_driver STATIC ${driver_sources})
target_compile_definitions(plnc_driver PRIVATE PLNC_VERSION="${PROJECT_VERSION}")
target_link_libraries(plnc_driver PUBLIC plnc_library plnc_internals plnc::utf8proc plnc_edit
                                  PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(plnc src/driver/main.cpp)
add_executable(plnc::plnc ALIAS plnc)
target_link_libraries(plnc PRIVATE plnc_driver)

plnc_join_sources(plnc_library)
plnc_join_sources(plnc_driver)
plnc_add_fmt(plnc_library plnc_internals)
plnc_optimise_by_profile(plnc_library)
plnc_link_statically(plnc)

include(src/packaging/plnc_compile.cmake)

if(PROJECT_IS_TOP_LEVEL)
  include(src/packaging/install.cmake)

  find_package(GTest QUIET)
  find_package(Python3 3.10 QUIET COMPONENTS Interpreter)
  set(can_test OFF)
  if(GTest_FOUND AND Python3_FOUND)
    set(can_test ON)
  endif()
  option(PLNC_TESTS "Build the tests; on by default when GoogleTest and Python are there" ${can_test})
  if(PLNC_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
