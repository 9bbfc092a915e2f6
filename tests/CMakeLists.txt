# Each folder's *_test.cpp files make one GoogleTest program, FOLDER_tests; each test_*.py is one test.
# A test's label is the name of its folder, for `ctest -L` and `ctest -LE`.
find_package(GTest REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

set(timeout 1200)

add_library(plnc_test_support INTERFACE)
target_include_directories(plnc_test_support INTERFACE . support)
target_compile_definitions(plnc_test_support INTERFACE
  PLNC_SOURCE_DIR="${PROJECT_SOURCE_DIR}" $<$<BOOL:${PLNC_SANITIZE}>:PLNC_SANITIZED=1>)
target_link_libraries(plnc_test_support INTERFACE plnc_driver)

function(add_test_program folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "_fuzzer\\.cpp$")
  add_executable(${folder}_tests ${sources})
  plnc_join_sources(${folder}_tests)
  if(NOT instrumented)
    # Tests run once, so the time to build them counts for more than their speed.
    target_compile_options(${folder}_tests PRIVATE "$<$<CONFIG:Release>:-O0>")
  endif()
  target_link_libraries(${folder}_tests PRIVATE plnc_test_support GTest::gtest_main)
  if(TARGET GTest::gmock)
    target_link_libraries(${folder}_tests PRIVATE GTest::gmock)
  endif()
  set(properties LABELS ${folder} TIMEOUT ${timeout})
  if(PLNC_SANITIZE)
    list(APPEND properties ENVIRONMENT PLNC_SANITIZED=1)
  endif()
  gtest_discover_tests(${folder}_tests TEST_PREFIX "${folder}/" DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       NO_PRETTY_VALUES PROPERTIES ${properties})
endfunction()

function(add_python_test script)
  cmake_path(GET script PARENT_PATH folder)
  cmake_path(GET script FILENAME name)
  if(folder STREQUAL "npm" AND NOT PLNC_NPM_TESTS)
    return()
  endif()
  set(environment "PLNC=$<TARGET_FILE:plnc>" "PLNC_BUILD_DIR=${PROJECT_BINARY_DIR}"
                  "PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support" PYTHONDONTWRITEBYTECODE=1 PYTHONUTF8=1)
  if(PLNC_SANITIZE)
    # The sanitizers' default status, 1, would pass for a fault in the source.
    list(APPEND environment PLNC_SANITIZED=1 ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99)
  endif()
  add_test(NAME ${script}
           COMMAND Python3::Interpreter -m unittest discover -v -s "${CMAKE_CURRENT_SOURCE_DIR}/${folder}" -p ${name})
  set_tests_properties(${script} PROPERTIES
    ENVIRONMENT "${environment}" LABELS "${folder}" TIMEOUT ${timeout} FAIL_REGULAR_EXPRESSION "Ran 0 tests")
endfunction()

file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
list(FILTER folders EXCLUDE REGEX "node_modules/")
list(TRANSFORM folders REPLACE "/.*" "")
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  add_test_program(${folder})
endforeach()

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" test_*.py)
list(FILTER scripts EXCLUDE REGEX "node_modules/")
foreach(script IN LISTS scripts)
  add_python_test(${script})
endforeach()
# It builds plnc again, so it starts first.
set_tests_properties(build/test_packages.py PROPERTIES COST 1000)

if(PLNC_FUZZ)
  file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzzer.cpp)
  foreach(source IN LISTS fuzzers)
    cmake_path(GET source STEM name)
    add_executable(${name} "${source}")
    target_link_libraries(${name} PRIVATE plnc_library plnc_internals)
    # Its stand-ins for the threads take the place of the library's.
    target_link_options(${name} PRIVATE -fsanitize=fuzzer LINKER:--allow-multiple-definition)
  endforeach()
endif()
