// Turns the equations of a function into a decision, so that those which exclude each other leave no choice
// point, also on an engine that indexes only the first argument.
//
// Where all the equations have a pattern, a helper takes that part as its first argument. That is right
// whether or not the part is bound. Any other decision needs bound arguments, so it asks first, and leaves
// the calls that it cannot decide to a copy of the equations as they were written.
#pragma once

#include <vector>

#include "optimise/procedures.h"

namespace plnc::optimiser {

/// Gives the function new clauses if that helps. Then the result lists it, and the helpers that it calls.
std::vector<Procedure*> decide(Procedures& procedures, Procedure& function);

}  // namespace plnc::optimiser
