# What `cmake --install` and CPack deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(here "${CMAKE_CURRENT_LIST_DIR}")
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/plnc")

install(TARGETS plnc EXPORT plnc-command)
install(TARGETS plnc_library EXPORT plnc-library INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/plnc TYPE INCLUDE)

install(EXPORT plnc-command NAMESPACE plnc:: DESTINATION "${package_dir}")
install(EXPORT plnc-library NAMESPACE plnc:: DESTINATION "${package_dir}")
write_basic_package_version_file(plnc-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES "${here}/plnc-config.cmake" "${here}/plnc_compile.cmake" "${here}/utf8proc.cmake"
              "${PROJECT_BINARY_DIR}/plnc-config-version.cmake"
        DESTINATION "${package_dir}")

file(STRINGS src/base/codes.def warnings REGEX "^PLNC_CODE\\(.*(Warning|Slip)\\)")
list(TRANSFORM warnings REPLACE ".*\"(.*)\".*" "-Wno-\\1")
list(JOIN warnings " " PLNC_WARNING_OPTIONS)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/base/codes.def)
configure_file("${here}/completion.bash.in" generated/completion.bash @ONLY)
configure_file("${here}/plnc.1.in" generated/plnc.1 @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/generated/plnc.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${PROJECT_BINARY_DIR}/generated/completion.bash" RENAME plnc
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)
# SWI-Prolog looks for packs there under /usr, /usr/local and ~/.local.
install(DIRECTORY src/swipl/plnc DESTINATION "${CMAKE_INSTALL_DATADIR}/swi-prolog/pack")
include("${here}/notices.cmake")

set(CPACK_GENERATOR TGZ)
find_program(PLNC_DPKG dpkg)
if(PLNC_DPKG)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "the plnc authors")
set(CPACK_PACKAGE_VENDOR "the plnc authors")
set(CPACK_PACKAGE_DESCRIPTION "plnc reads Prolog with functions, lambdas, lazy data and ML-style modules,
and writes plain Prolog that any ISO system consults.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "swi-prolog-nox | gprolog, libutf8proc-dev")
get_target_property(link_options plnc LINK_OPTIONS)
if(NOT "-static" IN_LIST link_options)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
include(CPack)
