#include "driver/input.h"

#include "base/disk.h"
#include "base/reporter.h"
#include "driver/arguments.h"
#include "driver/failure.h"

namespace plnc::driver {

Source read_source(const std::string& name, const Streams& streams) {
  const bool piped = name == kStandardStream;
  try {
    return piped ? Source{"<stdin>", read_all(streams.in)} : Source{name, read_file(name)};
  } catch (const std::system_error& error) {
    const std::string what = "cannot read " + (piped ? "standard input" : name) + ": ";
    if (error.code() != std::errc::file_too_large) throw Failure(what + error.code().message());
    throw Failure(what + "it is larger than the limit of 1 GiB", "split it into several files",
                  code_text(Code::SourceTooLarge));
  }
}

}  // namespace plnc::driver
