#include "driver/input.h"

#include "base/disk.h"
#include "driver/arguments.h"
#include "driver/failure.h"

namespace plnc::driver {

Source read_source(const std::string& name, const Streams& streams) {
  const bool piped = name == kStandardStream;
  try {
    return piped ? Source{"<stdin>", read_all(streams.in)} : Source{name, read_file(name)};
  } catch (const std::system_error& error) {
    const bool too_large = error.code() == std::errc::file_too_large;
    throw Failure("cannot read " + (piped ? "standard input" : name) + ": " +
                  (too_large ? "it is larger than the limit of 1 GiB" : error.code().message()));
  }
}

}  // namespace plnc::driver
