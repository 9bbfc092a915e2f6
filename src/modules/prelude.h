// Declares the prelude, and offers it to the files that import it or library(plnc/lists).
#pragma once

#include "modules/elaboration.h"

namespace plnc {

/// Comes after the program's own declarations, as its lazy constructors decide what the prelude is called.
const Scope& declare_prelude(Elaboration& state, const Outlines& outlines);

}  // namespace plnc
