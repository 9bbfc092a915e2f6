// No-break and other wide spaces, which text from a web page is full of and which most engines reject.
#pragma once

#include <string>

#include "plnc/options.h"

namespace plnc {

bool has_wide_space(const std::string& text);

/// Makes a plain space of each wide one between tokens. Those in quotes and comments stay.
std::string with_plain_spaces(std::string text, Target target);

}  // namespace plnc
