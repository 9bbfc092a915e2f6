// The plnc command as a function.
#pragma once

#include <string>
#include <vector>

#include "driver/streams.h"

namespace plnc::driver {

/// `words` leaves out the command's own name. Gives the exit status, and throws nothing.
int run(std::vector<std::string> words, const Streams& streams = {});

}  // namespace plnc::driver
