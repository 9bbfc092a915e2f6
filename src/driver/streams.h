#pragma once

#include <string_view>

namespace plnc::driver {

/// The command's standard streams. They are file descriptors because an engine must be able to inherit them.
struct Streams {
  int in = 0;
  int out = 1;
  int err = 2;

  /// Throws a Failure unless all of `text` is written.
  void print(std::string_view text) const;
  /// Writes to `err`, ignoring a failure, as there is nowhere left to report it.
  void complain(std::string_view text) const;
};

/// Throws std::system_error.
void write_all(int descriptor, std::string_view bytes);

}  // namespace plnc::driver
