// Hands the optimised clauses back to the program, with the helpers that they need and no others.
#pragma once

#include "optimise/simplifier.h"

namespace plnc::optimiser {

/// Gives each clause of a Public procedure its `optimised`.
void deliver(Workshop& workshop);

}  // namespace plnc::optimiser
