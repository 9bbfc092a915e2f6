// Diagnostics as text for people and as JSON for tools. One with no file in its location is about the
// command.
#pragma once

#include <string>

#include "plnc/diagnostic.h"

namespace plnc::driver {

std::string render_text(const Diagnostic& diagnostic, bool colour);

/// One object on one line.
std::string render_json(const Diagnostic& diagnostic);

}  // namespace plnc::driver
