// Which predicates of loaded files a scope sees, and which of their modules.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

/// Declares what a file defines and imports, into `names`, and gives the scope of its top level.
const Scope& declare_file(Elaboration& state, const Outline& outline, Namespace& names);

/// Lets structures use what the source imports, except under a name that means something else to them.
void share_imports(Elaboration& state, const FileScope& file);

}  // namespace plnc
