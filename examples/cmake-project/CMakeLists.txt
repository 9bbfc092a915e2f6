# cmake -B build && cmake --build build && ctest --test-dir build
cmake_minimum_required(VERSION 3.22)
project(sequences LANGUAGES NONE)

set(PLNC_GIT_URL "" CACHE STRING "Build plnc from this repository instead of using an installed one")
if(PLNC_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(plnc GIT_REPOSITORY "${PLNC_GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(plnc)
else()
  find_package(plnc 0.1 REQUIRED)
endif()

plnc_compile(programs SOURCES fibonacci.pl squares.pln INCLUDE_DIRS lib OPTIONS -Werror)

find_program(SWIPL swipl REQUIRED)
enable_testing()
add_test(NAME fibonacci COMMAND "${SWIPL}" -q -g main -t halt fibonacci.pl)
add_test(NAME squares COMMAND "${SWIPL}" -q -g main -t halt squares.pl)
set_tests_properties(fibonacci PROPERTIES PASS_REGULAR_EXPRESSION "^.0,1,1,2,3,5,8,13,21,34.\n$")
set_tests_properties(squares PROPERTIES PASS_REGULAR_EXPRESSION "^385\n$")
