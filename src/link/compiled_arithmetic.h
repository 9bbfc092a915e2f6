// Has SWI-Prolog compile the arithmetic of the optimised clauses, and of no others.
#pragma once

#include "link/document.h"

namespace plnc {

/// Puts directives that set and restore the `optimise` flag around each run of such clauses.
void switch_compiled_arithmetic(Program& program, std::vector<Piece>& pieces);

}  // namespace plnc
