// Brings what loaded files define into sight.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

/// Declares what the file defines and imports, and adds what it passes on to `offered`.
void declare_file(Elaboration& state, const Outline& outline, Scope& scope, std::vector<Binding>& offered);

}  // namespace plnc
