# Defines plnc::utf8proc if the library is there. Debian's package has no CMake files of its own.
if(NOT TARGET plnc::utf8proc)
  find_path(PLNC_UTF8PROC_INCLUDE_DIR utf8proc.h)
  find_library(PLNC_UTF8PROC_LIBRARY NAMES libutf8proc.a utf8proc)
  if(PLNC_UTF8PROC_INCLUDE_DIR AND PLNC_UTF8PROC_LIBRARY)
    add_library(plnc::utf8proc UNKNOWN IMPORTED)
    set_target_properties(plnc::utf8proc PROPERTIES
      IMPORTED_LOCATION "${PLNC_UTF8PROC_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${PLNC_UTF8PROC_INCLUDE_DIR}")
  endif()
endif()
