// --run and --repl.
#pragma once

#include "driver/arguments.h"
#include "driver/messages.h"
#include "driver/streams.h"

namespace plnc::driver {

/// Gives the exit status. Throws Interrupted on a signal, once the engine and its files are gone.
int run_program(const Arguments& arguments, const Streams& streams, const Messages& messages);

}  // namespace plnc::driver
