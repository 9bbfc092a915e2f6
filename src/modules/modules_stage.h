// The second stage: declares what the items define, and runs the module language. It gives each structure
// that the program makes a scope, and checks that structures meet their signatures. Clauses are not read
// here; their heads are in the outline.
#pragma once

#include <memory>

#include "modules/modules.h"
#include "outline/outline.h"

namespace plnc {

std::unique_ptr<Modules> elaborate(Context& context, const Outlines& outlines);

}  // namespace plnc
