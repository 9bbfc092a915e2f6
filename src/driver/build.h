// Compiles the sources of a command line, and writes or checks their outputs.
#pragma once

#include "driver/arguments.h"
#include "driver/messages.h"
#include "driver/streams.h"

namespace plnc::driver {

/// Gives the exit status. One source's trouble does not stop the others.
int build(const Arguments& arguments, const Streams& streams, const Messages& messages);

}  // namespace plnc::driver
