#pragma once

#include <string>

#include "driver/streams.h"
#include "plnc/compiler.h"

namespace plnc::driver {

/// Reads the source that the command line calls `name`. Throws a Failure.
Source read_source(const std::string& name, const Streams& streams);

}  // namespace plnc::driver
