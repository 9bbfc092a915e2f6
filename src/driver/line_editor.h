// Reads lines at a terminal, with editing and a history that lasts.
#pragma once

#include <histedit.h>

#include <clocale>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <optional>
#include <string>

#include "driver/streams.h"

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

namespace plnc::driver {

class LineEditor {
 public:
  explicit LineEditor(const Streams& streams);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor();

  /// With its line end; nothing at the end of the input. Throws Interrupted on a signal.
  std::optional<std::string> read_line(std::string prompt);
  void remember(std::string query);

 private:
  static LineEditor& of(EditLine* editor);
  static int read_character(EditLine* editor, wchar_t* character);

  int input_;
  std::FILE* in_;
  std::FILE* out_;
  /// libedit takes the encoding from the locale, on which nothing else in plnc may depend.
  locale_t locale_;
  std::filesystem::path history_file_;
  History* history_ = nullptr;
  EditLine* editor_ = nullptr;
  std::string prompt_;
  /// It cannot pass through libedit.
  std::exception_ptr thrown_;
};

}  // namespace plnc::driver
