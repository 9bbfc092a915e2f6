// Brings what loaded files define into sight.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

/// Declares what the file defines and imports, and adds what it passes on to `offered`.
void declare_file(Elaboration& state, const Outline& outline, Scope& scope, std::vector<Binding>& offered);

/// Lets structures use what the source imports, except under a name that means something else to them.
void share_imports(Elaboration& state);

}  // namespace plnc
