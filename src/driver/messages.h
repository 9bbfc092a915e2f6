// Says things on standard error, in the form that the command line asks for.
#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "driver/arguments.h"
#include "driver/streams.h"
#include "plnc/diagnostic.h"

namespace plnc::driver {

class Messages {
 public:
  Messages(const Streams& streams, Format format, Colour colour);

  void report(const Diagnostic& diagnostic) const;
  void report(const std::vector<Diagnostic>& diagnostics) const;
  /// Something with no place in a source.
  void report(Severity severity, std::string message, std::string help = {},
              std::string_view code = {}) const;
  /// A Failure, a lack of memory, or any other std::exception.
  void report(const std::exception_ptr& thrown) const;

 private:
  Streams streams_;
  Format format_;
  bool coloured_;
};

}  // namespace plnc::driver
